package org.ascentlink.ui.verdicts;

import java.awt.Component;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.ascentlink.analysis.Check;
import org.ascentlink.flight.Flight;
import org.ascentlink.report.CheckText;
import org.ascentlink.report.OverallCheck;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Symbol;
import org.openide.util.NbBundle.Messages;

/** One row for each check. The numbers take the width they need, and the check's name the rest. */
final class CheckTable extends JTable {
    private static final int PADDING = 5;

    private record Field(String heading, Function<OverallCheck, String> text) {}

    private final List<OverallCheck> checks;
    private final Flight flight;
    private final int[] widths;

    CheckTable(List<OverallCheck> checks, Flight flight) {
        super(new Model(checks, fields(checks, flight)));
        this.checks = checks;
        this.flight = flight;
        setDefaultRenderer(Object.class, PlainText.literal(new Cell()));
        // Four columns have to fit a side window.
        Controls.compact(this);
        setShowGrid(false);
        setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
        getTableHeader().setReorderingAllowed(false);
        getTableHeader().setResizingAllowed(false);
        widths = IntStream.range(0, getColumnCount()).map(this::widthOf).toArray();
        Moments.leadTo(
                this,
                () -> getSelectedRow() < 0
                        ? OptionalDouble.empty()
                        : checks.get(getSelectedRow()).worst().at());
        // Rows are what is chosen here, so Tab leaves the table.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    @Messages({"check=Check", "worst=Worst", "limit=Limit", "time=At", "worstFlight=Flight", "failing=Failing"})
    private static List<Field> fields(List<OverallCheck> checks, Flight flight) {
        List<Field> fields = new ArrayList<>(List.of(
                new Field(
                        Bundle.check(),
                        check -> check.withCaveat(check.worst().title().text())),
                new Field(Bundle.worst(), check -> CheckText.worst(check.worst())),
                new Field(Bundle.limit(), check -> CheckText.limit(check.worst()))));
        if (checks.stream().anyMatch(OverallCheck::isDispersed)) {
            fields.add(new Field(Bundle.failing(), check -> Integer.toString(check.failures())));
            fields.add(new Field(Bundle.worstFlight(), OverallCheck::flightName));
        }
        fields.add(new Field(Bundle.time(), check -> CheckText.time(check.worst(), flight)));
        return fields;
    }

    private int widthOf(int column) {
        int width = getFontMetrics(getFont()).stringWidth(getColumnName(column)) + 2 * PADDING;
        for (int row = 0; row < getRowCount(); row++) {
            width = Math.max(
                    width,
                    prepareRenderer(getCellRenderer(row, column), row, column).getPreferredSize().width);
        }
        return width + 2;
    }

    /** In a narrow window the last columns give way, so that the names stay legible; the tooltip has it all. */
    @Override
    public void doLayout() {
        int spare = getWidth() - Math.min(widths[0], getWidth() / 4);
        for (int index = 1; index < widths.length; index++) {
            spare -= widths[index];
            int width = spare >= 0 || index == 1 ? widths[index] : 0;
            TableColumn column = getColumnModel().getColumn(index);
            if (column.getMaxWidth() != width) {
                column.setMinWidth(0);
                column.setMaxWidth(width);
                column.setMinWidth(width);
            }
        }
        super.doLayout();
    }

    @Messages({
        "# {0} - check",
        "# {1} - worst value",
        "# {2} - time",
        "# {3} - limit",
        "checkHint={0}\nWorst: {1} at {2}\nLimit: {3}",
        "# {0} - flight",
        "# {1} - share of the flights",
        "# {2} - value",
        "flightsHint=Worst flight: {0}\nFlights that fail: {1}\nNominal flight: {2}"
    })
    private String hint(OverallCheck overall) {
        Check check = overall.worst();
        return Bundle.checkHint(
                        overall.withCaveat(check.title().text()),
                        CheckText.worst(check),
                        CheckText.time(check, flight),
                        CheckText.limit(check))
                + (overall.isDispersed()
                        ? "\n"
                                + Bundle.flightsHint(
                                        overall.flightName(), overall.failing(), CheckText.worst(overall.nominal()))
                        : "")
                + check.failure()
                        .map(failure -> "\n" + failure.sentence().text())
                        .orElse("");
    }

    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(table, value, selected, focused, row, column);
            OverallCheck check = checks.get(row);
            Symbol symbol =
                    check.passed() && check.inWay().isPresent() ? Symbol.WARNING : Symbol.verdict(check.verdict());
            setIcon(column == 0 ? symbol.icon() : null);
            setHorizontalAlignment(column == 0 ? LEADING : TRAILING);
            setBorder(BorderFactory.createEmptyBorder(0, column == 0 ? 8 : PADDING, 0, column == 0 ? 0 : PADDING));
            if (!check.passed()) {
                setFont(getFont().deriveFont(Font.BOLD));
            }
            setToolTipText(PlainText.wrapped(hint(check)));
            return this;
        }
    }

    private static final class Model extends AbstractTableModel {
        private final List<OverallCheck> checks;
        private final List<Field> fields;

        Model(List<OverallCheck> checks, List<Field> fields) {
            this.checks = checks;
            this.fields = fields;
        }

        @Override
        public int getRowCount() {
            return checks.size();
        }

        @Override
        public int getColumnCount() {
            return fields.size();
        }

        @Override
        public String getColumnName(int column) {
            return fields.get(column).heading();
        }

        @Override
        public String getValueAt(int row, int column) {
            return fields.get(column).text().apply(checks.get(row));
        }
    }
}
