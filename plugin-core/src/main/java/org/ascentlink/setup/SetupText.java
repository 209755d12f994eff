package org.ascentlink.setup;

import org.ascentlink.text.Phrase;

/** The words of a file's preview, and of a list of stations. */
enum SetupText implements Phrase {
    TIME("Time (s)"),
    LATITUDE("Latitude (°)"),
    LONGITUDE("Longitude (°)"),
    HEIGHT("WGS 84 height (m)"),
    ABOVE_GROUND(
            "the heights in '{0}' count from the ground; add the ground's own, and head the column height (m ASL)"),
    EAST("East (m)"),
    NORTH("North (m)"),
    RIGHT("Right (m)"),
    DOWNRANGE("Downrange (m)"),
    UP("Up (m)"),
    SPEED("Speed (m/s)"),
    PITCH("Pitch (°)"),
    YAW("Yaw (°)"),
    ROLL("Roll (°)"),
    TRAJECTORY("{0} rows from {1} to {2}, shown against the Earth."),
    FROM_PAD("{0} rows from {1} to {2}, shown from the pad."),
    FROM_FIRST_ROW("{0} rows from {1} to {2}, shown from the first row until T0 is stated."),
    RECORD("A record of {0} rows, from {1} to {2}."),
    RECORDED_LOSS("Recorded at {0}"),
    ESTIMATED("{0} The speeds are estimated from the positions."),
    ATTITUDE("{0} rows from {1} to {2}, shown against the launch-inertial frame."),
    ENCODED("{0}, {1}"),
    ROWS("rows: {0}"),
    SPAN("rows: {0}, from {1} to {2}"),
    FRAME("frame: {0}"),
    AXES("body axes: {0}"),
    NAMES("names: {0}"),
    ELEVATION_AS_HEIGHT(
            "{0}: the column '{1}' is taken as the height above the sea in metres; if it is the lowest angle, head it min_elevation"),
    UNREAD("columns not read: {0}"),
    COLUMN("{0} = {1} [{2}]"),
    UNDERSTOOD("Read as {0}; {1}. Columns: {2}.");

    private final String english;

    SetupText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
