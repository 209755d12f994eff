package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Qualifiers;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A table's x, y and z: their frame, by the option, a comment or the headers, and what their simulator meant. */
final class CartesianColumns {
    static final List<Field> POSITION = axes(Unit.METRE, "# r# p# #e #位置");
    static final List<Field> VELOCITY =
            axes(Unit.METRE_PER_SECOND, "v# #dot d# d#dt d#/dt vel# #vel velocity# #velocity v#e #速度 速度# 速度v# #向速度");

    static final Shape PLAIN = Shape.of(Table.TIME, POSITION.get(0), POSITION.get(1), POSITION.get(2))
            .orAlso(VELOCITY);

    /** At this distance (m) a flat Earth lies 200 m above the real one. */
    private static final double FLAT_ENOUGH = 50e3;

    /** A first row within this (m) of the vertical through the origin may be on the pad. */
    private static final double OVER_PAD = 10;

    /** In s and m/s. A first row that is neither so early nor so slow is in flight. */
    private static final double EARLY = 0.1;

    private static final double SLOW = 5;

    private final Table table;
    private final Place place;
    private final List<Field> position;
    private final @Nullable PadHeaders headers;
    private final FileFrame frame;
    private final List<Message> assumptions = new ArrayList<>();
    private PadHeights heights;

    CartesianColumns(Table table, FileOptions options) throws InputException {
        this.table = table;
        place = Place.of(table.place(0).file());
        position = position(table.shape());
        table.shareUnit(position);
        double first = new Vector3D(
                        table.column(position.get(0))[0],
                        table.column(position.get(1))[0],
                        position.size() < 3 ? 0 : table.column(position.get(2))[0])
                .getNorm();
        // Bare numbers may be kilometres from the Earth's centre.
        boolean local = first < StateRows.LEAST_RADIUS / (table.statesUnit(position) ? 1 : 1e3);
        List<FileFrame> notable = FileFrame.OF_TRAJECTORIES.stream()
                .filter(each -> each != FileFrame.NED && (local || each != FileFrame.ENU))
                .toList();
        Optional<FileFrame> stated = NotedFrame.of(table, options, notable);
        // A stored scenario may have the usual order under any comment, but not in these frames, nor from OpenRocket.
        if (!table.unknownHeaders().isEmpty()
                && (stated.map(each -> each == FileFrame.ENU || each == FileFrame.NED)
                                .orElse(first < StateRows.LEAST_RADIUS / 1e3)
                        || NotedEvents.areIn(table.comments().stream().map(Table.Comment::text)))) {
            throw new InputException(place, FlightFault.UNKNOWN_AXES.with(table.unknownHeaders()));
        }
        // Whoever lists the columns and names their frame has laid the axes already.
        boolean laid = stated.isPresent()
                && position.stream().anyMatch(axis -> options.table().columns().containsKey(axis.name()));
        headers = PadHeaders.of(table)
                .filter(each ->
                        !each.isCommon() || stated.map(each.frame::equals).orElse(local))
                .filter(each -> !laid
                        || each == PadHeaders.RASAERO
                        || (stated.equals(Optional.of(each.frame)) && each != PadHeaders.OPENROCKET_BY_WIND))
                .orElse(null);
        if (headers == null) {
            frame = stated.orElse(FileFrame.EARTH_FIXED);
            if (stated.isEmpty()) {
                NotedFrame.checkEarthFixed(table, position);
                assumptions.add(FlightFault.DEFAULT_FRAME.with(frame.key()));
            }
        } else if (stated.isPresent() && stated.get() != headers.frame) {
            throw new InputException(
                    place,
                    FlightFault.OTHER_FRAME.with(
                            headers.frame.key(), stated.get().key()));
        } else {
            frame = headers.frame;
            if (stated.isEmpty()) {
                assumptions.add(FlightFault.HEADED_FRAME.with(
                        position.stream().map(table::header).toList(), frame.key()));
            }
        }
        String vertical = table.header(position.get(frame.followsAzimuth() ? 1 : 2));
        Optional<HeightDatum> datum = Optional.ofNullable(options.heightAbove())
                .or(() -> Qualifiers.datum(vertical).filter(headed -> !laid));
        heights = new PadHeights(datum.orElse(HeightDatum.PAD), datum.isPresent());
        if (frame.countsFromPad() && heights.datum() != HeightDatum.PAD) {
            assumptions.add(FlightFault.LEVEL_DATUM.with(vertical, Heights.words(heights.datum())));
        }
    }

    private static List<Field> axes(Unit unit, String names) {
        return Stream.of("x", "y", "z")
                .map(axis -> Field.of(Measure.of(unit), names.replace("#", axis)))
                .toList();
    }

    /** The table may turn out to be geodetic. */
    static Table read(Path file, FileOptions options, OrekitData data, List<Shape> geodetic) throws InputException {
        List<Shape> shapes = options.frame() == FileFrame.GEODETIC ? geodetic : shapes(options.frame(), geodetic);
        try {
            Table table = TableReader.read(file, options.table(), () -> data, shapes);
            if (position(table.shape()).size() != 2 || PadHeaders.of(table).isPresent()) {
                return table;
            }
        } catch (InputException fault) {
            if (!TableReader.isMisfit(fault)) {
                throw fault;
            }
            Optional<Table> ordered = inLaunchOrder(file, options, data);
            if (ordered.isPresent()) {
                return ordered.get();
            }
        }
        // A height alone makes a table no simulator's, and two listed columns make no flight in one plane.
        List<Shape> usual = shapes.stream()
                .filter(shape -> !shape.equals(PadHeaders.RASAERO.shape))
                .sorted(Comparator.comparing(shape -> !shape.equals(PLAIN) && !geodetic.contains(shape)))
                .toList();
        return TableReader.read(file, options.table(), () -> data, usual);
    }

    /** A stored table in a launch frame may stand under a comment that names only its time and, rightly, its height. */
    private static Optional<Table> inLaunchOrder(Path file, FileOptions options, OrekitData data) {
        if (options.frame() == null || !options.frame().followsAzimuth()) {
            return Optional.empty();
        }
        try {
            return Optional.of(TableReader.read(file, options.table(), () -> data, List.of(PLAIN)))
                    .filter(table -> Stream.of(PadHeaders.ENU, PadHeaders.OPENROCKET)
                            .anyMatch(known ->
                                    table.position(position(known.shape).get(2)).orElse(0) == 3));
        } catch (InputException toldLater) {
            return Optional.empty();
        }
    }

    /**
     * In the order in which they are tried. OpenRocket's positions are finer than its latitude and longitude; any other
     * table's may count from a station.
     */
    static List<Shape> shapes(@Nullable FileFrame stated, List<Shape> geodetic) {
        Stream<Shape> first = stated == null
                ? Stream.concat(
                        Stream.of(
                                PLAIN,
                                PadHeaders.OPENROCKET.shape,
                                PadHeaders.OPENROCKET_MISNAMED.shape,
                                PadHeaders.OPENROCKET_BY_WIND.shape),
                        geodetic.stream())
                : Stream.concat(
                        Stream.of(PadHeaders.ENU, PadHeaders.NED, PadHeaders.LAUNCH, PadHeaders.LAUNCH_INERTIAL)
                                .filter(each -> each.frame == stated)
                                .map(each -> each.shape),
                        Stream.of(PLAIN));
        return Stream.concat(first, Stream.of(PadHeaders.values()).map(each -> each.shape))
                .distinct()
                .toList();
    }

    static List<Field> position(Shape shape) {
        return alike(shape, POSITION);
    }

    private static List<Field> alike(Shape shape, List<Field> plain) {
        return shape.fields().stream()
                .filter(field -> plain.stream().map(Field::name).anyMatch(field.name()::equals))
                .toList();
    }

    FileFrame frame() {
        return frame;
    }

    /** Whether the headers allow no other frame. */
    boolean isFrameFixed() {
        return headers != null && !headers.isCommon();
    }

    List<Field> position() {
        return position;
    }

    /** None where the table has none. */
    List<Field> velocity() {
        return alike(table.shape(), VELOCITY).stream().filter(table::has).toList();
    }

    /** Whole once the positions are taken. */
    List<Message> assumptions() {
        return assumptions;
    }

    /** In a frame at the pad, once the positions are taken. */
    PadHeights heights() {
        return heights;
    }

    /** Three for each row, along the frame's axes. */
    double[] vectors(List<Field> fields) {
        double[] vectors = new double[3 * table.size()];
        for (int axis = 0; axis < fields.size(); axis++) {
            double[] column = table.column(fields.get(axis));
            double sign = axis == 2 && headers == PadHeaders.OPENROCKET_BY_WIND ? -1 : 1;
            for (int row = 0; row < column.length; row++) {
                vectors[3 * row + axis] = sign * column[row];
            }
        }
        return vectors;
    }

    /** Once the units are settled. */
    double[] positions(FileTimes times) {
        double[] positions = vectors(position);
        if (headers == null) {
            return positions;
        }
        if (!heights.stated() && mayHoldElevation(headers) && positions[2] != 0) {
            takeOffElevation(positions, times, headers.isCommon());
        }
        if (headers == PadHeaders.OPENROCKET_BY_WIND) {
            table.warn(FlightFault.NO_BEARING.with(place));
        }
        if (headers == PadHeaders.OPENROCKET_MISNAMED) {
            table.warn(
                    FlightFault.WIND_AS_EAST.with(place, table.header(position.get(0)), table.header(position.get(1))));
        }
        if (headers == PadHeaders.RASAERO && !table.headers().containsAll(List.of("Time (sec)", "Stage"))) {
            table.warn(FlightFault.ONE_PLANE.with(place, table.header(position.get(0))));
        }
        headers.tool().ifPresent(tool -> noteFlatEarth(tool, positions));
        return positions;
    }

    private boolean mayHoldElevation(PadHeaders known) {
        return known == PadHeaders.ROCKETPY
                || known == PadHeaders.POSITION_XYZ
                || (known == PadHeaders.ENU
                        && table.isHeaded(position.get(2), POSITION.get(2).headed("altitude alt height 高度")));
    }

    private void takeOffElevation(double[] positions, FileTimes times, boolean surely) {
        double elevation = positions[2];
        boolean early = times.date(0).isEmpty() && times.seconds(0) <= EARLY;
        if (isOverPad()
                && (early || Math.abs(positions[5] - elevation) <= SLOW * (times.seconds(1) - times.seconds(0)))) {
            IntStream.range(0, table.size()).forEach(row -> positions[3 * row + 2] -= elevation);
            assumptions.add(
                    FlightFault.FIRST_ELEVATION.with(table.header(position.get(2)), Math.rint(100 * elevation) / 100));
        } else {
            heights = new PadHeights(surely ? HeightDatum.SEA : HeightDatum.PAD, false);
            table.warn((surely ? FlightFault.ELEVATION_OF_PAD : FlightFault.NO_ELEVATION)
                    .with(place, table.header(position.get(2))));
        }
    }

    private boolean isOverPad() {
        return Math.hypot(table.column(position.get(0))[0], table.column(position.get(1))[0]) < OVER_PAD;
    }

    private void noteFlatEarth(String tool, double[] positions) {
        int across = frame == FileFrame.ENU ? 1 : 2;
        double farthest = IntStream.range(0, table.size())
                .mapToDouble(row -> Math.hypot(positions[3 * row], positions[3 * row + across]))
                .max()
                .orElseThrow();
        assumptions.add(FlightFault.FLAT_EARTH.with(tool));
        if (farthest > FLAT_ENOUGH) {
            double radius = Earth.WGS84.equatorialRadius();
            table.warn(FlightFault.BEYOND_FLAT.with(
                    place, Math.rint(farthest / 100) / 10, Math.rint(Math.hypot(radius, farthest) - radius)));
        }
    }
}
