package org.ascentlink.setup;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.files.WholeFile;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.text.InputException;

/** A scenario that is not yet saved. It is immutable, and may lack what has not been asked for yet. */
public final class Draft {
    public static final Draft EMPTY = new Draft(Map.of(), List.of());

    private static final String UNSAVED = "unsaved.ascent";
    private static final Map<String, Object> ANYWHERE =
            Map.of(Keys.LATITUDE.name(), "0", Keys.LONGITUDE.name(), "0", Keys.HEIGHT.name(), "0");

    private final Map<String, Object> top;
    private final List<PortableStation> stations;

    private Draft(Map<String, Object> top, List<PortableStation> stations) {
        this.top = top;
        this.stations = stations;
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

    Inspection inspect(FileKind kind) throws InputException {
        Map<String, Object> options = new HashMap<>();
        if (top.get(kind.block().name()) instanceof Map<?, ?> block) {
            block.forEach((name, data) -> options.put(name.toString(), data));
        }
        return Inspection.of(
                NamedFiles.resolve(String.valueOf(options.get(Keys.FILE.name())), unsaved()), kind, options);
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
