package org.ascentlink.chart.curves;

/**
 * A limit or a threshold, drawn across a panel.
 *
 * @param brief stands for the label in a crowded panel
 * @param mirrored whether it holds for the absolute value, and so has a line on each side of zero
 */
record LimitLine(String label, String brief, double value, boolean mirrored, int pen) {
    double[] levels() {
        return mirrored ? new double[] {value, -value} : new double[] {value};
    }
}
