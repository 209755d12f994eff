package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openide.explorer.ExplorerManager;
import org.openide.nodes.Node;
import org.openide.util.Utilities;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

@InHost
class OrbitToolsIT {
    private static final String FRAMES = "AscentLinkFrames";

    @BeforeEach
    void awaitTheExample() throws Exception {
        Screen.eventually(() -> assertThat(Workspace.find().selection()).isPresent());
    }

    @AfterEach
    void putTheLayoutBack() throws Exception {
        act(() -> {
            window(FRAMES).close();
            window("AscentLinkAntennaAngles").requestActive();
        });
    }

    @Test
    void theFramesWindowConvertsExplainsAndCopies() throws Exception {
        Screen.invoke("Window", "org.ascentlink.ui.FramesWindow");
        Screen.eventually(() -> assertThat(Screen.showing(window(FRAMES), JTextField.class))
                .as("the example's pad and azimuth")
                .map(JTextField::getText)
                .startsWith("28.246", "102.027", "1825", "104", ""));

        // Due east from 0° N 0° E: x is the Earth's y, y its x, and z points south.
        type("Pad latitude", "0", "Pad longitude", "0", "Pad height", "0", "Launch azimuth", "90");
        type("x ", "1 km", "y ", "2000", "z ", "3000", "vx", "10", "vy", "20", "vz", "30");
        String earthFixed = "Earth-fixed\t6380137.000\t1000.000\t-3000.000\t20.000000\t10.000000\t-30.000000";
        Screen.eventually(() -> assertThat(rows()).hasSize(3).contains(earthFixed));
        // The Earth's spin, 7.292115e-5 rad/s, adds 465.247 m/s at that radius.
        assertThat(Screen.onEventThread(OrbitToolsIT::rows).get(2))
                .startsWith("Launch-inertial\t1000.000\t2000.000\t3000.000\t475.24");

        type("T0", "2026-03-01T12:00:00Z");
        Screen.eventually(() -> {
            assertThat(rows()).hasSize(4).last().asString().startsWith("GCRF");
            assertThat(notices()).singleElement().asString().contains("Earth-orientation", "420 m");
        });
        act(() -> press("Copy Table"));
        assertThat((String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                .startsWith("Frame\tx (m)\t")
                .contains(earthFixed);
        Screen.screenshot("frames");

        type("Pad latitude", "91");
        Screen.eventually(() -> {
            assertThat(notices()).contains("Pad latitude (°): '91' must be from -90 deg to 90 deg");
            assertThat(rows()).isEmpty();
        });
        Screen.screenshot("frames-mistake");

        act(() -> press("Take Pad and T0 from Scenario"));
        Screen.eventually(() -> assertThat(rows()).hasSize(3).doesNotContain(earthFixed));
    }

    @Test
    void theSelectedResultIsInTheGlobalLookup() throws Exception {
        for (String id : List.of("AscentLinkVerdicts", "AscentLinkScenarios")) {
            Screen.eventually(() -> {
                window(id).requestActive();
                assertThat(TopComponent.getRegistry().getActivated()).isSameAs(window(id));
                AnalysisResult result = Utilities.actionsGlobalContext().lookup(AnalysisResult.class);
                assertThat(result).isNotNull();
                assertThat(result.stations())
                        .contains(Utilities.actionsGlobalContext().lookup(StationResult.class));
            });
        }
    }

    @Test
    void theTreeKeepsTheOrbitsLinesWhileTheyAreOutOfView() throws Exception {
        Screen.eventually(() -> assertThat(orbitLines()).isNotEmpty());
        System.gc();
        assertThat(Screen.onEventThread(OrbitToolsIT::orbitLines)).contains("Apogee height", "Longitude of the node");
    }

    private static List<String> orbitLines() {
        Node root = ((ExplorerManager.Provider) window("AscentLinkScenarios"))
                .getExplorerManager()
                .getRootContext();
        return children(root)
                .flatMap(OrbitToolsIT::children)
                .filter(part -> "Insertion".equals(part.getDisplayName()))
                .flatMap(OrbitToolsIT::children)
                .map(Node::getDisplayName)
                .toList();
    }

    private static Stream<Node> children(Node parent) {
        return Stream.of(parent.getChildren().getNodes());
    }

    private static void act(Runnable action) throws Exception {
        Screen.onEventThread(Executors.callable(action));
    }

    private static TopComponent window(String id) {
        return WindowManager.getDefault().findTopComponent(id);
    }

    /** Takes pairs of the start of a label and a text. */
    private static void type(String... pairs) throws Exception {
        for (int i = 0; i < pairs.length; i += 2) {
            String name = pairs[i];
            String text = pairs[i + 1];
            act(() -> Screen.showing(window(FRAMES), JLabel.class).stream()
                    .filter(label ->
                            label.getLabelFor() != null && label.getText().startsWith(name))
                    .map(label -> (JTextField) label.getLabelFor())
                    .findFirst()
                    .orElseThrow()
                    .setText(text));
        }
    }

    private static void press(String text) {
        Screen.showing(window(FRAMES), JButton.class).stream()
                .filter(button -> text.equals(button.getText()))
                .findFirst()
                .orElseThrow()
                .doClick();
    }

    private static List<String> rows() {
        JTable table = Screen.showing(window(FRAMES), JTable.class).get(0);
        return IntStream.range(0, table.getRowCount())
                .mapToObj(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(column -> table.getValueAt(row, column).toString())
                        .collect(Collectors.joining("\t")))
                .toList();
    }

    private static List<String> notices() {
        return Screen.showing(window(FRAMES), JTextArea.class).stream()
                .map(JTextArea::getText)
                .toList();
    }
}
