package org.ascentlink.link;

import java.util.List;

/** How far one item of a budget may take the margin down, or up. Both are in dB, and neither is negative. */
public record Tolerance(String name, double adverseDb, double favourableDb, Distribution distribution) {
    public enum Distribution {
        UNIFORM,
        /** With its peak at the nominal value. */
        TRIANGULAR,
        /** With the two ends three standard deviations from the mean. */
        GAUSSIAN
    }

    public Tolerance {
        if (name.isBlank() || !(adverseDb >= 0 && favourableDb >= 0 && Double.isFinite(adverseDb + favourableDb))) {
            throw new IllegalArgumentException("a tolerance needs a name, and finite sizes that are not negative");
        }
    }

    /** Of the change to the margin. */
    public double meanDb() {
        return (favourableDb - adverseDb) / (distribution == Distribution.TRIANGULAR ? 3 : 2);
    }

    /** In dB². */
    public double variance() {
        double width = favourableDb + adverseDb;
        return switch (distribution) {
            case UNIFORM -> width * width / 12;
            case TRIANGULAR -> (width * width - favourableDb * adverseDb) / 18;
            case GAUSSIAN -> width * width / 36;
        };
    }

    /** What they add to a margin: their means, less three standard deviations of their sum. */
    public static double threeSigmaDb(List<Tolerance> tolerances) {
        return tolerances.stream().mapToDouble(Tolerance::meanDb).sum()
                - 3
                        * Math.sqrt(tolerances.stream()
                                .mapToDouble(Tolerance::variance)
                                .sum());
    }

    /** What they add to a margin: less the root of the sum of the squared adverse values. */
    public static double rssDb(List<Tolerance> tolerances) {
        return -Math.sqrt(tolerances.stream()
                .mapToDouble(each -> each.adverseDb * each.adverseDb)
                .sum());
    }
}
