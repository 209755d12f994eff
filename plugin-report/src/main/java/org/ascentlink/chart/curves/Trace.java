package org.ascentlink.chart.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Theme;
import org.jfree.data.Range;

/** One curve: the rows of a column that fall within some arcs, with a break wherever no line may join two of them. */
public final class Trace {
    private final String name;
    private final int pen;
    private final Samples time;
    private final Samples values;

    /** A row for each point; a break is the complement of the row before it. */
    private final int[] rows;

    private final List<Trace> sides;
    private final Optional<Outages> outages;
    private final Optional<List<Range>> turns;

    Trace(String name, int pen, Samples time, Samples values, IntUnaryOperator stretch) {
        this.name = name;
        this.pen = pen;
        this.values = values;
        this.time = time;
        rows = rows(values, stretch);
        sides = List.of();
        outages = Optional.empty();
        turns = Optional.empty();
    }

    private Trace(Trace like, Samples values, List<Trace> sides, Optional<Outages> outages) {
        this(like, values, sides, outages, like.turns);
    }

    private Trace(
            Trace like, Samples values, List<Trace> sides, Optional<Outages> outages, Optional<List<Range>> turns) {
        this.turns = turns;
        this.outages = outages;
        name = like.name;
        pen = like.pen;
        time = like.time;
        rows = like.rows;
        this.values = values;
        this.sides = sides;
    }

    /** This curve with a band round it. */
    Trace within(Dispersion.Envelope envelope) {
        return new Trace(
                this,
                values,
                List.of(
                        new Trace(this, Samples.of(envelope.low()), List.of(), outages),
                        new Trace(this, Samples.of(envelope.high()), List.of(), outages)),
                outages);
    }

    /** This curve of a link, which is to look open where the link is. */
    Trace openDuring(Outages open) {
        return new Trace(this, values, sides, Optional.of(open));
    }

    /** This curve of one station among several, which is to be bold while that station serves. */
    Trace serving(List<Range> times) {
        return new Trace(this, values, sides, outages, Optional.of(times));
    }

    /** When its station serves; empty unless it is one among several. */
    Optional<List<Range>> turns() {
        return turns;
    }

    /** The line alone, still dotted where its link is open. */
    Trace plain() {
        return new Trace(this, values, List.of(), outages, Optional.empty());
    }

    public Optional<Outages> outages() {
        return outages;
    }

    /** What keeps the curve's link open at a row; empty too if the curve is of no link. */
    public Optional<Cause> inWay(int row) {
        return outages.flatMap(open -> open.at(time.get(row)));
    }

    /** The low and the high side of its band, over the same rows; or none. */
    List<Trace> sides() {
        return sides;
    }

    /** The whole flight. */
    static Trace throughout(String name, int pen, StationResult station, Column values) {
        return throughout(name, pen, time(station), Samples.of(values));
    }

    static Trace throughout(String name, int pen, Samples time, Samples values) {
        return new Trace(name, pen, time, values, row -> 0);
    }

    static Trace whileVisible(String name, int pen, StationResult station, Column values) {
        Column visible = station.column(Quantity.VISIBLE);
        IntUnaryOperator blockages = blockagesBefore(station);
        return new Trace(
                name,
                pen,
                time(station),
                Samples.of(values),
                row -> visible.get(row) == 1 ? blockages.applyAsInt(row) : -1);
    }

    static Trace whileHidden(String name, StationResult station, Column values) {
        Column visible = station.column(Quantity.VISIBLE);
        IntUnaryOperator blockages = blockagesBefore(station);
        return new Trace(
                name,
                Theme.BACKGROUND,
                time(station),
                Samples.of(values),
                row -> visible.get(row) == 0 ? blockages.applyAsInt(row) : -1);
    }

    private static Samples time(StationResult station) {
        return Samples.of(station.column(Quantity.TIME));
    }

    /** Counts the blockages before a row. The arcs know of those that are too brief to hide any row. */
    private static IntUnaryOperator blockagesBefore(StationResult station) {
        Column time = station.column(Quantity.TIME);
        List<Arc> arcs = station.visibleArcs();
        double[] blockages = IntStream.range(1, arcs.size())
                .mapToDouble(i -> (arcs.get(i - 1).end() + arcs.get(i).start()) / 2)
                .toArray();
        return row -> Math.abs(Arrays.binarySearch(blockages, time.get(row)) + 1);
    }

    /** @param stretch numbers the stretch of the curve that a row is in; negative for a row that is left out */
    private static int[] rows(Samples values, IntUnaryOperator stretch) {
        boolean wraps =
                List.of(Quantity.ALPHA, Quantity.AZIMUTH, Quantity.BEARING).contains(values.quantity());
        IntStream.Builder rows = IntStream.builder();
        int last = -1;
        int lastStretch = -1;
        for (int row = 0; row < values.size(); row++) {
            int current = Double.isFinite(values.get(row)) ? stretch.applyAsInt(row) : -1;
            if (current < 0) {
                continue;
            }
            if (last >= 0
                    && (row > last + 1
                            || current != lastStretch
                            || (wraps && Math.abs(values.get(row) - values.get(last)) > 180))) {
                rows.add(~last);
            }
            rows.add(row);
            last = row;
            lastStretch = current;
        }
        return rows.build().toArray();
    }

    public String name() {
        return name;
    }

    /** Picks the colour and the dash. */
    public int pen() {
        return pen;
    }

    public Samples column() {
        return values;
    }

    /** Whether the curve has a point at a row of its column. */
    public boolean shows(int row) {
        int low = 0;
        int high = rows.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (row(middle) < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < rows.length && rows[low] == row;
    }

    private int row(int point) {
        return rows[point] < 0 ? ~rows[point] : rows[point];
    }

    int size() {
        return rows.length;
    }

    double time(int point) {
        return time.get(row(point));
    }

    /** NaN at a break. */
    double value(int point) {
        return rows[point] < 0 ? Double.NaN : values.get(rows[point]);
    }
}
