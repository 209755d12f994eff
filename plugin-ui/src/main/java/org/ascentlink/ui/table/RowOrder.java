package org.ascentlink.ui.table;

import java.awt.EventQueue;
import java.util.List;
import javax.swing.RowSorter;
import javax.swing.RowSorter.SortKey;
import javax.swing.SortOrder;
import org.ascentlink.ui.tasks.Queues;
import org.jspecify.annotations.Nullable;

/** Sorts by one column, off the event thread: Swing's own sorter would hold it up for a long flight. */
final class RowOrder extends RowSorter<Rows> {

    private final Rows rows;
    private List<SortKey> keys = List.of();

    /** The model's row at each place, and the reverse; both empty in the order of time. */
    private int[] order = {};

    private int[] places = {};

    RowOrder(Rows rows) {
        this.rows = rows;
    }

    /** Rising, then falling, then back to the order of time. */
    @Override
    public void toggleSortOrder(int column) {
        SortKey rising = new SortKey(column, SortOrder.ASCENDING);
        SortKey falling = new SortKey(column, SortOrder.DESCENDING);
        setSortKeys(keys.contains(falling) ? List.of() : List.of(keys.contains(rising) ? falling : rising));
    }

    @Override
    public void setSortKeys(@Nullable List<? extends SortKey> wanted) {
        List<SortKey> asked = wanted == null || wanted.isEmpty() ? List.of() : List.of(wanted.get(0));
        keys = asked;
        fireSortOrderChanged();
        Queues.VIEWING.execute(() -> {
            int[] sorted = asked.isEmpty() ? new int[0] : sorted(asked.get(0));
            int[] reverse = new int[sorted.length];
            for (int place = 0; place < sorted.length; place++) {
                reverse[sorted[place]] = place;
            }
            EventQueue.invokeLater(() -> {
                if (asked.equals(keys)) {
                    order = sorted;
                    places = reverse;
                    fireRowSorterChanged(null);
                }
            });
        });
    }

    private int[] sorted(SortKey key) {
        return rows.text().sorted(rows.column(key.getColumn()), key.getSortOrder() == SortOrder.DESCENDING);
    }

    @Override
    public List<SortKey> getSortKeys() {
        return keys;
    }

    @Override
    public int convertRowIndexToModel(int place) {
        return order.length == 0 ? place : order[place];
    }

    @Override
    public int convertRowIndexToView(int row) {
        return places.length == 0 ? row : places[row];
    }

    @Override
    public Rows getModel() {
        return rows;
    }

    @Override
    public int getViewRowCount() {
        return rows.getRowCount();
    }

    @Override
    public int getModelRowCount() {
        return rows.getRowCount();
    }

    // A result never changes.

    @Override
    public void modelStructureChanged() {}

    @Override
    public void allRowsChanged() {}

    @Override
    public void rowsInserted(int first, int last) {}

    @Override
    public void rowsDeleted(int first, int last) {}

    @Override
    public void rowsUpdated(int first, int last) {}

    @Override
    public void rowsUpdated(int first, int last, int column) {}
}
