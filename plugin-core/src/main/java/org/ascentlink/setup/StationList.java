package org.ascentlink.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Qualifiers;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Remedies;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Measure;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;

/**
 * Stations from a table, as a scenario's keys. Coordinates stay as they were written, right or wrong, so that a wrong
 * one can be corrected where it is shown.
 *
 * @param ignored the header of each column that was not understood
 */
public record StationList(List<Map<String, Object>> stations, List<String> ignored, Reading reading) {

    /** The columns of a list that has no header. */
    public static final List<Key> COLUMNS = List.of(
            Keys.NAME,
            Keys.LATITUDE,
            Keys.LONGITUDE,
            Keys.HEIGHT,
            Keys.MIN_ELEVATION,
            Keys.EIRP,
            Keys.G_OVER_T,
            Keys.MASK);

    /** The further columns that a header may name. */
    public static final List<Key> RECEIVER = List.of(
            RadioKeys.GAIN,
            RadioKeys.NOISE_TEMPERATURE,
            RadioKeys.POLARIZATION,
            RadioKeys.AXIAL_RATIO,
            RadioKeys.DIAMETER);

    private static final List<Key> KEYS =
            Stream.concat(COLUMNS.stream(), RECEIVER.stream()).toList();

    private static final Field POLARIZATION = Field.text("polarization polarisation pol 极化 极化方式");
    private static final Field NAME = Field.text("name station stationname site sitename 名称 站名 测站 测控站 测站名称 站点 站点名称");
    private static final Field LATITUDE = coordinate("latitude lat 纬度 大地纬度 北纬 南纬");
    private static final Field LONGITUDE = coordinate("longitude lon long lng 经度 大地经度 东经 西经");
    private static final Field MASK = Field.text("mask maskfile skyline 遮蔽文件 遮蔽角文件");

    private static final Field HEIGHT = amount(Keys.HEIGHT, "height h alt altitude 高度 高程 大地高 海拔");

    /** The ground's, above the sea. It is read only where there is no other height, since it may also be an angle. */
    private static final Field ELEVATION = HEIGHT.headed("elevation elev");

    private static final Remedies REMEDIES = Remedies.withoutOptions("name", "latitude", "longitude", "height");

    /** In the order of {@link #KEYS}. */
    private static final List<Field> FIELDS = List.of(
            NAME,
            LATITUDE,
            LONGITUDE,
            HEIGHT,
            amount(
                    Keys.MIN_ELEVATION,
                    "minelevation minel minelev minimumelevation minhorizon elevationmask 最低仰角 最小仰角"),
            amount(Keys.EIRP, "eirp"),
            amount(Keys.G_OVER_T, "govert gt g/t g/t值"),
            MASK,
            amount(RadioKeys.GAIN, "gain rxgain receivegain receivinggain 增益 接收增益"),
            amount(
                    RadioKeys.NOISE_TEMPERATURE,
                    "noisetemperature systemnoisetemperature systemtemperature tsys 噪声温度 系统噪声温度"),
            POLARIZATION,
            amount(RadioKeys.AXIAL_RATIO, "axialratio 轴比"),
            amount(RadioKeys.DIAMETER, "diameter dishdiameter antennadiameter 口径 天线口径"));

    private static Shape shape(Field height) {
        return new Shape(
                FIELDS.subList(0, 3),
                FIELDS.stream()
                        .skip(3)
                        .map(field -> List.of(field.equals(HEIGHT) ? height : field))
                        .toList());
    }

    private static Field coordinate(String names) {
        return new Field(
                null,
                Stream.of(names.split(" ", -1))
                        .flatMap(name -> Stream.of("", "deg", "rad", "dms", "/°", "/deg", "/度")
                                .map(name::concat))
                        .toList());
    }

    private static Field amount(Key.Value<Double> key, String names) {
        return Field.of(((Syntax.Amount) key.syntax()).measure(), names);
    }

    /** The masks that a file names count from its own folder. */
    public static StationList read(Path file, TableOptions options) throws InputException {
        StationList list = asWritten(file, options);
        List<Map<String, Object>> stations = new ArrayList<>();
        for (Map<String, Object> station : list.stations) {
            stations.add(NamedFiles.renamed(
                    station,
                    Keys.STATIONS.keys(),
                    (key, name) -> Optional.of(
                            NamedFiles.resolve(name, file.toAbsolutePath()).toString())));
        }
        return new StationList(stations, list.ignored, list.reading);
    }

    /** Cells from the clipboard. They pass through a temporary file, which a fault's place names. */
    public static StationList parse(String text) throws InputException {
        try {
            Path file = Files.createTempFile("stations", ".txt");
            try {
                // The mark settles the encoding, which a few words could not.
                return asWritten(Files.writeString(file, '\uFEFF' + text), TableOptions.NONE);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(Path.of(""), e);
        }
    }

    /** The names of the stations that leave their minimum elevation to the default. */
    public List<String> withoutMinElevation() {
        return stations.stream()
                .filter(station -> !station.containsKey(Keys.MIN_ELEVATION.name()))
                .map(station -> String.valueOf(station.getOrDefault(Keys.NAME.name(), "")))
                .toList();
    }

    /** A scenario's text with these stations too, under names that are not yet taken. */
    public ScenarioText addedTo(ScenarioText text) {
        ScenarioText longer = text;
        for (Map<String, Object> station : stations) {
            longer = new PortableStation(station, Map.of()).addedTo(longer);
        }
        return longer;
    }

    /** With the masks named from a scenario's folder. */
    public StationList seenFrom(Path scenario) throws InputException {
        List<Map<String, Object>> moved = new ArrayList<>();
        for (Map<String, Object> station : stations) {
            moved.add(NamedFiles.renamed(
                    station,
                    Keys.STATIONS.keys(),
                    (key, name) -> Optional.of(NamedFiles.relative(Path.of(name), scenario))));
        }
        return new StationList(moved, ignored, reading);
    }

    private static StationList asWritten(Path file, TableOptions options) throws InputException {
        Table table = REMEDIES.reading(() -> table(file, options));
        Reading reading = table.reading();
        List<Map<String, Object>> stations = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Map<String, Object> station = new LinkedHashMap<>();
            for (Reading.Column column : reading.columns()) {
                int at = FIELDS.stream().map(Field::name).toList().indexOf(column.name());
                station.put(
                        KEYS.get(at).name(), cell(table, table.shape().fields().get(at), row, column.header()));
            }
            station.values().removeIf(""::equals);
            if (table.has(ELEVATION)) {
                station.put(Keys.HEIGHT_ABOVE.name(), "sea");
            }
            stations.add(station);
        }
        List<String> ignored = new ArrayList<>(table.headers());
        reading.columns().forEach(column -> ignored.remove(column.header()));
        ignored.removeIf(String::isEmpty);
        stateDatum(reading, stations);
        return new StationList(stations, ignored, reading);
    }

    private static Table table(Path file, TableOptions options) throws InputException {
        Table table = TableReader.read(
                file, options.columns().isEmpty() ? inOrderIfUnheaded(file, options) : options, shape(HEIGHT));
        if (table.has(HEIGHT)
                || table.headers().stream()
                        .noneMatch(header -> header.matches(
                                "(?i)elev(?:ation)?(?:[\\W_]+(?:k?m|met(?:er|re)s|ft|feet)){0,2}\\W*"))) {
            return table;
        }
        Table elevated = TableReader.read(file, options, shape(ELEVATION));
        if (elevated.has(ELEVATION) && !elevated.statesUnit(List.of(ELEVATION))) {
            elevated.warn(SetupText.ELEVATION_AS_HEIGHT.with(Place.of(file), elevated.header(ELEVATION)));
        }
        return elevated;
    }

    /** As the height's header gives it. */
    private static void stateDatum(Reading reading, List<Map<String, Object>> stations) throws InputException {
        for (Reading.Column column : reading.columns()) {
            HeightDatum datum = Qualifiers.datum(column.header())
                    .filter(headed -> column.name().equals(Keys.HEIGHT.name()))
                    .orElse(HeightDatum.ELLIPSOID);
            if (datum == HeightDatum.PAD) {
                throw new InputException(Place.of(reading.file()), SetupText.ABOVE_GROUND.with(column.header()));
            }
            if (datum == HeightDatum.SEA) {
                stations.forEach(station -> station.put(Keys.HEIGHT_ABOVE.name(), datum.key()));
            }
        }
    }

    /** By itself, the reader would take a last column of words for remarks, and so lose the masks. */
    private static TableOptions inOrderIfUnheaded(Path file, TableOptions options) throws InputException {
        if (!TableReader.headers(file, options, shape(HEIGHT)).isEmpty()) {
            return options;
        }
        Map<String, String> columns = new HashMap<>();
        FIELDS.subList(0, COLUMNS.size())
                .forEach(field -> columns.put(field.name(), String.valueOf(columns.size() + 1)));
        return options.with(columns, options.units());
    }

    private static String cell(Table table, Field field, int row, String header) {
        Measure measure = field.measure();
        if (measure != null) {
            double value = table.column(field)[row] / measure.unit().toSi(1);
            return Double.isNaN(value)
                    ? ""
                    : Numerals.plain(value) + " " + measure.unit().symbol();
        }
        String text = table.texts(field).get(row);
        return List.of(NAME, MASK, POLARIZATION).contains(field) ? text : coordinate(text, header);
    }

    /** With what its header says, as in {@code Longitude (°W)}, 西经 or {@code lat_rad}. */
    private static String coordinate(String cell, String header) {
        String text = cell.replaceAll("(?<=\\d),(?=\\d)", ".");
        String said = Measure.withLetters(header);
        String unit = text.matches("[+−-]?[\\d.]+([eE][+-]?\\d+)?")
                ? (said.matches("(?i).*(rad|弧度).*") ? " rad" : " deg")
                : "";
        String letter = said.matches(".*\\b[SW]\\b.*|.*(?i:south|west).*")
                        && !said.matches(".*\\b[NE]\\b.*|.*(?i:north|east).*")
                ? (said.matches(".*(\\bS\\b|(?i:south)).*") ? " S" : " W")
                : "";
        return text + unit + (Measure.withLetters(text).matches(".*[NSEW].*") ? "" : letter);
    }
}
