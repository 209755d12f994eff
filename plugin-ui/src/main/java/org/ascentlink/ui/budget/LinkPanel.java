package org.ascentlink.ui.budget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.Cause;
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
    /** There is no budget while the vehicle is hidden. */
    record Reading(Optional<Budget> budget, Optional<Cause> inWay) {}

    private final Link link;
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
        table.display(List.of("", "", ""), List.of());
        table.setAutoCreateColumnsFromModel(false);
        fixWidth(1, "-0000.00");
        fixWidth(2, "dB(K·Hz/W) ");
        add(state, BorderLayout.NORTH);
        add(table);
    }

    private void fixWidth(int column, String widest) {
        int width = table.getFontMetrics(table.getFont()).stringWidth(widest) + 16;
        table.getColumnModel().getColumn(column).setMaxWidth(width);
        table.getColumnModel().getColumn(column).setMinWidth(width);
    }

    @Messages({
        "# {0} - link",
        "# {1} - cause",
        "hidden={0} is open: the vehicle is hidden from the station (cause: {1}).",
        "# {0} - link",
        "# {1} - antenna",
        "# {2} - required margin",
        "closed={0} is closed through {1}. It needs a margin of {2} dB.",
        "# {0} - link",
        "# {1} - antenna",
        "# {2} - required margin",
        "# {3} - cause",
        "open={0} is open through {1} (cause: {3}). It needs a margin of {2} dB."
    })
    void display(Reading reading) {
        Optional<Budget> budget = reading.budget();
        String needed = Numerals.plain(link.requiredMarginDb());
        sentence = budget.map(each -> each.inWay()
                        .map(cause -> Bundle.open(
                                link.name(),
                                each.antenna(),
                                needed,
                                cause.state().text()))
                        .orElseGet(() -> Bundle.closed(link.name(), each.antenna(), needed)))
                .orElseGet(() -> Bundle.hidden(
                        link.name(), reading.inWay().orElse(Cause.DATA).text()));
        state.say(budget.map(each -> Symbol.verdict(each.inWay().isEmpty())).orElse(Symbol.INFO), sentence);
        lines = budget.map(BudgetText::rows).orElse(List.of());
        table.display(List.of("", "", ""), lines.stream().map(LinkPanel::cells).toList());
    }

    /** All that is shown, after an empty row, as a spreadsheet reads it: names as text, and numbers as numbers. */
    Stream<String> tabbed() {
        return Stream.concat(
                Stream.of("", cell(sentence)),
                lines.stream()
                        .map(line -> String.join(
                                "\t", cell(line.label()), line.value().replace('−', '-'), line.unit())));
    }

    static String cell(String text) {
        return StationTable.asText(text.replaceAll("[\\p{Cntrl}\"]", " "));
    }

    private static List<String> cells(BudgetText.Row line) {
        return List.of(line.label(), line.value(), line.unit());
    }

    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            boolean total = lines.get(row).total();
            setHorizontalAlignment(column == 1 ? TRAILING : LEADING);
            setFont(getFont().deriveFont(lines.get(row).open() ? Font.ITALIC : total ? Font.BOLD : Font.PLAIN));
            setBorder(BorderFactory.createCompoundBorder(
                    BorderFactory.createMatteBorder(total ? 1 : 0, 0, 0, 0, owner.getGridColor()),
                    BorderFactory.createEmptyBorder(0, 8, 0, 0)));
            return this;
        }
    }
}
