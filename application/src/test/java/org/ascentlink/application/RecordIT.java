package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.plots.ChartView;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.WindowManager;

/** From a station's file to a lesson for the next flight, and back. */
@InHost(RecordIT.OwnBoot.class)
class RecordIT {

    public static final class OwnBoot extends Workbench {}

    private static final Path EXAMPLES =
            Path.of(System.getProperty("ascentlink.root"), "examples").toAbsolutePath();

    @Test
    void aRecordIsImportedAndDrawnAndEachLessonIsOneEdit(@TempDir File folder) throws Exception {
        String original = Files.readString(EXAMPLES.resolve("flight-record/scenario.ascent"))
                .replace("../parking-orbit", EXAMPLES.resolve("parking-orbit").toString())
                .replaceFirst("(?s)records:.*", "");
        for (String name : List.of("plume.csv", "record.csv")) {
            Files.copy(
                    EXAMPLES.resolve("flight-record").resolve(name),
                    folder.toPath().resolve(name));
        }
        Layout.reveal(Files.writeString(folder.toPath().resolve("scenario.ascent"), original));
        awaitText("Launch-area");

        Screen.invoke("Tools", "org.ascentlink.ui.ImportRecordAction");
        Screen.eventually(() -> {
            List<JLabel> labels = Screen.showing(JLabel.class).stream()
                    .filter(label -> "Record:".equals(label.getText()))
                    .toList();
            assertThat(labels).hasSize(1);
            ((JTextField) labels.get(0).getLabelFor()).setText("record.csv");
        });
        press("OK");
        String imported = awaitText("file: record.csv");
        Screen.eventually(() -> assertThat(
                        Screen.showing(WindowManager.getDefault().findTopComponent(Layout.RECORD), ChartView.class))
                .hasSize(5)
                .anyMatch(view -> view.picture().isPresent()));
        Screen.screenshot("flight-record");

        for (List<String> lesson : List.of(
                List.of("Add Bias as Loss…", "Recorded at Launch-area"),
                List.of("Add Residual to Plume…", "plume-recorded.csv"))) {
            press(lesson.get(0));
            press("OK");
            awaitText(lesson.get(1));
            Screen.invoke("Tools", "org.ascentlink.ui.UndoAction");
            awaitText(imported);
        }
        assertThat(folder.toPath().resolve("plume-recorded.csv")).exists();
        Screen.invoke("Tools", "org.ascentlink.ui.UndoAction");
        Screen.eventually(() -> assertThat(Workspace.find().selected().flatMap(OpenScenario::text))
                .contains(original));
    }

    /** Until it is analysed; returns the whole text. */
    private static String awaitText(String part) throws Exception {
        Screen.eventually(() -> assertThat(Workspace.find().selected()).hasValueSatisfying(scenario -> {
            assertThat(scenario.text().orElse("")).contains(part);
            assertThat(scenario.state()).isInstanceOf(RunState.Finished.class);
        }));
        return Screen.onEventThread(
                () -> Workspace.find().selected().flatMap(OpenScenario::text).orElseThrow());
    }

    private static void press(String label) throws Exception {
        Screen.eventually(() -> {
            List<JButton> buttons = Screen.showing(JButton.class).stream()
                    .filter(button -> label.equals(button.getText()) && button.isEnabled())
                    .toList();
            assertThat(buttons).isNotEmpty();
            EventQueue.invokeLater(buttons.get(0)::doClick);
        });
    }
}
