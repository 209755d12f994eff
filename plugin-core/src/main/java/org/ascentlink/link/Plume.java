package org.ascentlink.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The loss in the exhaust while an engine burns, against the angle of the station from the rocket's tail. */
public final class Plume {
    private final double[] tailAngles;
    private final double[] lossesDb;
    private final Interval[] burns;

    /** The angles rise. The loss is linear between them, the first one's below them, and zero beyond them. */
    public Plume(double[] tailAngles, double[] lossesDb, List<Interval> burns) {
        if (tailAngles.length < 2
                || lossesDb.length != tailAngles.length
                || !IntStream.range(1, tailAngles.length).allMatch(node -> tailAngles[node] > tailAngles[node - 1])
                || !Arrays.stream(lossesDb).allMatch(loss -> loss >= 0 && Double.isFinite(loss))) {
            throw new IllegalArgumentException(
                    "a plume needs two rising angles or more, each with a loss that is not negative");
        }
        this.tailAngles = tailAngles.clone();
        this.lossesDb = lossesDb.clone();
        this.burns = burns.toArray(Interval[]::new);
    }

    public List<Interval> burns() {
        return List.of(burns);
    }

    /** Those of the nodes, rising. */
    public double[] tailAngles() {
        return tailAngles.clone();
    }

    /** The least angle between two nodes. */
    public double finestStep() {
        return IntStream.range(1, tailAngles.length)
                .mapToDouble(node -> tailAngles[node] - tailAngles[node - 1])
                .min()
                .orElseThrow();
    }

    public double lossDb(double time, double tailAngle) {
        return isBurning(time) ? lossWhileBurningDb(tailAngle) : 0;
    }

    public double lossWhileBurningDb(double tailAngle) {
        if (tailAngle > tailAngles[tailAngles.length - 1]) {
            return 0;
        }
        int found = Arrays.binarySearch(tailAngles, tailAngle);
        int above = found >= 0 ? found : -found - 1;
        if (above == 0) {
            return lossesDb[0];
        }
        double share = (tailAngles[above] - tailAngle) / (tailAngles[above] - tailAngles[above - 1]);
        return lossesDb[above] + share * (lossesDb[above - 1] - lossesDb[above]);
    }

    public boolean isBurning(double time) {
        for (Interval burn : burns) {
            if (burn.contains(time)) {
                return true;
            }
        }
        return false;
    }
}
