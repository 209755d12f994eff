package org.ascentlink.setup;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;

/** One block, or one item of a list, as far as it has been typed. It follows the scenario editor's rules. */
public final class TypedBlock {
    private static final Path NOWHERE = Path.of("typed");

    private final Slot holder;
    private final ScenarioText text;

    private TypedBlock(Slot holder, ScenarioText text) {
        this.holder = holder;
        this.text = text;
    }

    /** Takes a block or a list at the scenario's top. */
    public static TypedBlock of(Key key, Map<String, Object> keys) {
        Slot holder = key instanceof Key.Blocks ? Slot.of(key).item(0) : Slot.of(key);
        return new TypedBlock(holder, ScenarioText.blank().with(holder.address(), keys));
    }

    public static String label(Key within, Key key) {
        return slot(Slot.of(within), key).label();
    }

    public static String hint(Key within, Key key) {
        return slot(Slot.of(within), key).hint();
    }

    /** Nothing typed removes the key, and a bare number gets the key's usual unit. */
    public TypedBlock with(Key key, String typed) {
        try {
            return new TypedBlock(holder, entry(key).typed(typed));
        } catch (InputException noName) {
            return new TypedBlock(holder, text.without(slot(holder, key).address()));
        }
    }

    public String shown(Key key) {
        return entry(key).shown();
    }

    public Optional<Message> fault(Key key) {
        return entry(key).faultWhenNew();
    }

    /** In the schema's order, and then any that it does not know. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (text.data(holder.address()).orElse("") instanceof Map<?, ?> stated) {
            holder.children(text).stream()
                    .map(slot -> slot.key().name())
                    .filter(stated::containsKey)
                    .forEach(name -> keys.put(name, ""));
            stated.forEach((name, data) -> keys.put(name.toString(), data));
        }
        return keys;
    }

    /** The option {@code columns} from a line such as {@code time=1, x=Xe}. What has no name stays, to be refused. */
    public static Map<String, Object> columns(String text) {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (String pair : text.split("[,;，；](?=\\s*\\w+\\s*[=:])", -1)) {
            String[] parts = pair.split("[=:]", 2);
            columns.put(parts[0].strip(), parts.length < 2 ? "" : parts[1].strip());
        }
        return columns;
    }

    /** A file's whole path. Windows copies one with quotes around it, and a shell's user may start with {@code ~}. */
    public static String file(String text, Path folder) {
        String name = text.strip().replaceFirst("^\"(.*)\"$", "$1");
        File file = new File(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
        return (file.isAbsolute() ? file : new File(folder.toFile(), name)).getPath();
    }

    private Entry entry(Key key) {
        return new Entry(text, slot(holder, key), NOWHERE);
    }

    private static Slot slot(Slot holder, Key key) {
        return new Slot(holder.address().key(key), key, holder.key().name());
    }
}
