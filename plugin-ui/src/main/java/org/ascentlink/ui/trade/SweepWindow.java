package org.ascentlink.ui.trade;

import java.awt.BorderLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import org.ascentlink.chart.sweep.SweepText;
import org.ascentlink.results.SweepFiles;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.trade.Run;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The selected scenario's last sweep. */
@TopComponent.Description(preferredID = SweepWindow.ID, iconBase = Symbol.FOLDER + "link.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1597)
@TopComponent.OpenActionRegistration(displayName = "#sweep", preferredID = SweepWindow.ID)
@ActionID(category = "Window", id = "org.ascentlink.ui.SweepWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1597)
@Messages({
    "sweep=Sweep",
    "sweepHint=Gaps and margins over a range of one or two keys",
    "noSweep=This scenario has no sweep yet. A sweep analyses it over a range of one or two keys.",
    "# {0} - number of runs that pass",
    "# {1} - number of runs",
    "click=Passing: {0} of {1}. Click a point to apply it; green is the one in use.",
    "stale=Out of date: the scenario has changed since this sweep.",
    "applyBest=Apply the Best",
    "saveSweep=Save…",
    "folderTitle=Folder for sweep.csv and sweep.png",
    "# {0} - folder",
    "saved=sweep.csv and sweep.png are in {0}."
})
public final class SweepWindow extends WorkspaceWindow {
    static final String ID = "AscentLinkSweep";

    private static final Map<OpenScenario, Swept> LAST = new WeakHashMap<>();

    private final Action again = Keystrokes.action(
            Bundle.sweepMenu(),
            () -> Workspace.find().selected().filter(SweepAction::applies).ifPresent(scenario -> new SweepForm(scenario)
                    .ask()));
    private final Notice notice = new Notice(Symbol.INFO, "").unfocusable();
    private @Nullable Swept shown;
    private @Nullable SweepView view;

    public SweepWindow() {
        super(Bundle.sweep(), Bundle.sweepHint());
        setFocusable(true);
    }

    static Optional<Swept> last(OpenScenario scenario) {
        return Optional.ofNullable(LAST.get(scenario));
    }

    /** Unless the scenario has been closed meanwhile. */
    static void show(OpenScenario scenario, Swept swept) {
        if (Workspace.find().scenarios().contains(scenario)) {
            LAST.put(scenario, swept);
            Workspace.find().select(scenario);
            bringUp(ID);
            if (WindowManager.getDefault().findTopComponent(ID) instanceof SweepWindow window) {
                window.follow(Workspace.find());
            }
        }
    }

    @Override
    protected void follow(Workspace workspace) {
        OpenScenario scenario = workspace.selected().orElse(null);
        Swept swept = scenario == null ? null : LAST.get(scenario);
        again.setEnabled(scenario != null && SweepAction.applies(scenario));
        if (scenario == null || swept == null) {
            componentClosed();
            add(
                    scenario == null ? Notice.nothingOpen() : new Notice(Symbol.INFO, Bundle.noSweep()).with(again),
                    BorderLayout.NORTH);
        } else {
            SweepView chart = view != null && swept.equals(shown) ? view : build(scenario, swept);
            boolean stale = swept.isStale(scenario);
            notice.say(
                    stale ? Symbol.WARNING : Symbol.INFO,
                    stale
                            ? Bundle.stale()
                            : Bundle.click(
                                    SweepText.passing(swept.runs()),
                                    swept.runs().size()));
            chart.mark(scenario.document().flatMap(swept.sweep()::pointOf).map(point -> swept.runs()
                    .get(swept.sweep().indexOf(point))));
        }
        revalidate();
        repaint();
    }

    private SweepView build(OpenScenario scenario, Swept swept) {
        removeAll();
        Consumer<Run> apply = run -> {
            // So that Ctrl+Z comes here.
            requestFocusInWindow();
            swept.apply(scenario, run);
        };
        shown = swept;
        view = new SweepView(swept, apply);
        view.getAccessibleContext().setAccessibleName(SweepText.tally(swept.runs()));
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(notice);
        foot.add(
                Controls.row(
                        new JButton(Keystrokes.action(
                                Bundle.applyBest(), () -> apply.accept(Collections.min(swept.runs(), Run.BEST_FIRST)))),
                        new JButton(again),
                        new JButton(Keystrokes.action(Bundle.saveSweep(), () -> save(scenario, swept))),
                        new JButton(Keystrokes.action(Bundle.copy(), () -> copy(swept)))),
                BorderLayout.SOUTH);
        add(view);
        add(foot, BorderLayout.SOUTH);
        return view;
    }

    private static void copy(Swept swept) {
        StringSelection table = new StringSelection(SweepFiles.tabbed(swept.sweep(), swept.runs()));
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(table, null);
    }

    private void save(OpenScenario scenario, Swept swept) {
        Scenario read = scenario.result().orElseThrow().scenario();
        JFileChooser chooser = new JFileChooser(scenario.file().toFile().getParentFile());
        chooser.setDialogTitle(Bundle.folderTitle());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showSaveDialog(this) == JFileChooser.APPROVE_OPTION) {
            File folder = chooser.getSelectedFile();
            new LongTask(Bundle.sweep()).start(Queues.WRITING, () -> {
                new SweepFiles(read, folder.toPath())
                        .write(swept.sweep(), swept.runs(), swept.name())
                        .forEach(warning -> Dialogs.warn(warning.text()));
                StatusDisplayer.getDefault().setStatusText(Bundle.saved(folder));
            });
        }
    }

    @Override
    protected void componentClosed() {
        removeAll();
        shown = null;
        view = null;
    }
}
