package org.ascentlink.trade;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Spelling;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A scenario's numeric keys, stated or not, by paths such as {@code links[TM].losses[fairing].loss}. */
public final class NumericKeys {
    private final ScenarioText text;
    private final Path file;

    public NumericKeys(ScenarioText text, Path file) {
        this.text = text;
        this.file = file;
    }

    /** In the schema's order. */
    public List<String> paths() {
        return paths(Slot.TOP, "").toList();
    }

    private Stream<String> paths(Slot slot, String path) {
        if (slot.isLeaf()) {
            return isNumeric(slot) ? Stream.of(path) : Stream.empty();
        }
        return slot.children(text).stream().flatMap(child -> paths(child, path + step(child, text)));
    }

    /** What a slot adds to the path above it. An item without a name of its own has its place, from 1. */
    static String step(Slot slot, ScenarioText text) {
        if (!slot.isItem()) {
            return (slot.address().steps().size() == 1 ? "" : ".") + slot.key().name();
        }
        return slot.name(text)
                .filter(name -> Collections.frequency(names(slot, text), name) == 1)
                .map(name -> "[" + name + "]")
                .orElse("[" + (slot.index() + 1) + "]");
    }

    private static List<String> names(Slot item, ScenarioText text) {
        return item.list().children(text).stream()
                .flatMap(each -> each.name(text).stream())
                .toList();
    }

    /** The one key that a path means. */
    public Entry find(String path) throws InputException {
        List<Slot> found = matches(Slot.TOP, path).toList();
        if (found.size() == 1 && isNumeric(found.get(0))) {
            return new Entry(text, found.get(0), file);
        }
        throw new InputException(
                Place.of(file),
                found.isEmpty()
                        ? TradeText.NO_SUCH_KEY.with(path, Spelling.nearest(path, paths()))
                        : (found.size() == 1 ? TradeText.NOT_NUMERIC : TradeText.AMBIGUOUS).with(path));
    }

    // A name may hold dots and brackets, so the path is not split but held against what the scenario has.
    private Stream<Slot> matches(Slot slot, String rest) {
        if (rest.isEmpty()) {
            return Stream.of(slot);
        }
        return slot.children(text).stream().flatMap(child -> spellings(child)
                .filter(rest::startsWith)
                .flatMap(step -> matches(child, rest.substring(step.length()))));
    }

    private Stream<String> spellings(Slot slot) {
        if (!slot.isItem()) {
            return Stream.of(step(slot, text));
        }
        Stream<String> place = Stream.of(Integer.toString(slot.index() + 1))
                .filter(number -> !names(slot, text).contains(number));
        return Stream.concat(slot.name(text).stream(), place).map(name -> "[" + name + "]");
    }

    private boolean isNumeric(Slot slot) {
        return slot.key().equals(FileKeys.LIFT_OFF)
                || (slot.isLeaf() && new Entry(text, slot, file).unit().isPresent());
    }
}
