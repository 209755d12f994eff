package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netbeans.api.actions.Savable;
import org.openide.awt.Actions;
import org.openide.explorer.ExplorerManager;
import org.openide.nodes.Node;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

@InHost
class EditingIT {
    private static final String PROPERTIES = "AscentLinkProperties";
    private static final String TEXT = "AscentLinkText";

    private Path file;
    private String original;
    private boolean propertiesWereOpen;

    @BeforeEach
    void openACopyOfTheExample(@TempDir File folder) throws Exception {
        for (File each :
                Workbench.home().resolve("examples/parking-orbit").toFile().listFiles(File::isFile)) {
            Files.write(folder.toPath().resolve(each.getName()), Files.readAllBytes(each.toPath()));
        }
        file = folder.toPath().resolve("scenario.ascent");
        original = Files.readString(file).replace("height: 60 m", "height: 60 m  # surveyed");
        Files.writeString(file, original);
        Screen.eventually(() -> assertThat(Workspace.find().selection()).isPresent());
        propertiesWereOpen = Screen.onEventThread(() -> window(PROPERTIES).isOpened());
        open();
    }

    @AfterEach
    void putEverythingBack() throws Exception {
        act(() -> {
            Screen.showing(JDialog.class).forEach(JDialog::dispose);
            Workspace.find().scenarios().stream()
                    .filter(each -> each.file().equals(file))
                    .forEach(Workspace.find()::close);
            window(TEXT).close();
            if (!propertiesWereOpen) {
                window(PROPERTIES).close();
            }
            window("AscentLinkOverview").requestActive();
        });
    }

    @Test
    void anEditIsAnalysedUndoneRedoneSavedAndThereAfterReopening() throws Exception {
        select("stations", "stations[3]");
        type("stations[3].limits.range", "100");
        Screen.eventually(() -> assertThat(failures()).contains("100"));
        assertThat(Savable.REGISTRY.lookupAll(Savable.class)).hasSize(1);

        invoke("Undo");
        Screen.eventually(() -> assertThat(scenario().isModified()).isFalse());
        assertThat(Savable.REGISTRY.lookupAll(Savable.class)).isEmpty();
        invoke("Redo");
        type("stations[3].height", "0.1 km");
        assertThat(file).hasContent(original);

        invoke("SaveScenario");
        String expected =
                original.replaceFirst("(?s)(652 s.*?)3000 km", "$1100 km").replace("60 m ", "0.1 km ");
        Screen.eventually(() -> assertThat(scenario().isModified()).isFalse());
        assertThat(file).hasContent(expected);

        type("stations[3].name", "Dropped");
        Screen.invoke("File", "org.ascentlink.ui.CloseScenarioAction");
        press("Discard");
        Screen.eventually(() -> assertThat(Workspace.find().scenarios())
                .noneMatch(each -> each.file().equals(file)));
        open();
        Screen.eventually(() -> assertThat(failures()).startsWith("Downrange").contains("100"));
    }

    @Test
    void aWrongValueIsExplainedAndMarksThePlotsStale() throws Exception {
        select("launch");
        type("launch.latitude", "95");
        Screen.eventually(() -> {
            assertThat(words(PROPERTIES)).contains("Latitude: ", "95 deg", "90 deg");
            assertThat(words("AscentLinkOverview")).contains("scenario.ascent:4", "Out of date");
        });
        Screen.screenshot("wrong-value");
        select("links", "links[1]");
        press("Go to Error");
        Screen.eventually(() -> {
            assertThat(sheet().getSelectedRow()).isNotNegative();
            assertThat(row("launch.latitude")).isEqualTo(sheet().getSelectedRow());
        });
        type("launch.latitude", "28.246");
        Screen.eventually(() -> assertThat(words("AscentLinkOverview")).doesNotContain("Out of date"));
    }

    @Test
    void aBrokenFileLeadsToItsLineAndIsMendedInTheText() throws Exception {
        Files.writeString(file, original.replace("  height: 1825 m", "\theight: 1825 m"));
        invoke("GoToError");
        Screen.eventually(() -> assertThat(yaml().getSelectedText()).isEqualTo("\theight: 1825 m"));
        Screen.screenshot("broken-file");
        act(() -> yaml().replaceSelection("  height: 1830 m"));
        awaitResult();
        select("launch");
        type("launch.azimuth", "105");
        Screen.eventually(() -> assertThat(yaml().getText()).contains("height: 1830 m\n  azimuth: 105 deg\n"));
    }

    @Test
    void aChangeOnDiskIsTakenOrAskedAbout() throws Exception {
        Files.writeString(file, original.replace("name: Downrange", "name: Theirs"));
        Screen.eventually(() -> assertThat(failures()).startsWith("Theirs"));

        select("stations", "stations[3]");
        type("stations[3].name", "Mine");
        Files.writeString(file, original.replace("name: Downrange", "name: Second"));
        press("Keep My Edits");
        Screen.eventually(() -> assertThat(failures()).startsWith("Mine"));
        Files.writeString(file, original.replace("name: Downrange", "name: Third"));
        press("Reload the File");
        Screen.eventually(() -> assertThat(failures()).startsWith("Third"));

        Files.writeString(file.resolveSibling("mask-downrange.csv"), "azimuth_deg,elevation_deg\n0,high\n");
        Screen.eventually(() -> assertThat(words(PROPERTIES)).contains("Mask: mask-downrange.csv:2"));
    }

    @Test
    void aLongRunIsCancelled() throws Exception {
        select();
        type("step", "1 ms");
        invoke("CancelAnalysis");
        Screen.eventually(() -> assertThat(words("AscentLinkOverview")).contains("cancelled", "Out of date"));
        invoke("Undo");
        awaitResult();
    }

    @Test
    void itemsAreDuplicatedAndRemovedAndTheirNamesStayText() throws Exception {
        select("antennas", "antennas[3]");
        type("antennas[3].name", "<html><b>S");
        invoke("Duplicate");
        Screen.eventually(() -> assertThat(selectedNode().getHtmlDisplayName()).startsWith("&lt;html&gt;&lt;b&gt;S 2"));
        invoke("Remove");
        Screen.eventually(() -> {
            assertThat(selectedNode().getName()).isEqualTo("antennas[3]");
            assertThat(selectedNode().getShortDescription()).startsWith("<html>&lt;html&gt;");
            assertThat(Screen.showing(window(PROPERTIES), JLabel.class))
                    .filteredOn(label -> String.valueOf(label.getText()).contains("<b>S"))
                    .isNotEmpty()
                    .allSatisfy(
                            label -> assertThat(label.getClientProperty("html")).isNull());
            assertThat(tooltip("antennas[3].name")).doesNotStartWith("<html><b>S");
        });
        select("links", "links[3]");
        awaitResult();
        Screen.eventually(
                () -> assertThat(tooltip("links[3].antennas")).contains("S").doesNotStartWith("<html><b>S"));
        Screen.screenshot("html-names");
    }

    @Test
    void anAntennaIsAddedWithItsValuesAndLinksAsOneEdit() throws Exception {
        select("antennas");
        EventQueue.invokeLater(() ->
                Actions.forID("Tools", "org.ascentlink.ui.AddAction").actionPerformed(new ActionEvent(this, 0, "")));
        Screen.eventually(() -> {
            assertThat(inDialog(JTextField.class)).hasSize(6);
            assertThat(inDialog(AbstractButton.class))
                    .filteredOn(button -> "OK".equals(button.getText()))
                    .singleElement()
                    .matches(ok -> !ok.isEnabled());
        });
        Screen.screenshot("add-antenna");
        act(() -> {
            List<String> values = List.of("Aft", "0", "180", "70", "-2");
            for (int i = 0; i < values.size(); i++) {
                inDialog(JTextField.class).get(i).setText(values.get(i));
            }
        });
        press("TM");
        press("OK");
        Screen.eventually(() -> assertThat(scenario().text().orElseThrow())
                .containsSubsequence("half_beam: 70 deg", "name: TC", "[+Z, -Z]", "name: TM", "[+Z, -Z, Aft]"));
        invoke("Undo");
        Screen.eventually(() -> assertThat(scenario().text()).contains(original));
    }

    @Test
    void aNewStationsMaskIsChosenRelativeToTheScenario() throws Exception {
        select("stations");
        EventQueue.invokeLater(() ->
                Actions.forID("Tools", "org.ascentlink.ui.AddAction").actionPerformed(new ActionEvent(this, 0, "")));
        Screen.eventually(() -> assertThat(inDialog(JTextField.class)).hasSize(8));
        EventQueue.invokeLater(() -> inDialog(AbstractButton.class).stream()
                .filter(button -> "Browse…".equals(button.getText()))
                .forEach(AbstractButton::doClick));
        Screen.eventually(() -> assertThat(inDialog(JFileChooser.class)).hasSize(1));
        act(() -> {
            JFileChooser chooser = inDialog(JFileChooser.class).get(0);
            chooser.setSelectedFile(file.resolveSibling("mask-downrange.csv").toFile());
            chooser.approveSelection();
        });
        Screen.eventually(() -> assertThat(inDialog(JTextField.class))
                .hasSize(8)
                .extracting(JTextField::getText)
                .contains("mask-downrange.csv"));
        press("Cancel");
    }

    private static <T> List<T> inDialog(Class<T> type) {
        return Screen.showing(JDialog.class).stream()
                .flatMap(dialog -> Screen.showing(dialog, type).stream())
                .toList();
    }

    private void open() throws Exception {
        Layout.reveal(file);
        Screen.eventually(() ->
                assertThat(Workspace.find().selected().map(OpenScenario::file)).contains(file));
        awaitResult();
    }

    private static void awaitResult() throws Exception {
        Screen.eventually(() -> assertThat(scenario().state()).isInstanceOf(RunState.Finished.class));
    }

    private static OpenScenario scenario() {
        return Workspace.find().selected().orElseThrow();
    }

    /** The selected station's name, and then its failures. */
    private static String failures() {
        var station = Workspace.find().selection().orElseThrow().station();
        return station.station().name()
                + station.checks().stream()
                        .flatMap(check -> check.failure().stream())
                        .map(failure -> failure.sentence().text())
                        .toList();
    }

    private static ExplorerManager explorer() {
        return ((ExplorerManager.Provider) window("AscentLinkScenarios")).getExplorerManager();
    }

    private static Node selectedNode() {
        return explorer().getSelectedNodes()[0];
    }

    /** Selects a node of the last scenario in the tree, and shows its properties. */
    private static void select(String... way) throws Exception {
        Screen.onEventThread(() -> {
            Node[] scenarios = explorer().getRootContext().getChildren().getNodes();
            Node node = scenarios[scenarios.length - 1];
            for (String name : way) {
                node = node.getChildren().findChild(name);
            }
            explorer().setSelectedNodes(new Node[] {node});
            window(PROPERTIES).open();
            window(PROPERTIES).requestActive();
            return node;
        });
    }

    private static JTable sheet() {
        List<JTable> tables = Screen.showing(window(PROPERTIES), JTable.class);
        assertThat(tables).hasSize(1);
        return tables.get(0);
    }

    private static int row(String address) {
        for (int row = 0; row < sheet().getRowCount(); row++) {
            if (sheet().getValueAt(row, 0) instanceof Node.Property<?> property
                    && property.getName().equals(address)) {
                return row;
            }
        }
        throw new AssertionError("the sheet does not show " + address);
    }

    /** Through the sheet's own cell editor, as with F2 and Enter. */
    private static void type(String address, String text) throws Exception {
        Screen.eventually(() -> {
            sheet().changeSelection(row(address), 1, false, false);
            sheet().editCellAt(row(address), 1, null);
            List<JTextField> fields = Screen.showing(sheet(), JTextField.class);
            assertThat(fields).hasSize(1);
            fields.get(0).setText(text);
            fields.get(0).postActionEvent();
        });
    }

    private static String tooltip(String address) {
        var cell = sheet().getCellRect(row(address), 1, false);
        return String.valueOf(
                sheet().getToolTipText(new MouseEvent(sheet(), 0, 0, 0, cell.x + 9, cell.y + 5, 0, false)));
    }

    private static JTextArea yaml() {
        List<JTextArea> areas = Screen.showing(window(TEXT), JTextArea.class).stream()
                .filter(JTextArea::isEditable)
                .toList();
        assertThat(areas).hasSize(1);
        return areas.get(0);
    }

    private static String words(String id) {
        return Screen.showing(window(id), JTextArea.class).stream()
                .map(JTextArea::getText)
                .toList()
                .toString();
    }

    private static void press(String label) throws Exception {
        Screen.eventually(() -> {
            List<AbstractButton> buttons = Screen.showing(AbstractButton.class).stream()
                    .filter(button -> label.equals(button.getText()))
                    .toList();
            assertThat(buttons).as(label).isNotEmpty();
            buttons.get(0).doClick(0);
        });
    }

    private static void invoke(String name) throws Exception {
        Screen.invoke("Tools", "org.ascentlink.ui." + name + "Action");
    }

    private static void act(Runnable action) throws Exception {
        Screen.onEventThread(Executors.callable(action));
    }

    private static TopComponent window(String id) {
        return WindowManager.getDefault().findTopComponent(id);
    }
}
