package org.ascentlink.ui.verdicts;

import java.awt.Component;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.table.TableColumn;
import org.ascentlink.ui.windows.TextTable;

/** A table whose last column holds sentences. That one takes the spare width, and wraps. */
final class SpanTable extends TextTable {
    /** In pixels; below this the table scrolls sideways. */
    private static final int NARROWEST = 140;

    private final JTextArea sentence = new JTextArea();

    /** @param name for a screen reader */
    SpanTable(String name) {
        getAccessibleContext().setAccessibleName(name);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        // Swing's own copy would hand a spreadsheet a name that it runs.
        setTransferHandler(null);
        sentence.setLineWrap(true);
        sentence.setWrapStyleWord(true);
        sentence.setBorder(BorderFactory.createEmptyBorder(3, 3, 3, 3));
    }

    void show(List<String> columns, List<List<String>> rows) {
        display(columns, rows);
        int last = getColumnCount() - 1;
        for (int index = 0; index < last; index++) {
            TableColumn column = getColumnModel().getColumn(index);
            column.setMaxWidth(column.getPreferredWidth());
        }
        TableColumn sentences = getColumnModel().getColumn(last);
        sentences.setPreferredWidth(NARROWEST);
        sentences.setCellRenderer(this::wrapped);
    }

    @SuppressWarnings("UnusedVariable") // the signature is a cell renderer's
    private Component wrapped(JTable table, Object value, boolean selected, boolean focused, int row, int column) {
        sentence.setFont(getFont());
        sentence.setForeground(selected ? getSelectionForeground() : getForeground());
        sentence.setBackground(selected ? getSelectionBackground() : getBackground());
        sentence.setText(String.valueOf(value));
        return sentence;
    }

    @Override
    public void doLayout() {
        super.doLayout();
        int last = getColumnCount() - 1;
        for (int row = 0; row < getRowCount(); row++) {
            Component cell = prepareRenderer(getCellRenderer(row, last), row, last);
            cell.setSize(getCellRect(row, last, false).width, Short.MAX_VALUE);
            int height = Math.max(getRowHeight(), cell.getPreferredSize().height);
            if (height != getRowHeight(row)) {
                setRowHeight(row, height);
            }
        }
    }
}
