package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JEditorPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.border.TitledBorder;
import javax.swing.text.Keymap;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.manual.ManualWindow;
import org.ascentlink.ui.plots.ChartView;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.awt.Actions;
import org.openide.explorer.ExplorerManager;
import org.openide.filesystems.FileUtil;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** What a new user meets: the example as it ships, the overview, the usual keys, Save As and the manual. */
@InHost(FirstMinutesIT.AsShipped.class)
class FirstMinutesIT {

    public static final class AsShipped extends Workbench {
        @Override
        public List<String> prepare(Path userdir) {
            return List.of(home().resolve("bin/ascentlink").toString(), "workbench");
        }
    }

    private static TopComponent overview() {
        return WindowManager.getDefault().findTopComponent("AscentLinkOverview");
    }

    private static List<JTextArea> sentences() {
        return Screen.showing(overview(), JTextArea.class);
    }

    private static void assertExamplePasses() {
        assertThat(sentences())
                .map(JTextArea::getText)
                .startsWith("Pass")
                .anyMatch(text -> text.matches("TC: least margin .* dB at T0.*; no gap"))
                .anyMatch(text -> text.matches("TM: least margin .* dB at T0.*; no gap"));
    }

    /** Looks at another scenario, and leaves the example selected. */
    private static void with(Path file, Callable<?> look) throws Exception {
        Screen.eventually(FirstMinutesIT::assertExamplePasses);
        Layout.reveal(file);
        Screen.eventually(() -> assertThat(Workspace.find()
                        .selection()
                        .flatMap(any -> Workspace.find().selected())
                        .map(OpenScenario::file))
                .contains(file));
        try {
            look.call();
        } finally {
            Screen.eventually(
                    () -> Workspace.find().close(Workspace.find().selected().orElseThrow()));
        }
    }

    @Test
    void theOverviewOpensFirstOnAMissionThatPassesAndEveryWindowNamesIt() throws Exception {
        Screen.eventually(() -> {
            assertExamplePasses();
            assertThat(Screen.showing(overview(), ChartView.class))
                    .singleElement()
                    .matches(view -> view.picture().isPresent());
            assertThat(Workspace.find().selection().orElseThrow().result().networks())
                    .allMatch(network -> network.link().cover().isPresent());
            assertThat(Screen.showing(WorkspaceWindow.class))
                    .filteredOn(window -> !window.getName().equals("Scenarios"))
                    .hasSizeGreaterThan(3)
                    .allMatch(window -> window.getBorder() instanceof TitledBorder line
                            && line.getTitle().equals("Covered ascent (made-up example)"));
        });
        Screen.screenshot("overview");
    }

    @Test
    void theFailuresComeRightAfterTheVerdict() throws Exception {
        with(Workbench.home().resolve("examples/parking-orbit/scenario.ascent"), () -> {
            Screen.eventually(() -> assertThat(sentences())
                    .map(words -> words.getText().replaceFirst("[:,].*", ""))
                    .startsWith("Fail", "Launch-area", "Uprange", "Downrange", "TC"));
            return true;
        });
    }

    /** A screen of 768 pixels has room for 24 entries of 23 pixels, with their separators and the bars above. */
    @Test
    void theMenuFitsASmallScreen() {
        assertThat(FileUtil.getConfigFile("Menu/AscentLink").getChildren())
                .filteredOn(entry -> entry.isFolder() || entry.hasExt("shadow"))
                .hasSizeBetween(10, 24);
    }

    @Test
    void aFailureLeadsToItsStationAndItsMoment() throws Exception {
        with(Workbench.home().resolve("examples/parking-orbit/scenario.ascent"), () -> {
            Screen.eventually(() -> {
                assertThat(sentences()).anyMatch(words -> words.getText().startsWith("Uprange:"));
                JTextArea failure = sentences().stream()
                        .filter(words -> words.getText().startsWith("Uprange:"))
                        .findFirst()
                        .orElseThrow();
                failure.getActionForKeyStroke(KeyStroke.getKeyStroke("ENTER"))
                        .actionPerformed(new ActionEvent(failure, 0, ""));
                assertThat(Workspace.find()
                                .selection()
                                .orElseThrow()
                                .station()
                                .station()
                                .name())
                        .isEqualTo("Uprange");
                assertThat(failure.getText())
                        .contains(Numerals.flightTime(
                                TimeCursor.selected().orElseThrow().time()));
            });
            return true;
        });
    }

    @Test
    void saveAsTakesTheEditsToAnotherFolderWhereTheFilesAreStillFound(@TempDir File folder) throws Exception {
        Path original = Workbench.home().resolve("examples/parking-orbit/scenario.ascent");
        String before = Files.readString(original);
        Path copy = folder.toPath().resolve("copy.ascent");
        with(original, () -> {
            Screen.eventually(() -> {
                OpenScenario scenario = Workspace.find().selected().orElseThrow();
                scenario.edit("Rename", text -> text.with(Address.of(Keys.TITLE), "Copy"));
                Workspace.find().saveAs(scenario, copy);
            });
            Screen.eventually(() -> {
                assertThat(Workspace.find()
                                .selection()
                                .map(now -> now.result().scenario().name()))
                        .contains("Copy");
                assertThat(Workspace.find().scenarios())
                        .map(OpenScenario::file)
                        .contains(copy)
                        .doesNotContain(original);
            });
            return true;
        });
        assertThat(original).hasContent(before);
    }

    @Test
    void theTreeCountsAFlightFilesOwnEvents() throws Exception {
        with(
                Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/inputs/files/openrocket.ascent")
                        .normalize(),
                () -> {
                    Screen.eventually(() -> {
                        int plotted = Workspace.find()
                                .selection()
                                .orElseThrow()
                                .result()
                                .scenario()
                                .events()
                                .size();
                        Node root = ((ExplorerManager.Provider)
                                        WindowManager.getDefault().findTopComponent("AscentLinkScenarios"))
                                .getExplorerManager()
                                .getRootContext();
                        assertThat(Stream.of(root.getChildren().getNodes())
                                        .flatMap(scenario ->
                                                Stream.of(scenario.getChildren().getNodes()))
                                        .map(Node::getHtmlDisplayName))
                                .anyMatch(name -> name.startsWith("Events")
                                        && name.contains(plotted + " (" + plotted + " from the flight file)"));
                    });
                    return true;
                });
    }

    @Test
    void theUsualKeysAreOursAndF1OpensTheManual() throws Exception {
        Keymap keys = Lookup.getDefault().lookup(Keymap.class);
        Screen.eventually(() -> assertThat(Stream.of("ctrl N", "ctrl alt N", "ctrl O", "ctrl alt O", "F1"))
                .map(key -> Actions.cutAmpersand(String.valueOf(
                        keys.getAction(KeyStroke.getKeyStroke(key)).getValue(Action.NAME))))
                .containsExactly("New Scenario…", "New Scenario…", "Open Scenario…", "Open Scenario…", "Manual"));
        Screen.invoke("Help", "org.ascentlink.ui.ManualAction");
        Screen.eventually(() -> assertThat(Screen.showing(JEditorPane.class))
                .anyMatch(page -> page.getText().contains("docs/tutorial.md")));
        Screen.eventually(() -> Screen.showing(ManualWindow.class).forEach(ManualWindow::dispose));
    }
}
