package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ActionEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.DefaultCellEditor;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.event.ChangeEvent;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableCellRenderer;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.TextTable;
import org.ascentlink.ui.windows.Typing;

/** Edits a list as a spreadsheet would: typing replaces a cell, and a wrong cell carries a mark. */
final class KeyTable extends TextTable {
    private final KeyRows rows;
    private final JTextField typing = new JTextField();
    private final Runnable changed;

    KeyTable(Key.Blocks list, List<Key> columns, WizardText name, Runnable changed) {
        super(new KeyRows(list, columns));
        this.changed = changed;
        rows = (KeyRows) getModel();
        getAccessibleContext().setAccessibleName(name.text());
        setShowGrid(true);
        setIntercellSpacing(new Dimension(1, 1));
        setCellSelectionEnabled(true);
        setSurrendersFocusOnKeystroke(true);
        putClientProperty("terminateEditOnFocusLost", true);
        setDefaultEditor(Object.class, new DefaultCellEditor(typing));
        Typing.onEdit(typing, changed);
        rows.addTableModelListener(event -> {
            fitColumns();
            repaint();
            changed.run();
        });
        leaveAtTheEnd("selectNextColumnCell", true);
        leaveAtTheEnd("selectPreviousColumnCell", false);
    }

    KeyRows rows() {
        return rows;
    }

    /** This table under a row of buttons, the last of which removes rows. */
    JPanel withButtons(JButton... buttons) {
        JPanel controls = Controls.row(buttons);
        controls.add(Controls.button(WizardText.REMOVE, () -> removeRows(this::isRowSelected)));
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(controls, BorderLayout.NORTH);
        panel.add(new JScrollPane(this), BorderLayout.CENTER);
        return panel;
    }

    /** Adds a row and goes to it. */
    void append(Map<String, Object> keys) {
        commit();
        Map<String, Object> item = new LinkedHashMap<>(keys);
        item.computeIfPresent(Keys.NAME.name(), (key, name) -> Items.freeName(name.toString(), rows.names()));
        rows.add(item);
        goTo(rows.getRowCount() - 1, 0);
    }

    /** Adds rows, in place of any that have their names. */
    void replace(List<Map<String, Object>> items) {
        for (Map<String, Object> item : items) {
            removeRows(row -> getValueAt(row, 0).equals(item.get(Keys.NAME.name())));
            rows.add(item);
        }
    }

    void removeRows(IntPredicate unwanted) {
        commit();
        int[] found = IntStream.range(0, getRowCount()).filter(unwanted).toArray();
        for (int i = found.length - 1; i >= 0; i--) {
            rows.remove(found[i]);
        }
    }

    /** Takes what is being typed. */
    void commit() {
        if (isEditing()) {
            getCellEditor().stopCellEditing();
        }
    }

    Optional<Remark> remark() {
        return Remark.foremost(
                IntStream.range(0, getRowCount()).boxed().flatMap(row -> IntStream.range(0, getColumnCount())
                        .mapToObj(column -> rows.remark(
                                row,
                                column,
                                row == getEditingRow() && column == getEditingColumn()
                                        ? typing.getText()
                                        : rows.getValueAt(row, column)))));
    }

    /** Goes to the cell of a fault in this list, and words the fault by its row and column. */
    String explain(InputException fault) {
        List<Object> steps = Address.of(fault.place()).steps();
        if (steps.size() < 3 || !steps.get(0).equals(rows.list().name()) || !(steps.get(1) instanceof Integer row)) {
            return Draft.explain(fault);
        }
        int column = rows.columns().stream()
                .map(Key::name)
                .toList()
                .indexOf(steps.get(2).toString());
        goTo(row, Math.max(column, 0));
        return KeyRows.placed(row, column < 0 ? steps.get(2).toString() : getColumnName(column), fault.fault());
    }

    private void goTo(int row, int column) {
        changeSelection(row, column, false, false);
        requestFocusInWindow();
    }

    /** A table would keep the Tab key for ever. */
    private void leaveAtTheEnd(String name, boolean forward) {
        Action inside = getActionMap().get(name);
        getActionMap().put(name, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                int cell = getSelectedRow() * getColumnCount() + getSelectedColumn();
                if (getRowCount() > 0 && cell != (forward ? getRowCount() * getColumnCount() - 1 : 0)) {
                    inside.actionPerformed(event);
                    return;
                }
                commit();
                if (forward) {
                    transferFocus();
                } else {
                    transferFocusBackward();
                }
            }
        });
    }

    @Override
    public Component prepareEditor(TableCellEditor editor, int row, int column) {
        Component field = super.prepareEditor(editor, row, column);
        typing.selectAll();
        return field;
    }

    @Override
    public void editingCanceled(ChangeEvent event) {
        super.editingCanceled(event);
        changed.run();
    }

    @Override
    public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
        JLabel cell = (JLabel) super.prepareRenderer(renderer, row, column);
        cell.setIcon(rows.remark(row, column, rows.getValueAt(row, column))
                .map(remark -> remark.symbol().icon())
                .orElse(null));
        return cell;
    }
}
