package org.ascentlink.report.inputs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.units.Unit;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Source;
import org.ascentlink.text.InputException;

/** What a scenario states and the defaults that apply, in the schema's order. A new key needs nothing here. */
public final class Settings {
    /** The keys beside a file that play no part once another stands in for it. */
    private static final List<Key> DISPLACED = List.of(Keys.SOURCE, Keys.FLIGHT, Keys.ASSUME, Keys.ASSUMED_ROLL);

    private final Slot top;
    private final ScenarioText text;
    private final Path file;
    private final Map<String, Path> standIns;

    Settings(Slot top, ScenarioText text, Path file, Map<String, Path> standIns) {
        this.top = top;
        this.text = text;
        this.file = file;
        this.standIns = standIns;
    }

    /** From the text that was read, saved or not; or from the values of a scenario that a program made. */
    public static Settings of(Scenario scenario) {
        Path file = scenario.inputs().stream().findFirst().orElse(Path.of("scenario.ascent"));
        Source source = scenario.source().orElseGet(() -> new Source(HeldValues.text(scenario), Map.of()));
        try {
            return new Settings(Slot.TOP, ScenarioText.of(source.text(), file), file, source.standIns());
        } catch (InputException e) {
            throw new IllegalArgumentException("a scenario's source is no scenario", e);
        }
    }

    public List<Setting> all() {
        return below(top, List.of()).toList();
    }

    /** Those in one top-level block. */
    public List<Setting> of(Key.Block block) {
        return below(Slot.of(block), List.of(Slot.of(block))).toList();
    }

    /** An item's own name, or else its kind and number, such as "Band 2". */
    String name(Slot item) {
        return item.name(text).orElseGet(() -> InputText.NUMBERED.text(item.label(), item.index() + 1));
    }

    /** Such as "Ship: Band 2". */
    public String names(List<Slot> items) {
        return items.stream().map(this::name).reduce(InputText.WITHIN::text).orElse("");
    }

    /** The usual unit of a quantity; empty for a name, even one that looks like a number. */
    public Optional<Unit> unit(Setting setting) {
        return new Entry(text, setting.slot(), file).unit();
    }

    private Stream<Setting> below(Slot holder, List<Slot> above) {
        return holder.children(text).stream().flatMap(slot -> {
            List<Slot> path = Stream.concat(above.stream(), Stream.of(slot)).toList();
            return slot.isLeaf() ? setting(holder, path).stream() : below(slot, path);
        });
    }

    private Optional<Setting> setting(Slot holder, List<Slot> path) {
        Slot slot = path.get(path.size() - 1);
        Path standIn = standIns.get(slot.address().toString());
        if (standIn != null) {
            return Optional.of(new Setting(path, InputFile.name(standIn, file), Setting.Origin.STAND_IN));
        }
        if (DISPLACED.contains(slot.key())
                && standIns.containsKey(holder.address().key(Keys.FILE).toString())) {
            return Optional.empty();
        }
        Entry entry = new Entry(text, slot, file);
        return entry.shown().isEmpty()
                ? Defaults.of(entry, holder).map(value -> new Setting(path, value, Setting.Origin.DEFAULT))
                : Optional.of(new Setting(path, entry.withUnit(entry.shown()), Setting.Origin.STATED));
    }
}
