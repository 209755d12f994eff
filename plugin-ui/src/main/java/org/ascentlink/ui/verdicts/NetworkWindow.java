package org.ascentlink.ui.verdicts;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.report.NetworkLine;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.sites.SearchSiteAction;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** Each link's verdict, turns, handovers and gaps. A row leads to its middle, and to the station that it is about. */
@TopComponent.Description(preferredID = "AscentLinkNetwork", iconBase = Symbol.FOLDER + "station.png")
@TopComponent.Registration(mode = Layout.LOWER_MIDDLE, openAtStartup = false, position = 1595)
@TopComponent.OpenActionRegistration(displayName = "#network", preferredID = "AscentLinkNetwork")
@ActionID(category = "Window", id = "org.ascentlink.ui.NetworkWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1595)
@Messages({
    "network=Network",
    "turns=Who Serves When",
    "networkHint=Which station serves each link when, with the handovers and the gaps"
})
public final class NetworkWindow extends StationWindow {
    private record Span(String link, NetworkLine line) {
        List<String> cells(Flight flight) {
            List<String> cells = new ArrayList<>(List.of(link));
            cells.addAll(line.figures(flight));
            cells.add(line.text());
            return cells;
        }
    }

    private final SpanTable table = new SpanTable(Bundle.networkHint());
    private final LossTable losses = new LossTable();
    private final Box verdicts = Box.createVerticalBox();
    private final JTabbedPane tabs = new JTabbedPane();
    private final JPanel content = new JPanel(new BorderLayout());
    private List<Span> spans = List.of();

    public NetworkWindow() {
        super(Bundle.network(), Bundle.networkHint());
        JScrollPane pane = new JScrollPane(table);
        pane.setBorder(BorderFactory.createEmptyBorder());
        Moments.onChoice(table, this::go);
        Action search = Keystrokes.action(SearchSiteAction.label(), () -> selectedGap()
                .ifPresent(gap -> SearchSiteAction.searchGap(
                        gap.link(), gap.line().start(), gap.line().end())));
        search.setEnabled(false);
        table.getSelectionModel()
                .addListSelectionListener(
                        event -> search.setEnabled(selectedGap().isPresent()));
        content.add(verdicts, BorderLayout.NORTH);
        content.add(tabs);
        JPanel turns = new JPanel(new BorderLayout());
        turns.add(pane);
        turns.add(Controls.row(new JButton(search)), BorderLayout.SOUTH);
        tabs.addTab(Bundle.turns(), turns);
        tabs.addTab(Bundle.losses(), null, losses, Bundle.lossesHint());
    }

    private Optional<Span> selectedGap() {
        int row = table.getSelectedRow();
        return row >= 0 && row < spans.size()
                ? Optional.of(spans.get(row)).filter(span -> span.line().lacksStation())
                : Optional.empty();
    }

    @Override
    @Messages({
        "noNetwork=No link is analysed at any station.",
        "link=Link",
        "from=From (s)",
        "until=Until (s)",
        "length=Length (s)",
        "what=State"
    })
    protected void present(Selection selection) {
        AnalysisResult result = selection.result();
        List<Span> next = result.networks().stream()
                .flatMap(network -> NetworkLine.of(network).stream()
                        .map(line -> new Span(network.link().name(), line)))
                .toList();
        showVerdicts(result);
        if (next.isEmpty()) {
            verdicts.add(new Notice(Symbol.INFO, Bundle.noNetwork()));
        }
        tabs.setVisible(!next.isEmpty());
        losses.show(result);
        if (!next.equals(spans)) {
            spans = next;
            Flight flight = result.scenario().flight();
            table.show(
                    List.of(Bundle.link(), Bundle.from(), Bundle.until(), Bundle.length(), Bundle.what()),
                    spans.stream().map(span -> span.cells(flight)).toList());
        }
        if (!isAncestorOf(content)) {
            display(content);
        }
    }

    /** One line for all the links that share a verdict, so that the table keeps its room. */
    @Messages({"# {0} - verdict", "# {1} - links", "linksVerdict={0}: {1}"})
    private void showVerdicts(AnalysisResult result) {
        verdicts.removeAll();
        for (Verdict verdict : Verdict.values()) {
            String links = result.scenario().links().stream()
                    .filter(link -> Verdicts.shown(result, link).equals(Optional.of(verdict)))
                    .map(Link::name)
                    .collect(Collectors.joining(", "));
            if (!links.isEmpty()) {
                verdicts.add(
                        new Notice(Symbol.verdict(verdict), Bundle.linksVerdict(verdict.text(), links)).asHeading(0));
            }
        }
        verdicts.revalidate();
    }

    @Override
    protected void componentActivated() {
        (table.isShowing() ? table : losses.getViewport().getView()).requestFocusInWindow();
    }

    private void go() {
        if (table.getSelectedRow() >= 0) {
            NetworkTable.Row row = spans.get(table.getSelectedRow()).line().longest();
            String station = row.next().isEmpty() ? row.station() : row.next();
            Workspace.find()
                    .selected()
                    .filter(any -> !station.isEmpty())
                    .ifPresent(scenario -> scenario.selectStation(station));
            TimeCursor.selected().ifPresent(cursor -> cursor.moveTo((row.start() + row.end()) / 2));
        }
    }
}
