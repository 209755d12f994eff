package org.ascentlink.setup;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.files.WholeFile;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFault;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Direction;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;

/** A scenario that is not yet saved. It is immutable, and may lack what has not been asked for yet. */
public final class Draft {
    public static final Draft EMPTY = new Draft(Map.of(), List.of());

    private static final String UNSAVED = "unsaved.ascent";
    private static final List<Key> FLIGHT = List.of(Keys.OREKIT_DATA, Keys.LAUNCH, Keys.TRAJECTORY, Keys.ATTITUDE);
    private static final Map<String, Object> ANYWHERE =
            Map.of(Keys.LATITUDE.name(), "0", Keys.LONGITUDE.name(), "0", Keys.HEIGHT.name(), "0");

    private final Map<String, Object> top;
    private final List<PortableStation> stations;

    private Draft(Map<String, Object> top, List<PortableStation> stations) {
        this.top = top;
        this.stations = stations;
    }

    /** The pad and the flight of a saved scenario, with whole paths. */
    public static Draft ofFlight(ScenarioText text, Path file) throws InputException {
        Map<String, Object> top = new HashMap<>();
        for (Key key : FLIGHT) {
            text.data(Address.of(key)).ifPresent(data -> top.put(key.name(), data));
        }
        return new Draft(
                NamedFiles.renamed(
                        top,
                        FLIGHT,
                        (key, name) -> Optional.of(
                                NamedFiles.resolve(name, file.toAbsolutePath()).toString())),
                List.of());
    }

    /** A saved scenario with those keys of a block changed that differ, so that all else keeps its place and comments. */
    public static ScenarioText restated(
            ScenarioText text, Path file, Key.Block block, Map<String, Object> before, Map<String, Object> after) {
        ScenarioText changed = text;
        for (Key key : block.keys()) {
            Address address = Address.of(block).key(key);
            Object data = after.get(key.name());
            if (!Objects.equals(data, before.get(key.name()))) {
                changed = data == null
                        ? changed.without(address)
                        : changed.with(
                                address, key.name().equals(Keys.FILE.name()) ? relative(data.toString(), file) : data);
            }
        }
        return changed;
    }

    static String relative(String name, Path scenario) {
        try {
            return NamedFiles.relative(NamedFiles.resolve(name, scenario), scenario);
        } catch (InputException reportedWhenRead) {
            return name;
        }
    }

    /** States a key at the top, with data as {@link ScenarioText} takes them. Empty data remove it. */
    public Draft with(Key key, Object data) {
        Map<String, Object> changed = new HashMap<>(top);
        changed.put(key.name(), data);
        changed.values().removeAll(List.of("", List.of(), Map.of()));
        return new Draft(changed, stations);
    }

    public Draft withStations(List<PortableStation> stations) {
        return new Draft(top, List.copyOf(stations));
    }

    public boolean has(Key key) {
        return top.containsKey(key.name());
    }

    /** A block's own; none if it is not stated. */
    public Map<String, Object> keys(Key.Block block) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (top.get(block.name()) instanceof Map<?, ?> stated) {
            stated.forEach((name, data) -> keys.put(name.toString(), data));
        }
        return keys;
    }

    public boolean padIsAboveSea() {
        return HeightDatum.SEA.key().equals(keys(Keys.LAUNCH).get(Keys.HEIGHT_ABOVE.name()));
    }

    /** What each item of a list states for a key. */
    public List<String> values(Key.Blocks list, Key key) {
        return top.get(list.name()) instanceof List<?> items
                ? items.stream()
                        .map(item -> String.valueOf(((Map<?, ?>) item).get(key.name())))
                        .toList()
                : List.of();
    }

    /** Whether a station states what each link needs, by itself or in some band. The analysis tells of frequencies. */
    public boolean linksCanUse(PortableStation station) {
        List<String> directions = values(Keys.LINKS, Keys.DIRECTION);
        List<String> thresholds = values(Keys.LINKS, Keys.THRESHOLD);
        boolean gain = station.states(RadioKeys.GAIN);
        boolean merit = station.states(Keys.G_OVER_T) || (gain && station.states(RadioKeys.NOISE_TEMPERATURE));
        return IntStream.range(0, directions.size()).allMatch(link -> switch (directions.get(link)) {
            case "up" -> station.states(Keys.EIRP);
            case "down" -> Keys.threshold(Direction.DOWN, thresholds.get(link)).unit() == Unit.DBM ? gain : merit;
            default -> true;
        });
    }

    /** The keys of an {@code attitude} that reads the trajectory's own file; none unless that names an attitude's columns. */
    public Map<String, Object> attitudeInTrajectory() {
        Map<String, Object> keys = keys(Keys.TRAJECTORY);
        // Those that say how to read any table: frames and columns have other values for an attitude.
        keys.keySet()
                .retainAll(Stream.concat(
                                Stream.of(Keys.FILE),
                                Keys.ATTITUDE.keys().stream().filter(Keys.TRAJECTORY.keys()::contains))
                        .map(Key::name)
                        .toList());
        Draft both = with(Keys.ATTITUDE, keys);
        try {
            return both.inspect(FileKind.ATTITUDE).isHeaded() ? keys : Map.of();
        } catch (InputException fault) {
            // Quaternions wait for their sense, which only the user knows.
            return fault.fault().phrase() == FlightFault.WHICH_SENSE ? keys : Map.of();
        }
    }

    /** Until the draft is saved, the names of files count from the trajectory's folder. */
    public Path folder() {
        Path here = Path.of("").toAbsolutePath();
        try {
            return top.get(Keys.TRAJECTORY.name()) instanceof Map<?, ?> block
                            && block.get(Keys.FILE.name()) instanceof String file
                    ? Objects.requireNonNullElse(here.resolve(file).getParent(), here)
                    : here;
        } catch (InvalidPathException reportedWhenRead) {
            return here;
        }
    }

    /** Words a fault of {@link #read}. The draft is not yet a file, so a fault in its own keys has no line. */
    public static String explain(InputException fault) {
        return fault.place().file().endsWith(UNSAVED)
                ? fault.place().key() + ": " + fault.fault().text()
                : fault.getLocalizedMessage();
    }

    Path file(Key.Block block) throws InputException {
        return NamedFiles.resolve(String.valueOf(keys(block).get(Keys.FILE.name())), unsaved());
    }

    Inspection inspect(FileKind kind) throws InputException {
        return Inspection.of(file(kind.block()), kind, options(kind), OrekitData.builtIn());
    }

    FileOptions options(FileKind kind) throws InputException {
        return Inspection.options(file(kind.block()), kind, keys(kind.block()), keys(Keys.LAUNCH));
    }

    /** At a stand-in pad on the prime meridian, with T0 at this date if there is one. */
    Draft launchedAt(LaunchSite site, Optional<Instant> t0) {
        Map<String, Object> keys = new HashMap<>(ANYWHERE);
        keys.put(Keys.LATITUDE.name(), Numerals.plain(Math.toDegrees(site.pad().getLatitude())));
        keys.put(Keys.AZIMUTH.name(), Numerals.plain(Math.toDegrees(site.azimuth())));
        t0.ifPresent(date -> keys.put(Keys.T0.name(), date.toString()));
        return with(Keys.LAUNCH, keys);
    }

    Draft only(Key... keys) {
        Map<String, Object> kept = new HashMap<>(top);
        kept.keySet().retainAll(Stream.of(keys).map(Key::name).toList());
        return new Draft(kept, List.of());
    }

    /** Reads the draft and its files as a scenario, with stand-ins for a pad and a station that are not yet stated. */
    public Scenario read() throws InputException {
        List<Map<String, Object>> stated = new ArrayList<>();
        for (PortableStation station : stations) {
            stated.add(NamedFiles.renamed(
                    station.keys(),
                    Keys.STATIONS.keys(),
                    (key, name) -> station.files().containsKey(name) ? Optional.empty() : Optional.of(name)));
        }
        Map<String, Object> whole = new HashMap<>(top);
        whole.putIfAbsent(Keys.LAUNCH.name(), anywhere(Keys.AZIMUTH));
        whole.put(Keys.STATIONS.name(), stated.isEmpty() ? List.of(anywhere(Keys.NAME)) : stated);
        return new ScenarioReader().read(unsaved(), text(whole));
    }

    /** Writes the scenario with relative paths, and beside it the files that its stations bring with them. */
    public void save(Path file, boolean replace) throws InputException {
        if (!replace) {
            WholeFile.checkAbsent(file);
        }
        NamedFiles.Renaming relative =
                (key, name) -> Optional.of(NamedFiles.relative(NamedFiles.resolve(name, unsaved()), file));
        Map<String, Object> whole = NamedFiles.renamed(top, Keys.SCENARIO, relative);
        List<Map<String, Object>> stated = new ArrayList<>();
        for (PortableStation station : stations) {
            Map<String, Object> keys = NamedFiles.renamed(
                    station.keys(),
                    Keys.STATIONS.keys(),
                    (key, name) -> station.files().containsKey(name) ? Optional.of(name) : relative.apply(key, name));
            stated.add(new PortableStation(keys, station.files())
                    .unpackedBeside(file)
                    .keys());
        }
        whole.put(Keys.STATIONS.name(), stated);
        byte[] content = text(whole).getBytes(StandardCharsets.UTF_8);
        if (replace) {
            WholeFile.replace(file, content);
        } else {
            WholeFile.create(file, content);
        }
    }

    private Path unsaved() {
        return folder().resolve(UNSAVED);
    }

    private static Map<String, Object> anywhere(Key further) {
        Map<String, Object> keys = new HashMap<>(ANYWHERE);
        keys.put(further.name(), "0");
        return keys;
    }

    private static String text(Map<String, Object> top) {
        ScenarioText text = ScenarioText.blank();
        for (Key key : Keys.SCENARIO) {
            Object data = top.get(key.name());
            text = data == null ? text : text.with(Address.of(key), data);
        }
        return text.text();
    }
}
