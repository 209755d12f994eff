package org.ascentlink.io.table;

import org.ascentlink.text.Phrase;

/** What can be wrong with a file, or with a table in it. */
enum TableFault implements Phrase {
    NO_FILE("no such file"),
    FOLDER("this is a folder, not a file"),
    NOT_A_FILE("this is a pipe or a device; save its content to a file"),
    DENIED("no permission to read the file"),
    TOO_LARGE("the file is larger than the limit of {0} MB"),
    UNREADABLE("the file cannot be read: {0}"),
    NOT_TEXT("this is neither text nor an .xlsx workbook"),
    WRONG_ENCODING("the file is not valid {0}; save it as UTF-8, or state its encoding"),
    LONG_LINE("a line is longer than the limit of {0} characters"),
    TOO_MANY_ROWS("the table has more rows than the limit of {0}"),
    OPEN_QUOTE("a quotation mark opens here and is not closed in its row"),

    SHEET("sheet '{0}'"),
    OLD_WORKBOOK("this is an .xls file, or a workbook with a password; save it as plain .xlsx or as CSV"),
    NOT_A_WORKBOOK("this cannot be read as an .xlsx workbook: {0}"),
    UNPACKS_TOO_LARGE("the workbook unpacks to more than the limit of {0} MB"),
    PART_TOO_LARGE("the workbook's part {0} is larger than the limit of {1} MB; save the sheet as CSV"),
    NO_PART("it has no part {0}"),
    NO_SHEET("there is no sheet '{0}'; the sheets are {1}"),
    WHICH_SHEET("each of these could be the table: {0}; name one with the option sheet"),

    NO_ROWS("the file has no rows of numbers"),
    NO_COLUMN("no column for '{0}' among the headers {1}; name the columns with the option columns"),
    NOT_LISTED("the option columns does not list '{0}'; add it there"),
    NO_HEADER("the table has no header in which to find '{0}'; give the option columns positions, counted from 1"),
    TWO_COLUMNS("both '{0}' and '{1}', in columns {3} and {4}, could be the column for '{2}'; give the position of one"
            + " for {2} in the option columns"),
    SEVERAL_COLUMNS("each of {0}, in columns {1}, could be the column for '{2}'; give the position of one for {2} in"
            + " the option columns"),
    WHERE_NO_COLUMN(
            "the option where names '{0}', which is not among the headers {1}; name one of them, or a position"),
    WHERE_TWICE("the option where names '{0}', which heads columns {1} and {2}; name one by its position"),
    WHERE_NO_ROWS("no row has the {0} that the option where asks for; the rows have {1}"),
    SEVERAL_SOURCES("the rows seem to come from several sources in turn ({0}); read one with the option where: {1}"),
    NOT_A_LIFT_OFF("'{0}' is no time; write it as in 1234.5 s, 09:20:00 or 2027-03-01T09:20:00"),
    LIFT_OFF_DATED("the file's times are no dates; write lift_off as the file writes its times"),
    LIFT_OFF_UNDATED("the file's times are dates; write lift_off as a date too, such as {0}"),
    LIFT_OFF_LATE("the file ends before its lift-off at {0}; state the file's own time at lift-off, with its unit"),
    COLUMN_TWICE("column {0} is taken for '{1}' and for something else; mend the option columns"),
    FEW_COLUMNS(
            "without a header the columns are {0}, but this table has {1}; add a header, or give their positions with the option columns"),
    HEADER_OR_DATA("this row has both words and numbers, so it is neither a header nor data"),
    UNITS_ASTRAY("this row has {0} units for {1} columns; write - under a column that has none"),
    ROW_LENGTH("the row has {0} cells, where the table has {1} columns"),
    HEADER_ASTRAY(
            "the row has {0} cells, where the header has {1} names; give each column one name, in quotes if it has spaces"),
    TWO_UNITS("the column has two units, {0}; keep one"),
    SOME_UNITS("only some of the column's cells state a unit; state it in the header"),
    TIME_OF_DAY("'{0}' could be the time of day; state this clock's time at lift-off, as in the option lift_off: {0}"),
    NOT_COUNTED("{0} is no date from 1941 to 2132 in {1}; mend the cell or its header"),
    NOT_NEAR_T0("the times look like {0}, but are then more than a day from launch.t0, which is {1}; mend launch.t0,"
            + " or state the option lift_off"),
    EMPTY_CELL("the cell is empty"),
    NOT_A_NUMBER("'{0}' is not a number"),
    WHICH_MARK(
            "the comma in '{0}' could mark decimals or thousands; state the option decimal: comma, or decimal: point"),
    MIXED_MARKS("'{0}' has another decimal mark than the table's other numbers, or than the option decimal states"),
    NOT_A_DATE("'{0}' is not a date and time such as 2027-03-01T12:30:00Z"),
    DAY_OR_MONTH("'{0}' could have the day or the month first; write dates as in 2027-03-01T12:30:00Z"),

    COUNTED("the times are taken as {0}, in {1}"),
    DAY_BESIDE("the times are taken as those of the day in column {0}, in {1}"),
    FROM_LIFT_OFF("flight time counts from the file's {0}"),

    COARSE_DAYS("{0}: the dates are rounded to {1} s, which disturbs speeds and rates; export them with more decimals"),
    GPS_TIME("{0}: '{1}' is taken as UTC; if it is in the GPS time scale, head the column GPST"),
    LIFT_OFF_UNIT("{0}: lift_off has no unit, and is taken as {1} {2}, like the file's times; state its unit"),
    COMMENT_ASTRAY("{0}: this comment has units, but not one name for each column, so it is not taken for the header;"
            + " give each column a name there"),
    USUAL_ORDER(
            "{0}: the names in this comment are not known, so the columns are taken in the usual order: {1}; if that is"
                    + " wrong, rename them"),
    ABOUT("{0}: {1}"),
    ROW_NUMBERS("{0}: there is no header, and the first column is taken for row numbers"),
    NUMBERS_ABOVE("{0}: this short row of numbers above the table is passed over"),
    REMARKS("{0}: lines of text among the data are passed over, this one first (such lines: {1})"),
    UNIT_OVERRULED("{0}: the header's {1} is taken, and not the {2} that the scenario states"),
    UNIT_FROM_NOTE("{0}: columns with no unit are taken to be in {1}, as a note above them says"),
    AS_NEIGHBOUR("another of them has it"),
    UNIT_ASSUMED("{0}: no unit is stated for {1}; {2} is taken, because {3}");

    private final String english;

    TableFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
