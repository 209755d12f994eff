package org.ascentlink.analysis;

import java.util.Arrays;
import org.ascentlink.link.Interval;

/** Columns that are worked out together, from the flight and from other columns. */
final class Stage {

    @FunctionalInterface
    interface Formula {
        /** Writes the stage's columns, from one row up to another. */
        void fill(Sightings table, int from, int to);
    }

    /** Numbers the stages and the columns of one observer. */
    static final class Layout {
        private int stages;
        private int slots;

        Stage stage(Formula formula) {
            return new Stage(this, stages++, formula);
        }

        /** A stage whose cells are empty while the vehicle is hidden. */
        Stage stageWhileVisible(Visibility sight, Formula formula) {
            Stage stage = stage(formula);
            stage.formula = (table, from, to) -> stage.fillWhileVisible(sight, formula, table, from, to);
            return stage;
        }

        /** A stage whose cells are also empty outside a time. */
        Stage stageWhileVisible(Visibility sight, Interval during, Formula formula) {
            if (during.isAlways()) {
                return stageWhileVisible(sight, formula);
            }
            Stage stage = stage(formula);
            Formula timed = (table, from, to) -> stage.fillDuring(during, formula, table, from, to);
            stage.formula = (table, from, to) -> stage.fillWhileVisible(sight, timed, table, from, to);
            return stage;
        }

        /** A stage of one column. */
        Series series(Formula formula) {
            return stage(formula).series();
        }

        int stages() {
            return stages;
        }

        int slots() {
            return slots;
        }
    }

    final int index;
    private final Layout layout;
    private Formula formula;

    // A stage's columns have the slots from the first up to the end.
    private final int firstSlot;
    private int endSlot;

    private Stage(Layout layout, int index, Formula formula) {
        this.layout = layout;
        this.index = index;
        this.formula = formula;
        firstSlot = layout.slots;
    }

    /** Adds a column, before the layout has its next stage. */
    Series series() {
        endSlot = ++layout.slots;
        return new Series(endSlot - 1, this);
    }

    void fill(Sightings table, int from, int to) {
        formula.fill(table, from, to);
    }

    // Behind a formula of its own, this stays out of the compiled code of everything that reads a column.
    private void fillWhileVisible(Visibility sight, Formula whileVisible, Sightings table, int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = sight.endOfRun(table, start);
            boolean visible = sight.isVisible(table, start);
            if (visible) {
                whileVisible.fill(table, start, end);
            } else {
                empty(table, start, end);
            }
        }
    }

    private void fillDuring(Interval during, Formula inTime, Sightings table, int from, int to) {
        for (int start = from, end = from; start < to; start = end) {
            boolean on = during.contains(table.time(start));
            while (end < to && during.contains(table.time(end)) == on) {
                end++;
            }
            if (on) {
                inTime.fill(table, start, end);
            } else {
                empty(table, start, end);
            }
        }
    }

    private void empty(Sightings table, int from, int to) {
        for (int slot = firstSlot; slot < endSlot; slot++) {
            Arrays.fill(table.room(slot), from, to, Double.NaN);
        }
    }
}
