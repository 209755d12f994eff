package org.ascentlink.ui.cursor;

import java.awt.event.HierarchyEvent;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javax.swing.JComponent;
import javax.swing.event.ChangeListener;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.flight.Flight;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Selection;
import org.ascentlink.ui.workspace.Workspace;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.NbPreferences;

/** The cursor and the zoom range of one open scenario. Both outlive a new run, and are held within its flight. */
public final class TimeCursor {
    /** In seconds. Neither axis has labels for less. */
    private static final double LEAST_RANGE = 0.01;

    private static final Map<OpenScenario, TimeCursor> ALL = new WeakHashMap<>();
    private static final ChangeSupport CHANGES = new ChangeSupport(TimeCursor.class);
    private static final String UTC = "showUtc";

    private Range flight = new Range(0, 1);
    private Column rows;
    private double time;
    private boolean moved;
    private @Nullable Range zoom;

    private TimeCursor(Column rows) {
        this.rows = rows;
    }

    /** That of the selected scenario; empty until it has a result. */
    public static Optional<TimeCursor> selected() {
        return Workspace.find().selected().flatMap(scenario -> scenario.selection()
                .map(now -> of(scenario, now)));
    }

    private static TimeCursor of(OpenScenario scenario, Selection selection) {
        Column rows = selection.station().column(Quantity.TIME);
        Flight flight = selection.result().scenario().flight();
        TimeCursor cursor = ALL.computeIfAbsent(scenario, first -> new TimeCursor(rows));
        cursor.rows = rows;
        cursor.flight = new Range(flight.start(), flight.end());
        return cursor;
    }

    /** Tells a component of each change to any cursor, for as long as it is on screen, and as it comes there. */
    public static void follow(JComponent component, Runnable changed) {
        ChangeListener listener = event -> changed.run();
        component.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                CHANGES.removeChangeListener(listener);
                if (component.isShowing()) {
                    CHANGES.addChangeListener(listener);
                    changed.run();
                }
            }
        });
    }

    /** Whether times are to be shown in UTC, in the scenarios that have a T0. It outlives a restart. */
    public static boolean showsUtc() {
        return NbPreferences.forModule(TimeCursor.class).getBoolean(UTC, false);
    }

    public static void showUtc(boolean wanted) {
        NbPreferences.forModule(TimeCursor.class).putBoolean(UTC, wanted);
        CHANGES.fireChange();
    }

    /** For a change that moves no cursor, such as a pause. */
    static void announce() {
        CHANGES.fireChange();
    }

    boolean isAtEnd() {
        return time >= flight.getUpperBound();
    }

    public double time() {
        return flight.constrain(time);
    }

    /** False until the user has chosen a moment. */
    public boolean hasMoved() {
        return moved;
    }

    /** The result's row that is nearest to the cursor. */
    public int row() {
        return rowNear(time());
    }

    /** The same for a station of any run, since a window may still show the one before. */
    public int rowIn(StationResult station) {
        return rowNear(station.column(Quantity.TIME), time());
    }

    public Range range() {
        return zoom == null ? flight : withinFlight(zoom.getLowerBound(), zoom.getLength());
    }

    /** The range follows, if the cursor would leave it. */
    public void moveTo(double moment) {
        time = flight.constrain(moment);
        moved = true;
        Range range = range();
        if (!range.contains(time)) {
            zoom = withinFlight(time - range.getLength() / 2, range.getLength());
        }
        CHANGES.fireChange();
    }

    /** To the nearest row, unless that is out of view. */
    public void pointAt(double moment) {
        double row = rows.get(rowNear(moment));
        moveTo(range().contains(row) ? row : range().constrain(moment));
    }

    /** By a number of rows. From between two rows, the first step is to one of them. */
    public void step(int count) {
        int row = row();
        boolean ahead = (rows.get(row) - time()) * count > 0;
        moveTo(rows.get(Math.max(0, Math.min(rows.size() - 1, row + count - (ahead ? Integer.signum(count) : 0)))));
    }

    /** By a share of the range, and at least by a row. */
    public void leap(double share) {
        int count = rowNear(time() + share * range().getLength()) - row();
        step(count == 0 ? (int) Math.signum(share) : count);
    }

    public void zoomTo(double from, double until) {
        Range range = withinFlight(Math.min(from, until), Math.max(LEAST_RANGE, Math.abs(until - from)));
        zoom = range.equals(flight) ? null : range;
        CHANGES.fireChange();
    }

    /** Makes the range longer by a factor, and keeps a moment in its place. */
    public void zoomBy(double factor, double about) {
        Range range = range();
        double fixed = range.constrain(about);
        double scale = Math.max(factor, LEAST_RANGE / range.getLength());
        zoomTo(fixed + (range.getLowerBound() - fixed) * scale, fixed + (range.getUpperBound() - fixed) * scale);
    }

    public void pan(double seconds) {
        if (zoom != null) {
            zoomTo(range().getLowerBound() + seconds, range().getUpperBound() + seconds);
        }
    }

    public void showAll() {
        zoom = null;
        CHANGES.fireChange();
    }

    private Range withinFlight(double from, double length) {
        if (length >= flight.getLength()) {
            return flight;
        }
        if (from + length >= flight.getUpperBound()) {
            return new Range(flight.getUpperBound() - length, flight.getUpperBound());
        }
        double start = Math.max(from, flight.getLowerBound());
        return new Range(start, start + length);
    }

    private int rowNear(double moment) {
        return rowNear(rows, moment);
    }

    private static int rowNear(Column rows, double moment) {
        int low = 0;
        int high = rows.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle) < moment) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return moment - rows.get(low) <= rows.get(high) - moment ? low : high;
    }
}
