package org.ascentlink.analysis;

/** How a quantity of the result is read off a column of the sightings. */
record Reading(Series series, Kind kind) {

    enum Kind {
        VALUE,
        /** A flag: 1 where a column of causes has none. */
        IS_CLEAR,
        /** A flag: 1 where the value is not below zero. */
        IS_INSIDE,
        /** A value, which is empty where there is no signal. */
        SIGNAL,
        /** A column that has no values. */
        EMPTY
    }

    static Reading of(Series series) {
        return new Reading(series, Kind.VALUE);
    }

    static Reading isClear(Series causes) {
        return new Reading(causes, Kind.IS_CLEAR);
    }

    static Reading isInside(Series room) {
        return new Reading(room, Kind.IS_INSIDE);
    }

    /** Turns some of the column's values, in place, into those of the quantity in its unit. */
    void convert(Quantity quantity, double[] cells, int from, int to) {
        double scale = quantity.fromSi(1);
        if (kind == Kind.IS_CLEAR) {
            for (int i = from; i < to; i++) {
                cells[i] = cells[i] == Sightings.CLEAR ? 1 : 0;
            }
        } else if (kind == Kind.IS_INSIDE) {
            for (int i = from; i < to; i++) {
                cells[i] = cells[i] >= 0 ? 1 : 0;
            }
        } else if (kind != Kind.VALUE) {
            for (int i = from; i < to; i++) {
                cells[i] = kind == Kind.SIGNAL && StationLink.isSignal(cells[i]) ? cells[i] : Double.NaN;
            }
        } else if (scale != 1) {
            for (int i = from; i < to; i++) {
                cells[i] *= scale;
            }
        }
    }
}
