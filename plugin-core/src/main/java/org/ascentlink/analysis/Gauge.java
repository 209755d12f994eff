package org.ascentlink.analysis;

import org.ascentlink.analysis.Check.Bound;
import org.ascentlink.text.Message;

/**
 * A value against its limit, both in SI units and radians. It is data and no lambda, since every sample asks each
 * gauge. Only the two clearances have a value while the vehicle is hidden.
 *
 * @param limits one, or for the antenna in use one for each antenna
 * @param judged whether the instants of the task arc count for a verdict
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Gauge(
        String name,
        Message title,
        Quantity quantity,
        int subject,
        Kind kind,
        Bound bound,
        double[] limits,
        boolean judged) {

    enum Kind {
        PLAIN,
        ABSOLUTE,
        /** The elevation above the mask. */
        CLEARANCE,
        /** The height of the line of sight above the Earth. */
        OVER_EARTH,
        /** Of the antenna that the link with the subject's index uses. */
        IN_USE
    }

    double value(Sighting sighting) {
        if (kind == Kind.CLEARANCE) {
            return sighting.clearance();
        }
        if (kind == Kind.OVER_EARTH) {
            return sighting.overEarth;
        }
        if (!sighting.is(Quantity.VISIBLE)) {
            return Double.NaN;
        }
        double value = sighting.get(quantity, kind == Kind.IN_USE ? antenna(sighting) : subject);
        return kind == Kind.ABSOLUTE ? Math.abs(value) : value;
    }

    /** While the vehicle is hidden, no antenna is in use and this is the first. */
    int antenna(Sighting sighting) {
        return (int) sighting.get(Quantity.ANTENNA, subject);
    }

    double limit(Sighting sighting) {
        return limits[kind == Kind.IN_USE ? antenna(sighting) : 0];
    }

    /** How far the value is on the good side of the limit. */
    double slack(Sighting sighting) {
        double excess = value(sighting) - limit(sighting) - rounding();
        return bound == Bound.AT_LEAST ? excess : -excess;
    }

    double rounding() {
        return quantity == Quantity.BETA ? AspectAngles.ROUNDING : 0;
    }

    boolean counts(Sighting sighting) {
        return judged && sighting.phase == 0;
    }

    boolean fails(Sighting sighting) {
        return counts(sighting) && slack(sighting) < 0;
    }
}
