package org.ascentlink.io.flight;

import org.ascentlink.text.Phrase;

/** What is said of a log's fixes, its noise and its heights. */
enum LogText implements Phrase {
    NO_FIXES("fewer than two rows have a fix; check the columns of latitude, longitude and height"),
    CLEANED("{0}: {1}"),
    AND("{0}; {1}"),
    UNFIXED("rows without a fix are dropped ({0})"),
    HELD("rows that repeat a fix are dropped ({0})"),
    WILD("fixes far off the path are dropped ({0}, the first on line {1})"),
    LEAPS("near line {0} the position leaps as no vehicle can, and the path follows it, so delete the wrong rows"),
    TO_AND_FRO("from here on the position leaps to and fro; if the log is of several trackers, read one with the option"
            + " where; otherwise delete the wrong rows"),
    STALE("for {0} s from line {1} the fix stands still although the vehicle moves, so the path there is unknown"),
    SMOOTHED("the positions are rounded or noisy, and smoothing moved the path by {0} m at most and {1} m RMS"),

    ELLIPSOID("the WGS 84 ellipsoid"),
    SEA("sea level (EGM96)"),
    PAD("the pad"),
    STATED("the heights count from {0}, as height_above says"),
    HEADED("the heights count from {0}, as the header '{1}' says"),
    UNSTATED("no height_above is stated, so the heights count from the WGS 84 ellipsoid, unless the first row fits the"
            + " pad only in another way"),
    DEFAULT("no height_above is stated, so the heights are taken to count from {0}"),
    METRES_OR_FEET(
            "{0}: '{1}' has no unit and is taken as metres, though {2}; state length_unit: ft, or length_unit: m"),
    ARE_FEET(
            "'{0}' has no unit and seems to be in feet, since {1}; state the trajectory's {2}, or else length_unit: m"),
    BY_NOTHING("feet would fit as well"),
    BY_NEIGHBOUR("the column '{0}' is not metric"),
    BY_CLIMB("only feet agree with the vertical speed in '{0}'"),
    BY_START("in metres the flight would start {0} m above the pad"),
    SETTLED("{0}: the heights are taken to count from {1}, since only that starts the flight at the pad; to settle it,"
            + " state the trajectory's height_above: {2}, or height_above: ellipsoid"),
    KEPT("{0}: the header '{1}' speaks of {2}, but the heights start at launch.height as they are, and are taken so;"
            + " if all heights count from the sea, state height_above: sea for the launch and the stations; otherwise"
            + " state the trajectory's height_above: ellipsoid"),
    MISSES("{0}: with heights that count from {1}, the flight starts at a height of {2} m against the pad; {3}"),
    FITS("it fits with the trajectory's {0}"),
    FITS_LAUNCH("it fits with height_above: sea for the launch"),
    CHECK("check launch.height, and height_above for the launch and the trajectory"),
    OVERRULED("{0}: the header '{1}' speaks of {2}, but height_above: {3} holds"),
    NO_HEIGHTS("{0}: height_above is not used, since this is no table of latitude, longitude and height; remove it"),
    SIGN_FITS("{0}: the header '{1}' changes the sign, but only the unchanged sign fits the pad; correct the header,"
            + " or launch.{2}"),
    SIGN_KEPT("{0}: the header '{1}' would change the sign, but only the unchanged sign fits the pad, and is taken;"
            + " correct the header, or launch.{2}"),
    FEATHERWEIGHT("a Featherweight tracker writes feet");

    private final String english;

    LogText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
