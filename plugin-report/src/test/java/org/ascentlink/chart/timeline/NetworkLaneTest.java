package org.ascentlink.chart.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Optional;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.io.ScenarioReader;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class NetworkLaneTest {
    private static AnalysisResult patternsPlume() throws Exception {
        Path file = Path.of(
                System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/patterns-plume/scenario.ascent");
        return Analysis.run(new ScenarioReader().read(file));
    }

    /** The case has three links and two stations. */
    @Test
    void onlyTheStationsHaveLanesToClick() throws Exception {
        Picture picture = new Picture(
                FlightFigure.TIMELINE.draw(patternsPlume(), Theme.LIGHT),
                new Picture.Look(800, 600, 1, new Range(0, 720), Optional.empty()));

        assertThat(picture.lanes()).hasSize(2);
        assertThat(picture.lanes().get(0).getMinY()).isGreaterThan(150);
    }

    @Test
    void aGapIsFoundUnderItsPointAndNowhereElse() throws Exception {
        TimelinePlot plot = new TimelinePlot(patternsPlume(), Theme.DARK);
        plot.getDomainAxis().setRange(0, 1000);
        // A pixel for each second. On the pad, the rocket is below every station's mask.
        Rectangle2D area = new Rectangle2D.Double(0, 0, 1000, 400);

        assertThat(plot.gapAt(new Point2D.Double(1, 10), area).map(Network.Gap::start))
                .contains(0.0);
        assertThat(plot.gapAt(new Point2D.Double(990, 10), area)).isEmpty();
        assertThat(plot.gapAt(new Point2D.Double(1, 390), area)).isEmpty();
    }
}
