package org.ascentlink.ui.budget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.results.StationTable;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.openide.util.NbBundle.Messages;

/** Whether one link is closed, and the lines that add up to its margin. */
final class LinkPanel extends JPanel {
    /**
     * There is no budget while the vehicle is hidden, outside the link's time, or with no signal.
     *
     * @param ownTime empty at the cursor's time, which the window's heading gives
     */
    record Reading(Optional<Budget> budget, Optional<Cause> inWay, OptionalDouble ownTime) {
        static Reading of(StationResult station, Link link, double time, boolean own) {
            return new Reading(
                    station.budget(link, time),
                    station.inWay(link, time),
                    own ? OptionalDouble.of(time) : OptionalDouble.empty());
        }
    }

    private final Link link;

    /** Empty without tolerances. */
    private final List<String> headings;

    private final List<String> columns;
    private final Notice state = new Notice(Symbol.INFO, "").unfocusable();
    private final TextTable table = new TextTable();
    private List<BudgetText.Row> lines = List.of();
    private String sentence = "";

    LinkPanel(Link link, Action copy) {
        super(new BorderLayout());
        this.link = link;
        Controls.compact(table);
        table.setShowGrid(false);
        table.setDefaultRenderer(Object.class, PlainText.literal(new Cell()));
        table.getAccessibleContext().setAccessibleName(link.name());
        table.getActionMap().put("copy", copy);
        headings = BudgetText.headings(link);
        columns = cells("", headings.isEmpty() ? List.of("") : headings, "");
        table.display(columns, List.of());
        table.setAutoCreateColumnsFromModel(false);
        for (int column = 1; column < columns.size() - 1; column++) {
            fixWidth(column, "-000.00", columns.get(column));
        }
        fixWidth(columns.size() - 1, "dB(K·Hz/W)");
        add(state, BorderLayout.NORTH);
        JPanel grid = new JPanel(new BorderLayout());
        grid.add(table);
        if (!headings.isEmpty()) {
            grid.add(table.getTableHeader(), BorderLayout.NORTH);
        }
        add(grid);
    }

    private void fixWidth(int column, String... texts) {
        int width = Stream.of(texts)
                        .mapToInt(table.getFontMetrics(table.getFont())::stringWidth)
                        .max()
                        .orElse(0)
                + 16;
        table.getColumnModel().getColumn(column).setMaxWidth(width);
        table.getColumnModel().getColumn(column).setMinWidth(width);
    }

    @Messages({
        "# {0} - link",
        "# {1} - required margin",
        "closed={0} is closed. It needs a margin of {1} dB.",
        "# {0} - link",
        "# {1} - required margin",
        "# {2} - cause",
        "open={0} is open (cause: {2}). It needs a margin of {1} dB."
    })
    private String describe(Budget budget) {
        String needed = Numerals.plain(link.requiredMarginDb());
        return budget.inWay()
                        .map(cause ->
                                Bundle.open(link.name(), needed, cause.state().text()))
                        .orElseGet(() -> Bundle.closed(link.name(), needed))
                + " " + BudgetText.geometry(link, budget);
    }

    @Messages({"# {0} - flight time", "# {1} - sentences", "timed={0}: {1}"})
    void display(Reading reading) {
        Optional<Budget> budget = reading.budget();
        sentence = budget.map(this::describe)
                .orElseGet(() -> BudgetText.absence(link, reading.inWay().orElse(Cause.DATA)));
        reading.ownTime().ifPresent(time -> sentence = Bundle.timed(Numerals.flightTime(time), sentence));
        state.say(budget.map(each -> Symbol.verdict(each.inWay().isEmpty())).orElse(Symbol.INFO), sentence);
        lines = budget.map(each -> BudgetText.rows(link, each)).orElse(List.of());
        table.getTableHeader().setVisible(!lines.isEmpty());
        table.display(
                columns,
                lines.stream()
                        .map(line -> cells(line.label(), values(line).toList(), line.unit()))
                        .toList());
    }

    /** All that is shown, after an empty row, as a spreadsheet reads it: names as text, and numbers as numbers. */
    Stream<String> tabbed() {
        Stream<List<String>> header = headings.isEmpty() || lines.isEmpty() ? Stream.empty() : Stream.of(columns);
        Stream<List<String>> rows = lines.stream()
                .map(line -> cells(
                        cell(line.label()),
                        values(line).map(value -> value.replace('−', '-')).toList(),
                        line.unit()));
        return Stream.concat(
                Stream.of("", cell(sentence)), Stream.concat(header, rows).map(row -> String.join("\t", row)));
    }

    static String cell(String text) {
        return StationTable.asText(text.replaceAll("[\\p{Cntrl}\"]", " "));
    }

    private Stream<String> values(BudgetText.Row line) {
        return headings.isEmpty()
                ? Stream.of(line.value())
                : Stream.of(line.value(), line.adverse(), line.favourable());
    }

    private static List<String> cells(String label, List<String> values, String unit) {
        return Stream.of(List.of(label), values, List.of(unit))
                .flatMap(List::stream)
                .toList();
    }

    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            boolean total = lines.get(row).total();
            setHorizontalAlignment(column > 0 && column < columns.size() - 1 ? TRAILING : LEADING);
            setFont(getFont().deriveFont(lines.get(row).open() ? Font.ITALIC : total ? Font.BOLD : Font.PLAIN));
            setBorder(BorderFactory.createCompoundBorder(
                    BorderFactory.createMatteBorder(total ? 1 : 0, 0, 0, 0, owner.getGridColor()),
                    BorderFactory.createEmptyBorder(0, 8, 0, 0)));
            return this;
        }
    }
}
