package org.ascentlink.io.record;

import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.text.Phrase;

/** What can be wrong or doubtful in a station's record. */
public enum RecordFault implements Phrase {
    UNKNOWN_STATION("there is no station '{0}'; the stations are {1}"),
    UNKNOWN_LINK("there is no link '{0}'; the links are {1}"),
    NO_OVERLAP("the record {0} runs from {1} s to {2} s and the flight from {3} s to {4} s: no common time;"
            + " check lift_off, time_offset and launch.t0"),
    NO_QUANTITY("no header names a level, C/N0, Doppler, azimuth, elevation or range; the headers are {0};"
            + " state the columns under columns"),
    NOTHING_LEFT("no column can be compared: {0}"),
    WHICH_COLUMN("{0} could each be the {1}; state one under columns"),
    NOT_READ("{0}: a column is not read: {1}"),
    NOT_THAT("'{0}' is not taken for {1}, which must be stated in {2}"),
    SKIPPED("{0} cannot be predicted, since that needs {1}"),
    NEEDS_GROUND("a station on the ground"),
    NEEDS_LINK("the record's link"),
    NEEDS_GAIN("the record's link, the station's gain, and the attitude if the link's antennas depend on one"),
    NEEDS_G_OVER_T("the record's link, the receiver's G/T, and the attitude if the link's antennas depend on one"),
    READ_AS("its columns are read as {0}"),
    COLUMN("{0} = '{1}' in {2}"),
    NO_UNIT("{0}: '{1}' states no unit, and is taken to be in {2}"),
    MAYBE_RADIANS(
            "{0}: '{1}' states no unit, and is taken to be in degrees; if it is in radians, state angle_unit: rad"),
    RANGE_FITS(
            "{0}: the range states no unit, and is taken to be in {1}, which fits the flight; state length_unit to be sure"),
    RANGE_UNIT("the range states no unit, and fits the flight neither in m nor in km; state length_unit"),
    IMPOSSIBLE(
            "{0}: '{1}' has a value that no receiver measures in {2} rows, from this one on; they count as having no value");

    private final String english;

    RecordFault(String english) {
        this.english = english;
    }

    /** What the prediction of a quantity takes. */
    public static Phrase needs(Measured measured) {
        return switch (measured) {
            case LEVEL -> NEEDS_GAIN;
            case CN0 -> NEEDS_G_OVER_T;
            case DOPPLER -> NEEDS_LINK;
            default -> NEEDS_GROUND;
        };
    }

    @Override
    public String english() {
        return english;
    }
}
