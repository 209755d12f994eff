package org.ascentlink.chart.picture;

import static org.ascentlink.chart.OpenLinks.dropOut;
import static org.ascentlink.chart.OpenLinks.example;
import static org.ascentlink.chart.OpenLinks.hill;
import static org.ascentlink.chart.OpenLinks.picture;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.Spans;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.chart.time.TimeAxis;
import org.ascentlink.chart.time.TimeBars;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.report.OverallCheck;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

/** In the example, Downrange has lost the beam of TC and TM by 640 s, with margin to spare. */
class OpenLinkTest {
    private static final String BEAM = "out of beam";

    private static String readout(JFreeChart chart, int row, double time) {
        Readout readout = new Readout(
                chart, 800, new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics()::getFontMetrics);
        return readout.slots().get(0).text(row, time).orElseThrow();
    }

    @Test
    void aMarginOutOfBeamSaysSo() throws Exception {
        AnalysisResult result = example();
        StationResult downrange = result.stations().get(2);
        Link link = downrange.links().get(0);
        JFreeChart chart = StationFigure.UPLINK.draw(result, downrange, Theme.LIGHT);
        Picture picture = picture(chart, 400);
        double y = picture.panes().get(1).area().getCenterY();

        assertThat(Svg.of(chart, 800, 400, "x")).contains("TC open: " + BEAM);
        assertThat(picture.outagesAt(new Point2D.Double(picture.xAt(640), y))).contains("TC open: " + BEAM);
        assertThat(picture.outagesAt(new Point2D.Double(picture.xAt(450), y))).isEmpty();
        assertThat(readout(chart, 640, 640)).endsWith("(open: " + BEAM + ")");
        assertThat(readout(chart, 450, 450)).doesNotContain("open");
        assertThat(BudgetText.caveat(downrange, link, 640)).contains("open: " + BEAM);
        assertThat(BudgetText.caveat(downrange, link, 450)).isEmpty();
        assertThat(BudgetText.rows(link, downrange.budget(link, 640).orElseThrow()))
                .filteredOn(BudgetText.Row::open)
                .singleElement()
                .satisfies(row -> assertThat(row.label()).contains("Margin", BEAM));
        assertThat(BudgetText.rows(link, downrange.budget(link, 450).orElseThrow()))
                .noneMatch(BudgetText.Row::open);
    }

    /** Launch-area is never in the beam of +Z or -Z, and always in that of Stage. */
    @Test
    void aMarginCheckThatPassesOutOfBeamSaysSo() throws Exception {
        AnalysisResult result = example();

        assertThat(OverallCheck.of(result, result.stations().get(0)))
                .map(check -> check.withCaveat(check.worst().title().text()))
                .contains("TC margin (open: out of beam)", "TM margin (open: out of beam)", "Launcher margin");
    }

    @Test
    void aDropOutBetweenRowsShowsByTheMargin() throws Exception {
        AnalysisResult result = dropOut();
        StationResult hill = result.stations().get(0);
        JFreeChart chart = StationFigure.DOWNLINK.draw(result, hill, Theme.LIGHT);

        assertThat(Svg.of(chart, 800, 400, "x")).contains("TM open: too little margin");
        assertThat(readout(chart, 20, 204.0002)).contains("open at cursor");
        assertThat(BudgetText.caveat(hill, hill.links().get(1), 20))
                .get()
                .asString()
                .startsWith("drop-out follows");
        assertThat(BudgetText.caveat(hill, hill.links().get(1), 21)).isEmpty();
    }

    @Test
    void aDropOutBetweenRowsShowsInTheCompactTimeline() throws Exception {
        AnalysisResult result = dropOut();
        Picture timeline = picture(FlightFigure.TIMELINE.draw(result, Theme.LIGHT), 220);
        Rectangle2D lane = timeline.lanes().get(0);

        assertThat(hasGapColour(timeline, lane, 204)).isTrue();
        assertThat(hasGapColour(timeline, lane, 250)).isFalse();
    }

    /** Only the colour of a gap is much more red than blue. */
    private static boolean hasGapColour(Picture picture, Rectangle2D lane, double time) {
        int x = (int) picture.xAt(time);
        return IntStream.range((int) lane.getMinY(), (int) lane.getMaxY())
                .flatMap(y -> IntStream.of(
                        picture.image().getRGB(x, y), picture.image().getRGB(x + 1, y)))
                .mapToObj(Color::new)
                .anyMatch(colour -> colour.getRed() > colour.getBlue() + 80);
    }

    @Test
    void thousandsOfGapsMakeOneBar() {
        List<Arc> turns = IntStream.range(0, 50_000)
                .mapToObj(turn -> new Arc(turn / 100.0, turn / 100.0 + 0.0095, Cause.BEAM, Cause.BEAM))
                .toList();
        List<Range> gaps = Spans.of(List.of(new Arc(0, 500, Cause.DATA, Cause.DATA)))
                .without(Spans.of(turns))
                .ranges();

        assertThat(gaps).hasSize(50_000);
        assertThat(TimeBars.of(
                        gaps, new TimeAxis(new Range(0, 1000), Theme.LIGHT), new Rectangle2D.Double(0, 0, 1000, 10)))
                .singleElement()
                .satisfies(bar -> assertThat(bar.width()).isBetween(499.0, 502.0));
    }

    @Test
    void theSkyPlotHasAHorizonOnlyUnderAMaskBelowZero() throws Exception {
        for (double mask : new double[] {-6, 0}) {
            AnalysisResult result = hill(mask, "{name: Cable, loss: 1 dB}");
            String svg = Svg.of(PassFigure.SKY.draw(result, result.stations().get(0), Theme.LIGHT), 600, 500, "x");
            assertThat(svg.contains("Below the horizon")).isEqualTo(mask < 0);
        }
    }

    @Test
    void withoutAnAttitudeNoFigureSpeaksOfBeams() throws Exception {
        AnalysisResult result = dropOut();
        StationResult hill = result.stations().get(0);

        assertThat(List.of(StationFigure.values()))
                .filteredOn(figure -> figure.appliesTo(hill))
                .contains(StationFigure.UPLINK, StationFigure.DOWNLINK)
                .doesNotContain(StationFigure.ANTENNA_ANGLES);
        assertThat(Svg.of(FlightFigure.TIMELINE.draw(result, Theme.LIGHT), 800, 220, "x"))
                .contains("Closed")
                .doesNotContain("In beam");
    }
}
