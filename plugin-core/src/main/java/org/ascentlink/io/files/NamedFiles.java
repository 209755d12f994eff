package org.ascentlink.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** Finds the files that a scenario's data name, from the schema, so that a key that is added later is found too. */
public final class NamedFiles {
    private NamedFiles() {}

    /** What to state in place of a file's name; nothing removes the key. */
    @FunctionalInterface
    public interface Renaming {
        Optional<String> apply(Key.Value<?> key, String stated) throws InputException;
    }

    /** A copy of a block's data, in the same order. Keys that the schema does not know stay as they are. */
    public static Map<String, Object> renamed(Map<?, ?> block, List<Key> keys, Renaming renaming)
            throws InputException {
        Map<String, Object> copy = new LinkedHashMap<>();
        block.forEach((name, data) -> copy.put(name.toString(), data));
        for (Key key : keys) {
            Object data = copy.get(key.name());
            if (key instanceof Key.Value<?> value
                    && value.syntax() instanceof Syntax.File
                    && data instanceof String stated) {
                renaming.apply(value, stated.strip())
                        .ifPresentOrElse(name -> copy.put(key.name(), name), () -> copy.remove(key.name()));
            } else if (key instanceof Key.Block inner && data instanceof Map<?, ?> map) {
                copy.put(key.name(), renamed(map, inner.keys(), renaming));
            } else if (key instanceof Key.Blocks inner && data instanceof List<?> list) {
                List<Object> items = new ArrayList<>();
                for (Object item : list) {
                    items.add(item instanceof Map<?, ?> map ? renamed(map, inner.keys(), renaming) : item);
                }
                copy.put(key.name(), items);
            }
        }
        return copy;
    }

    /** The file that a scenario means by a name. */
    public static Path resolve(String stated, Path scenario) throws InputException {
        return new Syntax.File().parse(stated, Place.of(scenario));
    }

    /** How a scenario names a file: from its own folder, unless the file is on another drive. */
    public static String relative(Path named, Path scenario) {
        Path folder = real(scenario.toAbsolutePath().resolveSibling(""));
        Path file = Files.isDirectory(named)
                ? real(named)
                : real(named.resolveSibling("")).resolve(named.getFileName());
        String way = (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file).toString();
        return way.isEmpty() ? "." : way.replace('\\', '/');
    }

    /** How a file is named from anywhere. */
    public static String absolute(Path named) {
        return real(named.toAbsolutePath()).toString().replace('\\', '/');
    }

    /** With links resolved as far as the folder exists, since {@code ..} leads out of a link's target. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException notYetThere) {
            Path parent = folder.getParent();
            return parent == null
                    ? folder
                    : real(parent).resolve(folder.getFileName()).normalize();
        }
    }
}
