package org.ascentlink.io.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/**
 * A {@linkplain Slot#isLeaf leaf} of a scenario as one line of text, to show, check and type over.
 *
 * @param file the scenario's own, to which paths are relative
 */
public record Entry(ScenarioText text, Slot slot, Path file) {
    /** What to type for an empty list. */
    public static final String NO_NAMES = "[]";

    /** A key that is needed, and one that may stand in for it. */
    private static final Map<Key, Key> STAND_INS = Map.of(Keys.GAIN, Keys.PATTERN, Keys.THRESHOLD, LinkKeys.EB_N0);

    /** The keys whose default is the most favourable value. */
    private static final List<Key> FAVOURABLE = List.of(
            Keys.HALF_BEAM,
            Keys.OTHER_LOSSES,
            Keys.REQUIRED_MARGIN,
            Keys.LINK_ANTENNAS,
            Keys.MIN_ELEVATION,
            Keys.CLEARANCE);

    /** The keys that cannot stand beside one, and so go when it is typed. */
    private static final Map<Key, List<Key>> DISPLACED = Map.of(
            Keys.PATTERN, List.of(Keys.GAIN),
            Keys.GAIN,
                    List.of(
                            Keys.PATTERN,
                            Keys.PHI_ZERO,
                            Keys.GAIN_OUTSIDE,
                            Keys.PATTERN_FREQUENCY,
                            FileKeys.PATTERN_COLUMNS),
            LinkKeys.EB_N0, List.of(Keys.THRESHOLD),
            Keys.THRESHOLD,
                    List.of(
                            LinkKeys.EB_N0,
                            LinkKeys.DATA_RATE,
                            LinkKeys.MODULATION_LOSS,
                            LinkKeys.IMPLEMENTATION_LOSS,
                            LinkKeys.NOISE_TEMPERATURE));

    /** Empty where nothing is stated. */
    public String shown() {
        return text.value(slot.address())
                .or(() -> Optional.of(String.join(", ", names()))
                        .filter(names -> slot.key() instanceof Key.Names && !names.isEmpty()))
                .or(() -> text.data(slot.address()).map(YamlWriter::inline))
                .orElse("");
    }

    /** What holds while nothing is stated; may be empty. */
    public String preset() {
        return slot.key() instanceof Key.Value<?> value ? value.preset() : "";
    }

    /** What is stated or preset, as the reader takes it; empty if there is nothing, or it is wrong. */
    public Optional<Object> value() {
        String stated = shown().isEmpty() ? preset() : shown();
        try {
            return stated.isEmpty() ? Optional.empty() : Optional.of(syntax().parse(stated, place()));
        } catch (InputException wrong) {
            return Optional.empty();
        }
    }

    /** The unit of a number that is typed alone. */
    public Optional<Unit> unit() {
        Syntax<?> syntax = syntax();
        if (syntax instanceof Syntax.Amount amount) {
            return Optional.of(amount.measure().unit());
        }
        return syntax instanceof Syntax.OutputStep ? Optional.of(Measure.TIME.unit()) : Optional.empty();
    }

    /** The unit in which the value is stated, or else the usual one. */
    public Optional<Unit> statedUnit() {
        return unit().map(usual -> Unit.spelled(
                        shown().replaceFirst("^[-+−\\d.]*([eE][-+]?\\d+)?\\s*", ""), usual.dimension())
                .orElse(usual));
    }

    /** The words of a choice, or the names that may be listed. */
    public List<String> choices() {
        if (slot.key().equals(LinkKeys.ANTENNA)) {
            return Schedules.antennas(text, slot.address());
        }
        if (slot.key() instanceof Key.Value<?> value && value.syntax() instanceof Syntax.NameIn) {
            return Items.names(text, value);
        }
        return slot.key() instanceof Key.Names
                ? Items.names(text, Slot.nearest(Address.of(slot.key()), text))
                : syntax().words();
    }

    public List<String> names() {
        return text.values(slot.address());
    }

    public boolean isFile() {
        return syntax() instanceof Syntax.File;
    }

    /** Whether it names dispersed flights: a file, a folder, or a path with a star. */
    public boolean isFileSet() {
        // By the holder too: another block may have a key of the same name and form.
        return holder().key().equals(Keys.DISPERSED)
                && List.of(Keys.DISPERSED_TRAJECTORY, Keys.DISPERSED_ATTITUDE).contains(slot.key());
    }

    /** Whether a file chooser can fill it. */
    public boolean isPath() {
        return isFile() || isFileSet();
    }

    /** The file that is named here. */
    public Optional<Path> namedFile() {
        try {
            return isFile() && !shown().isEmpty() ? Optional.of(NamedFiles.resolve(shown(), file)) : Optional.empty();
        } catch (InputException noPath) {
            return Optional.empty();
        }
    }

    /** What is wrong with this value by itself. Reading the whole scenario may find more. */
    public Optional<Message> fault() {
        if (shown().isEmpty()) {
            return isNeeded() && isExpected(holder()) ? Optional.of(EditFault.NEEDED.with()) : Optional.empty();
        }
        try {
            syntax().parse(shown(), place());
            return Optional.empty();
        } catch (InputException mistake) {
            return Optional.of(mistake.fault());
        }
    }

    /** The {@link #fault} in an item that is being made, which must also state what a default would flatter. */
    public Optional<Message> faultWhenNew() {
        boolean unstated = shown().isEmpty() || shown().equals(NO_NAMES);
        return unstated && isAskedFor() ? Optional.of(EditFault.NEEDED.with()) : fault();
    }

    private boolean isAskedFor() {
        if (slot.key().equals(Keys.EIRP)) {
            return beside(Keys.DIRECTION).equals("down") && beside(Keys.POWER).isEmpty();
        }
        // A pattern tells by itself where the beam ends.
        return FAVOURABLE.contains(slot.key()) && beside(Keys.PATTERN).isEmpty();
    }

    private String beside(Key key) {
        return text.value(slot.address().parent().key(key)).orElse("");
    }

    /**
     * The text with this typed in; nothing typed removes the key. A wrong value is taken, so that it can be mended.
     *
     * @throws InputException for an item's name that is empty or taken, which would confuse what refers to it
     */
    public ScenarioText typed(String typed) throws InputException {
        String value = typed.strip();
        Slot holder = holder();
        if (value.equals(shown())) {
            return text;
        }
        if (holder.isItem() && slot.key().equals(Keys.NAME)) {
            if (value.isEmpty()) {
                throw new InputException(place(), EditFault.NEEDED.with());
            }
            if (!List.of(Keys.EVENTS, LinkKeys.LOSSES).contains(holder.key())
                    && Items.taken(text, holder.list()).contains(value)) {
                throw new InputException(place(), EditFault.NAME_TAKEN.with(value));
            }
            return Items.renamed(text, holder, value);
        }
        if (value.isEmpty()) {
            // No list means all, which taking away the last name must not bring about.
            return slot.key() instanceof Key.Names && !names().isEmpty()
                    ? text.with(slot.address(), List.of())
                    : text.without(slot.address());
        }
        if (slot.key() instanceof Key.Names) {
            return text.with(slot.address(), split(value));
        }
        if (syntax() instanceof Syntax.Pairs pairs) {
            try {
                return text.with(slot.address(), pairs.parse(value, place()));
            } catch (InputException toBeMended) {
                return text.with(slot.address(), value);
            }
        }
        ScenarioText changed = text.with(slot.address(), withUnit(value));
        for (Key other : DISPLACED.getOrDefault(slot.key(), List.of())) {
            changed = changed.without(holder.address().key(other));
        }
        return changed;
    }

    /** A number alone gains the {@link #unit} that it is taken in. */
    public String withUnit(String value) {
        return unit().filter(unit -> unit != Unit.ONE && value.matches("[+−-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?"))
                .map(unit -> value + " " + unit.symbol())
                .orElse(value);
    }

    private boolean isNeeded() {
        Key standIn = STAND_INS.get(slot.key());
        return standIn == null ? slot.key().required() : beside(standIn).isEmpty();
    }

    /** At each comma that is not part of a known name. */
    private List<String> split(String typed) {
        List<String> names = new ArrayList<>();
        String rest = typed.equals(NO_NAMES) ? "" : typed + ",";
        while (!rest.isEmpty()) {
            String from = rest;
            String name = choices().stream()
                    .filter(known -> from.startsWith(known + ","))
                    .reduce((one, other) -> one.length() >= other.length() ? one : other)
                    .orElseGet(() -> from.split("[,，]", 2)[0]);
            if (!name.isBlank()) {
                names.add(name.strip());
            }
            rest = from.substring(name.length() + 1).strip();
        }
        return names;
    }

    private boolean isExpected(Slot block) {
        return block.key().required() || text.data(block.address()).isPresent();
    }

    private Slot holder() {
        return Slot.nearest(slot.address().parent(), text);
    }

    private Syntax<?> syntax() {
        if (slot.key().equals(Keys.THRESHOLD)) {
            try {
                return new Syntax.Amount(
                        Keys.threshold(Keys.DIRECTION.syntax().parse(beside(Keys.DIRECTION), place()), shown()));
            } catch (InputException noDirection) {
                return Keys.THRESHOLD.syntax();
            }
        }
        return slot.key() instanceof Key.Value<?> value ? value.syntax() : new Syntax.Text();
    }

    private Place place() {
        return new Place(file, 0, slot.address().toString());
    }
}
