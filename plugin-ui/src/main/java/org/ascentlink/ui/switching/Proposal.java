package org.ascentlink.ui.switching;

import java.awt.Dimension;
import java.util.List;
import java.util.OptionalDouble;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Switching;
import org.ascentlink.chart.Amounts;
import org.ascentlink.io.edit.Schedules;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.link.Link;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** One search for a schedule, off the event thread, and the offer to apply it. */
final class Proposal {
    private final OpenScenario scenario;
    private final AnalysisResult result;
    private final Link link;
    private final double dwell;

    Proposal(OpenScenario scenario, AnalysisResult result, Link link, double dwell) {
        this.scenario = scenario;
        this.result = result;
        this.link = link;
        this.dwell = dwell;
    }

    @Messages({
        "# {0} - link",
        "searching=Finding a schedule for {0}",
        "cancelled=The search for a schedule was cancelled."
    })
    void start() {
        LongTask.search(
                Bundle.searching(link.name()),
                Bundle.cancelled(),
                progress -> Switching.propose(result.scenario(), link, dwell, progress),
                this::offer);
    }

    @Messages({
        "apply=Apply",
        "applied=Apply Switching Schedule",
        "changed=The scenario has changed since the search began. Propose the schedule again."
    })
    private void offer(Switching best) {
        if (!Workspace.find().scenarios().contains(scenario)) {
            return;
        }
        DialogDescriptor dialog = new DialogDescriptor(summary(best), Bundle.title());
        dialog.setOptions(new Object[] {Bundle.apply(), NotifyDescriptor.CANCEL_OPTION});
        if (!Bundle.apply().equals(DialogDisplayer.getDefault().notify(dialog))) {
            return;
        }
        if (scenario.state().equals(new RunState.Finished(result))) {
            Slot slot = Slot.of(Keys.LINKS).item(result.scenario().links().indexOf(link));
            scenario.edit(Bundle.applied(), text -> Schedules.with(text, slot, best.schedule()));
        } else {
            DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(Bundle.changed()));
        }
    }

    @Messages({
        "# {0} - link",
        "# {1} - dwell time",
        "# {2} - step",
        "found=This schedule keeps {0} closed to some station for the longest, with at least {1} s between switches. Times are resolved to {2} s.",
        "unscheduled=The link has no schedule now, so it changes antenna freely and for each station. A schedule may well do worse.",
        "now=Now",
        "proposed=Proposed",
        "closedTime=Closed time (s)",
        "worstMargin=Worst margin while closed (dB)",
        "from=From (s)",
        "antenna=Antenna"
    })
    private JComponent summary(Switching best) {
        Box box = Box.createVerticalBox();
        box.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
        String found = Bundle.found(link.name(), Numerals.plain(dwell), Numerals.plain(best.step()));
        Notice notice = new Notice(Symbol.INFO, link.schedule().isEmpty() ? found + " " + Bundle.unscheduled() : found);
        notice.setPreferredSize(
                new Dimension(560, 5 * notice.getFontMetrics(notice.getFont()).getHeight()));
        box.add(notice.unfocusable());
        box.add(table(
                List.of(" ", Bundle.now(), Bundle.proposed()),
                List.of(
                        List.of(
                                Bundle.closedTime(),
                                Amounts.rounded(best.closedTimeBefore(), 1).toPlainString(),
                                Amounts.rounded(best.closedTime(), 1).toPlainString()),
                        List.of(
                                Bundle.worstMargin(),
                                decibels(best.worstMarginBeforeDb()),
                                decibels(best.worstMarginDb())))));
        box.add(Box.createVerticalStrut(8));
        box.add(table(
                List.of(Bundle.from(), Bundle.antenna()),
                best.schedule().stream()
                        .map(next -> List.of(Numerals.plain(next.from()), next.antenna()))
                        .toList()));
        return box;
    }

    private static JComponent table(List<String> columns, List<List<String>> rows) {
        TextTable table = new TextTable();
        table.display(columns, rows);
        table.setPreferredScrollableViewportSize(new Dimension(560, Math.min(rows.size(), 10) * table.getRowHeight()));
        return new JScrollPane(table);
    }

    private static String decibels(OptionalDouble margin) {
        return margin.isPresent() ? Amounts.rounded(margin.getAsDouble(), 2).toPlainString() : "–";
    }
}
