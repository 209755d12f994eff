package org.ascentlink.analysis;

import java.util.Locale;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;

/** Why an arc starts or ends: what stands in the way just outside it. */
public enum Cause implements Phrase {
    DATA("start or end of data"),
    MIN_ELEVATION("minimum elevation"),
    SKYLINE("skyline"),
    RANGE("range limit"),
    RANGE_RATE("range rate limit"),
    AZIMUTH_RATE("azimuth rate limit"),
    ELEVATION_RATE("elevation rate limit"),
    AZIMUTH_ACCELERATION("azimuth acceleration limit"),
    ELEVATION_ACCELERATION("elevation acceleration limit"),
    BEAM("beam edge"),
    MARGIN("margin"),
    /** The straight line to the vehicle sinks into the Earth. */
    EARTH("horizon"),
    /** All else holds, but not yet for the link's lock time. */
    LOCK("lock time"),
    /** The link, or the antenna of a beam's arc, is outside its own time. */
    OFF("outside its own time"),
    /** The link is on, but each antenna that it may use is outside its time. */
    NO_ANTENNA("no antenna in use");

    private final String english;

    Cause(String english) {
        this.english = english;
    }

    /** Its name in result files, such as {@code min_elevation}; for a limit, the scenario's key. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As the state of a link that it keeps open, such as "out of beam", where {@link #text} names an arc's edge. */
    public Message state() {
        return switch (this) {
            case BEAM -> Finding.OUT_OF_BEAM.with();
            case MARGIN -> Finding.TOO_LITTLE_MARGIN.with();
            default -> with();
        };
    }

    @Override
    public String english() {
        return english;
    }
}
