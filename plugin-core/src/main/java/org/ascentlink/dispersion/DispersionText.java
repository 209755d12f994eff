package org.ascentlink.dispersion;

import org.ascentlink.text.Phrase;

/** The words round a warning that several flights share. */
enum DispersionText implements Phrase {
    ABOUT("{0}: {1}"),
    ITSELF("{0}"),
    AT_LINE("{0}:{1}"),
    AND_MORE("{0} and {1} more flights"),
    ALIKE("{0}: warnings like the one above, with other figures");

    private final String english;

    DispersionText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
