package org.ascentlink.ui.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.Message;

/** The items of one list of a scenario. A row keeps its keys that have no column. */
final class KeyRows extends AbstractTableModel {
    private final Key.Blocks list;
    private final List<Key> columns;
    private final List<Row> rows = new ArrayList<>();

    /** Only a station from the library has files. */
    private record Row(TypedBlock typed, Map<String, String> files, String name) {
        Row(TypedBlock typed, Map<String, String> files) {
            this(typed, files, typed.shown(Keys.NAME));
        }
    }

    KeyRows(Key.Blocks list, List<Key> columns) {
        this.list = list;
        this.columns = columns;
    }

    Key.Blocks list() {
        return list;
    }

    List<Key> columns() {
        return columns;
    }

    void add(Map<String, Object> keys) {
        addAll(List.of(keys), index -> Map.of());
    }

    /** In one change, since each change has every cell checked. */
    void addAll(List<Map<String, Object>> items, IntFunction<Map<String, String>> files) {
        for (int index = 0; index < items.size(); index++) {
            rows.add(new Row(TypedBlock.of(list, items.get(index)), files.apply(index)));
        }
        fireTableDataChanged();
    }

    List<String> names() {
        return rows.stream().map(Row::name).toList();
    }

    void remove(int row) {
        rows.remove(row);
        fireTableRowsDeleted(row, row);
    }

    Map<String, Object> keys(int row) {
        return rows.get(row).typed().keys();
    }

    Map<String, String> files(int row) {
        return rows.get(row).files();
    }

    List<Map<String, Object>> data() {
        return IntStream.range(0, rows.size()).mapToObj(this::keys).toList();
    }

    /** What would be wrong with a cell if it held this text. */
    Optional<Remark> remark(int row, int column, String text) {
        Key key = columns.get(column);
        boolean taken = key.equals(Keys.NAME)
                && !text.isBlank()
                && IntStream.range(0, row)
                        .anyMatch(other -> rows.get(other).name().equals(text.strip()));
        return taken
                ? Optional.of(Remark.wrong(placed(row, getColumnName(column), WizardText.NAME_TAKEN.with())))
                : Remark.on(
                        rows.get(row).typed().with(key, text), key, cause -> placed(row, getColumnName(column), cause));
    }

    static String placed(int row, String column, Message cause) {
        return WizardText.WRONG_CELL.text(row + 1, column, cause);
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnName(int column) {
        return TypedBlock.label(list, columns.get(column));
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return true;
    }

    @Override
    public String getValueAt(int row, int column) {
        return rows.get(row).typed().shown(columns.get(column));
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        Row old = rows.get(row);
        rows.set(row, new Row(old.typed().with(columns.get(column), value.toString()), old.files()));
        fireTableCellUpdated(row, column);
    }
}
