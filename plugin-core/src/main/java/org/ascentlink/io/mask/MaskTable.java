package org.ascentlink.io.mask;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.io.standard.StandardFormat;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.standard.StkFile;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Remedies;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.station.Skyline;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** A station's skyline, as elevation against azimuth. */
public final class MaskTable {

    public static final String COLUMNS_KEY = "mask_columns";
    public static final String SHEET_KEY = "mask_sheet";

    private static final Remedies REMEDIES = Remedies.withOptions(COLUMNS_KEY, SHEET_KEY);
    private static final double TURN = 2 * Math.PI;
    private static final Pattern FROM_SOUTH = Pattern.compile(
            "(?i)(?<![\\d.])0 ?(?:°|deg)? ?= ?s(?:outh)?\\b|\\bs(?:outh)? ?= ?0(?![\\d.])|from.(?:the.)?south(?![a-z-])|南为 ?0");
    private static final Field AZIMUTH = Field.of(Measure.ANGLE, "azimuth az azi azim bearing 方位角 方位");
    private static final Field ELEVATION =
            Field.of(Measure.ELEVATION, "elevation el elev mask minelevation horizon 遮蔽角 仰角 俯仰角 高低角");

    /** A mask with distances hides less, so no other header is taken for this one. */
    private static final String DISTANCE_HEADER = "distance_m";

    private static final Field DISTANCE = Field.of(Measure.bare(Unit.METRE).atLeast(0), "distance");

    /** An altitude is an astronomer's elevation, but beside an elevation it is the hill's height. */
    public static final List<Shape> SHAPES = List.of(
            Shape.of(AZIMUTH, ELEVATION),
            Shape.of(
                    Field.of(Measure.ANGLE, String.join(" ", AZIMUTH.names()) + " horizonazimuth"),
                    Field.of(
                            Measure.ELEVATION,
                            "elevation altitude alt horizonelevation horizonheight minhorizon hhor")),
            Pvgis.SHAPE);

    private MaskTable() {}

    public static Skyline read(Path file, TableOptions options, Consumer<Reading> readings) throws InputException {
        return REMEDIES.reading(() -> anyFormat(file, options, readings));
    }

    private static Skyline anyFormat(Path file, TableOptions options, Consumer<Reading> readings)
            throws InputException {
        Optional<StandardFormat> format = StandardFormat.of(file, options.encoding());
        if (format.isPresent()) {
            return standard(TextFile.of(file, options.encoding()), format.get(), options, readings);
        }
        Table table = table(file, Pvgis.completed(file, options));
        Field azimuth = table.shape().required().get(0);
        Field elevation = table.shape().required().get(1);
        if (Pvgis.isHeaded(table) || Pvgis.isLikely(table, options)) {
            if (!Pvgis.isHeaded(table)) {
                table.warn(MaskFault.LIKE_PVGIS.with(Place.of(file)));
            }
            readings.accept(Pvgis.reading(table));
            double[] fromNorth = Arrays.stream(table.column(azimuth))
                    .map(angle -> angle + Math.PI)
                    .toArray();
            return skyline(fromNorth, table.column(elevation), new double[table.size()], table::place);
        }
        if (Stream.concat(Stream.of(table.header(azimuth)), table.notes().stream())
                .anyMatch(FROM_SOUTH.asPredicate())) {
            table.warn(MaskFault.SAYS_SOUTH.with(Place.of(file)));
        }
        double span = Math.toDegrees(
                Arrays.stream(table.column(azimuth)).map(Math::abs).max().orElseThrow());
        if (!table.statesUnit(List.of(azimuth, elevation))
                && table.size() > 3
                && span > 3
                && span < TURN + 1e-3
                && Arrays.stream(table.column(elevation))
                        .allMatch(angle -> Math.abs(Math.toDegrees(angle)) < Math.PI / 2)) {
            table.assume(Unit.RADIAN, List.of(azimuth, elevation), MaskFault.ONLY_TURN);
        }
        if (!table.headers().contains(DISTANCE_HEADER)) {
            table.position(DISTANCE)
                    .ifPresent(column -> table.warn(MaskFault.OTHER_DISTANCE.with(
                            Place.of(file), table.headers().get(column - 1))));
        }
        Reading reading = table.reading();
        double[] distances = new double[table.size()];
        if (table.headers().contains(DISTANCE_HEADER)) {
            Table far = withDistances(table, options);
            // Where a cell is empty, the skyline hides at any range.
            Arrays.setAll(distances, row -> Double.isNaN(far.column(DISTANCE)[row]) ? 0 : far.column(DISTANCE)[row]);
            reading = new Reading(
                            file,
                            reading.format(),
                            reading.encoding(),
                            Stream.concat(
                                            reading.columns().stream(),
                                            far.reading().columns().stream().filter(column -> column.name()
                                                    .equals(DISTANCE.name())))
                                    .toList(),
                            reading.rows(),
                            reading.assumptions(),
                            reading.warnings())
                    .with(List.of(MaskFault.DISTANCES.with()), List.of());
        }
        readings.accept(reading);
        return skyline(table.column(azimuth), table.column(elevation), distances, table::place);
    }

    /** The same rows again, with that column. */
    private static Table withDistances(Table table, TableOptions options) throws InputException {
        Map<String, String> columns = new HashMap<>(Map.of(DISTANCE.name(), DISTANCE_HEADER));
        table.reading().columns().forEach(column -> columns.put(column.name(), Integer.toString(column.position())));
        return TableReader.read(
                table.reading().file(),
                options.with(columns, options.units()),
                table.shape().orAlso(List.of(DISTANCE)));
    }

    private static Table table(Path file, TableOptions options) throws InputException {
        Shape[] shapes = SHAPES.toArray(Shape[]::new);
        try {
            return TableReader.read(file, options, shapes);
        } catch (InputException fault) {
            // Beside an altitude in degrees, an elevation in metres is the hill's height.
            try {
                return TableReader.read(file, options, shapes[1]);
            } catch (InputException again) {
                throw fault;
            }
        }
    }

    private static Skyline standard(
            TextFile text, StandardFormat format, TableOptions options, Consumer<Reading> readings)
            throws InputException {
        if (format != StandardFormat.STK_MASK && format != StandardFormat.GMAT_MASK) {
            throw new InputException(Place.of(text.file()), StandardText.NOT_MASK.with(format));
        }
        DoubleStream.Builder azimuths = DoubleStream.builder();
        DoubleStream.Builder elevations = DoubleStream.builder();
        List<Place> places = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        if (!options.columns().isEmpty()) {
            warnings.add(StandardText.UNUSED_OPTION.with(Place.of(text.file()), COLUMNS_KEY));
        }
        StkFile.read(text, warnings, (header, form) -> row -> {
            double[] degrees = row.numbers(0, 2);
            azimuths.add(Math.toRadians(degrees[0]));
            elevations.add(row.fromEquator(degrees[1]));
            places.add(row.place());
        });
        List<Reading.Column> columns = List.of(
                new Reading.Column(AZIMUTH.name(), 1, "", "deg", true),
                new Reading.Column(ELEVATION.name(), 2, "", "deg", true));
        readings.accept(new Reading(
                text.file(), format.with(), text.charset().name(), columns, places.size(), List.of(), warnings));
        return skyline(
                azimuths.build().toArray(), elevations.build().toArray(), new double[places.size()], places::get);
    }

    private static Skyline skyline(
            double[] azimuths, double[] elevations, double[] distances, IntFunction<Place> places)
            throws InputException {
        double least = Arrays.stream(azimuths).min().orElseThrow();
        List<Integer> rows = new ArrayList<>();
        List<Integer> westOfNorth = new ArrayList<>();
        int falling = 0;
        for (int row = 0; row < azimuths.length; row++) {
            double azimuth = azimuths[row];
            if (azimuth - least > TURN + 1e-3) {
                throw new InputException(places.apply(row), MaskFault.SKYLINE_TURNS.with());
            }
            (azimuth < 0 ? westOfNorth : rows).add(row);
            falling += row == 0 ? 0 : (int) Math.signum(azimuths[row - 1] - azimuth);
        }
        // A wall's two nodes must reach the skyline clockwise, also from a table that runs the other way.
        if (falling > 0) {
            Collections.reverse(rows);
            Collections.reverse(westOfNorth);
        }
        rows.addAll(westOfNorth);
        return new Skyline(
                rows.stream()
                        .map(row -> new Skyline.Node(
                                azimuths[row] < 0 ? Math.max(0, azimuths[row] + TURN) : Math.min(TURN, azimuths[row]),
                                elevations[row]))
                        .toList(),
                rows.stream().mapToDouble(row -> distances[row]).toArray());
    }
}
