package org.ascentlink.io.table;

import org.ascentlink.text.Phrase;

/** The words of {@link Remedies}: some of the reader's faults without their advice, and other advice. */
enum RemedyText implements Phrase {
    NO_COLUMN("no column for '{0}' among the headers {1}"),
    NOT_LISTED("no column is named for '{0}'"),
    NO_HEADER("the table has no header in which to find '{0}'"),
    TWO_COLUMNS("both '{0}' (column {3}) and '{1}' (column {4}) could be the column for '{2}'"),
    SEVERAL_COLUMNS("each of {0}, in columns {1}, could be the column for '{2}'"),
    COLUMN_TWICE("column {0} is taken for '{1}' and for something else"),
    FEW_COLUMNS("without a header the columns are {0}, but this table has {1}"),
    WHICH_SHEET("each of these could be the table: {0}"),
    WHICH_MARK("the comma in '{0}' could mark decimals or thousands"),
    MIXED_MARKS("'{0}' has another decimal mark than the table's other numbers"),
    WRONG_ENCODING("the file is not valid {0}"),
    STATE_COLUMNS("give each column's position from 1, or its header, in the option {0}"),
    WRITE_HEADERS("give the table a header with each of these once: {0}"),
    STATE_SHEET("name one with the option {0}"),
    SAVE_SHEET("save the right one as CSV"),
    WRITE_POINTS("write the numbers with decimal points, and no marks for thousands"),
    SAVE_UTF_8("save it as UTF-8"),
    OTHER_CODE_PAGE("the file is not in UTF-8, and its code page cannot be told for sure; save it as UTF-8"),
    TAKEN_AS_GBK(
            "{0}: the file is taken as GBK, which gives '{1}', but another code page gives '{2}'; save it as UTF-8,"
                    + " from an editor that shows it right"),
    ADVISED("{0}; {1}");

    private final String english;

    RemedyText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
