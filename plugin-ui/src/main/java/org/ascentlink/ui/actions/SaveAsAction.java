package org.ascentlink.ui.actions;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.JFileChooser;
import org.ascentlink.ui.file.ScenarioDataObject;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Questions;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Saves the selected scenario under another name, and goes on with that file. */
@ActionID(category = "File", id = "org.ascentlink.ui.SaveAsAction")
@ActionRegistration(displayName = "#saveAs", lazy = false)
@ActionReferences({
    @ActionReference(path = ScenarioAction.MENU, position = 750),
    @ActionReference(path = ScenarioAction.CONTEXT_MENU, position = 1950)
})
@Messages({
    "saveAs=Save Scenario As…",
    "saveAsTitle=Save Scenario As",
    "# {0} - file",
    "scenarioExists=This file exists already. Replace it?\n{0}",
    "replaceScenario=Replace"
})
public final class SaveAsAction extends ScenarioAction {

    /** Paths can be followed only in a text that is YAML. */
    public SaveAsAction() {
        super(Bundle.saveAs(), scenario -> scenario.document().isPresent());
    }

    @Override
    protected void perform(OpenScenario scenario) {
        JFileChooser chooser = OpenScenarioAction.chooser(Bundle.saveAsTitle());
        chooser.setSelectedFile(scenario.file().toFile());
        if (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        String chosen = chooser.getSelectedFile().getPath();
        String ending = "." + ScenarioDataObject.EXTENSION;
        try {
            Path target = Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(ending) ? chosen : chosen + ending);
            if (target.equals(scenario.file()) || Files.notExists(target) || mayReplace(target)) {
                Workspace.find().saveAs(scenario, target);
            }
        } catch (InvalidPathException mistake) {
            Dialogs.error(mistake);
        }
    }

    private static boolean mayReplace(Path target) {
        return Questions.ask(
                        Bundle.saveAsTitle(),
                        Bundle.scenarioExists(target),
                        NotifyDescriptor.CANCEL_OPTION,
                        Bundle.replaceScenario())
                .equals(Bundle.replaceScenario());
    }
}
