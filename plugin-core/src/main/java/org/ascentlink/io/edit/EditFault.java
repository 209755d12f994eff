package org.ascentlink.io.edit;

import org.ascentlink.text.Phrase;

/** Why an edit cannot stand, or cannot be saved. */
enum EditFault implements Phrase {
    NEEDED("a value is needed"),
    NAME_TAKEN("the name '{0}' is in use already"),
    NO_OTHER_ANTENNA("the link '{0}' has no other antenna, so it must use this one"),
    NOT_BOTH("give this or {0}, but not both"),
    IN_FIELD("{0}: {1}"),
    READ_ONLY("the file is read-only");

    private final String english;

    EditFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
