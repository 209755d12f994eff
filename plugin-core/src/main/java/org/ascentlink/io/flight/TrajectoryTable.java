package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.List;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A trajectory in a table: Cartesian or geodetic, with or without velocities. */
public final class TrajectoryTable {
    public static final List<Shape> SHAPES = CartesianColumns.shapes(null, GeodeticTable.SHAPES);

    private TrajectoryTable() {}

    static StateRows read(Path file, FileOptions options, OrekitData data) throws InputException {
        Table table;
        try {
            table = CartesianColumns.read(file, options, data, GeodeticTable.SHAPES);
        } catch (InputException fault) {
            return read(file, KnownExports.mend(file, options, fault), data);
        }
        StateRows rows = CartesianColumns.position(table.shape()).isEmpty()
                ? GeodeticTable.read(table, options, data)
                : cartesian(table, options);
        return rows.withEvents(NotedEvents.of(table, options.table()));
    }

    private static StateRows cartesian(Table table, FileOptions options) throws InputException {
        FileTimes times = FileTimes.of(table);
        CartesianColumns columns = new CartesianColumns(table, options);
        if (columns.frame().countsFromPad()) {
            fitLocalUnit(table, columns);
        } else {
            fitLengthUnit(table, columns.position());
        }
        double[] positions = columns.positions(times);
        double[] velocities = null;
        if (!columns.velocity().isEmpty()) {
            fitSpeedUnit(table, columns.velocity(), positions);
            velocities = columns.vectors(columns.velocity());
        }
        StateRows rows = new StateRows(
                table.reading().with(columns.assumptions(), List.of()),
                times,
                columns.frame(),
                positions,
                velocities,
                false);
        return columns.frame().countsFromPad() ? rows.settledBy(columns.heights(), columns.isFrameFixed()) : rows;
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
        } else if (!table.statesUnit(columns.position())) {
            FeetSigns.imperial(table)
                    .ifPresent(other -> table.warn(LogText.METRES_OR_FEET.with(
                            Place.of(table.reading().file()),
                            table.header(columns.position().get(0)),
                            LogText.BY_NEIGHBOUR.with(other))));
        }
    }

    static void fitSpeedUnit(Table table, List<Field> fields, double[] positions) {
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
