package org.ascentlink.chart.curves;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.BarKind;
import org.ascentlink.chart.time.TimeBars;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Shades the times at which no station has a link, behind the curves of its margin. */
final class GapShade extends AbstractXYAnnotation {
    private final List<Range> gaps;
    private final Theme theme;

    GapShade(Network network, Theme theme) {
        gaps = network.gaps().stream()
                .map(gap -> new Range(gap.start(), gap.end()))
                .toList();
        this.theme = theme;
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis timeAxis,
            ValueAxis valueAxis,
            int rendererIndex,
            @Nullable PlotRenderingInfo info) {
        g.setPaint(BarKind.GAP.fill(theme));
        g.fill(TimeBars.shape(TimeBars.of(gaps, timeAxis, area), area.getY(), area.getHeight()));
    }
}
