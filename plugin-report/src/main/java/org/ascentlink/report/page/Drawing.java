package org.ascentlink.report.page;

import org.jfree.chart.JFreeChart;

/**
 * A chart for a page. Its title becomes the figure's caption.
 *
 * @param width in pixels, like the height; the page's width has {@link #WIDTH}
 */
public record Drawing(JFreeChart chart, int width, int height) {
    public static final int WIDTH = 720;

    /** Somewhat over half, so that a chart has room for its labels, which print that much smaller. */
    private static final int HALF_WIDTH = 440;

    /** Across the page. */
    public Drawing(JFreeChart chart, int height) {
        this(chart, WIDTH, height);
    }

    /** The same, to stand beside another. */
    public Drawing half() {
        return new Drawing(chart, HALF_WIDTH, height);
    }
}
