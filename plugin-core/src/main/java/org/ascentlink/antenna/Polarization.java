package org.ascentlink.antenna;

/**
 * The polarisation of one end of a link.
 *
 * @param axialRatioDb of the ellipse; 0 is a circle. A linear end has no use for it
 */
public record Polarization(Kind kind, double axialRatioDb) {
    public enum Kind {
        RHCP,
        LHCP,
        LINEAR,
        /** For a station: the better hand. */
        SELECT,
        /** For a station: both hands, with no loss. It sends in the better one. */
        COMBINE;

        /** Whether it is one wave, as a vehicle's antenna must be. */
        public boolean isSingle() {
            return this != SELECT && this != COMBINE;
        }
    }

    public Polarization {
        if (!(axialRatioDb >= 0 && Double.isFinite(axialRatioDb))) {
            throw new IllegalArgumentException("an axial ratio must be finite, and not negative");
        }
    }
}
