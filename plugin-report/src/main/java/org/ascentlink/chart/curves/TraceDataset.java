package org.ascentlink.chart.curves;

import java.util.List;
import org.jfree.data.DomainOrder;
import org.jfree.data.xy.AbstractXYDataset;

/** Shows traces to JFreeChart, at full resolution and without copying them. */
public final class TraceDataset extends AbstractXYDataset {
    private static final long serialVersionUID = 1L;

    private final transient List<Trace> traces;

    TraceDataset(List<Trace> traces) {
        this.traces = traces;
    }

    public List<Trace> traces() {
        return traces;
    }

    /** Lets the plot find the points of a zoomed range by bisection. */
    @Override
    public DomainOrder getDomainOrder() {
        return DomainOrder.ASCENDING;
    }

    @Override
    public int getSeriesCount() {
        return traces.size();
    }

    @Override
    public String getSeriesKey(int series) {
        return traces.get(series).name();
    }

    @Override
    public int getItemCount(int series) {
        return traces.get(series).size();
    }

    @Override
    public double getXValue(int series, int item) {
        return traces.get(series).time(item);
    }

    @Override
    public double getYValue(int series, int item) {
        return traces.get(series).value(item);
    }

    @Override
    public Number getX(int series, int item) {
        return getXValue(series, item);
    }

    @Override
    public Number getY(int series, int item) {
        return getYValue(series, item);
    }
}
