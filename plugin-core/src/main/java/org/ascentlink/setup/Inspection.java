package org.ascentlink.setup;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.checks.Conventions;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FileTimes;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.StateRows;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.pattern.PatternFiles;
import org.ascentlink.io.plume.PlumeFiles;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.ScenarioYaml;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.standard.StandardFormat;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;
import org.orekit.bodies.GeodeticPoint;

/**
 * How one file is understood, as far as that shows without a pad or a launch date.
 *
 * @param facts its rows and their span, and its frame
 * @param footing of a trajectory
 */
public record Inspection(FileKind kind, Reading reading, List<Message> facts, Optional<Footing> footing) {

    /** What it takes to place a trajectory's rows over the Earth. */
    public record Footing(FileFrame frame, Optional<Instant> firstDate, HeightDatum datum) {}

    private static final Map<FileKind, Key.Block> OWN_COLUMNS =
            Map.of(FileKind.MASK, FileKeys.MASK_COLUMNS, FileKind.PATTERN, FileKeys.PATTERN_COLUMNS);
    static final LaunchSite ANYWHERE = new LaunchSite(new GeodeticPoint(0, 0, 0), 0);

    /** The options are keys of the file's block in a scenario. */
    public static Inspection of(Path file, FileKind kind, Map<String, Object> options) throws InputException {
        return of(file, kind, options(file, kind, options, Map.of()), OrekitData.builtIn());
    }

    /** The keys of {@code launch} may be none. Their T0 tells which numbers are dates. */
    static FileOptions options(Path file, FileKind kind, Map<String, Object> options, Map<String, Object> launch)
            throws InputException {
        try {
            Map<String, Object> keys = new HashMap<>(options);
            keys.put(Keys.FILE.name(), file.toString());
            Map<String, String> own = ownColumns(file, kind, keys);
            ScenarioText text = ScenarioText.blank().with(Address.of(kind.block()), keys);
            Section block = ScenarioYaml.parse(
                    (launch.isEmpty() ? text : text.with(Address.of(Keys.LAUNCH), launch)).text(), file, kind.block());
            FileOptions parsed = kind == FileKind.ATTITUDE ? FileKeys.ofAttitude(block) : FileKeys.ofTrajectory(block);
            return own.isEmpty()
                    ? parsed
                    : new FileOptions(parsed.table().with(own, parsed.table().units()), null, null, null);
        } catch (InputException fault) {
            throw new InputException(new Place(file, 0, fault.place().key()), fault.fault(), fault);
        }
    }

    /** Takes a mask's or a pattern's options out of the keys, which leaves those that concern any table. */
    private static Map<String, String> ownColumns(Path file, FileKind kind, Map<String, Object> keys)
            throws InputException {
        Key.Block block = OWN_COLUMNS.get(kind);
        if (block == null) {
            return Map.of();
        }
        Optional.ofNullable(keys.remove(FileKeys.MASK_SHEET.name()))
                .ifPresent(sheet -> keys.put(FileKeys.SHEET.name(), sheet));
        Object listed = keys.remove(keys.containsKey(block.name()) ? block.name() : FileKeys.TRAJECTORY_COLUMNS.name());
        if (listed == null) {
            return Map.of();
        }
        Key.Block holder = new Key.Block(kind.key(), true, List.of(block));
        String text = ScenarioText.blank()
                .with(Address.of(holder), Map.of(block.name(), listed))
                .text();
        return FileKeys.listed(ScenarioYaml.parse(text, file, holder), block);
    }

    /** Tells what a file holds by trying each kind. One with a header may hold both a trajectory and an attitude. */
    public static List<Inspection> ofAnyKind(Path file, Map<String, Object> options) throws InputException {
        Optional<FileKind> named = OWN_COLUMNS.keySet().stream()
                .filter(kind -> options.keySet().stream().anyMatch(key -> key.startsWith(kind.key() + "_")))
                .min(Comparator.naturalOrder())
                .or(() -> namedKind(file));
        if (named.isPresent()) {
            return List.of(of(file, named.get(), options));
        }
        List<Inspection> found = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (FileKind kind : List.of(FileKind.TRAJECTORY, FileKind.ATTITUDE, FileKind.MASK, FileKind.STATIONS)) {
            // Without a header, any table of numbers would pass for a list of stations.
            boolean worthTrying = found.isEmpty()
                    || (kind == FileKind.ATTITUDE && found.get(0).isHeaded());
            try {
                if (worthTrying) {
                    Inspection read = of(file, kind, options);
                    if (read.isHeaded() || (found.isEmpty() && (kind != FileKind.STATIONS || !isNumbered(file)))) {
                        found.add(read);
                    }
                }
            } catch (InputException fault) {
                if (isOwnFault(file, kind, fault)) {
                    throw fault;
                }
                faults.add(fault);
            }
        }
        if (found.isEmpty()) {
            throw faults.stream()
                    .min(Comparator.comparing(
                                    (InputException fault) -> fault.place().line() == 0
                                            && !fault.place().key().isEmpty())
                            .thenComparing(TableReader::isMisfit))
                    .orElseThrow();
        }
        return found;
    }

    /** Whether the file says that it holds this kind, so that trying the others would only hide what is wrong. */
    private static boolean isOwnFault(Path file, FileKind kind, InputException fault) {
        Phrase cause = fault.fault().phrase();
        try {
            return kind != FileKind.STATIONS
                    && !List.<Phrase>of(StandardText.NOT_TRAJECTORY, StandardText.NOT_ATTITUDE, StandardText.NOT_MASK)
                            .contains(cause)
                    && !(fault.place().line() == 0 && !fault.place().key().isEmpty())
                    && StandardFormat.of(file, null).isPresent();
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** Patterns and plumes are never guessed from bare numbers. */
    private static Optional<FileKind> namedKind(Path file) {
        try {
            if (PatternFiles.recognises(file)) {
                return Optional.of(FileKind.PATTERN);
            }
            return PlumeFiles.recognises(file) ? Optional.of(FileKind.PLUME) : Optional.empty();
        } catch (InputException noPlainTable) {
            // The other kinds' readers say what is wrong with it.
            return Optional.empty();
        }
    }

    private static boolean isNumbered(Path list) throws InputException {
        return StationList.read(list, TableOptions.NONE).stations().stream()
                .anyMatch(
                        station -> String.valueOf(station.get(Keys.NAME.name())).matches("[-+\\d.,:eEdDTZ ]+"));
    }

    /** Each file that a scenario names. */
    public static List<Inspection> ofScenario(Path file, OrekitData data) throws InputException {
        Section top = ScenarioYaml.parse(TextFile.read(file), file);
        List<Inspection> all = new ArrayList<>();
        Section path = top.get(Keys.TRAJECTORY);
        if (path.has(Keys.TRAJECTORY_FILE)) {
            all.add(of(path.get(Keys.TRAJECTORY_FILE), FileKind.TRAJECTORY, FileKeys.ofTrajectory(path), data));
        }
        if (top.find(Keys.ATTITUDE)
                .filter(attitude -> !attitude.has(Keys.ASSUME))
                .isPresent()) {
            Section turn = top.get(Keys.ATTITUDE);
            all.add(of(turn.get(Keys.FILE), FileKind.ATTITUDE, FileKeys.ofAttitude(turn), data));
        }
        for (Section station : top.get(Keys.STATIONS)) {
            if (station.has(Keys.MASK)) {
                all.add(mask(station.get(Keys.MASK), FileKeys.ofMask(station)));
            }
        }
        for (Section antenna : top.get(Keys.ANTENNAS)) {
            if (antenna.has(Keys.PATTERN)) {
                OptionalDouble frequency = antenna.find(Keys.PATTERN_FREQUENCY)
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty());
                all.add(counted(
                        FileKind.PATTERN,
                        PatternFiles.inspect(
                                antenna.get(Keys.PATTERN),
                                frequency,
                                FileKeys.listed(antenna, FileKeys.PATTERN_COLUMNS))));
            }
        }
        for (Section link : top.get(Keys.LINKS)) {
            if (link.find(LinkKeys.PLUME).isPresent()) {
                all.add(counted(
                        FileKind.PLUME,
                        PlumeFiles.read(link.get(LinkKeys.PLUME).get(LinkKeys.PLUME_FILE))
                                .reading()));
            }
        }
        return all.stream().distinct().toList();
    }

    /** False where the columns were taken by their order, so that the kind is a guess. */
    public boolean isHeaded() {
        // A column with no header goes by its field's name, but so may one that has a header.
        if (reading.columns().isEmpty()
                || reading.columns().stream()
                        .anyMatch(column -> !column.header().equals(column.name()))) {
            return true;
        }
        try {
            return StandardFormat.of(reading.file(), null).isPresent()
                    || TableReader.headers(reading.file(), TableOptions.NONE, Shape.of())
                            .containsAll(reading.columns().stream()
                                    .map(Reading.Column::header)
                                    .toList());
        } catch (InputException fault) {
            return !TableReader.isMisfit(fault);
        }
    }

    /** The format and the encoding. */
    public Message format() {
        return reading.encoding().isEmpty()
                ? reading.format()
                : SetupText.ENCODED.with(reading.format(), reading.encoding());
    }

    static Inspection of(Path file, FileKind kind, FileOptions options, OrekitData data) throws InputException {
        return switch (kind) {
            case TRAJECTORY -> trajectory(FlightFiles.states(file, options, data), data);
            case ATTITUDE -> {
                TurnRows rows = FlightFiles.turns(file, options, data);
                Message axes = SetupText.AXES.with(rows.bodyAxes().key());
                yield new Inspection(
                        kind,
                        rows.reading(),
                        List.of(
                                span(rows.times(), data),
                                SetupText.FRAME.with(rows.frame().key()),
                                axes),
                        Optional.empty());
            }
            case MASK -> mask(file, options.table());
            // With no antenna to pick one, the lowest of several frequencies stands for them all.
            case PATTERN ->
                counted(
                        kind,
                        PatternFiles.inspect(
                                file, OptionalDouble.of(0), options.table().columns()));
            case PLUME -> counted(kind, PlumeFiles.read(file).reading());
            case STATIONS -> {
                StationList list = StationList.read(file, options.table());
                List<Object> names = list.stations().stream()
                        .limit(20)
                        .map(station -> station.get(Keys.NAME.name()))
                        .toList();
                yield new Inspection(
                        kind,
                        list.reading(),
                        List.of(
                                SetupText.ROWS.with(list.stations().size()),
                                SetupText.NAMES.with(names),
                                SetupText.UNREAD.with(list.ignored())),
                        Optional.empty());
            }
        };
    }

    private static Inspection trajectory(StateRows rows, OrekitData data) throws InputException {
        FileFrame frame = rows.frame();
        boolean undated = rows.times().date(0).isEmpty() && !frame.cartesian().needsT0();
        Conventions conventions = new Conventions();
        if (undated) {
            Launch launch = new Launch(ANYWHERE, null, data);
            conventions.check(rows, rows.trajectory(launch), launch, false);
        }
        return new Inspection(
                FileKind.TRAJECTORY,
                rows.reading().with(List.of(), conventions.warnings()),
                List.of(span(rows.times(), data), SetupText.FRAME.with(frame.key())),
                Optional.of(new Footing(frame, rows.times().date(0).map(data::instant), rows.statedDatum())));
    }

    private static Inspection mask(Path file, TableOptions options) throws InputException {
        List<Reading> read = new ArrayList<>();
        MaskTable.read(file, options, read::add);
        return counted(FileKind.MASK, read.get(0));
    }

    private static Inspection counted(FileKind kind, Reading reading) {
        return new Inspection(kind, reading, List.of(SetupText.ROWS.with(reading.rows())), Optional.empty());
    }

    private static Message span(FileTimes times, OrekitData data) {
        IntFunction<Object> time =
                row -> times.date(row).<Object>map(data::instant).orElse(Numerals.plain(times.seconds(row)) + " s");
        return SetupText.SPAN.with(times.size(), time.apply(0), time.apply(times.size() - 1));
    }
}
