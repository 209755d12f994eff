package org.ascentlink.io.flight;

import org.ascentlink.text.Phrase;

/** What can be wrong or doubtful in a flight file of any format. */
public enum FlightFault implements Phrase {
    TIME_BACKWARDS("time runs backwards, from {0} s to {1} s"),
    ONE_TIME("the file needs rows at two different times or more"),
    NOT_FLIGHT_TIME(
            "{0} s is no flight time; times are seconds from lift-off, or dates, unless the option lift_off is stated"),
    DATES_NEED_T0("the times are dates, so the scenario must state launch.t0, or the option lift_off"),
    FAR_FROM_T0("the dates are years away from launch.t0, which is {0}"),
    FRAME_NEEDS_T0("the frame {0} turns with the date, so the scenario must state launch.t0"),
    OTHER_FRAME("the file says that its frame is {0}, and the scenario says {1}; remove the option frame"),
    INSIDE_EARTH("the position is {0} km from the Earth's centre, deep inside it; check the unit (length_unit: km),"
            + " and whether it counts from the pad (frame: launch, launch-inertial, enu or ned)"),
    BEYOND_MOON(
            "the position is {0} km from the Earth's centre, beyond the Moon; check the unit in the header (m, not km), or length_unit"),
    TOO_FAST("the speed is {0} km/s; check the unit in the header (m/s, not km/s), or length_unit"),
    GMAT_UNREAD("'{0}' is in a frame that is not read; have GMAT report EarthFixed.X, Y and Z"),
    GMAT_PART("the report has '{0}', but not all of {1} in the same frame; have GMAT report them"),
    GMAT_WHICH("both '{0}' (column {1}) and '{2}' (column {3}) could be the column for '{4}'; give the position of one"
            + " for {4} in the option columns"),
    DURATIONS_AND_DATES("the message has both durations and dates for times; keep one kind"),
    ELAPSED_DATES(
            "{0}: the time system counts from an event, but the times are a calendar's dates, which are taken as UTC;"
                    + " state their TIME_SYSTEM"),
    ELAPSED_ZERO("the zero of the message's elapsed time is taken as lift-off, since no lift_off is stated"),
    QUATERNION_LENGTH("the quaternion's length is {0}, and not 1; check the columns"),
    WHICH_FRAME("the header speaks of '{0}'; state the option frame"),
    FRAME_IN_NOTE("{0}: a note speaks of '{1}', but the positions are taken as earth-fixed; state the option frame"),
    OPENROCKET_COLUMNS("the table has no whole position; if it is OpenRocket's, export Time, Altitude, Position East of"
            + " launch and Position North of launch; under other headers, state frame: enu, and give the option columns"
            + " the positions of time, x (east), y (north) and z (up)"),
    RASAERO_COLUMNS("the table has no whole position; from RASAero II, export Time, Altitude and Distance"),
    UNKNOWN_AXES(
            "the headers {0} are not known, so their order is not either; state the option frame, and give the option"
                    + " columns the positions of time, x, y and z; with frame: enu, x is east, y is north and z is up"),
    NO_BEARING(
            "{0}: the positions count against the wind, with no true bearing, so upwind is laid along launch.azimuth;"
                    + " set that to the bearing that the wind comes from"),
    WIND_AS_EAST("{0}: '{1}' and '{2}' are taken as east and north, as today's OpenRocket means them; an old version"
            + " gives no true bearing, so export from a current one"),
    ONE_PLANE("{0}: '{1}' is taken as the level distance from the pad along launch.azimuth, as RASAero II writes it;"
            + " if it is another, give latitude, longitude and height"),
    ELEVATION_OF_PAD(
            "{0}: the first row is not on the pad, so '{1}' is taken to count from the sea; check launch.height, and"
                    + " state height_above: sea, or height_above: pad"),
    NO_ELEVATION(
            "{0}: the first row is not on the pad, and '{1}' is taken to count from the pad; state height_above: pad,"
                    + " or height_above: sea"),
    BEYOND_FLAT(
            "{0}: the flight goes {1} km from the pad, where its simulator's flat Earth lies {2} m above the real one;"
                    + " for such a flight, give a trajectory over a round Earth"),
    NO_ANGLE_ORDER(
            "body_axes: z-nose has no order of pitch, yaw and roll; give quaternions, or state body_axes: y-up, or"
                    + " body_axes: z-down"),
    WHICH_ANGLE_UNIT(
            "{0}: the angles are taken as degrees, but none is above 2π; state the option angle_unit: rad, or angle_unit: deg"),
    WHICH_SENSE(
            "quaternions can be read two ways; state the option quaternion: body-to-frame, or quaternion: frame-to-body"),
    TOO_MANY_TURNS("by this row the body has made more turns than the limit of {0}; check the angles and the rates"),
    UNTOLD_TURN(
            "{0}: {1} the body turns by more than 90°, and the file does not tell how it got there, so the short way"
                    + " round is taken (such steps: {2}); ask for closer rows, for rates, or for angles that count whole turns"),
    RATES_DISAGREE("{0}: {1} the rates disagree with the rows, so the number of turns there may be wrong (such steps:"
            + " {2}); check the rates' unit, axes and signs, or ask for closer rows"),
    TURNS_LOST("{0}: {1} the column '{2}' tells of turns that the rows do not show, and that are left out (such steps:"
            + " {3}); ask for closer rows, for angles that count whole turns, or for an AEM or STK file with rates"),
    STEP("between {0} s and {1} s"),
    DATED_STEP("between {0} s and {1} s after {2}"),

    ONLY_RADIUS("only that puts the vehicle near the Earth"),
    ONLY_SPEED("only that makes the speeds agree with the positions"),
    ONLY_UPRIGHT("only that stands the vehicle upright at the start"),
    ONLY_AIRBORNE("only that lifts the vehicle off the ground at its speed"),

    DEFAULT_FRAME("no frame is stated, so it is taken as {0}"),
    HEADED_FRAME("by the headers {0}, the frame is taken as {1}"),
    FIRST_ELEVATION("'{0}' is taken to start at the pad's elevation, so the first row's {1} m is taken off"),
    LEVEL_DATUM("'{0}' counts from {1}, at its level under the pad"),
    FLAT_EARTH("read as {0} writes it: over a flat Earth, which is laid on the pad's tangent plane"),
    ROCKETPY_ATTITUDE("read as RocketPy writes it, with {0}"),
    RATES_UNUSED("the rates in these columns are not used: {0}"),
    DEFAULT_AXES("no body_axes are stated, so they are taken as y-up: x to the nose, y up and z to the right");

    private final String english;

    FlightFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
