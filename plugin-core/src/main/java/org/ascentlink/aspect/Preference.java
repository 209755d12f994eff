package org.ascentlink.aspect;

import org.ascentlink.budget.Mismatch;
import org.ascentlink.link.Link;
import org.ascentlink.station.Station;

/**
 * Which of two antennas a link uses: in beam before out of beam, then the higher merit, then the smaller β.
 *
 * @param countsGain false for a link that states its EIRP, whose gains only break a tie
 */
public record Preference(Mismatch mismatch, boolean countsGain) {
    public static final Preference BY_GAIN = new Preference(Mismatch.NONE, true);

    private static final double TIE_BREAK = 1e-6;

    public static Preference of(Link link, Station station) {
        Mismatch mismatch = Mismatch.of(link, station);
        boolean countsGain = link.eirpDbw().isEmpty();
        return mismatch.isNone() && countsGain ? BY_GAIN : new Preference(mismatch, countsGain);
    }

    /** What an antenna adds to the margin, in dB. */
    public double merit(double gainDbi, double lossDb) {
        return (countsGain ? gainDbi : TIE_BREAK * gainDbi) - lossDb;
    }

    /** Whether the first of two is the better. The room is the angle by which a station is inside the beam. */
    public static boolean prefers(
            double room, double merit, double beta, double otherRoom, double otherMerit, double otherBeta) {
        boolean inBeam = room >= 0;
        return inBeam != (otherRoom >= 0) ? inBeam : merit != otherMerit ? merit > otherMerit : beta < otherBeta;
    }
}
