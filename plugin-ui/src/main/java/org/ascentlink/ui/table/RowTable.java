package org.ascentlink.ui.table;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.RowSorter.SortKey;
import javax.swing.SwingConstants;
import javax.swing.event.ListSelectionEvent;
import javax.swing.event.RowSorterEvent;
import javax.swing.table.DefaultTableCellRenderer;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** The rows of a station. The selected row and the time cursor follow each other. */
final class RowTable extends JTable {
    private static final int PADDING = 12;
    private static final int SORT_ARROW = 16;
    private static final int ROWS_MEASURED = 50;
    private static final String APART = "   ";

    private final Action copy;
    private @Nullable Rows rows;

    /** Set while the selection changes for any reason but the user's choice. */
    private boolean following;

    @Messages({"copy=Copy", "copyAll=Copy All Rows", "sort=Sort by This Column"})
    RowTable() {
        setAutoResizeMode(AUTO_RESIZE_OFF);
        setCellSelectionEnabled(true);
        setUpdateSelectionOnSort(false);
        setFillsViewportHeight(true);
        setRowHeight(getFontMetrics(getFont()).getHeight() + 3);
        getTableHeader().setReorderingAllowed(false);
        DefaultTableCellRenderer cell = PlainText.literal(new Cell());
        cell.setHorizontalAlignment(SwingConstants.TRAILING);
        setDefaultRenderer(Object.class, cell);

        copy = Keystrokes.action(Bundle.copy(), () -> copy(getSelectedRows(), getSelectedColumns()));
        JPopupMenu menu = new JPopupMenu();
        menu.add(Keystrokes.bind(this, copy, Keystrokes.command(KeyEvent.VK_C)));
        menu.add(Keystrokes.action(Bundle.copyAll(), () -> copy(upTo(getRowCount()), upTo(getColumnCount()))));
        menu.add(Keystrokes.bind(this, Keystrokes.action(Bundle.sort(), this::sort), KeyStroke.getKeyStroke("S")));
        setComponentPopupMenu(menu);
        // Swing's own copy, on its other keys, would hand a spreadsheet a name that it runs.
        getActionMap().put("copy", copy);
        setTransferHandler(null);
        TimeCursor.follow(this, this::followCursor);
    }

    Action copyAction() {
        return copy;
    }

    /** Keeps the sort, if the new rows have its column. */
    void show(Rows next) {
        List<SortKey> keys = getRowSorter() == null
                ? List.of()
                : getRowSorter().getSortKeys().stream()
                        .map(key -> new SortKey(next.findColumn(getColumnName(key.getColumn())), key.getSortOrder()))
                        .filter(key -> key.getColumn() >= 0)
                        .toList();
        rows = null;
        setRowSorter(null);
        setModel(next);
        setRowSorter(new RowOrder(next));
        rows = next;
        if (!keys.isEmpty()) {
            getRowSorter().setSortKeys(keys);
        }
        for (int column = 0; column < getColumnCount(); column++) {
            getColumnModel().getColumn(column).setPreferredWidth(widthOf(column));
        }
        followCursor();
    }

    private int widthOf(int column) {
        FontMetrics font = getFontMetrics(getFont());
        int width = font.stringWidth(getColumnName(column)) + SORT_ARROW;
        int numbers = 0;
        for (int row = getRowCount() - 1; row >= 0; row -= 1 + getRowCount() / ROWS_MEASURED) {
            numbers = Math.max(numbers, font.stringWidth("-" + getValueAt(row, column)));
        }
        int caveats = rows == null
                ? 0
                : rows.caveats(column)
                        .mapToInt(text -> font.stringWidth(text + APART))
                        .max()
                        .orElse(0);
        return Math.max(width, numbers + caveats) + PADDING;
    }

    private void followCursor() {
        int row = TimeCursor.selected().map(TimeCursor::row).orElse(-1);
        if (rows == null || row < 0 || row >= getRowCount()) {
            return;
        }
        int place = convertRowIndexToView(row);
        if (place == getSelectionModel().getLeadSelectionIndex() && isRowSelected(place)) {
            return;
        }
        following = true;
        setRowSelectionInterval(place, place);
        if (getSelectedColumnCount() == 0) {
            setColumnSelectionInterval(getColumnCount() - 1, 0);
        }
        following = false;
        // Once the table has its size; sideways it stays where the user left it.
        EventQueue.invokeLater(() -> {
            Rectangle view = getVisibleRect();
            int top = (place - 1) * getRowHeight();
            scrollRectToVisible(new Rectangle(view.x, top, view.width, 3 * getRowHeight()));
        });
    }

    @Override
    public void valueChanged(ListSelectionEvent event) {
        super.valueChanged(event);
        int lead = getSelectionModel().getLeadSelectionIndex();
        // Select All passes through the last row on its way.
        boolean chosen = !following && !event.getValueIsAdjusting();
        if (rows != null && chosen && lead >= 0 && lead < getRowCount() && isRowSelected(lead)) {
            double time = rows.time(convertRowIndexToModel(lead));
            TimeCursor.selected().ifPresent(cursor -> cursor.moveTo(time));
        }
    }

    /** Whoever sorts wants to see the extreme, so the first row shows. */
    @Override
    public void sorterChanged(RowSorterEvent event) {
        super.sorterChanged(event);
        if (event.getType() == RowSorterEvent.Type.SORTED) {
            getSelectionModel().clearSelection();
            followCursor();
            if (!getRowSorter().getSortKeys().isEmpty()) {
                EventQueue.invokeLater(() -> scrollRectToVisible(new Rectangle(getVisibleRect().x, 0, 1, 1)));
            }
        }
    }

    private void sort() {
        int column = getColumnModel().getSelectionModel().getLeadSelectionIndex();
        if (column >= 0 && column < getColumnCount()) {
            getRowSorter().toggleSortOrder(column);
        }
    }

    @Messages({
        "# {0} - number of rows",
        "copied=Rows copied: {0}",
        "tooMany=There is not enough memory to copy so many rows. Choose Ascent Link > Save Results and Show Report."
    })
    private void copy(int[] places, int[] columns) {
        Rows source = rows;
        if (source == null || places.length == 0 || columns.length == 0) {
            return;
        }
        int[] chosen = Arrays.stream(places).map(this::convertRowIndexToModel).toArray();
        new LongTask(Bundle.copy()).start(Queues.VIEWING, () -> {
            try {
                String text = source.text()
                        .tabbed(Arrays.stream(columns).mapToObj(source::column).toList(), Arrays.stream(chosen));
                getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
                StatusDisplayer.getDefault().setStatusText(Bundle.copied(chosen.length));
            } catch (OutOfMemoryError exhausted) {
                DialogDisplayer.getDefault().notifyLater(new NotifyDescriptor.Message(Bundle.tooMany()));
            }
        });
    }

    private Optional<String> caveat(int place, int column) {
        return rows == null ? Optional.empty() : rows.caveat(convertRowIndexToModel(place), column);
    }

    /** The margin of an open link is in italics, behind the reason. */
    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            Optional<String> caveat = caveat(row, column);
            caveat.ifPresent(text -> {
                setFont(getFont().deriveFont(Font.ITALIC));
                setText(text + APART + value);
            });
            return this;
        }
    }

    private static int[] upTo(int count) {
        return IntStream.range(0, count).toArray();
    }
}
