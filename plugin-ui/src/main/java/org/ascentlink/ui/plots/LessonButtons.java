package org.ascentlink.ui.plots;

import java.awt.FlowLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.io.files.WholeFile;
import org.ascentlink.setup.Lessons;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** The two edits that carry a record to the next flight. Each says what it will do, or why it cannot. */
final class LessonButtons extends JPanel {

    private record Offer(AnalysisResult result, Lessons lessons) {}

    private @Nullable Offer offer;

    @Messages({"addLoss=Add Bias as Loss", "addPlume=Add Residual to Plume"})
    LessonButtons() {
        super(new FlowLayout(FlowLayout.LEADING, 6, 0));
        add(button(Bundle.addLoss(), this::addLoss));
        add(button(Bundle.addPlume(), this::addPlume));
    }

    private JButton button(String name, BiConsumer<OpenScenario, Offer> work) {
        return new JButton(
                Keystrokes.action(name + "…", () -> Workspace.find().selected().ifPresent(scenario -> {
                    if (offer != null) {
                        work.accept(scenario, offer);
                    }
                })));
    }

    void offer(AnalysisResult result, Optional<Lessons> lessons) {
        offer = lessons.map(each -> new Offer(result, each)).orElse(null);
        setVisible(offer != null);
    }

    void clear() {
        offer = null;
    }

    @Messages({
        "noLoss=The record is on average no weaker than expected, so there is no loss to add.",
        "# {0} - link",
        "# {1} - loss",
        "askLoss=Add a named loss of {1} dB to {0}? It then holds for every station and for the whole flight, although one station recorded it. If that station is the cause, correct its own figures."
    })
    private void addLoss(OpenScenario scenario, Offer from) {
        Lessons lessons = from.lessons();
        if (lessons.lossDb().isEmpty()) {
            Dialogs.inform(Bundle.noLoss());
        } else if (agreed(
                scenario,
                from,
                Bundle.addLoss(),
                Bundle.askLoss(
                        lessons.link().name(), Numerals.plain(lessons.lossDb().getAsDouble())))) {
            scenario.edit(Bundle.addLoss(), lessons::withLoss);
        }
    }

    @Messages({
        "# {0} - link",
        "noPlume={0} has no plume, so its burns are not known. State the plume first, with its burns and a table, which may hold zeros.",
        "noBurns=The record has too few rows during the burns.",
        "# {0} - link",
        "# {1} - file",
        "askPlume=Write {1}, and make it the plume table of {0}? It is the present table less the mean residual at each tail angle recorded during the burns, so a loss may fall as well as rise. It holds for every station. A bias that has another cause goes into it too: add that as a loss first. The present file stays as it is."
    })
    private void addPlume(OpenScenario scenario, Offer from) {
        Lessons lessons = from.lessons();
        Optional<String> table = lessons.plumeTable();
        Path file = Lessons.newPlumeFile(scenario.file());
        String link = lessons.link().name();
        if (table.isEmpty()) {
            Dialogs.inform(lessons.link().plume().isEmpty() ? Bundle.noPlume(link) : Bundle.noBurns());
        } else if (agreed(scenario, from, Bundle.addPlume(), Bundle.askPlume(link, file.getFileName()))) {
            try {
                WholeFile.create(file, table.get().getBytes(StandardCharsets.UTF_8));
                scenario.edit(Bundle.addPlume(), text -> lessons.withPlume(text, file, scenario.file()));
            } catch (InputException unwritten) {
                Dialogs.error(unwritten);
            }
        }
    }

    /** The residual of an earlier text would be counted twice, or against another link. */
    @Messages(
            "lessonOutdated=The scenario has changed since this comparison. Try again when its analysis has finished.")
    private static boolean agreed(OpenScenario scenario, Offer from, String title, String question) {
        NotifyDescriptor dialog = new NotifyDescriptor.Confirmation(
                PlainText.wrapped(question), title, NotifyDescriptor.OK_CANCEL_OPTION);
        if (!NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            return false;
        }
        boolean current = scenario.state().equals(new RunState.Finished(from.result()));
        if (!current) {
            Dialogs.warn(Bundle.lessonOutdated());
        }
        return current;
    }
}
