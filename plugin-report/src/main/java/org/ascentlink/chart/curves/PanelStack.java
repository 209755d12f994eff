package org.ascentlink.chart.curves;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.EventAxis;
import org.ascentlink.chart.time.TimeAxis;
import org.ascentlink.flight.Flight;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Panels over one time axis, with any {@link EventAxis} above them all, so that each gives up height for the flags. */
final class PanelStack extends CombinedDomainXYPlot {
    private static final long serialVersionUID = 1L;

    /** Inside the axes, in the drawing that is under way. */
    private transient Rectangle2D inside = new Rectangle2D.Double();

    PanelStack(Flight flight, Theme theme) {
        super(new TimeAxis(new Range(flight.start(), flight.end()), theme));
        setGap(10);
        setInsets(new RectangleInsets(4, 0, 0, 0));
    }

    @Override
    protected AxisSpace calculateAxisSpace(Graphics2D g, Rectangle2D area) {
        AxisSpace flags = new AxisSpace();
        if (getDomainAxis(1) instanceof EventAxis events) {
            events.reserveSpace(g, this, area, RectangleEdge.TOP, flags);
        }
        AxisSpace space = super.calculateAxisSpace(g, flags.shrink(area, null));
        space.add(flags.getTop(), RectangleEdge.TOP);
        inside = space.shrink(area, null);
        return space;
    }

    @Override
    public void draw(
            Graphics2D g,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        super.draw(g, area, anchor, parent, info);
        if (getDomainAxis(1) instanceof EventAxis events) {
            events.draw(g, inside.getY(), area, inside, RectangleEdge.TOP, info);
        }
    }
}
