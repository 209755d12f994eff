package org.ascentlink.io;

import org.ascentlink.text.Phrase;

/** What can be wrong with an antenna, a link or a station's radio in a scenario. */
enum LinkFault implements Phrase {
    GAIN_OR_PATTERN("an antenna states either gain or pattern, and not both"),
    NEEDS_PATTERN("this key belongs to a pattern, and the antenna has none"),
    PHI_ON_BORESIGHT("this axis lies along the boresight, so it cannot show where φ is 0"),
    UNKNOWN_ANTENNA("unknown antenna '{0}'; the antennas are {1}"),
    UPLINK_POWER("an uplink takes its power from each station's eirp; remove this key"),
    DOWNLINK_POWER("a downlink states either eirp or power, and not both"),
    EIRP_WITH_PATTERN("the antenna '{0}' has a pattern, which an EIRP would ignore; state power in its place"),
    THRESHOLD_OR_EB_N0("a link states either threshold or eb_n0, and not both"),
    NEEDS_EB_N0("this key belongs to eb_n0, and the link states a threshold"),
    UPLINK_ONLY("this key is for an uplink; a downlink's receiver is the station's"),
    NEEDS_POLARIZATION("this key belongs to a polarization, and the antenna states none"),
    COVER_OUTSIDE("the cover lies outside the link's own time, which its from and until state"),
    WHOLE_STATIONS("a number of stations must be a whole number"),
    NO_OBSERVER("a scenario needs at least one station or relay; add a list of stations, or of relays"),
    BACKWARD_BAND("a band's max_frequency cannot be below its min_frequency"),
    MODEL_LACKS(
            "atmosphere.{0} is on, so the station '{1}' needs {2} for the link '{3}'; add that key, or switch the model off"),
    SCHEDULE_ORDER("each entry of a schedule must be later than the one before");

    private final String english;

    LinkFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
