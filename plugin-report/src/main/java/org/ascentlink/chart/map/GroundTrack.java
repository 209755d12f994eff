package org.ascentlink.chart.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.path.LinkState.Stretch;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.Earth;
import org.ascentlink.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** The points under a flight, close enough for a map whatever the result's step. */
public final class GroundTrack {
    private static final int ASCENT_POINTS = 2000;
    private static final int COAST_POINTS = 20_000;

    /** In seconds. */
    private static final double COAST_STEP = 10;

    private final double[] times;
    private final List<GeodeticPoint> points;
    private final double insertion;

    public GroundTrack(Scenario scenario) {
        Flight flight = scenario.flight();
        insertion = Math.max(
                flight.start(), Math.min(flight.end(), flight.coastStart().orElse(flight.end())));
        times = Stream.of(
                        steps(flight.start(), insertion, 0.5, ASCENT_POINTS),
                        steps(insertion, flight.end(), COAST_STEP, COAST_POINTS),
                        DoubleStream.of(flight.end()))
                .flatMapToDouble(part -> part)
                .toArray();
        Earth earth = scenario.site().earth();
        points = Arrays.stream(times)
                .mapToObj(time -> earth.geodetic(flight.trajectory().at(time).getPosition()))
                .toList();
    }

    /** In whole multiples of a step, and without the end. */
    private static DoubleStream steps(double start, double end, double least, int most) {
        double step = least * Math.ceil((end - start) / most / least);
        return IntStream.range(0, most).mapToDouble(i -> start + i * step).filter(time -> time < end);
    }

    public double[] times() {
        return times.clone();
    }

    /** One for each of the {@link #times}, with the vehicle's height. */
    public List<GeodeticPoint> points() {
        return points;
    }

    /** The middle of the ascent, by distance. A coast may go all round the Earth, and so has no middle. */
    LatLon middle() {
        List<Vector3D> ascent = verticals(Double.NEGATIVE_INFINITY, insertion);
        Vector3D sum = new Vector3D(1e-9, ascent.get(0));
        for (int i = 1; i < ascent.size(); i++) {
            sum = sum.add(ascent.get(i).distance(ascent.get(i - 1)), ascent.get(i));
        }
        return LatLon.of(sum);
    }

    List<Vector3D> verticals(double from, double to) {
        return IntStream.range(0, times.length)
                .filter(i -> from <= times[i] && times[i] <= to)
                .mapToObj(i -> points.get(i).getZenith())
                .toList();
    }

    PlaneTrack on(Projection projection) {
        return projection.line(
                times, points.stream().map(GeodeticPoint::getZenith).toList());
    }

    public List<DataColumn> data(List<Stretch> stretches) {
        NavigableMap<Double, String> states = new TreeMap<>();
        stretches.forEach(
                stretch -> states.put(stretch.start(), stretch.state().name().toLowerCase(Locale.ROOT)));
        return List.of(
                column(Quantity.TIME.header(), row -> times[row]),
                column("latitude_deg", row -> Math.toDegrees(points.get(row).getLatitude())),
                column("longitude_deg", row -> Math.toDegrees(points.get(row).getLongitude())),
                column("height_km", row -> points.get(row).getAltitude() / 1000),
                column("link_state", row -> states.floorEntry(times[row]).getValue()));
    }

    private DataColumn column(String name, IntFunction<Object> cell) {
        return DataColumn.of(name, times.length, cell);
    }
}
