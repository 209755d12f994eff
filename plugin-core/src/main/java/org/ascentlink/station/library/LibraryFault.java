package org.ascentlink.station.library;

import org.ascentlink.text.Phrase;

/** What can be wrong with a station library. */
enum LibraryFault implements Phrase {
    NOT_A_LIBRARY("this is not a station library: it does not state station_library"),
    NEWER("format {0} is newer than this Ascent Link, which reads format {1}; install a later release"),
    NOT_YAML("the library is damaged: {0}"),
    UNKNOWN_FORM("the library is damaged: this is not in the form that Ascent Link writes"),
    CUT_SHORT("the library is damaged: its last line is missing, so it was cut short"),
    FILE_MISSING("the library is damaged: it does not hold the file '{0}'"),
    NO_NAME("a station needs a name before it can be kept"),
    UNREADABLE("the file cannot be read, so the station was not kept");

    private final String english;

    LibraryFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
