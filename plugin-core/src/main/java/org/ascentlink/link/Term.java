package org.ascentlink.link;

import org.ascentlink.text.Phrase;

/** A line of a link's budget. As a phrase, its label; a timed loss takes its name as the argument, and a covered gain its share. */
public enum Term implements Phrase {
    STATION_EIRP("dBm", "Station EIRP"),
    VEHICLE_EIRP("dBW", "Vehicle EIRP"),
    POWER("dBW", "Transmitter power"),
    GAIN("dBi", "Vehicle antenna gain"),
    PATH_LOSS("dB", "Free-space loss"),
    OTHER_LOSSES("dB", "Other losses"),
    TIMED_LOSS("dB", "Loss: {0}"),
    PLUME("dB", "Plume loss"),
    GAS("dB", "Gas loss"),
    RAIN("dB", "Rain loss"),
    G_OVER_T("dB/K", "Station G/T"),
    BOLTZMANN("dB(K·Hz/W)", "Boltzmann's constant"),
    LEVEL_THRESHOLD("dBm", "Threshold"),
    CN0_THRESHOLD("dBHz", "Threshold"),
    NOISE_DENSITY("dBm/Hz", "Receiver noise density"),
    DATA_RATE("dBHz", "Data rate"),
    MODULATION_LOSS("dB", "Modulation loss"),
    IMPLEMENTATION_LOSS("dB", "Implementation loss"),
    EB_N0("dB", "Required Eb/N0"),
    STATION_GAIN("dBi", "Station antenna gain"),
    DBW_TO_DBM("dB", "From dBW to dBm"),
    POLARIZATION("dB", "Polarisation loss"),
    SCINTILLATION("dB", "Scintillation loss"),
    SKY_NOISE("dB", "Sky noise loss"),
    COVERED_GAIN("dBi", "Vehicle antenna gain over {0} % of the sphere");

    private final String unit;
    private final String english;

    Term(String unit, String english) {
        this.unit = unit;
        this.english = english;
    }

    public String unit() {
        return unit;
    }

    @Override
    public String english() {
        return english;
    }
}
