package org.ascentlink.report.inputs;

import java.util.List;
import java.util.stream.Collectors;
import org.ascentlink.io.edit.Slot;

/**
 * One value that went into an analysis.
 *
 * @param path from a top-level slot down to the value's own, through each list and its item
 * @param value as it was typed, and with its unit
 */
public record Setting(List<Slot> path, String value, Origin origin) {
    public enum Origin {
        STATED(InputText.STATED),
        DEFAULT(InputText.DEFAULT),
        /** A file that was taken in place of what the scenario says. */
        STAND_IN(InputText.STAND_IN);

        private final InputText words;

        Origin(InputText words) {
            this.words = words;
        }

        public String text() {
            return words.text();
        }
    }

    public Slot slot() {
        return path.get(path.size() - 1);
    }

    /** The items of lists that it lies in, the outermost first. */
    public List<Slot> items() {
        return path.stream().filter(Slot::isItem).toList();
    }

    /** The slots below the innermost item, or all if it lies in none. */
    List<Slot> own() {
        List<Slot> items = items();
        return items.isEmpty() ? path : path.subList(path.indexOf(items.get(items.size() - 1)) + 1, path.size());
    }

    /** The top-level block or list that it lies in, or else the scenario itself. */
    public Slot part() {
        return path.size() == 1 ? Slot.TOP : path.get(0);
    }

    /** Within its item or else its part, such as "Limits: Range". */
    public String label() {
        return label(items().isEmpty() && path.size() > 1 ? path.subList(1, path.size()) : own());
    }

    static String label(List<Slot> slots) {
        return slots.stream().map(Slot::label).reduce(InputText.WITHIN::text).orElse("");
    }

    /** Within its item, such as {@code limits.range}. */
    String key() {
        return own().stream().map(slot -> slot.key().name()).collect(Collectors.joining("."));
    }
}
