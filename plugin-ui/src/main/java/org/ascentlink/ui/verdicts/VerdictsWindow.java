package org.ascentlink.ui.verdicts;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.swing.Box;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.flight.Flight;
import org.ascentlink.report.CoastText;
import org.ascentlink.report.OverallCheck;
import org.ascentlink.report.SpreadText;
import org.ascentlink.report.Warnings;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Page;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The verdicts of the scenario, the selected station and each network, with their reasons, the warnings, and every check, failures first. */
@TopComponent.Description(preferredID = "AscentLinkVerdicts", iconBase = Symbol.FOLDER + "verdicts.png")
@TopComponent.Registration(mode = Layout.UPPER_RIGHT, openAtStartup = false, position = 1200)
@TopComponent.OpenActionRegistration(displayName = "#verdicts", preferredID = "AscentLinkVerdicts")
@ActionID(category = "Window", id = "org.ascentlink.ui.VerdictsWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1200)
@Messages({"verdicts=Verdicts", "verdictsHint=Each check on the selected station, with its limit and worst value"})
public final class VerdictsWindow extends StationWindow {
    public VerdictsWindow() {
        super(Bundle.verdicts(), Bundle.verdictsHint());
    }

    @Override
    @Messages({"# {0} - verdict", "scenarioVerdict=Scenario: {0}", "# {0} - link", "networkOf=The {0} network"})
    protected void present(Selection selection) {
        AnalysisResult result = selection.result();
        StationResult station = selection.station();
        Flight flight = result.scenario().flight();
        Box summary = Box.createVerticalBox();
        summary.add(new Notice(
                        Symbol.verdict(result.verdict()),
                        Bundle.scenarioVerdict(result.verdict().text()))
                .asHeading(2));
        result.notJudged().forEach(sentence -> summary.add(new Notice(Symbol.NOT_JUDGED, sentence.text())));
        List<OverallCheck> checks = new ArrayList<>(OverallCheck.of(result, station));
        addVerdict(summary, station.station().name(), result.verdict(station), checks);
        for (Network network : result.networks()) {
            List<OverallCheck> own = OverallCheck.of(result, network);
            new NetworkTable(network)
                    .verdict(result)
                    .ifPresent(verdict ->
                            addVerdict(summary, Bundle.networkOf(network.link().name()), verdict, own));
            checks.addAll(own);
        }
        Warnings.of(result).forEach(warning -> summary.add(Moments.warning(warning)));
        CoastText.note(flight).ifPresent(note -> summary.add(new Notice(Symbol.INFO, note)));
        SpreadText.note(result).ifPresent(note -> summary.add(new Notice(Symbol.INFO, note)));

        checks.sort(Comparator.comparing(OverallCheck::passed));
        CheckTable table = new CheckTable(checks, flight);
        summary.add(table.getTableHeader());
        Page page = new Page(new BorderLayout());
        page.add(summary, BorderLayout.NORTH);
        page.add(table, BorderLayout.CENTER);
        Box edges = Box.createVerticalBox();
        SpreadText.edges(result, station).forEach(edge -> edges.add(new Notice(Symbol.INFO, edge.sentence())));
        page.add(edges, BorderLayout.SOUTH);
        display(page.inScrollPane());
    }

    private static void addVerdict(Box summary, String name, Verdict verdict, List<OverallCheck> checks) {
        summary.add(new Notice(Symbol.verdict(verdict), headline(name, verdict, checks)).asHeading(0));
        OverallCheck.reasons(checks).forEach(failure -> summary.add(Moments.sentence(failure)));
    }

    @Override
    protected void componentActivated() {
        if (!isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())) {
            transferFocus();
        }
    }

    @Messages({
        "# {0} - station",
        "# {1} - number of checks",
        "passes={0} passes {1,choice,1#its check|2#both checks|2<all {1} checks}",
        "# {0} - station",
        "# {1} - number of checks",
        "# {2} - number that fail",
        "fails={0} fails {2} of {1,choice,1#1 check|1<{1} checks}",
        "# {0} - station",
        "notJudged={0} is not judged"
    })
    private static String headline(String name, Verdict verdict, List<OverallCheck> checks) {
        long failed = checks.stream().filter(check -> !check.passed()).count();
        return switch (verdict) {
            case PASS -> Bundle.passes(name, checks.size());
            case FAIL -> Bundle.fails(name, checks.size(), failed);
            case NOT_JUDGED -> Bundle.notJudged(name);
        };
    }
}
