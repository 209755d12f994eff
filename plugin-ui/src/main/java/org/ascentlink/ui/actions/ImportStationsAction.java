package org.ascentlink.ui.actions;

import java.awt.EventQueue;
import java.nio.file.Path;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.setup.StationList;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.windows.Choosers;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Adds the stations of a table to the selected scenario, as one edit. */
@ActionID(category = "Tools", id = "org.ascentlink.ui.ImportStationsAction")
@ActionRegistration(displayName = "#importStations", lazy = false)
@ActionReference(path = ScenarioAction.IMPORT_MENU, position = 845)
@Messages({
    "importStations=Import Stations…",
    "# {0} - stations",
    "importHorizon=These stations state no minimum elevation, so they are taken to see down to 0°: {0}",
    "importUndo=Import Stations",
    "# {0} - headers",
    "importIgnored=These columns were not understood, and are left out: {0}"
})
public final class ImportStationsAction extends ScenarioAction {

    public ImportStationsAction() {
        super(Bundle.importStations(), scenario -> scenario.document().isPresent());
    }

    @Override
    protected void perform(OpenScenario scenario) {
        Path target = scenario.file();
        Choosers.open(WindowManager.getDefault().getMainWindow())
                .ifPresent(file -> Queues.FORMS.execute(() -> {
                    try {
                        StationList list =
                                StationList.read(file, TableOptions.NONE).seenFrom(target);
                        EventQueue.invokeLater(() -> scenario.edit(Bundle.importUndo(), list::addedTo));
                        list.reading().warnings().forEach(warning -> Dialogs.warn(warning.text()));
                        if (!list.withoutMinElevation().isEmpty()) {
                            Dialogs.warn(Bundle.importHorizon(String.join(", ", list.withoutMinElevation())));
                        }
                        if (!list.ignored().isEmpty()) {
                            Dialogs.warn(Bundle.importIgnored(String.join(", ", list.ignored())));
                        }
                    } catch (InputException fault) {
                        Dialogs.error(fault);
                    }
                }));
    }
}
