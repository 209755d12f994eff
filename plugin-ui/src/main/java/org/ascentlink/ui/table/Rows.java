package org.ascentlink.ui.table;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.results.StationTable;

/** A station's result as a table's model. A cell becomes text only when it is looked at. */
final class Rows extends AbstractTableModel {
    private static final Set<Quantity> MARGINS = Set.of(Quantity.MARGIN, Quantity.MARGIN_3SIGMA, Quantity.MARGIN_RSS);

    private final StationResult station;
    private final StationTable text;

    Rows(StationResult station) {
        this.station = station;
        text = new StationTable(station);
    }

    StationTable text() {
        return text;
    }

    Column column(int index) {
        return station.columns().get(index);
    }

    /** For a margin, what its number does not tell about its link. */
    Optional<String> caveat(int row, int index) {
        return linkOfMargin(index)
                .filter(any -> !Double.isNaN(column(index).get(row)))
                .flatMap(link -> BudgetText.caveat(station, link, row));
    }

    /** The longest wording of the caveats that a column may have, to measure it by. */
    Stream<String> caveats(int index) {
        return linkOfMargin(index).stream().flatMap(link -> BudgetText.caveats(station, link));
    }

    private Optional<Link> linkOfMargin(int index) {
        Column column = column(index);
        return station.links().stream()
                .filter(link ->
                        MARGINS.contains(column.quantity()) && link.name().equals(column.subject()))
                .findFirst();
    }

    double time(int row) {
        return station.column(Quantity.TIME).get(row);
    }

    @Override
    public int getRowCount() {
        return station.rowCount();
    }

    @Override
    public int getColumnCount() {
        return station.columns().size();
    }

    @Override
    public String getColumnName(int column) {
        return column(column).name();
    }

    @Override
    public String getValueAt(int row, int column) {
        return text.cell(column(column), row);
    }
}
