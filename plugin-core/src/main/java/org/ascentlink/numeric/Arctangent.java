package org.ascentlink.numeric;

/** Java 17's own arctangent is a call into C, and a sample takes seven. This is a table of short Taylor series. */
public final class Arctangent {
    private static final int NODES = 256;
    private static final int TERMS = 6;
    private static final double[] SERIES = series();

    private Arctangent() {}

    private static double[] series() {
        double[] series = new double[TERMS * (NODES + 1)];
        for (int node = 0; node <= NODES; node++) {
            double x = (double) node / NODES;
            double[] terms = {Math.atan(x), 1 / (1 + x * x), 0, 0, 0, 0};
            // From differentiating (1 + x²) atan'(x) = 1 again and again.
            for (int n = 2; n < TERMS; n++) {
                terms[n] = -(2 * (n - 1) * x * terms[n - 1] + (n - 2) * terms[n - 2]) * terms[1] / n;
            }
            System.arraycopy(terms, 0, series, TERMS * node, TERMS);
        }
        return series;
    }

    /** As {@link Math#atan2} for finite arguments, within 1e-15, but 0 at the origin. */
    public static double of(double y, double x) {
        double absY = Math.abs(y);
        double absX = Math.abs(x);
        boolean steep = absY > absX;
        double tangent = steep ? absX / absY : absY == 0 ? 0 : absY / absX;
        // The sum has no room for a fraction. Math.rint would be a call until the optimising compiler comes.
        double node = (tangent * NODES + 0x1p52) - 0x1p52;
        double d = tangent - node * (1.0 / NODES);
        double square = d * d;
        int at = TERMS * (int) node;
        double[] c = SERIES;
        double angle =
                c[at] + (d * c[at + 1] + square * (c[at + 2] + d * c[at + 3] + square * (c[at + 4] + d * c[at + 5])));
        angle = steep ? Math.PI / 2 - angle : angle;
        angle = x < 0 ? Math.PI - angle : angle;
        return y < 0 ? -angle : angle;
    }
}
