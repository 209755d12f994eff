package org.ascentlink.chart.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Flights;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;

class PassTest {
    private static final Path DOGLEG =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/dogleg-roll/scenario.ascent");

    /** A pixel to a degree. */
    private static final Rectangle2D SKY = new Rectangle2D.Double(-90, -90, 180, 180);

    private static final Rectangle2D ASPECT = new Rectangle2D.Double(0, 0, 360, 180);

    private static AnalysisResult dogleg() throws Exception {
        return Analysis.run(new ScenarioReader().read(DOGLEG, Files.readString(DOGLEG)));
    }

    // The flight runs east along the equator, and is due north of the station, 3° of arc away, at 300 s.
    @Test
    void aPassThroughNorthCrossesTheTopOfTheSkyFromWestToEast() throws Exception {
        AnalysisResult result = Analysis.run(
                Flights.from(0, 0, 90).add(Flights.station("S", -3, 15).build()).build());
        PathPlot sky = new SkyPlot(result.scenario(), result.stations().get(0), Theme.LIGHT);
        double arc = Math.toRadians(3);
        double fromZenith = Math.toDegrees(
                Math.atan2(Math.sin(arc), Math.cos(arc) - Flights.RADIUS / (Flights.RADIUS + Flights.HEIGHT)));

        assertThat(sky.pointAt(300, SKY).orElseThrow().distance(0, -fromZenith)).isLessThan(0.01);
        assertThat(sky.pointAt(299.5, SKY).orElseThrow().getX()).isBetween(-1.0, -0.1);
        assertThat(sky.pointAt(300.5, SKY).orElseThrow().getX()).isBetween(0.1, 1.0);
        assertThat(sky.pointAt(1, SKY)).as("below the horizon").isEmpty();
        assertThat(sky.timeNear(new Point2D.Double(0, -fromZenith), SKY).orElseThrow())
                .isCloseTo(300, within(0.05));
    }

    @Test
    void alphaLeavesByOneSideAndComesInByTheOther() {
        PlaneTrack.Builder builder = new PlaneTrack.Builder();
        builder.addAround(0, 350, 40);
        builder.addAround(4, 30, 80);
        List<List<Double>> pieces = new ArrayList<>();

        builder.build()
                .forEach(
                        0,
                        4,
                        (start, end, piece) -> pieces.add(
                                List.of(start, piece.getX1(), piece.getY1(), end, piece.getX2(), piece.getY2())));

        assertThat(pieces)
                .containsExactly(List.of(0.0, 350.0, 40.0, 1.0, 360.0, 50.0), List.of(1.0, 0.0, 50.0, 4.0, 30.0, 80.0));
    }

    // The analysis finds β from vectors, and is itself held to the case's expected tables.
    @Test
    void thePathIsInsideABeamsOutlineWhenTheStationIsInBeam() throws Exception {
        AnalysisResult result = dogleg();
        Set<Boolean> seen = new HashSet<>();
        for (StationResult station : result.stations()) {
            PathPlot plot = new AspectPlot(result.scenario(), station, station.antennas(), Theme.LIGHT);
            for (Antenna antenna : station.antennas()) {
                Path2D inside =
                        sketch(new BeamOutline(antenna, result.scenario().mounting())::traceInside);
                for (int row = 0; row < station.rowCount(); row += 5) {
                    double spare = Math.toDegrees(antenna.halfBeam())
                            - station.column(Quantity.BETA, antenna.name()).get(row);
                    Optional<Point2D> point =
                            plot.pointAt(station.column(Quantity.TIME).get(row), ASPECT);
                    if (point.isPresent() && Math.abs(spare) > 0.2) {
                        assertThat(inside.contains(point.get())).isEqualTo(spare > 0);
                        seen.add(spare > 0);
                    }
                }
            }
        }
        assertThat(seen).hasSize(2);
    }

    // +Z is at α = 90° and a cone angle of 90°.
    @Test
    void aBeamsEdgeLiesAHalfBeamFromItsBoresight() {
        Antenna up = new Antenna("+Z", Math.PI / 2, 0, Math.toRadians(80), 0);
        Rectangle2D edge =
                sketch(new BeamOutline(up, new BodyAngles(0, 0, 0))::traceEdge).getBounds2D();

        assertThat(new double[] {edge.getMinX(), edge.getMaxX(), edge.getMinY(), edge.getMaxY()})
                .containsExactly(new double[] {10, 170, 10, 170}, within(0.05));
    }

    private static Path2D sketch(Consumer<PixelPath> lines) {
        PixelPath sketch = new PixelPath(new AffineTransform(), ASPECT);
        lines.accept(sketch);
        return sketch.path();
    }

    // The case's arcs.json has Left visible from 202.5 s to 380.2 s, and from 382.2 s to 603.1 s.
    @Test
    void aBriefBlockageIsInTheTimelineAndInThePath() throws Exception {
        AnalysisResult result = dogleg();
        List<DataColumn> data = FlightFigure.TIMELINE.data(result);

        assertThat(data)
                .extracting(DataColumn::name)
                .containsExactly("station", "condition", "subject", "start_s", "end_s");
        assertThat(data.get(1).cells().subList(0, 3).toArray()).containsExactly("visible", "visible", "trackable");
        assertThat((Double) data.get(4).cells().get(0)).isCloseTo(380.2, within(0.06));
        assertThat(LinkState.stretches(result.scenario(), result.stations().get(0)).stream()
                        .filter(stretch -> stretch.state() == LinkState.HIDDEN)
                        .mapToDouble(LinkState.Stretch::start)
                        .toArray())
                .containsExactly(new double[] {0, 380.2, 603.1}, within(0.06));
    }

    @Test
    void thinningALongPathKeepsAOneRowExcursion() {
        PlaneTrack.Builder track = new PlaneTrack.Builder();
        for (int row = 0; row < 200_000; row++) {
            track.add(row, new Point2D.Double(row * 0.0015, row == 77_777 ? 150 : 50));
        }
        Path2D path = sketch(sketch -> track.build().trace(0, 200_000, sketch));

        assertThat(path.getBounds2D().getMaxY()).isEqualTo(150);
        int points = 0;
        for (PathIterator pieces = path.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            points++;
        }
        assertThat(points).isLessThan(310);
    }
}
