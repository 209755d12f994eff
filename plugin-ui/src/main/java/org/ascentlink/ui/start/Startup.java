package org.ascentlink.ui.start;

import java.awt.EventQueue;
import java.awt.Frame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Recovery;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.Places;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Opens the example at the first start, and at later ones the scenarios that were open. Offers unsaved edits. */
@OnShowing
public final class Startup implements Runnable {
    @Override
    public void run() {
        // Only our own launcher sets this.
        Optional<Path> example =
                Optional.ofNullable(System.getProperty("ascentlink.example")).map(Path::of);
        // In another host we wait to be asked, and a window of ours that was left open asks.
        boolean wanted = example.isPresent()
                || TopComponent.getRegistry().getOpened().stream().anyMatch(WorkspaceWindow.class::isInstance);
        RequestProcessor.getDefault().execute(() -> start(example, wanted));
    }

    private static void start(Optional<Path> example, boolean wanted) {
        RememberedScenarios memory =
                new RememberedScenarios(NbPreferences.forModule(Startup.class).node("open"));
        boolean first = example.isPresent() && memory.isBlank();
        List<Path> files = first ? copyOf(example.orElseThrow()) : wanted ? memory.files() : List.of();
        EventQueue.invokeLater(() -> {
            Workspace workspace = Workspace.find();
            // A scenario from the command line keeps the selection.
            boolean untouched = workspace.scenarios().isEmpty();
            workspace.addChangeListener(event -> memory.remember(workspace));
            RecentScenarios recent = RecentScenarios.find();
            Runnable note = () -> workspace.selected().map(OpenScenario::file).ifPresent(recent::note);
            workspace.addChangeListener(event -> note.run());
            note.run();
            Optional<Path> selected = memory.selected();
            for (Path file : files) {
                OpenScenario scenario = workspace.open(file);
                if (untouched && selected.equals(Optional.of(file))) {
                    workspace.select(scenario);
                }
            }
            if (first) {
                WindowManager.getDefault().getMainWindow().setExtendedState(Frame.MAXIMIZED_BOTH);
            }
            // The layout is saved only at a proper exit, so a first run that was killed leaves none.
            if (first
                    || (!files.isEmpty()
                            && TopComponent.getRegistry().getOpened().isEmpty())) {
                Layout.openWindows();
            }
        });
        // In any host: a crash saves no layout, so no open window tells that we were in use.
        Recovery.offer(Layout::reveal);
    }

    @Messages({"# {0} - cause", "noExample=The example could not be copied: {0}"})
    private static List<Path> copyOf(Path example) {
        try {
            return List.of(
                    Example.copy(example, Places.getUserDirectory().toPath().resolve("examples")));
        } catch (IOException failure) {
            StatusDisplayer.getDefault()
                    .setStatusText(Bundle.noExample(failure), StatusDisplayer.IMPORTANCE_ANNOTATION);
            return List.of();
        }
    }
}
