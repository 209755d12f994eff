package org.ascentlink.io.checks;

import java.util.List;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;

/** The likely cause of a {@link Doubt}, and what settles it. */
enum Suspect implements Phrase {
    OPTIONS("the likely cause is a wrong convention, since it fits with {0}"),
    EITHER("{0}, or with {1}"),
    PAD_SIGN("the likely cause is a wrong sign or hemisphere in {0}"),
    PAD_SWAPPED("launch.latitude and launch.longitude are likely swapped, or else the file's columns are"),
    PAD_GEOCENTRIC("launch.latitude is likely geocentric, and must be geodetic"),
    PAD_HEIGHT("only the height differs, so check launch.height, and the file's length_unit"),
    UNDATED("only the longitude differs: check launch.longitude; or the file is inertial, and needs frame: gcrf or"
            + " frame: eme2000, with launch.t0"),
    WRONG_T0("only the longitude differs, as if launch.t0 were {0} min off: check its time zone, and frame"),
    EARLY_LIFT_OFF("the first row is on the pad, so the times likely do not count from lift-off; state the file's"
            + " lift_off, or correct launch.t0"),
    TIME_ORIGIN("times must count from lift-off, so state the file's lift_off, or correct launch.t0"),
    PAD_OR_FRAME("check launch.latitude, launch.longitude and launch.height, and the file's frame and length_unit"),
    FRAME("unless this is an air launch, check frame, and that the times count from lift-off"),
    TIME_UNIT("the times are likely in {0}: say so in the header, as in t ({0})"),
    MILLISECONDS(
            "in seconds, the flight would last {0} h at no more than {1} m/s; state the times' unit in the header, as in"
                    + " t (ms), or t (s)"),
    SPEED_UNIT("the velocities are likely in {0}: say so in the header, as in vx ({0})"),
    INERTIAL_VELOCITY("they are likely inertial velocities in an Earth-fixed file. {0}"),
    INERTIAL_AXES("they are likely inertial velocities, along the axes of inertial-at-t0. {0}"),
    GROUND_VELOCITY("they are likely relative to the ground, in an inertial file. {0}"),
    OTHER_AXES("they are likely along other axes than the positions ({0}). {1}"),
    VELOCITY_COLUMNS("check their order, signs and unit, and frame. {0}"),
    LEAVE_OUT("A velocity must be relative to the frame named; to have it estimated instead, list only the time and the"
            + " position under columns"),
    AZIMUTH("the likely cause is the launch azimuth, since it fits with launch.azimuth: {0} deg"),
    SCALAR_LAST("the quaternion's scalar last, under columns"),
    SCALAR_FIRST("the quaternion's scalar first, under columns"),
    NOSE_AXIS("the file's nose is likely its {0} axis, but body_axes offers only x or z to the nose"),
    DEPTH("check frame and the sign of the heights, or end the file where the vehicle lands"),
    HEADERS("the frame is taken from the headers, so check that they fit the columns and their signs"),
    COURSE("unless it takes off like an aircraft, check frame, and which of the columns is up"),
    TRAJECTORY_FIRST("this may follow from the warning about the trajectory, so settle that first"),
    ATTITUDE_OPTIONS("check frame, body_axes, angle_unit, quaternion, columns and launch.azimuth");

    private final String english;

    Suspect(String english) {
        this.english = english;
    }

    /** Takes one or more settings, each of which would fit. */
    static Message anyOf(List<?> settings) {
        return OPTIONS.with(
                settings.stream().map(Object.class::cast).reduce(EITHER::with).orElseThrow());
    }

    @Override
    public String english() {
        return english;
    }
}
