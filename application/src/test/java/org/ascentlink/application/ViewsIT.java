package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.chart.map.LatLon;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.station.Station;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.plots.ChartView;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Selection;
import org.ascentlink.ui.workspace.Workspace;
import org.jfree.data.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The windows on the example, which has a T0 here, and a station with markup in its name. */
@InHost(ViewsIT.OwnBoot.class)
class ViewsIT {
    public static final class OwnBoot extends Workbench {}

    private static final String SHIP = "<html><b>Ship";

    @BeforeEach
    void openTheExampleAfresh(@TempDir File folder) throws Exception {
        try (Stream<Path> files = Files.list(Workbench.home().resolve("examples/parking-orbit"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.toPath().resolve(file.getFileName()));
            }
        }
        Path file = folder.toPath().resolve("scenario.ascent");
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst("(?m)^  t0:.*\n", "")
                        .replace("launch:\n", "launch:\n  t0: 2016-12-31T23:55:00Z\n")
                        .replace("name: Ship", "name: " + SHIP)
                        .replace("latitude: 22.2841 deg", "latitude: 22°17'02.76\" N"));
        Layout.reveal(file);
        Screen.eventually(() -> {
            assertThat(Workspace.find().selected().map(OpenScenario::file)).contains(file);
            assertThat(Workspace.find().selection()).isPresent();
        });
    }

    @AfterEach
    void putEverythingBack() throws Exception {
        run(() -> {
            TimeCursor.showUtc(false);
            Workspace.find().selected().ifPresent(Workspace.find()::close);
        });
    }

    @Test
    void theCursorAndTheRangeAreSharedAndOutliveARun() throws Exception {
        ChartView angles = chart("AntennaAngles");
        ChartView margins = chart("Margins");
        Picture before = Screen.onEventThread(() -> picture(margins));
        int[] unmarked = Screen.onEventThread(() -> pixels(margins));

        run(() -> click(angles, at(angles, 500)));

        Screen.eventually(() -> {
            assertThat(cursor().time()).isCloseTo(500, within(2.0));
            assertThat(Arrays.equals(pixels(margins), unmarked))
                    .as("the margins look the same")
                    .isFalse();
            assertThat(picture(margins)).as("the chart under the cursor").isSameAs(before);
        });
        double clicked = Screen.onEventThread(() -> cursor().time());
        run(() -> press(margins, "RIGHT"));
        JTable table = part("Table", JTable.class);
        Screen.eventually(() -> assertThat(selectedTime(table)).isEqualTo(clicked + 1));

        run(() -> drag(angles, at(angles, 400), at(angles, 600)));
        Screen.invoke("View", "org.ascentlink.ui.ShowUtcAction");
        Selection first = Screen.onEventThread(ViewsIT::selection);
        Screen.invoke("Tools", "org.ascentlink.ui.RunAnalysisAction");
        Screen.eventually(() -> assertThat(selection()).isNotEqualTo(first));
        for (String window : List.of("Timeline", "Tracking", "Margins", "SkyPlot", "AspectPlot", "Map")) {
            ChartView view = chart(window);
            Screen.eventually(() -> {
                Picture.Look look = picture(view).look();
                assertThat(look.range().getLowerBound()).isCloseTo(400, within(3.0));
                assertThat(look.range().getUpperBound()).isCloseTo(600, within(3.0));
                // The leap second comes 300 s after T0.
                assertThat(look.clock().map(clock -> clock.text(401))).contains("2017-01-01 00:01:40.000");
                assertThat(cursor().time()).isEqualTo(clicked + 1);
            });
            Screen.screenshot("views-" + window);
        }
        Screen.invoke("View", "org.ascentlink.ui.ShowUtcAction");
        run(() -> press(angles, "typed 0"));
        Screen.eventually(() -> assertThat(picture(margins).look().range()).isEqualTo(new Range(0, 720)));
    }

    @Test
    void aVerdictTakesEveryWindowToItsMoment() throws Exception {
        JTable rows = part("Table", JTable.class);
        JTextComponent headline = part("Verdicts", JTextComponent.class);
        assertThat(headline.getText()).isEqualTo("Scenario: Fail");
        JTextComponent sentence =
                Screen.onEventThread(() -> Screen.showing(window("Verdicts"), JTextComponent.class).stream()
                        .filter(each -> each.getText().startsWith("Downrange: "))
                        .findFirst()
                        .orElseThrow());
        run(() -> cursor().zoomTo(0, 100));

        run(() -> click(sentence, new Point(5, 5)));

        Screen.eventually(() -> {
            assertThat(sentence.getText()).isEqualTo("Downrange: +Z leaves its beam at T0+634.3 s");
            assertThat(cursor().time()).isCloseTo(634.3, within(0.05));
            assertThat(cursor().range().contains(634.3)).isTrue();
            assertThat(selectedTime(rows)).isEqualTo(634);
        });
        JTable checks = part("Verdicts", JTable.class);
        run(() -> {
            checks.setRowSelectionInterval(0, 0);
            press(checks, "ENTER");
            // The beam is at its worst where the task arc ends.
            assertThat(selectedTime(rows)).isEqualTo(652);
        });
    }

    @Test
    void aLaneSelectsItsStationAndADragOnTheMapIsOneEdit() throws Exception {
        ChartView timeline = chart("Timeline");
        run(() -> {
            click(timeline, new Point(10, (int) picture(timeline).lanes().get(1).getCenterY()));
            assertThat(selection().station().station().name()).isEqualTo("Uprange");
        });
        ChartView sky = chart("SkyPlot");
        Screen.eventually(() -> {
            assertThat(sky.chart().getTitle().getText()).startsWith("Uprange");
            Rectangle2D area = picture(sky).area();
            click(sky, ((PathPlot) sky.chart().getPlot()).pointAt(330, area).orElseThrow());
        });
        Screen.eventually(() -> assertThat(cursor().time()).isCloseTo(330, within(5.0)));
        ChartView map = chart("Map");
        String before = Screen.onEventThread(ViewsIT::text);

        Screen.eventually(() -> drag(map, onMap(map, 22.2841, 126.4217), onMap(map, 25, 121)));

        Screen.eventually(() -> {
            Station ship = selection().station().station();
            assertThat(ship.name()).isEqualTo(SHIP);
            assertThat(Math.toDegrees(ship.location().getLatitude())).isCloseTo(25, within(0.2));
            assertThat(Math.toDegrees(ship.location().getLongitude())).isCloseTo(121, within(0.2));
            assertThat(text()).containsPattern("latitude: 2[45]°\\d\\d'[\\d.]+\" N\n    longitude: 12[01][\\d.]* deg");
        });
        run(() -> window("Map").getUndoRedo().undo());
        Screen.eventually(() -> {
            assertThat(text()).isEqualTo(before);
            assertThat(Math.toDegrees(selection().station().station().location().getLongitude()))
                    .isCloseTo(126.4217, within(1e-9));
        });
    }

    @Test
    void theTableSortsAndCopiesNamesAsText() throws Exception {
        JTable table = part("Table", JTable.class);
        int range = Screen.onEventThread(() -> table.getColumn("range_km").getModelIndex());
        int antenna = Screen.onEventThread(() -> table.getColumn("antenna[TM]").getModelIndex());

        run(() -> {
            table.changeSelection(0, range, false, false);
            press(table, "S");
        });

        Screen.eventually(() -> assertThat(IntStream.range(0, table.getRowCount())
                        .mapToObj(row -> Double.valueOf((String) table.getValueAt(row, range)))
                        .toList())
                .hasSize(721)
                .isSorted());
        run(() -> {
            table.changeSelection(0, 0, false, false);
            table.addColumnSelectionInterval(antenna, antenna);
            choose(table, "Copy");
        });
        Screen.eventually(() -> {
            assertThat(cursor().time()).as("the closest approach").isBetween(530.0, 540.0);
            assertThat(clipboard(DataFlavor.stringFlavor))
                    .isEqualTo("t_s\tantenna[TM]\n" + (int) cursor().time() + "\t'+Z\n");
        });
        Screen.screenshot("views-Table");
        run(() -> table.getRowSorter().setSortKeys(List.of()));
    }

    @Test
    void aChartIsCopiedAndSaved(@TempDir File folder) throws Exception {
        ChartView angles = chart("AntennaAngles");
        run(() -> choose(angles, "Copy Chart"));
        Screen.eventually(() -> assertThat(clipboard(DataFlavor.imageFlavor)).isInstanceOf(BufferedImage.class));

        assertThat(ImageIO.read(save(angles, "Save as PNG…", folder, "png").toFile())
                        .getWidth())
                .isGreaterThanOrEqualTo(1600);
        assertThat(save(angles, "Save as SVG…", folder, "svg"))
                .content(StandardCharsets.UTF_8)
                .startsWith("<svg")
                .contains("Downrange: Antenna angles β and α");
        assertThat(Files.readAllLines(save(angles, "Save Data as CSV…", folder, "csv")))
                .hasSize(722)
                .startsWith("t_s,visible,beta_deg[+Z],beta_deg[-Z],beta_deg[Stage],alpha_deg");
        Files.delete(folder.toPath().resolve("chart.csv"));
        assertThat(Files.readAllLines(save(chart("Timeline"), "Save Data as CSV…", folder, "csv")))
                .anyMatch(line -> line.startsWith("Downrange,in_beam,'+Z,"));
    }

    private static Path save(ChartView view, String item, File folder, String extension) throws Exception {
        EventQueue.invokeLater(() -> choose(view, item));
        Screen.eventually(() -> assertThat(Screen.showing(JFileChooser.class))
                .singleElement()
                .satisfies(chooser -> {
                    chooser.setSelectedFile(new File(folder, "chart"));
                    chooser.approveSelection();
                }));
        Path file = folder.toPath().resolve("chart." + extension);
        Screen.eventually(() -> assertThat(file).exists());
        return file;
    }

    private static void run(Runnable work) throws Exception {
        Screen.onEventThread(Executors.callable(work));
    }

    private static TopComponent window(String name) {
        return WindowManager.getDefault().findTopComponent("AscentLink" + name);
    }

    /** Brings a window to the front, and gives its first part of a type. */
    private static <T> T part(String window, Class<T> type) throws Exception {
        run(() -> window(window).requestActive());
        Screen.eventually(() -> assertThat(Screen.showing(window(window), type)).isNotEmpty());
        return Screen.onEventThread(() -> Screen.showing(window(window), type).get(0));
    }

    private static ChartView chart(String window) throws Exception {
        ChartView view = part(window, ChartView.class);
        Screen.eventually(() -> {
            assertThat(picture(view).look().range()).isEqualTo(cursor().range());
            assertThat(picture(view).look().width()).isEqualTo(view.getWidth());
        });
        return view;
    }

    private static Picture picture(ChartView view) {
        assertThat(view.picture()).isPresent();
        return view.picture().orElseThrow();
    }

    private static int[] pixels(JComponent view) {
        BufferedImage image = new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB);
        view.paint(image.getGraphics());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static TimeCursor cursor() {
        return TimeCursor.selected().orElseThrow();
    }

    private static Selection selection() {
        return Workspace.find().selection().orElseThrow();
    }

    private static String text() {
        return Workspace.find()
                .selected()
                .flatMap(OpenScenario::document)
                .orElseThrow()
                .text();
    }

    private static double selectedTime(JTable table) {
        assertThat(table.getSelectedRow()).isNotNegative();
        return Double.parseDouble((String) table.getValueAt(table.getSelectedRow(), 0));
    }

    private static Point2D at(ChartView view, double time) {
        return new Point2D.Double(picture(view).xAt(time), picture(view).area().getMinY() + 10);
    }

    private static Point2D onMap(ChartView map, double latitude, double longitude) {
        LatLon place = new LatLon(Math.toRadians(latitude), Math.toRadians(longitude));
        return ((MapPlot) map.chart().getPlot()).pointOf(place, picture(map).area());
    }

    private static void click(Component target, Point2D point) {
        mouse(target, MouseEvent.MOUSE_PRESSED, point);
        mouse(target, MouseEvent.MOUSE_RELEASED, point);
        mouse(target, MouseEvent.MOUSE_CLICKED, point);
    }

    private static void drag(Component target, Point2D from, Point2D to) {
        mouse(target, MouseEvent.MOUSE_PRESSED, from);
        mouse(target, MouseEvent.MOUSE_DRAGGED, to);
        mouse(target, MouseEvent.MOUSE_RELEASED, to);
    }

    private static void mouse(Component target, int kind, Point2D point) {
        int x = (int) Math.round(point.getX());
        int y = (int) Math.round(point.getY());
        target.dispatchEvent(
                new MouseEvent(target, kind, 0, InputEvent.BUTTON1_DOWN_MASK, x, y, 1, false, MouseEvent.BUTTON1));
    }

    /** Through the key's binding, since a display with no window manager gives no window the focus. */
    private static void press(JComponent target, String key) {
        target.getActionForKeyStroke(KeyStroke.getKeyStroke(key)).actionPerformed(new ActionEvent(target, 0, key));
    }

    private static void choose(JComponent target, String item) {
        Stream.of(target.getComponentPopupMenu().getComponents())
                .filter(entry ->
                        entry instanceof JMenuItem each && each.getText().equals(item))
                .map(JMenuItem.class::cast)
                .findFirst()
                .orElseThrow()
                .doClick(0);
    }

    private static Object clipboard(DataFlavor flavor) {
        try {
            return Toolkit.getDefaultToolkit().getSystemClipboard().getData(flavor);
        } catch (IOException | UnsupportedFlavorException notYet) {
            throw new AssertionError(notYet);
        }
    }
}
