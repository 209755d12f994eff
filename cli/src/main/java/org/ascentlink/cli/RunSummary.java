package org.ascentlink.cli;

import org.ascentlink.text.Phrase;

/** What a run says on the terminal. */
enum RunSummary implements Phrase {
    VERSION("Ascent Link {0} (Java {1})"),
    EXAMPLE("Analysing the example, {0}"),
    BEFORE("Before: closed for {0} s, worst margin {1}"),
    WORSE(
            "the link {0} is closed for longer as it stands: a schedule gives it one antenna at a time, for all stations and for its gain_coverage"),
    AFTER("After:  closed for {0} s, worst margin {1}"),
    NO_SUCH_LINK("there is no link {0}; the links are: {1}"),
    LINK_NOT_ANALYSED(
            "the link {0} is analysed at no station; it needs an attitude, an antenna, and a station with eirp (up), or g_over_t or gain (down), at its frequency"),
    NO_SUCH_STATION("there is no station {0}; the stations are: {1}"),
    LINK_NOT_AT_STATION(
            "the station {0} does not have the link {1}; it needs eirp (up), or g_over_t or gain (down), at its frequency"),
    SEARCHED("Nodes searched: {0}. Time counted: {1} s."),
    NO_SITE("The link is closed at no node."),
    NO_TIME("No row counts: that time is outside the flight, between two rows, or already covered."),
    LATITUDE("Latitude (deg)"),
    LONGITUDE("Longitude (deg)"),
    COVERED("Covered (s)"),
    LEAST_MARGIN("Least margin (dB)"),
    RESULTS("Results: {0}"),
    REPORT("Report:  {0}"),

    STATION("Station"),
    VERDICT("Verdict"),
    CHECKS("Checks"),
    VISIBLE("Visible (s)"),
    NEVER("never"),
    ONE_ARC("{0} to {1}"),
    SEVERAL_ARCS("{0} to {1} ({2} arcs)"),
    NETWORK("Network"),
    RUN("{0}, {1} to {2} s: {3}"),
    CONCLUSION("Verdict: {0}"),
    NOT_JUDGED("Not judged: {0}"),
    ALL_PASSED("Every check passes."),

    FORMAT("format: {0}"),
    QUANTITY("Quantity"),
    COLUMN("Column"),
    HEADER("Header"),
    UNIT("Unit"),
    UNSTATED("{0} (not stated)"),
    ASSUMED("assumed: {0}"),
    KIND_GUESSED("the table has no header, so its kind is a guess; state it with --as"),
    OPTIONS_IN_SCENARIO("a scenario states its files' options itself; give none here"),
    WHAT_TO_STATE(
            "State the columns, as in --columns time=1,x=2,y=3,z=4. A trajectory has time with x, y, z (and vx, vy, vz) or latitude, longitude, height; an attitude has time with pitch, yaw, roll or qw, qx, qy, qz."),
    WARNING("warning: {0}"),
    ERROR("error: {0}"),
    TRY_HELP("See '{0} --help'."),
    NEAREST("Did you mean '{0} {1}'? See '{0} --help'."),
    UNKNOWN_ARGUMENT("unknown option or argument '{0}'"),
    MISSING("missing: {0}"),
    TWICE("{0} is given twice"),
    BAD_VALUE("{0}: {1}"),
    NOT_A_PLACE("'{0}' is not a place: give a latitude and a longitude, as in 43.79,7.20"),
    EMPTY_PATH("the path is empty"),
    NOT_ONE_OF("'{0}' is not one of {1}"),
    GIVE_T0("{0}; add it to the scenario, or give it as in --t0 2026-03-01T04:30:00Z"),
    NO_COMMAND("name a command"),
    NEEDS_LAUNCHER("only the launcher, bin/ascentlink, can start the workbench"),
    OUT_OF_MEMORY("out of memory, with {0} MB; use a longer step or fewer stations, or give Java more, as in"
            + " JDK_JAVA_OPTIONS=-Xmx8g"),
    INTERNAL_FAULT("a fault in Ascent Link itself; please report it with the scenario: {0}");

    private final String english;

    RunSummary(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
