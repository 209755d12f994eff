package org.ascentlink.ui.frames;

import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.ascentlink.chart.Amounts;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.ui.windows.Controls;
import org.openide.util.NbBundle.Messages;

/** A row for each frame, to a millimetre and a micrometre per second. Selected cells copy as in any table. */
final class StateTable extends JTable {
    private static final int PADDING = 7;

    private final DefaultTableModel rows;

    @Messages("frame=Frame")
    StateTable() {
        rows = new DefaultTableModel(
                Stream.concat(Stream.of(Bundle.frame()), components().stream()).toArray(), 0);
        setModel(rows);
        DefaultTableCellRenderer number = new DefaultTableCellRenderer();
        number.setHorizontalAlignment(SwingConstants.TRAILING);
        for (int column = 1; column < getColumnCount(); column++) {
            getColumnModel().getColumn(column).setCellRenderer(number);
        }
        setCellSelectionEnabled(true);
        Controls.compact(this);
        getTableHeader().setReorderingAllowed(false);
    }

    static List<String> components() {
        return List.of("x (m)", "y (m)", "z (m)", "vx (m/s)", "vy (m/s)", "vz (m/s)");
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return false;
    }

    void setStates(Map<FrameName, double[]> states) {
        rows.setRowCount(0);
        states.forEach((frame, state) -> rows.addRow(Stream.concat(
                        Stream.of(frame.text()),
                        IntStream.range(0, state.length)
                                .mapToObj(index -> Amounts.rounded(state[index], index < 3 ? 3 : 6)
                                        .toPlainString()))
                .toArray()));
        IntStream.range(0, getColumnCount()).forEach(this::fit);
    }

    /** A number that is cut short reads as another number. */
    private void fit(int column) {
        int width = IntStream.range(-1, getRowCount())
                .map(row -> getFontMetrics(getFont()).stringWidth(text(row, column)))
                .max()
                .orElseThrow();
        getColumnModel().getColumn(column).setMinWidth(width + PADDING);
        getColumnModel().getColumn(column).setPreferredWidth(width + PADDING);
    }

    /** The header is row -1. */
    private String text(int row, int column) {
        return row < 0 ? getColumnName(column) : String.valueOf(getValueAt(row, column));
    }

    /** With its header, and with tabs, as a spreadsheet takes it. */
    void copyAll() {
        String text = IntStream.range(-1, getRowCount())
                .mapToObj(row -> IntStream.range(0, getColumnCount())
                        .mapToObj(column -> text(row, column))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
        getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }
}
