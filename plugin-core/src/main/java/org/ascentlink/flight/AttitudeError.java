package org.ascentlink.flight;

/**
 * How far the attitude may be off, in radians: a station may lie anywhere within α ± roll and cone angle ± pointing. A
 * roll of a half turn stands for a stage that spins or is not controlled.
 */
public record AttitudeError(double roll, double pointing) {
    public static final AttitudeError NONE = new AttitudeError(0, 0);

    public AttitudeError {
        if (!(roll >= 0 && roll <= Math.PI && pointing >= 0 && pointing <= Math.PI)) {
            throw new IllegalArgumentException("an attitude's errors must be from 0 to a half turn");
        }
    }

    public boolean isNone() {
        return roll == 0 && pointing == 0;
    }

    /** Whether every α counts at a cone angle: for any roll, or because the band passes the nose or the tail. */
    public boolean goesRoundAt(double cone) {
        return roll == Math.PI || cone < pointing || cone > Math.PI - pointing;
    }
}
