package org.ascentlink.ui.trade;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.table.TableCellRenderer;
import org.ascentlink.results.StationTable;
import org.ascentlink.text.Message;
import org.ascentlink.trade.Comparison;
import org.ascentlink.trade.TradeText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** A comparison as one table, in a window that may stay open while the user works on. */
@Messages({"warnings=Warnings", "copy=Copy"})
record ComparisonDialog(String a, String b, List<Comparison.Section> sections, List<Message> doubts) {
    private static final String INDENT = "    ";

    void show() {
        List<List<String>> rows = rows();
        TextTable table = new TextTable() {
            @Override
            public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
                Component cell = super.prepareRenderer(renderer, row, column);
                cell.setFont(getFont().deriveFont(rows.get(row).get(0).startsWith(INDENT) ? Font.PLAIN : Font.BOLD));
                return cell;
            }
        };
        Controls.compact(table);
        table.display(List.of("", "A", "B", TradeText.CHANGE.text()), rows);
        table.getAccessibleContext().setAccessibleName(Bundle.compare());
        JPanel page = new JPanel(new BorderLayout());
        page.add(new Notice(Symbol.INFO, "A: " + a + "\nB: " + b), BorderLayout.NORTH);
        page.add(new JScrollPane(table));
        page.setPreferredSize(new Dimension(1000, 540));
        DialogDescriptor dialog = new DialogDescriptor(page, Bundle.compare(), false, null);
        dialog.setOptions(new Object[] {NotifyDescriptor.CLOSED_OPTION});
        dialog.setAdditionalOptions(new Object[] {new JButton(Keystrokes.action(Bundle.copy(), () -> copy(rows)))});
        dialog.setClosingOptions(new Object[] {NotifyDescriptor.CLOSED_OPTION});
        DialogDisplayer.getDefault().createDialog(dialog).setVisible(true);
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Comparison.Section section : sections) {
            rows.add(List.of(
                    section.heading().text(), section.lines().isEmpty() ? TradeText.NO_DIFFERENCE.text() : "", "", ""));
            section.lines().forEach(line -> rows.add(line.cells(INDENT)));
        }
        if (!doubts.isEmpty()) {
            rows.add(List.of(Bundle.warnings(), "", "", ""));
            doubts.forEach(doubt -> rows.add(List.of(INDENT + doubt.text(), "", "", "")));
        }
        return rows;
    }

    /** For a spreadsheet. */
    private void copy(List<List<String>> rows) {
        String text = Stream.concat(Stream.of(List.of("", a, b, TradeText.CHANGE.text())), rows.stream())
                .map(row -> row.stream()
                        .map(cell -> StationTable.asText(
                                cell.replaceAll("[\\p{Cc}\"]", " ").strip()))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }
}
