package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.plots.ChartView;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.openide.windows.WindowManager;

/** It looks at the first start, so a test that changes the layout or the selection must put it back. */
@InHost(RunAnalysisIT.OwnBoot.class)
class RunAnalysisIT {
    /** It needs the windows as the first start leaves them. */
    static final class OwnBoot extends Workbench {}

    /** The example's stations each see the flight for minutes, at a step of 1 s; a limit line has two points. */
    private static final int LEAST_POINTS = 100;

    @Test
    void theExampleIsPlottedAtTheFirstStartAndAgainAfterARun() throws Exception {
        assertPlottedAndAgainAfterARun();
        Screen.screenshot("workbench");
    }

    static void assertPlottedAndAgainAfterARun() throws Exception {
        Screen.front("AscentLinkAntennaAngles", "AscentLinkMargins");
        Screen.eventually(RunAnalysisIT::assertPlotsFilled);
        List<JFreeChart> before = Screen.onEventThread(RunAnalysisIT::angleAndMarginCharts);

        Screen.invoke("Tools", "org.ascentlink.ui.RunAnalysisAction");

        Screen.eventually(() -> {
            assertPlotsFilled();
            assertThat(angleAndMarginCharts())
                    .allSatisfy(chart -> before.forEach(old -> assertThat(chart).isNotSameAs(old)));
        });
    }

    private static void assertPlotsFilled() {
        assertThat(angleAndMarginCharts())
                .as("antenna angles, uplink and downlink, all showing")
                .hasSize(3)
                .allSatisfy(chart -> assertThat(plots(chart.getXYPlot()))
                        .isNotEmpty()
                        .allSatisfy(plot -> assertThat(points(plot)).isGreaterThan(LEAST_POINTS)));
    }

    private static List<JFreeChart> angleAndMarginCharts() {
        return Stream.of("AscentLinkAntennaAngles", "AscentLinkMargins")
                .map(WindowManager.getDefault()::findTopComponent)
                .filter(Objects::nonNull)
                .flatMap(window -> Screen.showing(window, ChartView.class).stream())
                .filter(RunAnalysisIT::isDrawn)
                .map(ChartView::chart)
                .toList();
    }

    /** A chart is drawn once it comes into view, and a host's small window may need scrolling for that. */
    private static boolean isDrawn(ChartView view) {
        if (view.picture().isEmpty()) {
            view.scrollRectToVisible(new Rectangle(view.getSize()));
        }
        return view.picture().isPresent();
    }

    private static List<XYPlot> plots(XYPlot plot) {
        return plot instanceof CombinedDomainXYPlot stack ? stack.getSubplots() : List.of(plot);
    }

    private static long points(XYPlot plot) {
        return plot.getDatasets().values().stream()
                .filter(Objects::nonNull)
                .flatMapToDouble(data -> IntStream.range(0, data.getSeriesCount())
                        .boxed()
                        .flatMapToDouble(series -> IntStream.range(0, data.getItemCount(series))
                                .mapToDouble(item -> data.getYValue(series, item))))
                .filter(Double::isFinite)
                .count();
    }
}
