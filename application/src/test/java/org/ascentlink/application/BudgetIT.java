package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The budget, the network and the proposed schedule, on a case with patterns and a plume. */
@InHost(BudgetIT.OwnBoot.class)
class BudgetIT {
    public static final class OwnBoot extends Workbench {}

    private static final Path CASE =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/patterns-plume");

    @Test
    void theBudgetFollowsTheCursorAGapLeadsToItsMomentAndAScheduleIsOneEdit(@TempDir File folder) throws Exception {
        for (File each : CASE.toFile().listFiles(File::isFile)) {
            Files.copy(each.toPath(), folder.toPath().resolve(each.getName()));
        }
        Path file = folder.toPath().resolve("scenario.ascent");
        String original = Files.readString(file).replace("name: TC\n", "name: TC\n    cover: {from: 0 s}\n");
        Files.writeString(file, original);
        Layout.reveal(file);
        Screen.eventually(() -> {
            assertThat(scenario().file()).isEqualTo(file);
            assertThat(words("Verdicts")).contains("The TC network fails 1 of 1 check");
        });
        Screen.screenshot("network-verdicts");

        act(() -> {
            window("Network").requestActive();
            window("Budget").requestActive();
            cursor().moveTo(100);
        });
        Screen.eventually(() -> {
            assertThat(words("Budget")).contains("Behind at T0+100.0 s", "antenna Aft");
            JTable lines = table("Budget");
            assertThat(column(lines, 1)).as("the fairing").contains("−7.00");
            assertThat(column(lines, 1))
                    .as("down to the margin in the case's expected rows")
                    .endsWith("45.54");
            assertThat(Screen.showing(window("Network"), JTable.class)).isNotEmpty();
        });
        Screen.screenshot("budget");

        act(() -> {
            JTable spans = table("Network");
            int last = column(spans, 0).lastIndexOf("TC");
            assertThat(column(spans, 4).get(last)).startsWith("Gap");
            spans.changeSelection(last, 0, false, false);
            spans.dispatchEvent(new MouseEvent(spans, MouseEvent.MOUSE_CLICKED, 0, 0, 5, 5, 1, false));
            assertThat(cursor().time())
                    .isBetween(
                            Double.valueOf(column(spans, 1).get(last)),
                            Double.valueOf(column(spans, 2).get(last)));
        });
        Screen.eventually(() -> assertThat(words("Budget")).contains("TC is open"));

        Screen.invoke("Tools", "org.ascentlink.ui.ProposeScheduleAction");
        press("OK");
        Screen.eventually(() -> assertThat(buttons("Apply")).isNotEmpty());
        Screen.screenshot("schedule");
        press("Apply");
        Screen.eventually(() -> {
            assertThat(scenario().text().orElseThrow()).contains("schedule:").doesNotContain("430 s");
            assertThat(scenario().state()).isInstanceOf(RunState.Finished.class);
        });
        Screen.invoke("Tools", "org.ascentlink.ui.UndoAction");
        Screen.eventually(() -> assertThat(scenario().text()).contains(original));

        Files.writeString(folder.toPath().resolve("pattern-1.csv"), "no pattern\n");
        Screen.eventually(() -> assertThat(
                        scenario().failure().map(RunState.Failed::explanation).orElse(""))
                .contains("pattern-1.csv"));
    }

    private static OpenScenario scenario() {
        assertThat(Workspace.find().selected()).isPresent();
        return Workspace.find().selected().orElseThrow();
    }

    private static TimeCursor cursor() {
        return TimeCursor.selected().orElseThrow();
    }

    private static TopComponent window(String name) {
        return WindowManager.getDefault().findTopComponent("AscentLink" + name);
    }

    private static JTable table(String name) {
        return Screen.showing(window(name), JTable.class).get(0);
    }

    private static List<String> column(JTable table, int column) {
        return IntStream.range(0, table.getRowCount())
                .mapToObj(row -> String.valueOf(table.getValueAt(row, column)))
                .toList();
    }

    private static String words(String name) {
        return Stream.concat(
                        Screen.showing(window(name), JLabel.class).stream().map(JLabel::getText),
                        Screen.showing(window(name), JTextArea.class).stream().map(JTextArea::getText))
                .collect(Collectors.joining("\n"));
    }

    private static List<JButton> buttons(String label) {
        return Screen.showing(JButton.class).stream()
                .filter(button -> label.equals(button.getText()))
                .toList();
    }

    private static void press(String label) throws Exception {
        Screen.eventually(() -> assertThat(buttons(label)).isNotEmpty());
        act(() -> buttons(label).get(0).doClick(0));
    }

    private static void act(Runnable action) throws Exception {
        Screen.onEventThread(Executors.callable(action));
    }
}
