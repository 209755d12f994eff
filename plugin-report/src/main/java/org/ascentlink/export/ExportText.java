package org.ascentlink.export;

import org.ascentlink.text.Phrase;

/** What an export says, to the user and in its files. */
enum ExportText implements Phrase {
    CCSDS("CCSDS OEM and AEM, as text"),
    CCSDS_XML("CCSDS OEM and AEM, as XML"),
    CSV("Tables (CSV)"),
    KML("KML, for Google Earth"),
    KML_PATH("Path by link state"),
    KML_STRETCH("{0}: {1} to {2}"),
    KML_STATIONS("Stations"),
    KML_RELAYS("Relays"),
    KML_EVENTS("Events"),
    KML_HEIGHTS("Altitudes are above mean sea level (EGM96). Link states are those of the nominal flight."),
    NO_ATTITUDE("the format {0} holds no attitude, so it takes no frame for one"),
    GEODETIC("Geodetic"),
    NED("North-east-down"),

    MESSAGES_NEED_T0("CCSDS messages are dated, so they need T0, the launch date"),
    FRAME_NEEDS_T0("the frame {0} needs T0, the launch date"),
    T0_OUT_OF_RANGE("T0 is {0}, and must be in the years {1} to {2}"),
    NO_SUCH_TRAJECTORY_FRAME("the format {0} cannot give the trajectory in the frame {1}; it has {2}"),
    NO_SUCH_ATTITUDE_FRAME("the format {0} cannot give the attitude in the frame {1}; it has {2}"),
    CANNOT_WRITE("cannot export to {0}: {1}"),

    RENAMED("a CCSDS message holds only plain ASCII text, so its OBJECT_NAME is '{0}'"),
    VELOCITIES_ESTIMATED("the trajectory has no velocities; those exported are estimated from its positions"),

    FRAME("frame: {0}"),
    T0("Flight time 0 is {0}"),
    ATTITUDE_ASSUMED(
            "the attitude is assumed, with the nose along the velocity; whoever reads the file will take it, and its roll, for known"),
    BODY_AXES("The axes are the rocket's (y-up): x to the nose; y up; z to the right"),
    COAST("Coast: continued by Ascent Link (J2, no drag, a stated attitude law) beyond the maker's trajectory");

    private final String english;

    ExportText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
