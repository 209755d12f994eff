package org.ascentlink.io.flight;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.numeric.Noise;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.bodies.GeodeticPoint;

/** A trajectory in a table of latitude, longitude and height, such as a GPS log. */
final class GeodeticTable {
    private static final Measure SPEED = Measure.of(Unit.METRE_PER_SECOND);
    private static final List<Field> LOCAL_VELOCITY = List.of(
            Field.of(SPEED, "vn vnorth 北向速度"), Field.of(SPEED, "ve veast 东向速度"), Field.of(SPEED, "vd vdown 地向速度"));

    private static final Field LATITUDE = Field.of(Measure.LATITUDE, "latitude lat 纬度 大地纬度");
    private static final Field LONGITUDE = Field.of(Measure.LONGITUDE, "longitude lon long lng 经度 大地经度");
    private static final Field HEIGHT = Field.of(Measure.of(Unit.METRE), "height h alt altitude 高度 高程 大地高");

    private static final double DEGREE = Math.toRadians(1);

    private static final String RECEIVER = ",gps,gnss,tracker";
    private static final String HEIGHTS = "height,h,alt,altitude";
    private static final String UNITS = ",m,ft,km";

    /**
     * A log may have several heights. Plain names come first, so that a further column changes nothing; but beside a
     * receiver's latitude, its own height comes before a barometer's.
     */
    static final List<Shape> SHAPES = Stream.concat(
                    Stream.of(shape(LATITUDE, LONGITUDE, HEIGHT)),
                    Stream.of(
                                    names("gps,gnss,tracker", HEIGHTS),
                                    String.join(" ", HEIGHT.names()),
                                    names(RECEIVER, HEIGHTS, UNITS, "hae,ellipsoid,aboveellipsoid")
                                            + " hae ellipsoidheight ellipsoidalheight 椭球高",
                                    names(RECEIVER, HEIGHTS, UNITS, "asl,msl,amsl,abovesealevel,abovemeansealevel")
                                            + " asl msl mslaltitude 海拔 海拔高度",
                                    names(RECEIVER, HEIGHTS, UNITS, "agl,aboveground,abovegroundlevel,abovepad")
                                            + " agl aglaltitude 离地高度 相对高度")
                            .map(heights -> shape(
                                    LATITUDE.headed(coordinate("lat,latitude", "n,s,north,south") + " 纬度 大地纬度 北纬 南纬"),
                                    LONGITUDE.headed(
                                            coordinate("lon,long,lng,longitude", "e,w,east,west") + " 经度 大地经度 东经 西经"),
                                    HEIGHT.headed(heights))))
            .toList();

    private final Table table;
    private final double[] latitudes;
    private final double[] longitudes;
    private final double[] heights;

    private GeodeticTable(Table table) {
        this.table = table;
        latitudes = table.column(field(table, 1));
        longitudes = table.column(field(table, 2));
        heights = table.column(field(table, 3));
    }

    private static Shape shape(Field latitude, Field longitude, Field height) {
        return Shape.of(Table.TIME, latitude, longitude, height)
                .orAlso(CartesianColumns.VELOCITY)
                .orAlso(LOCAL_VELOCITY);
    }

    private static String coordinate(String words, String sides) {
        return names(RECEIVER, words) + " " + names(words, ",deg,°", sides);
    }

    /** Every name that has one choice from each part, in turn. Commas part the choices. */
    private static String names(String... parts) {
        Stream<String> names = Stream.of("");
        for (String part : parts) {
            names = names.flatMap(start -> Stream.of(part.split(",", -1)).map(start::concat));
        }
        return names.collect(Collectors.joining(" "));
    }

    /** The latitude is 1, the longitude 2 and the height 3. */
    private static Field field(Table table, int place) {
        return table.shape().required().get(place);
    }

    static StateRows read(Table whole, FileOptions options, OrekitData data) throws InputException {
        whole.shareUnit(List.of(field(whole, 1), field(whole, 2)));
        if (whole.headers().containsAll(List.of("HORZV", "VERTV"))) {
            whole.assume(Unit.FOOT, List.of(field(whole, 3)), LogText.FEATHERWEIGHT);
        }
        Cleaning cleaning = new Cleaning();
        return new GeodeticTable(whole)
                .locked(cleaning)
                .tamed(cleaning)
                .fixes(cleaning)
                .states(cleaning, options, data);
    }

    /** A receiver writes zeros until it has a lock; but a simulation may start at 0° N, 0° E, and then moves on. */
    private GeodeticTable locked(Cleaning cleaning) throws InputException {
        IntPredicate zero = row -> latitudes[row] == 0 && longitudes[row] == 0;
        boolean elsewhere = IntStream.range(0, table.size())
                .filter(zero.negate())
                .limit(1)
                .anyMatch(row -> Math.hypot(latitudes[row], longitudes[row]) > Math.toRadians(3));
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> !elsewhere || !zero.test(row))
                .toArray();
        int unfixed = table.rowsWithoutFix() + table.size() - rows.length;
        if (unfixed > 0) {
            if (rows.length < 2) {
                throw new InputException(Place.of(table.reading().file()), LogText.NO_FIXES.with());
            }
            cleaning.note(LogText.UNFIXED.with(unfixed));
        }
        return keeping(rows);
    }

    private GeodeticTable tamed(Cleaning cleaning) throws InputException {
        FileTimes times = FileTimes.of(table);
        int[] rows = new WildFixes(times, this::position, isNew(times)).tameRows(cleaning);
        return rows.length == table.size() ? this : keeping(rows);
    }

    private GeodeticTable keeping(int[] rows) {
        table.keep(rows);
        return new GeodeticTable(table);
    }

    private GeodeticTable fixes(Cleaning cleaning) throws InputException {
        FileTimes times = FileTimes.of(table);
        double level = Earth.WGS84.equatorialRadius()
                * Math.hypot(least(angleSteps(latitudes)), least(angleSteps(longitudes)));
        double stair = 1.5 * Math.hypot(level, least(Cleaning.lengthSteps(heights)));
        return keeping(new Fixes(
                        times,
                        this::position,
                        isNew(times),
                        stair,
                        velocityFields().isEmpty())
                .rows(cleaning));
    }

    /** A barometer's height may change in each row while the latitude and longitude are held. They then set the pace. */
    private IntPredicate isNew(FileTimes times) {
        IntPredicate shifts = row -> latitudes[row] != latitudes[row - 1] || longitudes[row] != longitudes[row - 1];
        IntPredicate climbs = row -> heights[row] != heights[row - 1];
        int[] shifted = IntStream.range(1, table.size()).filter(shifts).toArray();
        // Rounding holds them too, but then they move on by one step at a time.
        double step = Math.max(
                least(Noise.decimalSteps(latitudes, DEGREE, 1)), least(Noise.decimalSteps(longitudes, DEGREE, 1)));
        double[] intervals = IntStream.range(1, shifted.length)
                .filter(at -> shifted[at] - shifted[at - 1] > 1 && climbs.test(shifted[at] - 1))
                .filter(at -> Math.hypot(
                                latitudes[shifted[at]] - latitudes[shifted[at - 1]],
                                longitudes[shifted[at]] - longitudes[shifted[at - 1]])
                        > 2.5 * step)
                .mapToDouble(at -> times.seconds(shifted[at]) - times.seconds(shifted[at - 1]))
                .sorted()
                .toArray();
        if (intervals.length < Math.max(5, shifted.length / 3)) {
            return shifts.or(climbs);
        }
        boolean[] fresh = new boolean[table.size()];
        for (int last = 0, row = 1; row < fresh.length; row++) {
            fresh[row] = shifts.test(row)
                    || (heights[row] != heights[last]
                            && times.seconds(row) - times.seconds(last) > 0.99 * intervals[intervals.length / 2]
                            && isLong(shifted, row, times, 1.5 * intervals[intervals.length / 2]));
            last = fresh[row] ? row : last;
        }
        return row -> fresh[row];
    }

    /** Whether a row lies between two of these rows that are further apart (s), as in a vertical climb. */
    private static boolean isLong(int[] rows, int row, FileTimes times, double seconds) {
        int next = -Arrays.binarySearch(rows, row) - 1;
        return times.seconds(next < rows.length ? rows[next] : times.size() - 1)
                        - times.seconds(next > 0 ? rows[next - 1] : 0)
                > seconds;
    }

    private static double[] angleSteps(double[] angles) {
        return Noise.steps(angles, DEGREE, 1);
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElse(0);
    }

    private List<Field> velocityFields() {
        return Stream.of(CartesianColumns.VELOCITY, LOCAL_VELOCITY)
                .filter(fields -> table.has(fields.get(0)))
                .findFirst()
                .orElse(List.of());
    }

    private StateRows states(Cleaning cleaning, FileOptions options, OrekitData data) throws InputException {
        FileTimes times = FileTimes.of(table);
        fitHeightUnit(times);
        FeetSigns signs = FeetSigns.of(table, field(table, 3), options.table(), data);
        List<Field> speeds = velocityFields();
        double[] velocities = null;
        if (speeds.isEmpty()) {
            smooth(times, cleaning);
        } else {
            double[] positions = new double[3 * table.size()];
            IntStream.range(0, table.size()).forEach(row -> StateRows.put(position(row), positions, row));
            TrajectoryTable.fitSpeedUnit(table, speeds, positions);
            velocities = table.interleaved(speeds);
        }
        return new GeodeticRows(
                        table.reading()
                                .with(
                                        List.of(),
                                        cleaning.warnings(table.reading().file())),
                        times,
                        List.of(latitudes, longitudes, heights),
                        velocities,
                        speeds.equals(LOCAL_VELOCITY),
                        options,
                        signs)
                .withoutPad();
    }

    private void smooth(FileTimes times, Cleaning cleaning) {
        double radius = Earth.WGS84.equatorialRadius();
        double[] steps = angleSteps(longitudes);
        for (int row = 1; row < longitudes.length; row++) {
            if (Math.abs(longitudes[row] - longitudes[row - 1]) > Math.PI) {
                longitudes[row] = MathUtils.normalizeAngle(longitudes[row], longitudes[row - 1]);
            }
        }
        cleaning.smooth(times, longitudes, steps, radius * Math.max(0.01, Math.cos(latitudes[0])));
        cleaning.smooth(times, latitudes, angleSteps(latitudes), radius);
        cleaning.smooth(times, heights, Cleaning.lengthSteps(heights), 1);
    }

    private Vector3D position(int row) {
        return Earth.WGS84.position(new GeodeticPoint(latitudes[row], longitudes[row], heights[row]));
    }

    /** Nothing flies at 2 km/s within 2000 m of the ground. One such step is a receiver's slip, in a log of many. */
    private void fitHeightUnit(FileTimes times) {
        List<Field> height = List.of(field(table, 3));
        if (!table.statesUnit(height)
                && Arrays.stream(heights).allMatch(each -> each < 2000)
                && IntStream.range(1, times.size())
                                .filter(row -> times.seconds(row) > times.seconds(row - 1)
                                        && position(row).distance(position(row - 1))
                                                > 2000 * (times.seconds(row) - times.seconds(row - 1)))
                                .count()
                        > times.size() / 50) {
            table.assume(Unit.KILOMETRE, height, FlightFault.ONLY_AIRBORNE);
        }
    }
}
