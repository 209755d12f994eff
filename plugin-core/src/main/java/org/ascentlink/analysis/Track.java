package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import org.ascentlink.station.TaskArc;

/**
 * The rows that a search has looked at in one block, chained in order of time. Reading a row gives it a state, which
 * differs between two rows just if something changes between them, and lets each criterion keep its worst value.
 */
final class Track {
    /** After the last row. */
    static final int END = -1;

    /** More than the states of any choice of antenna. */
    private static final long CHOICES = 1_000_003;

    final Sightings table;
    private final Observer observer;
    private final List<Criterion> criteria;
    private final double taskFrom;
    private final double taskUntil;

    private int[] next;
    private long[] states;
    private int read;

    // Of the rows that are read.
    private double[] times = {};
    private double[] inWayOfSight = {};

    /** The table's rows are in order. */
    Track(Observer observer, List<Criterion> criteria, Sightings table) {
        this.observer = observer;
        this.criteria = criteria;
        this.table = table;
        taskFrom = observer.station().taskArc().map(TaskArc::from).orElse(Double.NEGATIVE_INFINITY);
        taskUntil = observer.station().taskArc().map(TaskArc::until).orElse(Double.POSITIVE_INFINITY);
        next = new int[table.size() + table.size() / 4 + 16];
        states = new long[next.length];
        for (int row = 0; row < table.size(); row++) {
            next[row] = row + 1;
        }
        next[table.size() - 1] = END;
        read();
    }

    int next(int row) {
        return next[row];
    }

    /** Adds a row somewhere after another one, unless there is one at that time already. It is not yet read. */
    int insert(int earlier, double time) {
        int before = earlier;
        while (next[before] != END && table.time(next[before]) <= time) {
            before = next[before];
        }
        if (table.time(before) == time) {
            return before;
        }
        int row = table.add(time);
        if (row == next.length) {
            next = Arrays.copyOf(next, 2 * row);
            states = Arrays.copyOf(states, 2 * row);
        }
        next[row] = next[before];
        next[before] = row;
        return row;
    }

    int[] inOrder() {
        int[] order = new int[table.size()];
        for (int place = 0, row = 0; row != END; row = next[row]) {
            order[place++] = row;
        }
        return order;
    }

    double time(int row) {
        return times[row];
    }

    boolean isVisible(int row) {
        return inWayOfSight[row] == Sightings.CLEAR;
    }

    /** -1 before the station's task arc, 0 in it or without one, and 1 after it. */
    int phase(int row) {
        return times[row] < taskFrom ? -1 : times[row] > taskUntil ? 1 : 0;
    }

    /** The end of the task arc that comes next after a row. */
    double taskEdgeAfter(int row) {
        return phase(row) < 0 ? taskFrom : taskUntil;
    }

    /** In sight, the task arc, a link's time or, while the vehicle is visible, an antenna in use or the side of a limit. */
    boolean changes(int a, int b) {
        return states[a] != states[b];
    }

    /** Reads the rows that are new. */
    void read() {
        times = table.flight().times();
        inWayOfSight = table.get(observer.sight.inWayOfSight);
        for (int row = read; row < table.size(); row++) {
            states[row] = phase(row) + (isVisible(row) ? 3L : 0L);
        }
        for (int start = read, end; start < table.size(); start = end) {
            end = observer.sight.endOfRun(table, start);
            read(start, end, isVisible(start));
        }
        read = table.size();
    }

    // A state is a number with one digit for each thing that may change. Its bases are odd, so that no digit is lost
    // when very many overflow it.
    private void read(int from, int to, boolean visible) {
        long digit = 9;
        for (Criterion criterion : criteria) {
            if (visible || criterion.whileHidden) {
                read(criterion, from, to, visible ? digit : 0);
            }
            digit *= 3;
        }
        for (StationLink link : observer.links) {
            if (visible) {
                double[] choice = table.get(link.choice.columns().state());
                for (int row = from; row < to; row++) {
                    states[row] += digit * (int) choice[row];
                }
            }
            digit *= CHOICES;
            for (int row = link.isTimed() ? from : to; row < to; row++) {
                states[row] += link.link.during().contains(times[row]) ? digit : 0;
            }
            digit *= 3;
        }
    }

    private void read(Criterion criterion, int from, int to, long digit) {
        double[] values = table.get(criterion.series);
        double worst = criterion.isJudged() ? criterion.worstSlack : Double.NEGATIVE_INFINITY;
        int worstRow = END;
        long[] states = this.states;
        boolean absolute = criterion.absolute;
        double sense = criterion.sense;
        double limit = criterion.limit;
        for (int row = from; row < to; row++) {
            double slack = Criterion.slack(values[row], absolute, sense, limit);
            if (slack < 0) {
                states[row] += digit;
            }
            if (slack < worst && phase(row) == 0) {
                worst = slack;
                worstRow = row;
            }
        }
        if (worstRow != END) {
            criterion.keepWorst(table, worstRow);
        }
    }
}
