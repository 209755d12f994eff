package org.ascentlink.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
            return new Stage(this, stages++, null, formula);
        }

        /** A stage whose cells are empty while the vehicle is hidden. */
        Stage stageWhileVisible(Visibility sight, Formula formula) {
            return new Stage(this, stages++, sight, formula);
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
    private final @Nullable Visibility sight;
    private final Formula formula;

    // A stage's columns have the slots from the first up to the end.
    private final int firstSlot;
    private int endSlot;

    private Stage(Layout layout, int index, @Nullable Visibility sight, Formula formula) {
        this.layout = layout;
        this.index = index;
        this.sight = sight;
        this.formula = formula;
        firstSlot = layout.slots;
    }

    /** Adds a column, before the layout has its next stage. */
    Series series() {
        endSlot = ++layout.slots;
        return new Series(endSlot - 1, this);
    }

    void fill(Sightings table, int from, int to) {
        if (sight == null) {
            formula.fill(table, from, to);
            return;
        }
        for (int start = from, end; start < to; start = end) {
            end = sight.endOfRun(table, start);
            boolean visible = sight.isVisible(table, start);
            if (visible) {
                formula.fill(table, start, end);
            }
            for (int slot = firstSlot; !visible && slot < endSlot; slot++) {
                Arrays.fill(table.room(slot), start, end, Double.NaN);
            }
        }
    }
}
