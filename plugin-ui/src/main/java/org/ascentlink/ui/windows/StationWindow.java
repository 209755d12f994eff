package org.ascentlink.ui.windows;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.ascentlink.io.checks.Doubt;
import org.ascentlink.text.Message;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Selection;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** A window on the selected station. It says what to do while there is none, and marks a result that is stale. */
public abstract class StationWindow extends WorkspaceWindow {
    private final JPanel banner = new JPanel(new BorderLayout());
    private final JPanel body = new JPanel(new BorderLayout());
    private @Nullable Selection shown;
    private List<Object> noticed = List.of();

    protected StationWindow(String title, String hint) {
        super(title, hint);
        add(banner, BorderLayout.NORTH);
        add(body, BorderLayout.CENTER);
    }

    /** Called once for each new station or result. Answer with {@link #display}, now or later. */
    protected abstract void present(Selection selection);

    /** Whether work that was begun for this selection is still wanted. */
    protected final boolean isCurrent(Selection selection) {
        return selection.equals(shown);
    }

    protected final void display(JComponent content) {
        body.removeAll();
        body.add(content);
        revalidate();
        repaint();
    }

    @Override
    @Messages({
        "stale=Out of date: this is the result of an earlier run.",
        "# {0} - a warning",
        "misread=The flight may be misread. {0}"
    })
    protected final void follow(Workspace workspace) {
        Selection selection = workspace.selection().orElse(null);
        if (selection == null) {
            banner.removeAll();
            noticed = List.of();
            shown = null;
            display(workspace.selected().map(StationWindow::explain).orElseGet(Notice::nothingOpen));
            return;
        }
        OpenScenario scenario = workspace.selected().orElseThrow();
        boolean cancelled = scenario.state() instanceof RunState.Cancelled;
        List<Message> doubts = Doubt.among(selection.result().warnings());
        List<Object> next = List.of(scenario, doubts, scenario.failure(), cancelled);
        if (!next.equals(noticed)) {
            noticed = next;
            banner.removeAll();
            if (cancelled) {
                banner.add(new Notice(Symbol.WARNING, Bundle.stale() + " " + Bundle.cancelled()));
            }
            RunFailure.notice(scenario, Bundle.stale()).ifPresent(banner::add);
            if (banner.getComponentCount() == 0 && !doubts.isEmpty()) {
                banner.add(
                        new Notice(Symbol.WARNING, Bundle.misread(doubts.get(0).text())));
            }
        }
        if (!isCurrent(selection)) {
            shown = selection;
            present(selection);
        }
        revalidate();
        repaint();
    }

    @Override
    protected void componentClosed() {
        shown = null;
        body.removeAll();
    }

    @Messages({
        "running=Analysing…",
        "cancelled=The analysis was cancelled. Choose Ascent Link > Run TT&C Link Analysis to start it again.",
        "noStations=This scenario has no stations. Choose Ascent Link > Add > Add Station."
    })
    private static Notice explain(OpenScenario scenario) {
        RunState state = scenario.state();
        if (state instanceof RunState.Failed) {
            return RunFailure.notice(scenario, "").orElseThrow();
        }
        if (state instanceof RunState.Cancelled) {
            return new Notice(Symbol.WARNING, Bundle.cancelled());
        }
        return new Notice(Symbol.INFO, state instanceof RunState.Running ? Bundle.running() : Bundle.noStations());
    }
}
