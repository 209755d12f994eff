package org.ascentlink.io.schema;

import org.ascentlink.text.Phrase;

/** What can be wrong with the form of a scenario file. */
enum SchemaFault implements Phrase {
    NOT_YAML("not valid YAML: {0}"),
    TOO_TANGLED("with its aliases written out, the file is more than {0} levels deep or has more than {1} entries"),
    CONTROL_CHARACTER("the line has the control character {0}, which YAML does not allow"),
    TAB("the line has a tab, which YAML does not allow here; replace each tab with spaces"),
    ODD_SPACE(
            "the line has a non-breaking or other special space ({0}), as text from a web page may; replace each with an ordinary space"),
    FENCE("this line is a Markdown fence; keep only what stands between the two fences"),
    EMPTY("the file is empty"),
    NEWER_FORMAT("format {0} is newer than this Ascent Link, which reads format {1}; install a later release"),
    BAD_FORMAT("'{0}' is not a format number; write format: {1}"),
    UNKNOWN_KEY("unknown key '{0}'; the nearest known key is '{1}'"),
    REPEATED_KEY("the key is stated twice; first on line {0}"),
    MISSING_KEY("the key '{0}' is missing"),
    NO_VALUE("the key has no value"),
    NEEDS_VALUE("expected one value here, not a list or further keys"),
    NEEDS_KEYS("expected keys here: {0}"),
    NEEDS_PAIRS("write each header with its value, as in {0}"),
    NEEDS_LIST("expected a list here: entries that start with '- ', or [a, b]"),
    EMPTY_LIST("the list needs at least one entry"),
    NOT_A_CHOICE("'{0}' is not one of: {1}"),
    NOT_A_DATE("'{0}' is not a date and time in ISO 8601, such as 2027-03-01T12:30:00Z"),
    NOT_A_PATH("'{0}' cannot be a file name on this system");

    private final String english;

    SchemaFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
