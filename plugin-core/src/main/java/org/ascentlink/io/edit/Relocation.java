package org.ascentlink.io.edit;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.text.InputException;

/** A scenario's text for another folder, in which each relative path leads to the same files as before. */
public final class Relocation {
    /** From a root, a drive or a server, of whichever system the scenario was written on. */
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");

    private Relocation() {}

    /** For a scenario that goes from one file to another. */
    public static ScenarioText of(ScenarioText text, Path from, Path to) throws InputException {
        if (NamedFiles.relative(from.toAbsolutePath().resolveSibling(""), to).equals(".")) {
            return text;
        }
        ScenarioText moved = text;
        for (Slot slot : Slot.TOP.tree(text).filter(Slot::isLeaf).toList()) {
            Entry entry = new Entry(text, slot, from);
            String stated = text.value(slot.address()).orElse("").replace('\\', '/');
            if (entry.isPath() && !stated.isEmpty() && !ABSOLUTE.matcher(stated).lookingAt()) {
                moved = moved.with(slot.address(), path(stated, from, to));
            }
        }
        return moved;
    }

    /** Windows allows no star in a path, so only the folders before one are followed. */
    private static String path(String stated, Path from, Path to) throws InputException {
        int star = stated.indexOf('*');
        if (star < 0) {
            return NamedFiles.relative(NamedFiles.resolve(stated, from), to);
        }
        int name = stated.lastIndexOf('/', star) + 1;
        String folder = NamedFiles.relative(NamedFiles.resolve(stated.substring(0, name) + ".", from), to);
        return (folder.equals(".") ? "" : folder + "/") + stated.substring(name);
    }
}
