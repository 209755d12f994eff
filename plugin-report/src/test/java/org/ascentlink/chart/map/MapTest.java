package org.ascentlink.chart.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Flights;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;

class MapTest {
    private static final Rectangle2D AREA = new Rectangle2D.Double(10, 20, 600, 400);

    private static LatLon degrees(double latitude, double longitude) {
        return new LatLon(Math.toRadians(latitude), Math.toRadians(longitude));
    }

    private static AnalysisResult flight(double latitude, double longitude, double heading) throws Exception {
        return Analysis.run(Flights.from(latitude, longitude, heading)
                .add(Flights.station("A", latitude, longitude).build())
                .add(Flights.station("B", latitude - 2, longitude - 3).build())
                .build());
    }

    private static MapPlot map(double latitude, double longitude, double heading) throws Exception {
        return new MapPlot(flight(latitude, longitude, heading), Theme.LIGHT);
    }

    // The worked example for this projection in Snyder's Map Projections: A Working Manual (1987), with R = 3.
    @Test
    void theProjectionIsLamberts() {
        Projection projection = new Projection(degrees(40, -100));
        Point2D point = projection.plane(degrees(-20, 100).vertical());
        LatLon back = projection
                .place(new Point2D.Double(-4.2339303 / 3, 4.0257775 / 3))
                .orElseThrow();

        assertThat(3 * point.getX()).isCloseTo(-4.2339303, within(1e-6));
        assertThat(3 * point.getY()).isCloseTo(4.0257775, within(1e-6));
        assertThat(Math.toDegrees(back.latitude())).isCloseTo(-20, within(1e-4));
        assertThat(Math.toDegrees(back.longitude())).isCloseTo(100, within(1e-4));
        assertThat(projection.place(new Point2D.Double(2, 0.1))).isEmpty();
    }

    @Test
    void aFlightEastOverTheDateLineRunsStraightToTheRight() throws Exception {
        MapPlot map = map(0, 170, 90);
        List<Point2D> points = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> map.pointAt(10.0 * i, AREA).orElseThrow())
                .toList();

        assertThat(points).isSortedAccordingTo(Comparator.comparingDouble(Point2D::getX));
        assertThat(points).allSatisfy(point -> assertThat(point.getY())
                .isCloseTo(points.get(0).getY(), within(0.01)));
        assertThat(points.get(60).getX() - points.get(0).getX()).isGreaterThan(400);
        assertThat(Math.toDegrees(
                        map.placeAt(points.get(40), AREA).orElseThrow().longitude()))
                .isCloseTo(-170, within(1e-3));
        assertThat(map.timeNear(map.pointOf(degrees(0, 180), AREA), AREA).orElseThrow())
                .isCloseTo(200, within(0.01));
    }

    @Test
    void aFlightOverThePoleComesDownTheOppositeMeridian() throws Exception {
        MapPlot map = map(75, 20, 0);
        LatLon end = map.placeAt(map.pointAt(600, AREA).orElseThrow(), AREA).orElseThrow();

        assertThat(map.pointAt(300, AREA).orElseThrow().distance(map.pointOf(degrees(90, 0), AREA)))
                .isLessThan(0.01);
        assertThat(Math.toDegrees(end.latitude())).isCloseTo(75, within(1e-3));
        assertThat(Math.toDegrees(end.longitude())).isCloseTo(-160, within(1e-3));
    }

    @Test
    void aFlightOf600MetresFillsTheMap() {
        double[] positions = {Flights.RADIUS, 0, 0, Flights.RADIUS + 600, 50, 0, Flights.RADIUS + 10, 100, 0};
        Scenario scenario = Scenario.builder(
                        "Model",
                        new LaunchSite(new GeodeticPoint(0, 0, 0), Math.PI / 2, new Earth(Flights.RADIUS, 0, 0)),
                        Flight.of(Trajectory.ofPositions(new double[] {0, 10, 20}, positions)))
                .add(Flights.station("222 m west", 0, -0.002).build())
                .add(Flights.station("Blind", 0, 3).build())
                .build();
        MapPlot map = new MapPlot(Analysis.run(scenario), Theme.LIGHT);
        Point2D pad = map.pointOf(degrees(0, 0), AREA);

        assertThat(map.pointAt(20, AREA).orElseThrow().getX() - pad.getX()).isGreaterThan(100);
        assertThat(pad.getX() - map.pointOf(degrees(0, -0.002), AREA).getX()).isBetween(250.0, 450.0);
        assertThat(Svg.of(Charts.of(map, "", Theme.LIGHT), 600, 400, "map")).contains("0.001°W", "Blind (off the map)");
    }

    @Test
    void aStationIsFoundWhereZoomAndPanPutIt() throws Exception {
        MapPlot map = map(0, 170, 90);
        Point2D station = map.pointOf(degrees(-2, 167), AREA);
        double apart = station.distance(map.pointOf(degrees(0, 170), AREA));

        map.zoom(3, station, AREA);
        map.pan(40, -25, AREA);

        Point2D moved = new Point2D.Double(station.getX() + 40, station.getY() - 25);
        assertThat(map.stationAt(moved, AREA)).hasValue(1);
        assertThat(map.stationAt(station, AREA)).isEmpty();
        assertThat(moved.distance(map.pointOf(degrees(0, 170), AREA))).isCloseTo(3 * apart, within(1e-6));
        map.resetView();
        assertThat(map.stationAt(station, AREA)).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource({
        "Sahara, 23, 10, true",
        "Atlantic, 30, -40, false",
        "Chukotka west of the date line, 67, 179.99, true",
        "Chukotka on the date line, 67, 180, true",
        "Chukotka east of the date line, 67, -179.99, true",
        "Pacific on the date line, 0, 180, false",
        "North Pole, 90, 0, false",
        "South Pole, -90, 0, true",
        "Caspian Sea, 42, 50.5, false",
        "Hainan, 19.2, 109.7, true"
    })
    void landIsKnownFromSea(String name, double latitude, double longitude, boolean land) {
        assertThat(Land.contains(degrees(latitude, longitude))).as(name).isEqualTo(land);
    }

    // The far side of the Earth is Antarctica, Argentina and open sea in turn.
    @ParameterizedTest
    @CsvSource({"90, 0", "33, 115", "0, 0"})
    void landIsFilledWhateverLiesOpposite(double latitude, double longitude) {
        Projection projection = new Projection(degrees(latitude, longitude));
        AffineTransform toScreen = new AffineTransform(100, 0, 0, -100, 200, 200);
        BufferedImage image = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
        new Basemap(projection, Theme.LIGHT)
                .draw(image.createGraphics(), toScreen, new Rectangle2D.Double(0, 0, 400, 400));

        Point2D sahara = toScreen.transform(projection.plane(degrees(23, 10).vertical()), null);
        Point2D indianOcean =
                toScreen.transform(projection.plane(degrees(-15, 80).vertical()), null);
        assertThat(image.getRGB((int) sahara.getX(), (int) sahara.getY()))
                .isEqualTo(Theme.LIGHT.land().getRGB());
        assertThat(image.getRGB((int) indianOcean.getX(), (int) indianOcean.getY()))
                .isEqualTo(Color.BLACK.getRGB());
    }
}
