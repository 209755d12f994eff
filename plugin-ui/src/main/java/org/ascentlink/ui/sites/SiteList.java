package org.ascentlink.ui.sites;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.map.SiteFooting;
import org.ascentlink.results.SiteFiles;
import org.ascentlink.text.Message;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.openide.util.NbBundle.Messages;

/** The best sites of a search in the order of their ranks, with what is doubtful about them. */
@Messages({
    "bestSites=Best sites",
    "siteColumns=Rank, latitude, longitude, the time that the link is closed, and its least margin",
    "addSite=Add Station…",
    "hideList=Hide",
    "siteWarnings=Warnings",
    "staleSites=Out of date: search again.",
    "noSite=The link is closed at no node."
})
public final class SiteList extends JPanel {
    /** Pixels off each column's usual width. */
    private static final int TIGHTER = 9;

    public SiteList(FoundSites found, AnalysisResult result) {
        super(new BorderLayout());
        List<Integer> best = found.sites().best(SiteFooting.BEST);
        TextTable table = new TextTable();
        table.getAccessibleContext().setAccessibleName(Bundle.bestSites());
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        Controls.compact(table);
        table.display(
                List.of("#", "°N", "°E", "s", "dB"),
                IntStream.range(0, best.size())
                        .mapToObj(rank -> Stream.concat(
                                        Stream.of(Integer.toString(rank + 1)),
                                        SiteFiles.cells(found.sites(), best.get(rank), 1).stream())
                                .toList())
                        .toList());
        table.getTableHeader().setToolTipText(PlainText.wrapped(Bundle.siteColumns()));
        // The map needs the room.
        Collections.list(table.getColumnModel().getColumns())
                .forEach(column -> column.setPreferredWidth(column.getPreferredWidth() - TIGHTER));
        JButton add = new JButton(Bundle.addSite());
        add.setEnabled(false);
        add.addActionListener(event -> found.addStation(result, best.get(table.getSelectedRow())));
        table.getSelectionModel().addListSelectionListener(event -> add.setEnabled(table.getSelectedRow() >= 0));
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && table.rowAtPoint(event.getPoint()) >= 0) {
                    add.doClick();
                }
            }
        });
        Keystrokes.bind(table, add::doClick, "ENTER");
        JButton hide = new JButton(Bundle.hideList());
        hide.addActionListener(event -> found.hide());

        List<String> doubts = found.warnings().stream().map(Message::text).toList();
        if (found.isOutOfDate(result) || best.isEmpty()) {
            add(
                    new Notice(Symbol.WARNING, found.isOutOfDate(result) ? Bundle.staleSites() : Bundle.noSite())
                            .unfocusable(),
                    BorderLayout.NORTH);
        }
        JPanel buttons = new JPanel(new BorderLayout(4, 4));
        buttons.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        buttons.add(add, BorderLayout.NORTH);
        buttons.add(hide);
        if (!doubts.isEmpty()) {
            JButton warnings = new JButton(Integer.toString(doubts.size()), Symbol.WARNING.icon());
            warnings.getAccessibleContext().setAccessibleName(Bundle.siteWarnings());
            warnings.setToolTipText(PlainText.wrapped(doubts.get(0)));
            warnings.addActionListener(event -> Dialogs.warn(String.join("\n\n", doubts)));
            buttons.add(warnings, BorderLayout.LINE_START);
        }
        if (!best.isEmpty()) {
            table.setRowSelectionInterval(0, 0);
        }
        add(new JScrollPane(table));
        add(buttons, BorderLayout.SOUTH);
        setPreferredSize(
                new Dimension(Math.max(table.getPreferredSize().width + 20, buttons.getPreferredSize().width), 0));
    }
}
