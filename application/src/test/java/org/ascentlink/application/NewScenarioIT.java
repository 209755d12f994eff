package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.LaunchSite;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** From the example's two files to a verdict, and on to a second mission by way of the station library. */
@InHost(NewScenarioIT.Fresh.class)
class NewScenarioIT {
    private static final Path EXAMPLE = Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit");
    private static final String STATION = "<html>Downrange";

    /** With an empty library, and leaving no scenario to other tests. */
    static final class Fresh extends Workbench {}

    @Test
    void twoFilesLeadToAVerdictAndTheStationServesTheNextMission() throws Exception {
        Path first = mission("first");
        Files.copy(EXAMPLE.resolve("mask-downrange.csv"), first.resolve("hills.csv"));
        Path file = Files.writeString(first.resolve("scenario.ascent"), "mine");

        Screen.invoke("File", "org.ascentlink.ui.NewScenarioAction");
        type("Trajectory:", first.resolve("hills.csv").toString());
        assertSaid("hills.csv:1");
        assertBlocked();
        chooseTrajectory(first);
        Screen.screenshot("wizard-files");
        press("Next >");

        type("Latitude", "128");
        assertSaid("Latitude: ");
        assertBlocked();
        Screen.screenshot("wizard-launch-wrong");
        type("Latitude", "28.246");
        type("Launch azimuth", "284");
        press("Next >");
        chooseAttitude(first);
        assertSaid("it fits with launch.azimuth: 10");
        Screen.screenshot("wizard-attitude-doubt");
        press("< Back");
        type("Launch azimuth", "104");
        press("Next >");
        assertSaid("shown against the launch-inertial frame");
        press("Next >");

        press("Use the Paper's +Z/-Z Pair");
        Screen.screenshot("wizard-antennas");
        press("Cancel");
        press("Keep Editing");
        assertSaid("antennas on the vehicle");
        press("Next >");

        press("Use the Paper's Links");
        setCell("Antennas", "+Y");
        press("Next >");
        assertSaid("Row 1, Antennas: unknown antenna '+Y'");
        Screen.screenshot("wizard-links-wrong");
        setCell("Antennas", "+Z, -Z");
        press("Next >");

        paste("Name\tLat\tLon\tHeight (m)\tmin_elevation\tEIRP (dBW)\tG/T\tMask\n" + STATION
                + "\t123.427\t116.3081\t60\t3\t53\t21\thills.csv\n");
        assertSaid("Row 1, Latitude: ");
        assertBlocked();
        Screen.screenshot("wizard-stations-wrong");
        setCell("Latitude", "23.427");
        press("Next >");

        type("Name:", "First");
        press("Finish");
        assertSaid("is there already");
        Screen.screenshot("wizard-save");
        assertThat(file).hasContent("mine");
        press("Replace the file that is there");
        press("Finish");

        assertVerdictOn(STATION);
        assertThat(file)
                .content()
                .contains("  file: trajectory.csv\n", "height: 1825 m", "roll: 90 deg", "mask: hills.csv");
        Screen.screenshot("wizard-verdict");

        Screen.invoke("Window", "org.ascentlink.ui.LibraryWindow");
        press("Keep Selected Station");
        Screen.eventually(() -> assertThat(libraryTable().getRowCount()).isOne());
        Screen.screenshot("library");
        Files.delete(first.resolve("hills.csv"));

        useTheKeptStationIn(mission("second"));
    }

    @Test
    void aSimulatorsFileNeedsOnlyThePadAStationAndTheRadio() throws Exception {
        Path folder = Files.createTempDirectory(Workbench.home().getParent(), "sounding");
        String flight = Files.readString(EXAMPLE.resolveSibling("sounding-rocket/flight.csv"));
        Path file = Files.writeString(folder.resolve("flight.csv"), flight.replaceFirst("Time", "Uhr"));

        Screen.invoke("File", "org.ascentlink.ui.NewScenarioAction");
        type("Trajectory:", file.toString());
        assertSaid("choose in the list over each column");
        assertPageFitsASmallScreen();
        choose("Uhr (s)", "time");
        assertSaid("shown from the pad");
        Screen.screenshot("wizard-columns");
        press("Next >");
        assertSaid("bearing of the flight's highest point");
        type("Latitude", "40.87");
        type("Longitude", "-119.11");
        type("Height", "1200");
        choose("Height above", "sea");
        press("Next >");
        assertSaid("choose the assumption");
        assertBlocked();
        press("Assume that the nose follows the velocity");
        Screen.screenshot("wizard-assumed");
        press("Next >");
        press("Add All-Round Antenna");
        enter("Gain", "-6");
        press("Next >");
        press("Add Downlink");
        enter("Frequency", "2250", "Power", "1 W", "Other losses", "3", "Threshold", "70", "Required margin", "6");
        press("Add Downlink");
        Screen.eventually(() -> assertThat(inDialogs(JTable.class))
                .anyMatch(table ->
                        table.getRowCount() == 2 && table.getValueAt(1, 0).equals("TM 2")));
        Screen.eventually(() -> inDialogs(JButton.class)
                .filter(button -> button.getText().equals("Remove"))
                .forEach(JButton::doClick));
        press("Next >");
        paste("Name\tLat\tLon\tHeight (m)\tmin_elevation\tG/T\nVan\t40.85\t-119.12\t1200\t3\t-5\n");
        Screen.eventually(() -> assertThat(inDialogs(JTable.class)).anyMatch(table -> table.getRowCount() == 1));
        assertSaid("these stations' from the ellipsoid: Van");
        enter("Height above", "sea");
        press("Next >");
        type("Name:", "Sounding");
        press("Finish");
        assertSelected("Sounding", "Van");
        assertThat(folder.resolve("scenario.ascent"))
                .content()
                .contains("assume: along-velocity", "time: Uhr (s)", "    height_above: sea");
        assertFlight(true);

        Screen.invoke("Tools", "org.ascentlink.ui.MapTrajectoryAction");
        assertSaid("shown against the Earth");
        Screen.screenshot("map-columns");
        // A letter on the way to another word takes nothing from the other columns.
        Screen.eventually(
                () -> assertThat(list("East (m)").selectWithKeyChar('l')).isTrue());
        Screen.eventually(() -> {
            list("East (m)").hidePopup();
            assertThat(list("North (m)").getSelectedItem()).isEqualTo("y");
        });
        choose("East (m)", "y");
        choose("North (m)", "x");
        choose("Frame", "enu");
        assertSaid("x = North (m)");
        press("OK");
        assertFlight(false);
        Screen.invoke("Tools", "org.ascentlink.ui.UndoAction");
        assertFlight(true);
    }

    /** The platform scrolls a dialog that wants to come within 100 px of the screen's size, which hides its remarks. */
    private static void assertPageFitsASmallScreen() throws Exception {
        Screen.eventually(
                () -> assertThat(Screen.showing(JDialog.class)).isNotEmpty().allSatisfy(dialog -> assertThat(
                                dialog.getPreferredSize().height)
                        .isLessThan(720 - 100)));
    }

    /** The rocket lands some kilometres to the east-north-east. */
    private static void assertFlight(boolean eastward) throws Exception {
        Screen.eventually(
                () -> assertThat(window("AscentLinkVerdicts").getLookup().lookupAll(AnalysisResult.class))
                        .anySatisfy(result -> {
                            Trajectory path = result.scenario().flight().trajectory();
                            LaunchSite site = result.scenario().site();
                            Vector3D flown = path.at(path.end()).getPosition().subtract(site.padPosition());
                            assertThat(flown.dotProduct(site.pad().getEast())
                                            > flown.dotProduct(site.pad().getNorth()))
                                    .isEqualTo(eastward);
                        }));
    }

    private static void choose(String label, String word) throws Exception {
        Screen.eventually(() -> list(label).setSelectedItem(word));
    }

    private static JComboBox<?> list(String label) {
        List<JLabel> found = inDialogs(JLabel.class)
                .filter(each -> label.equals(each.getText()) && each.getLabelFor() instanceof JComboBox)
                .toList();
        assertThat(found).hasSize(1);
        return (JComboBox<?>) found.get(0).getLabelFor();
    }

    /** Takes headers and texts by turns, for the first row. */
    private static void enter(String... cells) throws Exception {
        for (int at = 0; at < cells.length; at += 2) {
            setCell(cells[at], cells[at + 1]);
            Screen.eventually(() -> inDialogs(JTable.class)
                    .forEach(table -> table.getCellEditor().stopCellEditing()));
        }
    }

    private static void useTheKeptStationIn(Path second) throws Exception {
        Screen.invoke("File", "org.ascentlink.ui.NewScenarioAction");
        chooseTrajectory(second);
        press("Next >");
        assertSaid("launch azimuth");
        press("Next >");
        chooseAttitude(second);
        for (String page : List.of("antennas on the vehicle", "starting values", "Type the stations")) {
            press("Next >");
            assertSaid(page);
        }
        press("From Library…");
        Screen.eventually(() -> assertThat(inDialogs(JTable.class).filter(table -> table.getRowCount() == 1))
                .singleElement()
                .satisfies(JTable::selectAll));
        Screen.screenshot("library-picker");
        press("OK");
        press("Next >");
        type("Name:", "Second");
        press("Finish");
        assertSelected("Second", STATION);
        assertThat(second.resolve("hills.csv")).hasSameBinaryContentAs(EXAMPLE.resolve("mask-downrange.csv"));

        Screen.invoke("Window", "org.ascentlink.ui.LibraryWindow");
        Screen.eventually(() -> libraryTable().selectAll());
        press("Use in Scenario");
        assertSelected("Second", STATION, STATION + " 2");
        assertThat(second.resolve("hills-2.csv")).hasSameBinaryContentAs(EXAMPLE.resolve("mask-downrange.csv"));
    }

    private static Path mission(String name) throws IOException {
        Path folder = Files.createTempDirectory(Workbench.home().getParent(), name);
        for (String file : List.of("trajectory.csv", "attitude.csv")) {
            Files.copy(EXAMPLE.resolve(file), folder.resolve(file));
        }
        return folder;
    }

    private static void chooseTrajectory(Path folder) throws Exception {
        type("Trajectory:", folder.resolve("trajectory.csv").toString());
        assertSaid("shown against the Earth");
    }

    private static void chooseAttitude(Path folder) throws Exception {
        type("Attitude:", folder.resolve("attitude.csv").toString());
        assertSaid("shown against the launch-inertial frame");
    }

    private static void assertVerdictOn(String station) throws Exception {
        assertSelected("First", station);
        Screen.eventually(() -> assertThat(Screen.showing(window("AscentLinkVerdicts"), JTable.class))
                .anyMatch(table -> table.getRowCount() >= 3));
    }

    /** By the result that the windows publish for other modules. */
    private static void assertSelected(String scenario, String... stations) throws Exception {
        Screen.eventually(
                () -> assertThat(window("AscentLinkVerdicts").getLookup().lookupAll(AnalysisResult.class))
                        .anySatisfy(result -> {
                            assertThat(result.scenario().name()).isEqualTo(scenario);
                            assertThat(result.stations())
                                    .extracting(each -> each.station().name())
                                    .containsExactly(stations);
                        }));
    }

    private static TopComponent window(String id) {
        return WindowManager.getDefault().findTopComponent(id);
    }

    private static JTable libraryTable() {
        List<JTable> tables = Screen.showing(window("AscentLinkStationLibrary"), JTable.class);
        assertThat(tables).hasSize(1);
        return tables.get(0);
    }

    private static void paste(String cells) throws Exception {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(cells), null);
        press("Paste");
    }

    private static void type(String label, String text) throws Exception {
        Screen.eventually(() -> assertThat(inDialogs(JLabel.class)
                        .filter(each -> label.equals(each.getText()) && each.getLabelFor() instanceof JTextField))
                .singleElement()
                .satisfies(each -> ((JTextField) each.getLabelFor()).setText(text)));
    }

    /** In the first row. */
    private static void setCell(String header, String text) throws Exception {
        Screen.eventually(
                () -> assertThat(inDialogs(JTable.class)).singleElement().satisfies(table -> {
                    int column = IntStream.range(0, table.getColumnCount())
                            .mapToObj(table::getColumnName)
                            .toList()
                            .indexOf(header);
                    assertThat(table.editCellAt(0, column)).isTrue();
                    ((JTextField) table.getEditorComponent()).setText(text);
                }));
    }

    private static void press(String text) throws Exception {
        Screen.eventually(() -> assertThat(buttons(text).filter(AbstractButton::isEnabled))
                .singleElement()
                .satisfies(button -> EventQueue.invokeLater(() -> button.doClick(0))));
    }

    private static void assertBlocked() throws Exception {
        Screen.eventually(() -> assertThat(buttons("Next >")).singleElement().matches(next -> !next.isEnabled()));
    }

    private static void assertSaid(String words) throws Exception {
        Screen.eventually(() -> assertThat(inDialogs(JTextComponent.class).map(JTextComponent::getText))
                .anyMatch(text -> text.contains(words)));
    }

    private static Stream<AbstractButton> buttons(String text) {
        return Screen.showing(AbstractButton.class).stream().distinct().filter(each -> text.equals(each.getText()));
    }

    private static <T> Stream<T> inDialogs(Class<T> type) {
        return Screen.showing(JDialog.class).stream()
                .flatMap(dialog -> Screen.showing(dialog, type).stream())
                .distinct();
    }
}
