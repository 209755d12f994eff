package org.ascentlink.ui.actions;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.ascentlink.ui.file.ScenarioDataObject;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Asks for scenario files and opens them. */
@ActionID(category = "File", id = "org.ascentlink.ui.OpenScenarioAction")
@ActionRegistration(displayName = "#open", iconBase = Symbol.FOLDER + "open.png")
@ActionReference(path = ScenarioAction.MENU, position = 200)
@Messages({"open=&Open Scenario…", "openTitle=Open Scenario", "scenarioFiles=Scenarios (*.ascent)"})
public final class OpenScenarioAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        JFileChooser chooser = chooser(Bundle.openTitle());
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            for (File file : chooser.getSelectedFiles()) {
                Layout.reveal(file.toPath());
            }
        }
    }

    /** It lists scenarios, and starts where the last one was chosen. */
    public static JFileChooser chooser(String title) {
        return new FileChooserBuilder(OpenScenarioAction.class)
                .setTitle(title)
                .setFilesOnly(true)
                .setFileFilter(new FileNameExtensionFilter(Bundle.scenarioFiles(), ScenarioDataObject.EXTENSION))
                .setFileHiding(true)
                .createFileChooser();
    }
}
