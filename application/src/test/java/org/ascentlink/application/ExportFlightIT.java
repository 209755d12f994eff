package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InHost
class ExportFlightIT {
    @AfterEach
    void leaveNoDialog() throws Exception {
        Screen.eventually(() -> Screen.showing(JDialog.class).forEach(JDialog::dispose));
    }

    @Test
    void theDialogAsksForT0AndThenWritesBothMessages() throws Exception {
        Path folder = Files.createTempDirectory(Workbench.home().getParent(), "export");
        Screen.invoke("File", "org.ascentlink.ui.ExportFlightAction");
        Screen.eventually(() -> {
            assertThat(labels()).anyMatch(text -> text.contains("need T0"));
            assertThat(ok().isEnabled()).isFalse();
        });
        Screen.screenshot("export-undated");

        Screen.onEventThread(() -> {
            field("Trajectory", JComboBox.class).setSelectedIndex(1);
            field("Launch date", JTextField.class).setText("2026-03-01T04:30:00Z");
            field("Folder", JTextField.class).setText(folder.toString());
            return folder;
        });
        Screen.screenshot("export");
        pressOk();

        Screen.eventually(() -> assertThat(labels()).anyMatch(text -> text.contains("420 m")));
        Screen.screenshot("export-warning");
        pressOk();
        assertThat(folder.resolve("trajectory-gcrf.oem")).content().contains("2026-03-01T04:30:01.0 ");
        assertThat(folder.resolve("attitude-earth-fixed.aem")).content().contains("ITRF");
    }

    private static void pressOk() throws Exception {
        Screen.onEventThread(() -> {
            ok().doClick();
            return true;
        });
    }

    private static <T> Stream<T> inDialogs(Class<T> type) {
        return Screen.showing(JDialog.class).stream().flatMap(dialog -> Screen.showing(dialog, type).stream());
    }

    private static List<String> labels() {
        return inDialogs(JLabel.class)
                .map(label -> String.valueOf(label.getText()))
                .toList();
    }

    private static JButton ok() {
        return inDialogs(JButton.class)
                .filter(button -> "OK".equals(button.getText()))
                .findFirst()
                .orElseThrow();
    }

    private static <T extends Component> T field(String name, Class<T> type) {
        return inDialogs(JLabel.class)
                .filter(label -> String.valueOf(label.getText()).startsWith(name))
                .map(label -> type.cast(label.getLabelFor()))
                .findFirst()
                .orElseThrow();
    }
}
