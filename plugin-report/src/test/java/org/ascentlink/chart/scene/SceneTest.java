package org.ascentlink.chart.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Flights;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.scene.VehiclePlot.Arrow;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;

/** The flights go east along the equator from 0° E, where up is the Earth's x, east its y, and north its z. */
class SceneTest {

    private static final Range FLIGHT = new Range(0, 600);
    private static final Picture.Look LOOK = new Picture.Look(500, 400, 1, FLIGHT, Optional.empty());

    private static Vector3D vertical(double latitude, double longitude) {
        return new Vector3D(Math.toRadians(longitude), Math.toRadians(latitude));
    }

    private static GeodeticPoint place(double latitude, double longitude, double height) {
        return new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(longitude), height);
    }

    private static Camera above(double latitude, double longitude) {
        return Camera.of(
                Vector3D.PLUS_I,
                Vector3D.PLUS_K,
                new Viewpoint(Math.toRadians(-longitude), Math.toRadians(latitude), 1));
    }

    private static Scenario.Builder eastward() {
        return Flights.from(0, 0, 90)
                .add(Flights.station("North", 1, 0).build())
                .add(Flights.station("Far", 0, 25).build());
    }

    private static Scenario assumed(Scenario.Builder builder, OptionalDouble roll) {
        Scenario plain = builder.build();
        Trajectory path = plain.flight().trajectory();
        return plain.withFlight(Flight.of(path, Attitude.alongVelocity(path, plain.site(), roll)));
    }

    private static String svg(FlightFigure figure, Scenario scenario, double time) {
        JFreeChart chart = figure.draw(Analysis.run(scenario), Theme.LIGHT);
        ((Scene) chart.getPlot()).setTime(time);
        return Svg.of(chart, 720, 400, "scene");
    }

    // The worked example for this projection in Snyder's Map Projections: A Working Manual (1987).
    @Test
    void theProjectionIsOrthographic() {
        Point2D point = above(40, -100).plane(vertical(30, -110));

        assertThat(point.getX()).isCloseTo(-0.1503837, within(1e-7));
        assertThat(point.getY()).isCloseTo(-0.1651911, within(1e-7));
        assertThat(Ground.hides(above(40, -100), vertical(30, -110))).isFalse();
        assertThat(Ground.hides(above(40, -100), vertical(-30, 70))).isTrue();
    }

    @Test
    void fromTheSouthEastIsToTheRightAndTheNearSideFollowsADrag() {
        Viewpoint south = new Viewpoint(Math.PI, Math.toRadians(30), 1);
        Camera camera = Camera.of(Vector3D.PLUS_K, Vector3D.PLUS_I, south);
        Point2D dragged = Camera.of(Vector3D.PLUS_K, Vector3D.PLUS_I, south.turned(50, 50, 0))
                .plane(Vector3D.MINUS_K);

        assertThat(camera.plane(Vector3D.PLUS_J).distance(1, 0)).isLessThan(1e-12);
        assertThat(camera.plane(Vector3D.PLUS_K).distance(0, 0.5)).isLessThan(1e-12);
        assertThat(camera.plane(Vector3D.PLUS_I).distance(0, Math.sqrt(0.75))).isLessThan(1e-12);
        assertThat(dragged.getX()).isPositive();
        assertThat(dragged.getY()).isLessThan(-0.5);
    }

    /** The far side's middle is at sea in the first two, and in Australia, Asia and Antarctica in the others. */
    @ParameterizedTest
    @CsvSource({
        "20, 10, 23, 10, 35, 18",
        "-20, 130, -25, 134, -25, 100",
        "25, -46, -5, -55, 25, -46",
        "-45, -80, -30, -64, -45, -100",
        "85, 0, 72, -40, 70, 0"
    })
    void landIsLandFromEverySide(
            double latitude, double longitude, double landNorth, double landEast, double seaNorth, double seaEast) {
        Rectangle2D area = new Rectangle2D.Double(0, 0, 500, 500);
        AffineTransform toScreen = Camera.toScreen(new Point2D.Double(), 240, area);
        Camera camera = above(latitude, longitude);
        Shape land = new Ground(camera, toScreen, area, camera.eye()).land();

        assertThat(land.contains(toScreen.transform(camera.plane(vertical(landNorth, landEast)), null)))
                .isTrue();
        assertThat(land.contains(toScreen.transform(camera.plane(vertical(seaNorth, seaEast)), null)))
                .isFalse();
    }

    @Test
    void theFlightRunsFromLeftToRightAboveTheGroundAndZoomKeepsThePlaceUnderThePointer() {
        JFreeChart chart = FlightFigure.GLOBE.draw(Analysis.run(eastward().build()), Theme.LIGHT);
        GlobePlot globe = (GlobePlot) chart.getPlot();
        Rectangle2D area = new Picture(chart, LOOK).area();
        Point2D under = globe.pointOf(place(0, 15, 0), area).orElseThrow();
        Point2D far = globe.pointOf(place(0, 25, 0), area).orElseThrow();

        assertThat(globe.pointAt(600, area).orElseThrow().getX()
                        - globe.pointAt(0, area).orElseThrow().getX())
                .isGreaterThan(380);
        assertThat(globe.pointAt(300, area).orElseThrow().getY()).isLessThan(under.getY() - 10);
        assertThat(globe.pointOf(place(1, 15, 0), area).orElseThrow().getY()).isLessThan(under.getY());
        assertThat(globe.pointOf(place(0, -165, 0), area)).isEmpty();

        globe.zoom(4, far, area);
        assertThat(new Picture(chart, LOOK).area()).isEqualTo(area);
        assertThat(globe.pointOf(place(0, 25, 0), area).orElseThrow().distance(far))
                .isLessThan(0.01);
        assertThat(globe.pointOf(place(0, 15, 0), area).orElseThrow().distance(far))
                .isCloseTo(4 * under.distance(far), within(0.01));
    }

    @Test
    void theGlobeFitsThreeKilometresAndAWholeOrbit() {
        Rectangle2D area = new Rectangle2D.Double(0, 0, 500, 400);
        Vector3D apogee = new Vector3D(1 + 3000 / Flights.RADIUS, 0, 0);
        GlobeView hop = GlobeView.around(List.of(Vector3D.PLUS_I, apogee), place(0, 0, 0), 0);
        GlobeView orbit = GlobeView.around(
                List.of(vertical(0, 0), vertical(0, 120), vertical(0, 240)), place(0, 0, 0), Math.PI / 2);

        assertThat(hop.toScreen(area)
                        .transform(hop.camera().plane(apogee), null)
                        .distance(250, 28))
                .isLessThan(0.01);
        assertThat(orbit.toScreen(area).getScaleX()).isCloseTo(200 - 28, within(1e-9));
        assertThat(orbit.camera().eye().distance(vertical(-30, 0))).isLessThan(1e-12);
    }

    @Test
    void zoomedOutTheGlobeTakesInTheGeostationaryRing() {
        JFreeChart chart = FlightFigure.GLOBE.draw(Analysis.run(eastward().build()), Theme.LIGHT);
        GlobePlot globe = (GlobePlot) chart.getPlot();
        globe.zoom(1e-6, new Point2D.Double(), new Picture(chart, LOOK).area());
        Rectangle2D area = new Picture(chart, LOOK).area();

        for (int longitude = 0; longitude < 360; longitude += 45) {
            assertThat(globe.pointOf(place(0, longitude, 35_786e3), area)).get().matches(area::contains);
        }
    }

    @Test
    void theArrowsAreTheAxesTheVelocityAndTheStationsInSight() {
        VehiclePlot plot =
                new VehiclePlot(Analysis.run(assumed(eastward(), OptionalDouble.of(Math.PI / 2))), Theme.LIGHT);
        Map<String, Vector3D> arrows = plot.arrowsAt(0).stream().collect(Collectors.toMap(Arrow::name, Arrow::tip));
        Vector3D toNorth = vertical(1, 0)
                .scalarMultiply(Flights.RADIUS)
                .subtract(new Vector3D(Flights.RADIUS + Flights.HEIGHT, 0, 0));

        // A quarter roll to the right lays the fin to the south, and the right side down.
        Map<String, Vector3D> expected = Map.of(
                "x (nose)",
                Vector3D.PLUS_J,
                "y (fin)",
                Vector3D.MINUS_K,
                "z (right)",
                Vector3D.MINUS_I,
                "Velocity",
                Vector3D.PLUS_J,
                "North",
                toNorth);
        assertThat(arrows).containsOnlyKeys(expected.keySet());
        expected.forEach((name, way) ->
                assertThat(Vector3D.angle(arrows.get(name), way)).as(name).isLessThan(1e-5));
        assertThat(plot.arrowsAt(500)).extracting(Arrow::name).contains("Far").doesNotContain("North");
    }

    @Test
    void aCameraInBodyAxesDrawsTheSamePoint() {
        Rotation toBody = new Rotation(Vector3D.PLUS_J, Vector3D.MINUS_K, Vector3D.PLUS_I, Vector3D.PLUS_J);

        // The nose points east, and from above 0° N 0° E that is to the right; the fin, to the south, is down.
        assertThat(above(0, 0).in(toBody).plane(new Vector3D(2, 1, 0)).distance(2, -1))
                .isLessThan(1e-12);
    }

    @Test
    void aBeamFollowsTheMountingAndIsDrawnOnlyInItsTime() {
        Antenna early = new Antenna("Early", Math.PI / 2, 0, Math.toRadians(40), 0);
        Antenna always = new Antenna("Always", 0, 0, Math.PI, 0);
        Scenario scenario = assumed(
                eastward()
                        .mounting(new BodyAngles(0, 0, Math.PI / 2))
                        .add(early)
                        .add(always)
                        .during(early, new Interval(0, 100)),
                OptionalDouble.of(0));
        Lobe lobe =
                new VehiclePlot(Analysis.run(scenario), Theme.LIGHT).lobesAt(50).get(0);

        assertThat(Vector3D.angle(lobe.tip(), Vector3D.MINUS_J)).isLessThan(1e-12);
        assertThat(lobe.wires().get(0))
                .allSatisfy(edge -> assertThat(Math.toDegrees(Vector3D.angle(edge, Vector3D.MINUS_J)))
                        .isCloseTo(40, within(1e-9)));
        assertThat(svg(FlightFigure.VEHICLE, scenario, 50)).contains("Early: beam", "Always: all round");
        assertThat(svg(FlightFigure.VEHICLE, scenario, 150))
                .contains("Always: all round")
                .doesNotContain("Early");
    }

    @Test
    void thePictureSaysWhatIsNotKnown() {
        assertThat(svg(FlightFigure.VEHICLE, eastward().build(), 0))
                .contains("No attitude", "Velocity", "North")
                .doesNotContain("x (nose)");
        assertThat(svg(FlightFigure.VEHICLE, assumed(eastward(), OptionalDouble.empty()), 100))
                .contains(
                        "Attitude assumed",
                        "Roll unknown",
                        "T0+100.0 s: 0.0° off the velocity",
                        "elevation 0.0°, azimuth 90.0°");
        assertThat(svg(FlightFigure.VEHICLE, assumed(eastward(), OptionalDouble.of(0)), 100))
                .contains("Attitude assumed")
                .doesNotContain("Roll unknown");
        assertThat(svg(
                        FlightFigure.VEHICLE,
                        Flights.from(0, 0, 90)
                                .add(Flights.station("Far", 0, 25).build())
                                .build(),
                        0))
                .contains("No station sees");
    }

    @Test
    void aPageGetsASmallPicture() {
        assertThat(svg(FlightFigure.GLOBE, eastward().build(), 100))
                .contains("T0+100.0 s", "North", "Far")
                .hasSizeLessThan(100_000);
    }
}
