package org.ascentlink.analysis;

import org.ascentlink.text.Phrase;

/** The warnings about a station's record. */
enum RecordText implements Phrase {
    NOT_PREDICTED(
            "{0}: its {1} is not compared, since none is predicted there: that needs the station's gain for a level or its G/T"
                    + " for C/N0, and the attitude if the link's antennas depend on one"),
    HEARD_WHILE_HIDDEN(
            "{0}: {1} rows were heard while the vehicle was predicted to be hidden, and are left out; the mask of {2} may be too high"),
    BETTER_OFFSET(
            "{0}: its clock may be off: time_offset: {1} s would lower the scatter of its {2} by {3} %; that is not applied"),
    FARTHER_OFFSET(
            "{0}: its clock may be further off than was searched: the scatter of its {2} has fallen by {3} % at an offset of {1} s, where the search ends; state that offset to search on from there");

    private final String english;

    RecordText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
