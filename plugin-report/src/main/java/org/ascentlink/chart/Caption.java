package org.ascentlink.chart;

import org.ascentlink.text.Phrase;

/** The words in figures. */
public enum Caption implements Phrase {
    ELEVATION("Elevation and mask"),
    RANGE("Range and range rate"),
    ANGULAR_RATES("Angular rates"),
    ANGULAR_ACCELERATIONS("Angular accelerations"),
    ANTENNA_ANGLES("Antenna angles β and α"),
    UPLINK("Uplink"),
    DOWNLINK("Downlink"),
    TIMELINE("Timeline"),
    MAP("Map"),
    GLOBE("Globe"),
    VEHICLE("Vehicle"),
    SKY("Sky plot"),
    ASPECT("Aspect plot"),
    PATTERN("Aspect plot over the gain of {0}"),
    DOPPLER("Doppler and its rate"),
    STRIPS("Who serves each link"),
    STRIP("Who serves {0}"),
    MARGINS("{0}: margin at every station"),
    ELEVATIONS("Elevation at every station"),
    PROFILE("Flight profile"),
    HEIGHT("Height above the ellipsoid"),
    HEIGHT_AXIS("Height"),
    SPEED("Speed over the ground"),
    SPEED_AXIS("Speed"),
    ATTITUDE("Attitude"),
    ASSUMED_ATTITUDE("Assumed"),
    PITCH("Pitch (launch-inertial)"),
    YAW("Yaw"),
    ROLL("Roll"),
    NO_CURVE("No station has a value in any row"),
    ALL_CLOSED("Every link closed"),
    SOME_CLOSED("Some links closed"),
    ONLY_TRACKABLE("Trackable only"),
    ONLY_VISIBLE("Visible only"),
    NOT_VISIBLE("Not visible"),
    ANTENNA_IN_BEAM("{0} in beam"),
    LINK_CLOSED("{0} closed"),
    IS_OPEN("{0} open"),
    LINK_OPEN("{0} open: {1}"),
    OPEN("open"),
    SOME_OPEN("a link is open"),
    OPEN_IN_ROW("(open: {0})"),
    OPEN_AT_CURSOR("(open at cursor: {0})"),
    HORIZON("Below the horizon"),
    REQUIRED_COVER("Required cover"),
    SERVING("Serving"),
    OVERLAP("Overlap"),
    GAP("Gap"),
    GAP_OR_OPEN("Gap, or link open"),
    NETWORK("{0} network"),
    NO_BEAM("In no beam"),
    ONLY_ALL_ROUND("Only in the beam of {0}"),
    OFF_MAP("{0} (off the map)"),
    SHIP("Ship, bow along its heading"),
    SHIP_HEADING("Heading {0}°"),
    BEARING("Bearing"),
    UNDER_RELAY("Point under a relay"),
    ONLY_RELAYS("A relay has no elevation"),
    TOO_FEW("Too few stations"),
    FEWER_THAN("Fewer than {0} stations"),
    PAD("Pad"),
    NORTH("N"),
    EAST("E"),
    SOUTH("S"),
    WEST("W"),
    LATITUDE_NORTH("{0}°N"),
    LATITUDE_SOUTH("{0}°S"),
    LONGITUDE_EAST("{0}°E"),
    LONGITUDE_WEST("{0}°W"),
    HEADING("{0}: {1}"),
    RATE("Rate"),
    ACCELERATION("Acceleration"),
    HIDDEN("Elevation while hidden"),
    ENVELOPE("All flights"),
    PINNED("Pinned result"),
    RECORDED("Recorded"),
    RECORDED_OF("{0} recorded"),
    EXPECTED("Expected"),
    RESIDUAL("Residual"),
    BIAS("Bias {0}"),
    MEAN("Mean"),
    DROP_OUT("Drop-out"),
    TAIL_ANGLE("Tail angle"),
    TASK_ARC("Task arc"),
    COAST("Coast, from {0}"),
    LIMIT("{0} limit {1}"),
    EXCEEDED("✗ {0}, peak {1}"),
    BEAM_EDGE("{0} beam edge {1}"),
    THRESHOLD("{0} threshold {1}"),
    REQUIRED("{0} required {1}"),
    ABOVE_SCALE("↑ {0} (off scale)"),
    BELOW_SCALE("↓ {0} (off scale)"),
    WITH_TOLERANCES("3σ and RSS"),
    ATTITUDE_ERROR("Attitude error: roll ±{0}, pointing ±{1}"),
    GAIN_COVERAGE("Gain against share of the sphere"),
    SHARE_OF_SPHERE("Share of the sphere with at least this gain (%)"),
    COVERED("{0}: {1} over {2} %"),
    UNCOVERED("{0}: the beams cover only {1} %"),
    STATED_SHARE("Stated share, {0} %"),
    NO_ANTENNA("The link has no antenna in the flight"),
    NO_SIGNAL("No link has a signal while the vehicle is visible"),
    NEVER_VISIBLE("The vehicle is never visible from this station"),
    BETWEEN_ROWS("The vehicle is visible only between rows: use a shorter step");

    /** The characters of an antenna's or a link's name that a figure shows. */
    public static final int SUBJECT_LENGTH = 20;

    private final String english;

    Caption(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }

    /** A user's name on one line, cut to a length that leaves room for the figure. */
    public static String fit(String name, int characters) {
        String line = name.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
        return line.codePointCount(0, line.length()) <= characters
                ? line
                : line.substring(0, line.offsetByCodePoints(0, characters - 1)) + "…";
    }
}
