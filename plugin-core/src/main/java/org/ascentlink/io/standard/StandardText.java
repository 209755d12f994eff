package org.ascentlink.io.standard;

import org.ascentlink.text.Phrase;

/** What can be wrong, doubtful or assumed in a CCSDS, STK or GMAT file. */
public enum StandardText implements Phrase {
    NOT_TRAJECTORY("the format is {0}, which holds no trajectory that can be read"),
    NOT_ATTITUDE("the format is {0}, which holds no attitude that can be read"),
    NOT_MASK("the format is {0}, which holds no skyline"),
    DOCTYPE("the XML has a DOCTYPE, which is never loaded; remove it"),
    MALFORMED("the message breaks its standard: {0}"),
    OUT_OF_PLACE("something here or just above is missing, out of place or unreadable"),
    SEVERAL_MESSAGES("a second message starts here; keep one vehicle in a file"),
    OTHER_CENTRE("the file is centred on {0}, and only the Earth will do"),
    UNKNOWN_FRAME("the frame {0} cannot be tied to the Earth; export the file in an Earth-fixed frame, ICRF or J2000"),
    BODY_FRAMES("one of REF_FRAME_A and REF_FRAME_B must be the vehicle's body, the same one in each segment"),
    UNKNOWN_VALUE("{0} cannot be read here; what can is {1}"),
    MISSING("{0} needs the keyword {1}"),
    TWICE("{0} is stated a second time, and differently"),
    TOO_LATE("{0} must stand above the rows"),
    NO_ROWS("no rows of data follow a keyword that says what they hold"),
    STRAY_ROW("this row follows no keyword that says what it holds"),
    ROW_WIDTH("the row has {0} values, and needs {1}"),
    NOT_A_NUMBER("\"{0}\" is not a number"),
    NOT_A_DAY("{0} is no date in the time format {1}"),
    INCOMPLETE("a value of this row is missing, or is not a number"),
    TOO_MANY_ROWS("the file has more rows than the limit of {0}"),
    BEYOND_POLE("{0}° is outside ±90°; check the order of the columns"),
    FORM_AND_FRAME("rows of the form {0} cannot be in the coordinate system {1}"),
    NOT_ROTATION("the nine numbers are not a rotation matrix"),
    NOTHING_USEABLE("this segment has no rows within its useable times"),
    SAME_TIMES("this segment covers the same times as the one at line {0}; keep one of them"),

    UNUSED_OPTION("{0}: the file states its own layout, frame and units, so the option {1} is not used"),
    CONTRADICTED("{0}: the file says {1}, which is taken, and the option {2} says {3}; remove the option"),
    UNKNOWN_KEYWORD("{0}: the keyword {1} is passed over"),
    OTHER_COUNT("{0}: {1} rows are declared, but there are {2}; all of them are read"),
    NO_END("{0}: there is no END line, so the file may be cut short"),
    ENDS_EARLY("{0}: the rows end {1} s before STOP_TIME, so the file may be cut short"),
    NO_EPOCH("{0}: there is no ScenarioEpoch, so the times are taken as flight time"),
    DEFAULT("{0}: there is no {1}, so it is taken as {2}"),
    OTHER_OBJECT("{0}: the object changes from {1} to {2}; both are taken as one vehicle"),
    OUTSIDE_USEABLE("{0}: rows outside the segment's useable times are left out (rows: {1})"),
    OVERLAP("{0}: this segment starts {1} s before the one before it ends, and replaces it from there"),
    GAP(
            "{0}: there are no data for {1} s before this segment; results in that gap are interpolated, and may be far out"),
    EPOCH_UNUSED("{0}: the frame {1} is taken as turning with the Earth, in spite of REF_FRAME_EPOCH"),

    DETAILED("{0} ({1})"),
    CONVERTED("the frame {0} is converted to {1}"),
    FROZEN("the frame {0} is taken as it stood at {1}"),
    SEQUENCE_RATES("the rates beside the quaternions are taken as those of Euler angles in the sequence {0}"),
    FIXED_AXES("yaw, pitch and roll turn about the reference axes, as STK defines them, in the sequence {0}");

    private final String english;

    StandardText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
