package org.ascentlink.chart.curves;

/**
 * A limit or a threshold, drawn across a panel.
 *
 * @param mirrored whether it holds for the absolute value, and so has a line on each side of zero
 */
record LimitLine(String label, double value, boolean mirrored, int pen) {
    double[] levels() {
        return mirrored ? new double[] {value, -value} : new double[] {value};
    }
}
