package org.ascentlink.ui.actions;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JFileChooser;
import javax.swing.plaf.basic.BasicFileChooserUI;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.results.ResultFolder;
import org.ascentlink.text.Message;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Questions;
import org.ascentlink.ui.workspace.RunState;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Mutex;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Writes what the batch command writes into a folder of the user's choice, and shows the report. */
@ActionID(category = "File", id = "org.ascentlink.ui.SaveResultsAction")
@ActionRegistration(displayName = "#save", lazy = false)
@ActionReferences({
    @ActionReference(path = ScenarioAction.MENU, position = 1100),
    @ActionReference(path = ScenarioAction.CONTEXT_MENU, position = 200)
})
@Messages({"save=&Save Results and Show Report…", "saveHint=Save the tables, the summary and the report to a folder"})
public final class SaveResultsAction extends ScenarioAction {

    public SaveResultsAction() {
        super(Bundle.save(), scenario -> scenario.state() instanceof RunState.Finished);
        putValue("iconBase", Symbol.FOLDER + "results.png");
        putValue(SHORT_DESCRIPTION, Bundle.saveHint());
    }

    @Override
    protected void perform(OpenScenario scenario) {
        AnalysisResult result = scenario.result().orElseThrow();
        Queues.WRITING.execute(() -> {
            Path proposed = ResultFolder.proposedFor(result.scenario(), scenario.file());
            while (true) {
                Optional<Path> chosen = Mutex.EVENT.readAccess(() -> choose(scenario.file(), proposed));
                if (chosen.isEmpty()) {
                    return;
                }
                Optional<Message> others = ResultFolder.othersIn(chosen.get(), result.scenario());
                if (others.isEmpty() || mayReplace(others.get())) {
                    new LongTask(Bundle.saving()).run(() -> write(result, chosen.get()));
                    return;
                }
            }
        });
    }

    @Messages({"saveTitle=Folder for the Results", "saveButton=Save"})
    private static Optional<Path> choose(Path scenario, Path proposed) {
        JFileChooser chooser = new JFileChooser(scenario.toFile().getParentFile());
        chooser.setDialogTitle(Bundle.saveTitle());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        // setSelectedFile would not show a folder that is yet to be made.
        if (chooser.getUI() instanceof BasicFileChooserUI field) {
            field.setFileName(proposed.toString());
        }
        if (chooser.showDialog(WindowManager.getDefault().getMainWindow(), Bundle.saveButton())
                != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        try {
            return Optional.of(chooser.getSelectedFile().toPath());
        } catch (InvalidPathException failure) {
            Dialogs.error(failure);
            return Optional.empty();
        }
    }

    @Messages({
        "othersTitle=Other Results in This Folder",
        "# {0} - whose results the folder holds",
        "# {1} - subfolder",
        "others={0}.\nReplace them? They will be moved to the subfolder {1}, in place of any that were moved there before.",
        "chooseAnother=Choose Another Folder",
        "replaceOthers=Replace"
    })
    private static boolean mayReplace(Message whose) {
        return Questions.ask(
                        Bundle.othersTitle(),
                        PlainText.inert(Bundle.others(whose.text(), ResultFolder.ASIDE)),
                        Bundle.chooseAnother(),
                        Bundle.replaceOthers())
                .equals(Bundle.replaceOthers());
    }

    @Messages({"saving=Saving the results", "# {0} - folder", "saved=The results are in {0}."})
    private static void write(AnalysisResult result, Path folder) throws IOException {
        ResultFolder.Written written = ResultFolder.write(result, folder, true);
        StatusDisplayer.getDefault().setStatusText(Bundle.saved(folder));
        if (!written.warnings().isEmpty()) {
            Dialogs.warn(written.warnings().stream().map(Message::text).collect(Collectors.joining("\n")));
        }
        written.report().ifPresent(SaveResultsAction::show);
    }

    /** The platform's own viewer cannot draw the report's figures, so this asks the desktop for a browser. */
    @Messages({"# {0} - file", "noBrowser=The results are saved, but no browser could be started. The report is:\n{0}"})
    private static void show(Path report) {
        try {
            Desktop.getDesktop().browse(report.toUri());
        } catch (IOException | UnsupportedOperationException noBrowser) {
            Dialogs.inform(Bundle.noBrowser(report));
        }
    }
}
