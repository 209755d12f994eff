package org.ascentlink.station.library;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** The text of a library, and of an export. Every later release must read format 1. */
final class LibraryFormat {
    private static final int CURRENT = 1;
    private static final String FORMAT = "station_library";
    private static final String STATIONS = "stations";
    private static final String KEYS = "keys";
    private static final String FILES = "files";

    /** YAML's own mark for the end of a document. Without it, a file that was cut short could pass for a whole one. */
    private static final String END = "\n...";

    // Every value is text, as in a scenario. Masks soon pass the parser's usual limit of 3 MB.
    private static final LoadSettings READING = LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            .setMaxAliasesForCollections(0)
            .build();
    private static final DumpSettings WRITING = DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setDereferenceAliases(true)
            .setSplitLines(false)
            .setExplicitEnd(true)
            .build();

    private LibraryFormat() {}

    static String write(List<PortableStation> stations) {
        return new Dump(WRITING)
                .dumpToString(inOrder(
                        FORMAT,
                        String.valueOf(CURRENT),
                        STATIONS,
                        stations.stream()
                                .map(station -> inOrder(KEYS, station.keys(), FILES, station.files()))
                                .toList()));
    }

    private static Map<String, Object> inOrder(String first, Object one, String second, Object other) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put(first, one);
        map.put(second, other);
        return map;
    }

    static List<PortableStation> read(String text, Path file) throws InputException {
        Place whole = Place.of(file);
        if (!(load(text, whole) instanceof Map<?, ?> top
                && top.get(FORMAT) instanceof String format
                && format.matches("[1-9]\\d*"))) {
            throw new InputException(whole, LibraryFault.NOT_A_LIBRARY.with());
        }
        if (new BigInteger(format).compareTo(BigInteger.valueOf(CURRENT)) > 0) {
            throw new InputException(whole, LibraryFault.NEWER.with(format, CURRENT));
        }
        if (!text.stripTrailing().endsWith(END)) {
            throw new InputException(whole, LibraryFault.CUT_SHORT.with());
        }
        // Anything else in the file would be lost at the next change.
        if (top.size() != 2 || !(top.get(STATIONS) instanceof List<?> entries)) {
            throw new InputException(whole, LibraryFault.UNKNOWN_FORM.with());
        }
        List<PortableStation> stations = new ArrayList<>();
        for (Object entry : entries) {
            stations.add(station(entry, new Place(file, 0, STATIONS + "[" + (stations.size() + 1) + "]")));
        }
        return stations;
    }

    private static @Nullable Object load(String text, Place place) throws InputException {
        try {
            return new Load(READING).loadFromString(text);
        } catch (YamlEngineException e) {
            throw new InputException(
                    place,
                    LibraryFault.NOT_YAML.with(String.valueOf(e.getMessage()).strip()),
                    e);
        }
    }

    private static PortableStation station(Object entry, Place place) throws InputException {
        if (!(isData(entry)
                && entry instanceof Map<?, ?> parts
                && parts.size() == 2
                && parts.get(KEYS) instanceof Map<?, ?> keys
                && keys.get(Keys.NAME.name()) instanceof String name
                && !name.isBlank()
                && parts.get(FILES) instanceof Map<?, ?> contents
                && contents.values().stream().allMatch(LibraryFormat::isBase64))) {
            throw new InputException(place, LibraryFault.UNKNOWN_FORM.with());
        }
        Map<String, String> files = new LinkedHashMap<>();
        contents.forEach((file, content) -> files.put(file.toString(), content.toString()));
        return new PortableStation(
                NamedFiles.renamed(keys, Keys.STATIONS.keys(), (key, file) -> {
                    if (!files.containsKey(file) && !key.equals(Keys.TERRAIN)) {
                        throw new InputException(place, LibraryFault.FILE_MISSING.with(file));
                    }
                    return Optional.of(file);
                }),
                files);
    }

    private static boolean isData(@Nullable Object data) {
        if (data instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .allMatch(entry -> entry.getKey() instanceof String && isData(entry.getValue()));
        }
        return data instanceof List<?> list ? list.stream().allMatch(LibraryFormat::isData) : data instanceof String;
    }

    private static boolean isBase64(Object content) {
        try {
            return content instanceof String text && Base64.getDecoder().decode(text) != null;
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }
}
