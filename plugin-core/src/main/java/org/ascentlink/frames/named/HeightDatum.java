package org.ascentlink.frames.named;

import java.util.Locale;

/** What a height counts from. */
public enum HeightDatum {
    ELLIPSOID,
    SEA,
    PAD;

    /** As the option height_above has it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The datum's own height above the ellipsoid (m), at a place and for a pad of this height. */
    public double level(double latitude, double longitude, double padHeight) {
        return switch (this) {
            case ELLIPSOID -> 0;
            case SEA -> Geoid.height(latitude, longitude);
            case PAD -> padHeight;
        };
    }
}
