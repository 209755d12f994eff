package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** A trajectory in a table: Cartesian or geodetic, with or without velocities. */
public final class TrajectoryTable {
    private static final Measure LENGTH = Measure.of(Unit.METRE);
    private static final Measure SPEED = Measure.of(Unit.METRE_PER_SECOND);

    private static final List<Field> VELOCITY = CartesianColumns.VELOCITY;
    private static final List<Field> LOCAL_VELOCITY = List.of(
            Field.of(SPEED, "vn vnorth 北向速度"), Field.of(SPEED, "ve veast 东向速度"), Field.of(SPEED, "vd vdown 地向速度"));
    private static final Field LATITUDE = Field.of(Measure.LATITUDE, "latitude lat 纬度 大地纬度");
    private static final Field LONGITUDE = Field.of(Measure.LONGITUDE, "longitude lon long lng 经度 大地经度");
    private static final Field HEIGHT = Field.of(LENGTH, "height h alt altitude 高度 高程 大地高");

    private static final Shape GEODETIC =
            Shape.of(Table.TIME, LATITUDE, LONGITUDE, HEIGHT).orAlso(VELOCITY).orAlso(LOCAL_VELOCITY);

    public static final List<Shape> SHAPES = CartesianColumns.shapes(null, List.of(GEODETIC));

    private TrajectoryTable() {}

    static StateRows read(Path file, FileOptions options, OrekitData data) throws InputException {
        Table table = CartesianColumns.read(file, options, data, List.of(GEODETIC));
        return CartesianColumns.position(table.shape()).isEmpty() ? geodetic(table) : cartesian(table, options);
    }

    private static StateRows cartesian(Table table, FileOptions options) throws InputException {
        FileTimes times = FileTimes.of(table);
        CartesianColumns columns = new CartesianColumns(table, options);
        if (columns.frame().countsFromPad()) {
            fitLocalUnit(table, columns);
        } else {
            fitLengthUnit(table, columns.position());
        }
        double[] positions = columns.positions(times, false);
        double[] velocities = null;
        if (!columns.velocity().isEmpty()) {
            fitSpeedUnit(table, columns.velocity(), positions);
            velocities = columns.vectors(columns.velocity());
        }
        return new StateRows(
                table.reading().with(columns.assumptions(), List.of()), times, columns.frame(), positions, velocities, false);
    }

    private static StateRows geodetic(Table table) throws InputException {
        FileTimes times = FileTimes.of(table);
        table.shareUnit(List.of(LATITUDE, LONGITUDE));
        fitHeightUnit(table);
        double[] positions = fromGeodetic(table);
        double[] velocities = null;
        if (table.has(VELOCITY.get(0))) {
            fitSpeedUnit(table, VELOCITY, positions);
            velocities = table.interleaved(VELOCITY);
        } else if (table.has(LOCAL_VELOCITY.get(0))) {
            fitSpeedUnit(table, LOCAL_VELOCITY, positions);
            velocities = table.interleaved(LOCAL_VELOCITY);
            for (int row = 0; row < table.size(); row++) {
                StateRows.put(
                        FileFrame.earthToNed(point(table, row)).applyInverseTo(StateRows.vector(velocities, row)),
                        velocities,
                        row);
            }
        }
        return new StateRows(table.reading(), times, FileFrame.GEODETIC, positions, velocities, false);
    }

    private static GeodeticPoint point(Table table, int row) {
        return new GeodeticPoint(table.column(LATITUDE)[row], table.column(LONGITUDE)[row], table.column(HEIGHT)[row]);
    }

    private static double[] fromGeodetic(Table table) {
        double[] positions = new double[3 * table.size()];
        for (int row = 0; row < table.size(); row++) {
            StateRows.put(Earth.WGS84.position(point(table, row)), positions, row);
        }
        return positions;
    }

    /** Metres and kilometres never both fit. Feet could pass for a high orbit, so they must start near the ground. */
    private static void fitLengthUnit(Table table, List<Field> position) {
        double radius = new Vector3D(position.stream()
                        .mapToDouble(axis -> table.column(axis)[0])
                        .toArray())
                .getNorm();
        if (Unit.KILOMETRE.toSi(radius) >= StateRows.LEAST_RADIUS
                && Unit.KILOMETRE.toSi(radius) <= StateRows.MOST_RADIUS) {
            table.assume(Unit.KILOMETRE, position, FlightFault.ONLY_RADIUS);
        } else if (Math.abs(Unit.FOOT.toSi(radius) - Earth.WGS84.equatorialRadius()) < 150e3) {
            table.assume(Unit.FOOT, position, FlightFault.ONLY_RADIUS);
        }
    }

    /** From the pad, any length fits; only speeds with a stated unit can tell. */
    private static void fitLocalUnit(Table table, CartesianColumns columns) {
        List<Field> velocity = columns.velocity();
        if (table.statesUnit(velocity)) {
            table.shareUnit(velocity);
            double ratio = flownOverPath(table, velocity, columns.vectors(columns.position()));
            fit(table, columns.position(), Unit.KILOMETRE, Unit.FOOT, 1 / ratio);
        }
    }

    /** Nothing flies at 2 km/s within 2000 m of the ground. */
    private static void fitHeightUnit(Table table) {
        if (!table.statesUnit(List.of(HEIGHT))
                && Arrays.stream(table.column(HEIGHT)).allMatch(height -> height < 2000)) {
            double[] times = table.column(Table.TIME);
            double[] positions = fromGeodetic(table);
            if (IntStream.range(1, times.length)
                    .anyMatch(row -> times[row] > times[row - 1]
                            && step(positions, row) > 2000 * (times[row] - times[row - 1]))) {
                table.assume(Unit.KILOMETRE, List.of(HEIGHT), FlightFault.ONLY_AIRBORNE);
            }
        }
    }

    private static void fitSpeedUnit(Table table, List<Field> fields, double[] positions) {
        table.shareUnit(fields);
        if (!table.statesUnit(fields)) {
            fit(
                    table,
                    fields,
                    Unit.KILOMETRE_PER_SECOND,
                    Unit.FOOT_PER_SECOND,
                    flownOverPath(table, fields, positions));
        }
    }

    /** Takes the unit that makes a ratio 1. The band for feet is narrow enough to tell them from km/h. */
    private static void fit(Table table, List<Field> fields, Unit kilometres, Unit feet, double ratio) {
        if (Math.abs(kilometres.toSi(ratio) - 1) < 0.5) {
            table.assume(kilometres, fields, FlightFault.ONLY_SPEED);
        } else if (Math.abs(feet.toSi(ratio) - 1) < 0.04) {
            table.assume(feet, fields, FlightFault.ONLY_SPEED);
        }
    }

    private static double step(double[] positions, int row) {
        return StateRows.vector(positions, row).distance(StateRows.vector(positions, row - 1));
    }

    /** The length that the speeds add up to, against the length of the path. */
    private static double flownOverPath(Table table, List<Field> fields, double[] positions) {
        double[] times = table.column(Table.TIME);
        double[] velocities = table.interleaved(fields);
        double path = 0;
        double flown = 0;
        for (int row = 1; row < times.length; row++) {
            path += step(positions, row);
            flown += (times[row] - times[row - 1])
                    * (StateRows.vector(velocities, row).getNorm()
                            + StateRows.vector(velocities, row - 1).getNorm())
                    / 2;
        }
        return flown / path;
    }
}
