package org.ascentlink.budget;

import org.ascentlink.antenna.Polarization;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.numeric.Decibels;
import org.ascentlink.station.Station;

/**
 * What a station loses of a wave's power by its polarisation. A wave is given by its circularity, ±2a / (a² + 1) for the
 * axial ratio a: 1 is right-hand, 0 linear and -1 left-hand. NaN stands for an end that states none, and loses nothing.
 *
 * @param circularity the station's own
 * @param eitherHand whether the station takes the hand that suits the wave
 * @param alignment cos 2τ, for the angle τ between the major axes
 */
public record Mismatch(double circularity, boolean eitherHand, double alignment) {
    public static final Mismatch NONE = new Mismatch(Double.NaN, false, 0);

    /** No real antenna rejects a wave any better. */
    public static final double MOST_DB = 30;

    public static Mismatch of(Link link, Station station) {
        Polarization own = station.radioAt(link.frequency()).polarization().orElse(null);
        return own == null || (own.kind() == Polarization.Kind.COMBINE && link.direction() == Direction.DOWN)
                ? NONE
                : new Mismatch(
                        circularity(own),
                        !own.kind().isSingle(),
                        Math.cos(2 * link.misalignment().orElse(Math.PI / 2)));
    }

    public static double circularity(Polarization polarization) {
        double size = 1 / Math.cosh(nepers(polarization.axialRatioDb()));
        return switch (polarization.kind()) {
            case LINEAR -> 0;
            case LHCP -> -size;
            case RHCP, SELECT, COMBINE -> size;
        };
    }

    /** (R² − L²) / (R² + L²), for the amplitudes of the two hands. */
    public static double circularity(double rightOverLeftDb) {
        return Math.tanh(nepers(rightOverLeftDb));
    }

    private static double nepers(double decibels) {
        return decibels * (Math.log(10) / 20);
    }

    public boolean isNone() {
        return Double.isNaN(circularity);
    }

    public double lossDb(double wave) {
        double hands = circularity * wave;
        if (Double.isNaN(hands)) {
            return 0;
        }
        double axes = Math.sqrt((1 - circularity * circularity) * (1 - wave * wave));
        double share = (1 + (eitherHand ? Math.abs(hands) : hands) + axes * alignment) / 2;
        return share >= 1 ? 0 : Math.min(MOST_DB, -Decibels.of(Math.max(0, share)));
    }

    /** The circularity at which the loss may have a sharp peak. */
    public double worstWave() {
        double across = (1 - circularity * circularity) * alignment * alignment;
        return eitherHand || circularity == 0 ? 0 : -circularity / Math.sqrt(circularity * circularity + across);
    }
}
