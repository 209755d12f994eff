package org.ascentlink.station.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.files.FileNames;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.files.WholeFile;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/**
 * A station apart from any scenario.
 *
 * @param keys as a scenario states them
 * @param files the content, in Base64, of each file that travels with the station, by the name that the keys give it
 */
public record PortableStation(Map<String, Object> keys, Map<String, String> files) {
    public PortableStation {
        keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
        files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
    }

    /** Takes a station out of a scenario, with its files. Of its terrain it takes only the path. Its task arc belongs to the mission, and stays behind. */
    public static PortableStation of(ScenarioText text, Address station, Path scenario) throws InputException {
        if (!(text.data(station).orElse("") instanceof Map<?, ?> stated)
                || text.value(station.key(Keys.NAME)).orElse("").isEmpty()) {
            throw new InputException(new Place(scenario, 0, station.toString()), LibraryFault.NO_NAME.with());
        }
        Map<String, String> files = new LinkedHashMap<>();
        FileNames names = new FileNames(name -> false);
        Map<String, Object> keys = NamedFiles.renamed(stated, Keys.STATIONS.keys(), (key, name) -> {
            Path file = NamedFiles.resolve(name, scenario);
            if (key.equals(Keys.TERRAIN)) {
                return Optional.of(NamedFiles.absolute(file));
            }
            String own = claim(names, String.valueOf(file.getFileName()));
            try {
                files.put(own, Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
            } catch (IOException e) {
                throw new InputException(Place.of(file), LibraryFault.UNREADABLE.with(), e);
            }
            return Optional.of(own);
        });
        keys.remove(Keys.TASK_ARC.name());
        return new PortableStation(keys, files);
    }

    public String name() {
        return text(Keys.NAME).strip();
    }

    /** What a key states, on one line; empty where it is absent. */
    public String text(Key key) {
        return oneLine(keys.getOrDefault(key.name(), ""));
    }

    private static String oneLine(Object data) {
        if (data instanceof List<?> items) {
            return items.stream().map(PortableStation::oneLine).collect(Collectors.joining("; "));
        }
        return data instanceof Map<?, ?> block
                ? block.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", "))
                : data.toString();
    }

    /** Whether the station or one of its bands states a key. */
    public boolean states(Key key) {
        return !text(key).isEmpty()
                || (keys.get(RadioKeys.BANDS.name()) instanceof List<?> bands
                        && bands.stream()
                                .anyMatch(band -> band instanceof Map<?, ?> stated && stated.containsKey(key.name())));
    }

    /** This station, with a number after its name if the name is taken. */
    public PortableStation namedApartFrom(Collection<String> taken) {
        String name = name();
        for (int n = 2; taken.contains(name); n++) {
            name = name() + " " + n;
        }
        return named(name);
    }

    PortableStation named(String name) {
        Map<String, Object> renamed = new LinkedHashMap<>(keys);
        renamed.put(Keys.NAME.name(), name);
        return new PortableStation(renamed, files);
    }

    /**
     * Writes the files that travel with the station beside a scenario, never over another file.
     *
     * @return the station with the names of those copies, and nothing left to carry
     */
    public PortableStation unpackedBeside(Path scenario) throws InputException {
        FileNames names = new FileNames(name -> scenario.resolveSibling(name).equals(scenario)
                || Files.exists(scenario.resolveSibling(name), LinkOption.NOFOLLOW_LINKS));
        Map<String, Object> local = NamedFiles.renamed(keys, Keys.STATIONS.keys(), (key, name) -> {
            String content = files.get(name);
            if (content == null) {
                return Optional.of(name);
            }
            String copy = claim(names, name);
            WholeFile.create(scenario.resolveSibling(copy), Base64.getDecoder().decode(content));
            return Optional.of(copy);
        });
        return new PortableStation(local, Map.of());
    }

    /** A scenario's text with this station added last. Unpack the station first. */
    public ScenarioText addedTo(ScenarioText text) {
        Slot stations = Slot.of(Keys.STATIONS);
        return text.plus(
                stations.address(), namedApartFrom(Items.taken(text, stations)).keys());
    }

    private static String claim(FileNames names, String file) {
        String stem = file.replaceFirst("\\.\\p{Alnum}{1,5}\\z", "");
        return names.claim(stem, file.substring(stem.length()));
    }
}
