package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses an antenna for each cell of time, keeping each but the last for a least number of cells. Dynamic programming
 * finds the most closed time under a floor on the margin, and bisection the highest floor that costs none.
 */
final class DwellPlanner {

    /** How a link fares in each cell, through one antenna or by one plan. */
    static final class Cells {
        /** Of the cell's time, in which the link is closed. */
        final double[] share;

        /** The least in that time. */
        final double[] marginDb;

        /** Settles the last ties. */
        final double[] merit;

        Cells(int count) {
            share = new double[count];
            marginDb = new double[count];
            merit = new double[count];
        }

        int size() {
            return share.length;
        }

        DoubleStream margins() {
            return IntStream.range(0, size()).filter(cell -> share[cell] > 0).mapToDouble(cell -> marginDb[cell]);
        }
    }

    /** A cell's time is counted in so many parts, so that rounding breaks no tie. */
    private static final int PARTS = 1000;

    /** The best way to a cell, as a chain of turns from the last one back. */
    private record Way(
            long closed,
            int switches,
            double merit,
            int antenna,
            int start,
            @Nullable Way before) {
        boolean beats(@Nullable Way other) {
            return other == null
                    || (closed != other.closed
                            ? closed > other.closed
                            : switches != other.switches ? switches < other.switches : merit > other.merit);
        }
    }

    private final int cells;
    private final int dwell;

    // For each antenna, sums over the cells before each index.
    private final long[][] closed;
    private final int[][] tooLow;
    private final double[][] merit;

    private DwellPlanner(List<Cells> antennas, int dwell, double floor) {
        this.dwell = dwell;
        cells = antennas.get(0).size();
        closed = new long[antennas.size()][cells + 1];
        tooLow = new int[antennas.size()][cells + 1];
        merit = new double[antennas.size()][cells + 1];
        for (int k = 0; k < antennas.size(); k++) {
            Cells through = antennas.get(k);
            for (int cell = 0; cell < cells; cell++) {
                boolean isClosed = through.share[cell] > 0;
                closed[k][cell + 1] = closed[k][cell] + Math.round(PARTS * through.share[cell]);
                tooLow[k][cell + 1] = tooLow[k][cell] + (isClosed && through.marginDb[cell] < floor ? 1 : 0);
                merit[k][cell + 1] = merit[k][cell] + through.merit[cell];
            }
        }
    }

    /** The index of an antenna for each cell. */
    static int[] best(List<Cells> antennas, int dwell) {
        double[] floors =
                antennas.stream().flatMapToDouble(Cells::margins).sorted().toArray();
        Way best = Objects.requireNonNull(new DwellPlanner(antennas, dwell, Double.NEGATIVE_INFINITY).solve());
        for (int low = 0, high = floors.length - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            Way way = new DwellPlanner(antennas, dwell, floors[middle]).solve();
            if (way != null && way.closed() == best.closed()) {
                best = way;
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int[] plan = new int[antennas.get(0).size()];
        int end = plan.length;
        for (Way turn = best; turn != null; end = turn.start(), turn = turn.before()) {
            Arrays.fill(plan, turn.start(), end, turn.antenna());
        }
        return plan;
    }

    private @Nullable Way solve() {
        int antennas = closed.length;
        // At each index: the best way that may switch there, and the best for each antenna that has dwelt long enough.
        @Nullable Way[] free = new Way[cells + 1];
        @Nullable Way[] held = new Way[antennas];
        Way best = null;
        for (int at = 0; at <= cells; at++) {
            for (int k = 0; k < antennas; k++) {
                Way kept = held[k] == null ? null : carried(held[k], at - 1, at);
                Way begun = at < dwell ? null : begun(free[at - dwell], k, at - dwell, at);
                held[k] = better(kept, begun);
                free[at] = better(free[at], held[k]);
            }
            // The last turn runs on past the flight's end, so it may be short.
            for (int k = 0; k < antennas && at < cells; k++) {
                best = better(best, begun(free[at], k, at, cells));
            }
        }
        return best;
    }

    private @Nullable Way begun(@Nullable Way before, int antenna, int from, int until) {
        if (before == null) {
            return from > 0 ? null : carried(new Way(0, 0, 0, antenna, 0, null), 0, until);
        }
        return carried(
                new Way(before.closed(), before.switches() + 1, before.merit(), antenna, from, before), from, until);
    }

    private @Nullable Way carried(Way way, int from, int until) {
        int k = way.antenna();
        return tooLow[k][until] > tooLow[k][from]
                ? null
                : new Way(
                        way.closed() + closed[k][until] - closed[k][from],
                        way.switches(),
                        way.merit() + merit[k][until] - merit[k][from],
                        k,
                        way.start(),
                        way.before());
    }

    private static @Nullable Way better(@Nullable Way one, @Nullable Way other) {
        return other != null && other.beats(one) ? other : one;
    }
}
