package org.ascentlink.report.page;

import org.jfree.chart.JFreeChart;

/**
 * A chart for a page. Its title becomes the figure's caption.
 *
 * @param height in pixels, of which the page's width has {@link #WIDTH}
 */
public record Drawing(JFreeChart chart, int height) {
    public static final int WIDTH = 720;
}
