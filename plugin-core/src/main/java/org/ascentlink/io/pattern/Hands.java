package org.ascentlink.io.pattern;

import org.ascentlink.numeric.Decibels;

/** The gains in right- and left-hand circular polarisation, in one direction. */
record Hands(double rightDbi, double leftDbi) {
    /** Each hand's share of a gain that favours neither. */
    static final double HALF_DB = Decibels.of(0.5);

    /** Rounding moves a hand's share of the power by less. */
    private static final double SAME_SHARE = 0.01;

    Hands {
        rightDbi = Math.max(GainNodes.FLOOR_DBI + HALF_DB, rightDbi);
        leftDbi = Math.max(GainNodes.FLOOR_DBI + HALF_DB, leftDbi);
    }

    boolean differsFrom(Hands other) {
        return Math.abs(rightShare() - other.rightShare()) > SAME_SHARE;
    }

    private double rightShare() {
        return 1 / (1 + Decibels.ratio(leftDbi - rightDbi));
    }
}
