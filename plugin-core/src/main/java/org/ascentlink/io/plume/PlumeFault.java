package org.ascentlink.io.plume;

import org.ascentlink.text.Phrase;

/** What can be wrong with a plume's table. */
enum PlumeFault implements Phrase {
    ORDER;

    @Override
    public String english() {
        return "a plume needs two tail angles or more, each larger than the one before";
    }
}
