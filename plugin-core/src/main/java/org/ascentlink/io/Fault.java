package org.ascentlink.io;

import org.ascentlink.text.Phrase;

/** What can be wrong with the meaning of a scenario, or of a table that it names. */
enum Fault implements Phrase {
    REPEATED_NAME("the name '{0}' is used twice; first on line {1}"),
    BACKWARD_ARC("until must be later than from"),
    TOO_MANY_ROWS(
            "this step gives {0} rows for each of {1} stations, and the limit is {2} in all; state a longer step"),
    NO_COMMON_TIME("the attitude runs from {0} s to {1} s and the trajectory from {2} s to {3} s: no common time"),
    FIRST_EPOCH("the scenario states no launch.t0, so T0 is taken to be the trajectory's first epoch, {0}"),
    ABOUT("{0}: {1}"),
    NO_MATCH("no file matches '{0}'"),
    NO_PARTNER("this file has no partner among '{0}'"),
    REPEATED_FLIGHT("two dispersed flights are named '{0}'"),
    NO_NOMINAL_ATTITUDE("the nominal flight has no attitude, so this one's could not be used"),
    NEEDS_OWN_ATTITUDE("the nominal flight's attitude comes from no file, so this flight must state its own"),
    NOMINAL_ATTITUDE("the dispersed flights of '{0}' state no attitude, so they fly with the nominal attitude"),
    FILE_OR_ASSUME("an attitude either comes from a file or is assumed; remove file or assume"),
    ROLL_WITHOUT_ASSUME(
            "roll belongs to an assumed attitude; to turn the antennas against a file's attitude, state mounting.roll"),
    FILE_OR_SOURCE("a trajectory comes either from a file or from a source, and not from both"),
    UNKNOWN_SOURCE("no installed module offers flights as '{0}'; the sources are {1}"),
    UNKNOWN_FLIGHT("unknown flight '{0}'; {1} offers {2}"),
    SOURCE_FAILED("{0} could not make this flight: {1}"),
    EARLY_COAST("until is a flight time, and must be later than the trajectory's end at {0} s"),
    NO_ATTITUDE_LAW("state how the vehicle is turned while it coasts: attitude: inertial, or attitude: earth-pointing"),
    NO_COAST("there is no coast: at {0} s the vehicle is below 100 km and no longer climbs"),
    COAST_IN_AIR("the coast starts at a height of {0} km, inside the atmosphere, and leaves out drag"),
    REENTRY("the coast ends at re-entry, at {0} s: the vehicle is below 100 km and no longer climbs"),
    LAW_APART("the coast's attitude law holds from {0} s, where the attitude ends; the coast itself starts at {1} s"),
    NO_DATA_FOLDER("there is no such folder of Orekit data"),
    BAD_DATA_FOLDER("this cannot be used as a folder of Orekit data: {0}");

    private final String english;

    Fault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
