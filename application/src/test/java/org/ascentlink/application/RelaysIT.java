package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

@InHost(RelaysIT.OwnBoot.class)
class RelaysIT {
    /** It brings other windows to the front. */
    static final class OwnBoot extends Workbench {}

    @Test
    void theCoverThatIsLostWithoutARelayLeadsToItAndWindowsSayWhatItLacks() throws Exception {
        Layout.reveal(Path.of(System.getProperty("ascentlink.root"), "examples/relay/scenario.ascent"));
        Screen.eventually(() -> assertThat(Workspace.find()
                        .selection()
                        .map(each -> each.result().scenario().name()))
                .contains("Relay over the ocean (made-up example)"));
        Screen.invoke("Window", "org.ascentlink.ui.NetworkWindow");
        Screen.eventually(() -> {
            List<JTabbedPane> tabs = Screen.showing(window("Network"), JTabbedPane.class);
            assertThat(tabs).isNotEmpty();
            tabs.get(0).setSelectedIndex(1);
            assertThat(column(1)).containsExactly("Valley", "Coast", "Ship", "Pacific");
        });

        Screen.onEventThread(Executors.callable(() -> {
            // From the ship's loss of the vehicle until the end of the cover.
            assertThat(column(3).get(3)).isEqualTo("841.1* to 1360.0* s");
            table().changeSelection(3, 0, false, false);
            table().dispatchEvent(new MouseEvent(table(), MouseEvent.MOUSE_CLICKED, 0, 0, 5, 5, 1, false));
            assertThat(TimeCursor.selected().orElseThrow().time()).isBetween(841.1, 1360.0);
        }));

        for (String name : List.of("SkyPlot", "Tracking")) {
            Screen.invoke("Window", "org.ascentlink.ui." + name + "Window");
            Screen.eventually(() -> assertThat(Screen.showing(window(name), JTextArea.class))
                    .anyMatch(words -> words.getText().startsWith("A relay has no")));
        }
        Screen.screenshot("relay");
    }

    private static TopComponent window(String name) {
        return WindowManager.getDefault().findTopComponent("AscentLink" + name);
    }

    private static JTable table() {
        return Screen.showing(window("Network"), JTable.class).get(0);
    }

    private static List<String> column(int column) {
        return IntStream.range(0, table().getRowCount())
                .mapToObj(row -> String.valueOf(table().getValueAt(row, column)))
                .toList();
    }
}
