package org.ascentlink.io.pattern;

import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.jspecify.annotations.Nullable;

/**
 * The field in one direction, as two orthogonal components whose squared sizes add up to the gain. Every format's
 * components take this form on their way to a {@link FrequencySweep}. Time goes as exp(+jωt).
 */
record Components(Basis basis, Complex first, Complex second) {

    enum Basis {
        /** With their phases: θ and φ, or Ludwig's co and cross. The first, the second and the ray are right-handed. */
        LINEAR,
        /** The right hand, and then the left. */
        CIRCULAR,
        /** Any other pair, or one without its phases. It tells nothing but the power. */
        POWERS
    }

    /** From the real and imaginary part of the first, and then of the second. */
    static Components ofParts(Basis basis, double... parts) {
        return new Components(basis, new Complex(parts[0], parts[1]), new Complex(parts[2], parts[3]));
    }

    static Components ofGains(Basis basis, double firstDbi, double secondDbi) {
        return ofParts(basis, amplitude(firstDbi), 0, amplitude(secondDbi), 0);
    }

    /** The sizes of the θ and φ components, with these phases. */
    Components withPhases(double ofFirst, double ofSecond) {
        return new Components(
                Basis.LINEAR,
                ComplexUtils.polar2Complex(first.norm(), ofFirst),
                ComplexUtils.polar2Complex(second.norm(), ofSecond));
    }

    Components plusDb(double decibels) {
        return new Components(basis, first.multiply(amplitude(decibels)), second.multiply(amplitude(decibels)));
    }

    /** This field, which is in any unit, with the power of those gains. A field of zero leaves them as they are. */
    Components scaledTo(Components gains) {
        return Double.isFinite(totalDbi()) ? plusDb(gains.totalDbi() - totalDbi()) : gains;
    }

    /** Null where the components do not tell the hands apart. */
    @Nullable
    Hands hands() {
        return switch (basis) {
            case LINEAR ->
                new Hands(
                        dbi(first.add(second.multiplyPlusI()).norm()) + Hands.HALF_DB,
                        dbi(first.subtract(second.multiplyPlusI()).norm()) + Hands.HALF_DB);
            case CIRCULAR -> new Hands(dbi(first.norm()), dbi(second.norm()));
            case POWERS -> null;
        };
    }

    double totalDbi() {
        return dbi(Math.hypot(first.norm(), second.norm()));
    }

    private static double dbi(double amplitude) {
        return 20 * Math.log10(amplitude);
    }

    private static double amplitude(double decibels) {
        return Math.pow(10, decibels / 20);
    }
}
