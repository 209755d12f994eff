package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.chart.map.LatLon;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.ascentlink.ui.plots.ChartView;
import org.ascentlink.ui.sites.SiteList;
import org.ascentlink.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

@InHost(SiteSearchIT.OwnBoot.class)
class SiteSearchIT {
    /** It brings other windows to the front. */
    static final class OwnBoot extends Workbench {}

    @Test
    void aClickOnTheHeatMapAddsAStationAsOneEdit() throws Exception {
        Screen.eventually(() -> assertThat(Workspace.find().selection()).isPresent());
        String before = Screen.onEventThread(SiteSearchIT::text);
        Screen.invoke("Tools", "org.ascentlink.ui.SearchSiteAction");
        answerForTheFirstGap("Cancel");
        Screen.invoke("Window", "org.ascentlink.ui.NetworkWindow");
        Screen.eventually(() -> assertThat(searchButton()).isPresent());
        Screen.onEventThread(() -> {
            JButton search = searchButton().orElseThrow();
            assertThat(search.isEnabled()).isFalse();
            Screen.showing(search.getParent().getParent(), JTable.class).get(0).setRowSelectionInterval(0, 0);
            EventQueue.invokeLater(search::doClick);
            return true;
        });
        answerForTheFirstGap("Cancel");
        Screen.invoke("Window", "org.ascentlink.ui.TimelineWindow");
        Screen.eventually(
                () -> assertThat(timeline().flatMap(ChartView::picture)).isPresent());
        Screen.onEventThread(() -> {
            chooseOnTheFirstGap(timeline().orElseThrow());
            return true;
        });
        answerForTheFirstGap("OK");
        Screen.eventually(
                () -> assertThat(heatMap().flatMap(ChartView::picture)).isPresent());
        Screen.screenshot("site-map");

        Screen.onEventThread(() -> {
            ChartView view = heatMap().orElseThrow();
            Point at = new Point();
            at.setLocation(((MapPlot) view.chart().getPlot())
                    .pointOf(
                            new LatLon(Math.toRadians(24), Math.toRadians(100)),
                            view.picture().orElseThrow().area()));
            for (int kind : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
                EventQueue.invokeLater(() ->
                        view.dispatchEvent(new MouseEvent(view, kind, 0, 0, at.x, at.y, 1, false, MouseEvent.BUTTON1)));
            }
            return true;
        });
        Screen.eventually(() -> assertThat(inDialogs(JTextField.class).stream().map(JTextField::getText))
                .contains("24 deg", "100 deg", "0 m"));
        Screen.screenshot("site-station");
        Screen.onEventThread(() -> {
            inDialogs(JButton.class).stream()
                    .filter(button -> "OK".equals(button.getText()))
                    .forEach(JButton::doClick);
            return true;
        });

        Screen.eventually(() -> assertThat(
                        Workspace.find().selection().orElseThrow().result().stations())
                .hasSize(5));
        assertThat(Screen.onEventThread(SiteSearchIT::text))
                .contains("latitude: 24 deg", "longitude: 100 deg", "height: 0 m")
                .containsOnlyOnce("mask-downrange.csv");
        Screen.eventually(() -> assertThat(Screen.showing(ChartView.class))
                .anyMatch(view -> view.chart().getTitle().getText().startsWith("Out of date: Sites for")));
        assertThat(Screen.onEventThread(
                        () -> Screen.showing(Screen.showing(SiteList.class).get(0), JTable.class)
                                .get(0)
                                .getRowCount()))
                .isEqualTo(10);
        assertThat(Screen.onEventThread(() -> {
                    Workspace.find().undoRedo().undo();
                    return text();
                }))
                .isEqualTo(before);
    }

    private static void answerForTheFirstGap(String answer) throws Exception {
        Screen.eventually(() -> assertThat(inDialogs(JTextField.class).stream().map(JTextField::getText))
                .startsWith("0 s", "120.1 s"));
        Screen.onEventThread(() -> {
            inDialogs(JTextField.class).get(3).setText("0.5");
            inDialogs(JButton.class).stream()
                    .filter(button -> answer.equals(button.getText()))
                    .forEach(JButton::doClick);
            return true;
        });
    }

    private static void chooseOnTheFirstGap(ChartView view) {
        Picture picture = view.picture().orElseThrow();
        TimelinePlot plot = (TimelinePlot) view.chart().getPlot();
        int x = (int) picture.xAt(60);
        int y = IntStream.range(0, view.getHeight())
                .filter(down -> plot.gapAt(new Point(x, down), picture.area()).isPresent())
                .findFirst()
                .orElseThrow();
        JPopupMenu menu = view.getComponentPopupMenu();
        menu.show(view, x, y);
        menu.setVisible(false);
        EventQueue.invokeLater(((JMenuItem) menu.getComponent(0))::doClick);
    }

    private static Optional<JButton> searchButton() {
        return Screen.showing(JButton.class).stream()
                .filter(button -> "Search for a Site…".equals(button.getText()))
                .findFirst();
    }

    private static Optional<ChartView> timeline() {
        return Screen.showing(ChartView.class).stream()
                .filter(view -> view.chart().getPlot() instanceof TimelinePlot)
                .findFirst();
    }

    private static String text() {
        return Workspace.find().selected().orElseThrow().text().orElseThrow();
    }

    private static Optional<ChartView> heatMap() {
        return Screen.showing(ChartView.class).stream()
                .filter(view -> view.chart().getTitle().getText().startsWith("Sites for"))
                .findFirst();
    }

    private static <T> List<T> inDialogs(Class<T> type) {
        return Screen.showing(JDialog.class).stream()
                .flatMap(dialog -> Screen.showing(dialog, type).stream())
                .toList();
    }
}
