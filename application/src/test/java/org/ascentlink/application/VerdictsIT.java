package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JTextArea;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.windows.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.WindowManager;

@InHost(VerdictsIT.OwnBoot.class)
class VerdictsIT {
    public static final class OwnBoot extends Workbench {}

    private static final Path EXAMPLE = Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit");

    @Test
    void whatIsNotJudgedIsSaidInFullAlsoAfterAnotherRun(@TempDir File folder) throws Exception {
        Files.copy(EXAMPLE.resolve("trajectory.csv"), folder.toPath().resolve("trajectory.csv"));
        Path file = Files.writeString(folder.toPath().resolve("scenario.ascent"), """
                format: 1
                launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
                trajectory: {file: trajectory.csv}
                antennas: [{name: Side, elevation: 90, azimuth: 0, half_beam: 80, gain: 0 dBi}]
                links: [{name: TM, direction: down, frequency: 2230 MHz, power: 2 W, threshold: 51 dBHz}]
                stations: [{name: Coast, latitude: 27.5, longitude: 103.5, height: 20, g_over_t: 21 dB/K}]
                """);
        Layout.reveal(file);
        Screen.eventually(VerdictsIT::assertSaidInFull);
        List<JTextArea> before = Screen.onEventThread(VerdictsIT::sentences);

        Screen.invoke("Tools", "org.ascentlink.ui.RunAnalysisAction");

        Screen.eventually(() -> {
            assertSaidInFull();
            assertThat(sentences()).doesNotContainAnyElementsOf(before);
        });
    }

    private static void assertSaidInFull() {
        assertThat(sentences())
                .extracting(JTextArea::getText)
                .contains("Scenario: Not judged", "Coast is not judged")
                .anyMatch(text -> text.endsWith("add an attitude"));
        assertThat(sentences())
                .anyMatch(
                        words -> words.getFontMetrics(words.getFont()).stringWidth(words.getText()) > words.getWidth())
                .allMatch(words -> words.getHeight() >= words.getUI().getPreferredSize(words).height);
    }

    private static List<JTextArea> sentences() {
        return Screen.showing(WindowManager.getDefault().findTopComponent("AscentLinkVerdicts"), JTextArea.class);
    }
}
