package org.ascentlink.chart.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.Theme;
import org.ascentlink.io.ScenarioReader;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class CurvesTest {

    private static final Path DOGLEG =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/dogleg-roll/scenario.ascent");

    /** A panel of the station Left, at a step of 10 s. */
    private static XYDataset left(StationFigure figure, int panel) throws Exception {
        AnalysisResult result =
                Analysis.run(new ScenarioReader().read(DOGLEG, Files.readString(DOGLEG) + "step: 10 s\n"));
        CombinedDomainXYPlot stack = (CombinedDomainXYPlot)
                figure.draw(result, result.stations().get(0), Theme.LIGHT).getPlot();
        return stack.getSubplots().get(panel).getDataset();
    }

    private static List<Double> breaks(XYDataset data) {
        return IntStream.range(0, data.getItemCount(0))
                .filter(item -> Double.isNaN(data.getYValue(0, item)))
                .mapToObj(item -> data.getXValue(0, item))
                .toList();
    }

    // The case's arcs.json has Left visible from 202.5 s to 380.2 s, and from 382.2 s to 603.1 s.
    @Test
    void aBlockageBetweenTwoRowsBreaksTheLine() throws Exception {
        XYDataset range = left(StationFigure.RANGE, 0);

        assertThat(breaks(range)).containsExactly(380.0);
        assertThat(range.getXValue(0, 0)).isEqualTo(210);
        assertThat(range.getXValue(0, range.getItemCount(0) - 1)).isEqualTo(600);
    }

    // In the case's Left.csv, α passes 360° between 480 s and 490 s.
    @Test
    void aWrapBreaksTheLine() throws Exception {
        assertThat(breaks(left(StationFigure.ANTENNA_ANGLES, 1))).containsExactly(380.0, 480.0);
    }

    @Test
    void thinningKeepsAOneRowPeakAndDip() {
        int rows = 200_000;
        double[][] series = {IntStream.range(0, rows).asDoubleStream().toArray(), new double[rows]};
        series[1][77_777] = 1;
        series[1][77_779] = -1;
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("spike", series);

        PixelSeries outline =
                new PixelSeries(data, 0, new Rectangle2D.Double(0, 0, 500, 200), axis(0, rows), axis(-2, 2));

        assertThat(outline.line().getBounds2D().getMinY()).isEqualTo(50);
        assertThat(outline.line().getBounds2D().getMaxY()).isEqualTo(150);
        int points = 0;
        for (PathIterator path = outline.line().getPathIterator(null); !path.isDone(); path.next()) {
            points++;
        }
        assertThat(points).isLessThanOrEqualTo(4 * 501);

        // Zoomed to 20 rows for each pixel, they still share a column.
        PixelSeries zoomed =
                new PixelSeries(data, 0, new Rectangle2D.Double(0, 0, 500, 200), axis(70_000, 80_000), axis(-2, 2));
        assertThat(zoomed.line().getBounds2D().getMinY()).isEqualTo(50);
        assertThat(zoomed.line().getBounds2D().getMaxY()).isEqualTo(150);
    }

    private static NumberAxis axis(double from, double to) {
        NumberAxis axis = new NumberAxis();
        axis.setRange(from, to);
        return axis;
    }
}
