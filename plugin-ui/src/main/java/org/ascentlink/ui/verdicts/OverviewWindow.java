package org.ascentlink.ui.verdicts;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Amounts;
import org.ascentlink.link.Link;
import org.ascentlink.report.OverallCheck;
import org.ascentlink.report.Seconds;
import org.ascentlink.report.SpreadText;
import org.ascentlink.report.Warnings;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.plots.LinkStrips;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Page;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** Whether the mission is covered: the verdict and why, each link's strip and least margin, and the warnings. */
@TopComponent.Description(preferredID = "AscentLinkOverview", iconBase = Symbol.FOLDER + "scenario.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1050)
@TopComponent.OpenActionRegistration(displayName = "#overview", preferredID = "AscentLinkOverview")
@ActionID(category = "Window", id = "org.ascentlink.ui.OverviewWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1050)
@Messages({"overview=Overview", "overviewHint=The verdict, who serves each link when, and what fails"})
public final class OverviewWindow extends StationWindow {

    /** Any more are folded away, or they would push the strips out of a small window. */
    private static final int FIRST_FAILURES = 3;

    private final Box above = Box.createVerticalBox();
    private final LinkStrips strips = new LinkStrips();
    private final Box below = Box.createVerticalBox();
    private final JScrollPane pane;
    private @Nullable AnalysisResult wanted;

    public OverviewWindow() {
        super(Bundle.overview(), Bundle.overviewHint());
        JPanel column = new JPanel(new BorderLayout());
        column.add(above, BorderLayout.NORTH);
        column.add(strips);
        column.add(below, BorderLayout.SOUTH);
        Page page = new Page(new BorderLayout());
        page.add(column, BorderLayout.NORTH);
        pane = page.inScrollPane();
    }

    /** Another station changes nothing here, so a sentence that selects one keeps the focus. */
    @Override
    protected void present(Selection selection) {
        AnalysisResult result = selection.result();
        if (!result.equals(wanted)) {
            wanted = result;
            strips.show(selection);
            showVerdict(result);
            below.removeAll();
            // The least margins are searched for when they are first asked for.
            Queues.VIEWING.execute(() -> {
                result.networks().forEach(Network::leastMargin);
                EventQueue.invokeLater(() -> {
                    if (result.equals(wanted)) {
                        showFindings(result);
                    }
                });
            });
        }
        if (!isAncestorOf(pane)) {
            display(pane);
        }
    }

    @Messages({
        "# {0} - verdict",
        "# {1} - number of failures",
        "# {2} - number of warnings",
        "tally={0}{1,choice,0#|1#, 1 failure|1<, {1} failures}{2,choice,0#|1#, 1 warning|1<, {2} warnings}"
    })
    private void showVerdict(AnalysisResult result) {
        above.removeAll();
        List<Notice> failures = failures(result);
        String tally = Bundle.tally(
                result.verdict().text(), failures.size(), Warnings.of(result).size());
        above.add(new Notice(Symbol.verdict(result.verdict()), tally).asHeading(2));
        int shown = failures.size() > FIRST_FAILURES + 1 ? FIRST_FAILURES : failures.size();
        failures.subList(0, shown).forEach(above::add);
        if (shown < failures.size()) {
            above.add(folded(failures.subList(shown, failures.size())));
        }
        result.notJudged().forEach(sentence -> above.add(new Notice(Symbol.NOT_JUDGED, sentence.text())));
    }

    @Messages({"# {0} - number of failures", "moreFailures=Show {0} More"})
    private static Box folded(List<Notice> failures) {
        Box fold = Box.createVerticalBox();
        fold.add(Controls.row(new JButton(Keystrokes.action(Bundle.moreFailures(failures.size()), () -> {
            fold.removeAll();
            failures.forEach(fold::add);
            fold.revalidate();
            failures.get(0).transferFocus();
        }))));
        return fold;
    }

    private void showFindings(AnalysisResult result) {
        below.removeAll();
        result.networks().forEach(network -> below.add(leastMargin(result, network)));
        Warnings.of(result).forEach(warning -> below.add(Moments.warning(warning)));
        SpreadText.note(result).ifPresent(note -> below.add(new Notice(Symbol.INFO, note)));
        revalidate();
        repaint();
    }

    /** The networks' first, as they decide whether the mission is covered. */
    private static List<Notice> failures(AnalysisResult result) {
        List<Notice> failures = new ArrayList<>();
        for (Network network : result.networks()) {
            OverallCheck.reasons(OverallCheck.of(result, network))
                    .forEach(failure -> failures.add(Moments.sentence(failure)));
        }
        for (StationResult station : result.stations()) {
            for (Check.Failure failure : OverallCheck.reasons(OverallCheck.of(result, station))) {
                failures.add(Moments.sentence(
                        Symbol.FAIL,
                        failure.sentence().text(),
                        failure.time(),
                        Optional.of(station.station().name())));
            }
        }
        return failures;
    }

    /** The gaps stand beside it, since the least margin passes over a time with no station in sight and in beam. */
    @Messages({
        "# {0} - link",
        "# {1} - margin",
        "# {2} - flight time",
        "# {3} - station",
        "# {4} - gaps",
        "leastMargin={0}: least margin {1} at {2} (best station: {3}); {4}",
        "# {0} - link",
        "neverInBeam={0}: no station ever has the vehicle in sight and in beam",
        "# {0} - link",
        "linkLeftOut={0} is not analysed",
        "# {0} - number of gaps",
        "# {1} - their total length",
        "gapTotal={0,choice,0#no gap|1#a gap of {1} s|1<{0} gaps, {1} s in all}"
    })
    private static Notice leastMargin(AnalysisResult result, Network network) {
        Link link = network.link();
        Symbol symbol = Verdicts.shown(result, network).map(Symbol::verdict).orElse(Symbol.LINK);
        if (!new NetworkTable(network).isAnalysed()) {
            return new Notice(symbol, Bundle.linkLeftOut(link.name()));
        }
        String gaps = Bundle.gapTotal(
                network.gaps().size(),
                Seconds.duration(network.gaps().stream()
                        .mapToDouble(Network.Gap::duration)
                        .sum()));
        return network.leastMargin()
                .map(least -> Moments.sentence(
                        symbol,
                        Bundle.leastMargin(
                                link.name(),
                                Amounts.measured(least.marginDb(), link.requiredMarginDb(), Quantity.MARGIN),
                                Numerals.flightTime(least.time()),
                                least.station(),
                                gaps),
                        OptionalDouble.of(least.time()),
                        Optional.of(least.station())))
                .orElseGet(() -> new Notice(symbol, Bundle.neverInBeam(link.name())));
    }

    @Override
    protected void componentActivated() {
        if (!isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())) {
            transferFocus();
        }
    }

    /** A closed window holds on to no result. */
    @Override
    protected void componentClosed() {
        super.componentClosed();
        wanted = null;
        strips.clear();
        below.removeAll();
    }
}
