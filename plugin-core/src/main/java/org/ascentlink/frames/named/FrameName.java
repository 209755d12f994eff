package org.ascentlink.frames.named;

import java.util.Locale;
import org.ascentlink.text.Phrase;

/** A Cartesian frame that a user can name. As a phrase, its name for a reader. */
public enum FrameName implements Phrase {
    EARTH_FIXED("Earth-fixed"),
    LAUNCH("Launch"),
    LAUNCH_INERTIAL("Launch-inertial"),
    /** Geocentric, and equal to the Earth-fixed frame at flight time 0. */
    INERTIAL_AT_T0("Inertial at T0"),
    GCRF("GCRF"),
    EME2000("EME2000");

    private final String english;

    FrameName(String english) {
        this.english = english;
    }

    /** As a scenario or a command line spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean needsT0() {
        return this == GCRF || this == EME2000;
    }

    @Override
    public String english() {
        return english;
    }
}
