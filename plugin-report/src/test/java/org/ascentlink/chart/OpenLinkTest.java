package org.ascentlink.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.report.OverallCheck;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

/** In the example, Downrange has lost the beam of TC and TM by 640 s, with margin to spare. */
class OpenLinkTest {
    private static final Path EXAMPLE =
            Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/scenario.ascent");
    private static final String BEAM = "out of beam";

    private static AnalysisResult example() throws Exception {
        return Analysis.run(new ScenarioReader().read(EXAMPLE));
    }

    /** The example's flight from a hill by the pad, through an all-round antenna and without its attitude. */
    private static AnalysisResult hill(double minElevation, String losses) throws Exception {
        return Analysis.run(new ScenarioReader().read(EXAMPLE, """
                launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
                trajectory: {file: trajectory.csv}
                step: 10 s
                antennas: [{name: Omni, elevation: 0, azimuth: 0, gain: 0 dBi}]
                links:
                  - {name: TC, direction: up, frequency: 2050 MHz, threshold: -112 dBm}
                  - {name: TM, direction: down, frequency: 2230 MHz, power: 2 W, threshold: 51 dBHz, losses: [%s]}
                stations:
                  - {name: Hill, latitude: 28.1, longitude: 102, height: 2000, min_elevation: %s, eirp: 53 dBW, g_over_t: 21 dB/K}
                """.formatted(losses, minElevation)));
    }

    /** TM is lost for half a millisecond, between two rows. */
    private static AnalysisResult dropOut() throws Exception {
        return hill(0, "{name: Flash, loss: 200 dB, from: 204 s, until: 204.0005 s}");
    }

    private static Picture picture(JFreeChart chart, int height) {
        return new Picture(chart, new Picture.Look(800, height, 1, new Range(0, 700), Optional.empty()));
    }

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
        assertThat(BudgetText.rows(downrange.budget(link, 640).orElseThrow()))
                .filteredOn(BudgetText.Row::open)
                .singleElement()
                .satisfies(row -> assertThat(row.label()).contains("Margin", BEAM));
        assertThat(BudgetText.rows(downrange.budget(link, 450).orElseThrow())).noneMatch(BudgetText.Row::open);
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
    void aDropOutBetweenRowsShowsInTheCompactTimelineAndOnThePath() throws Exception {
        AnalysisResult result = dropOut();
        Picture timeline = picture(FlightFigure.TIMELINE.draw(result, Theme.LIGHT), 220);
        Rectangle2D lane = timeline.lanes().get(0);

        assertThat(hasGapColour(timeline, lane, 204)).isTrue();
        assertThat(hasGapColour(timeline, lane, 250)).isFalse();
        JFreeChart map = FlightFigure.MAP.draw(result, Theme.LIGHT);
        assertThat(((PathPlot) map.getPlot())
                        .beads(LinkState.PARTLY_CLOSED, picture(map, 400).area()))
                .hasSize(1);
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
    void noCompactLaneIsClosedDuringAGap() throws Exception {
        AnalysisResult result = example();
        List<Range> closed = Lane.all(result).stream()
                .flatMap(lane -> lane.summary().stream())
                .filter(row -> row.kind() == Lane.Kind.CLOSED)
                .flatMap(row -> row.spans().stream())
                .toList();
        List<Network.Gap> gaps = result.networks().stream()
                .flatMap(network -> network.gaps().stream())
                .toList();

        assertThat(closed).isNotEmpty();
        assertThat(gaps).isNotEmpty().allSatisfy(gap -> assertThat(closed)
                .noneMatch(span -> span.getLowerBound() < gap.end() && span.getUpperBound() > gap.start()));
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
        assertThat(Bars.of(
                        gaps, FigureAxis.time(new Range(0, 1000), Theme.LIGHT), new Rectangle2D.Double(0, 0, 1000, 10)))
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
