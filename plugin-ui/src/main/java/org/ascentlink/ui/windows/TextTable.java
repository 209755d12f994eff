package org.ascentlink.ui.windows;

import java.awt.KeyboardFocusManager;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;
import org.ascentlink.ui.text.PlainText;
import org.jspecify.annotations.Nullable;

/** A table of a user's text, which is never read as HTML. */
public class TextTable extends JTable {
    private static final int WIDEST = 260;

    /** For {@link #display}. */
    public TextTable() {
        this(new DefaultTableModel() {
            @Override
            public boolean isCellEditable(int row, int column) {
                return false;
            }
        });
        // With nothing to edit, Tab has no business inside.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    public TextTable(TableModel model) {
        super(model);
        setDefaultRenderer(Object.class, PlainText.literal(new DefaultTableCellRenderer()));
        setRowHeight(getFontMetrics(getFont()).getHeight() + 6);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
    }

    public final void display(List<String> columns, List<List<String>> rows) {
        ((DefaultTableModel) getModel())
                .setDataVector(rows.stream().map(List::toArray).toArray(Object[][]::new), columns.toArray());
        fitColumns();
    }

    /** Shares the width out by what each column holds. */
    public final void fitColumns() {
        for (int index = 0; index < getColumnCount(); index++) {
            int column = index;
            int width = Stream.concat(
                            Stream.of(getColumnName(column)),
                            IntStream.range(0, getRowCount()).mapToObj(row -> String.valueOf(getValueAt(row, column))))
                    .mapToInt(getFontMetrics(getFont())::stringWidth)
                    .max()
                    .orElse(0);
            getColumnModel().getColumn(column).setPreferredWidth(Math.min(width, WIDEST) + 16);
        }
    }

    /** In a narrow window it scrolls, since squeezed columns would hide digits. */
    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getPreferredSize().width <= getParent().getWidth();
    }

    /** For a cell that is too long for its column. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int row = rowAtPoint(event.getPoint());
        int column = columnAtPoint(event.getPoint());
        String text = row < 0 || column < 0 ? "" : String.valueOf(getValueAt(row, column));
        return text.isEmpty() ? null : PlainText.wrapped(text);
    }
}
