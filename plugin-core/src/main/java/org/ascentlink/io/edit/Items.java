package org.ascentlink.io.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.io.schema.Syntax;

/** Adds, duplicates, renames and removes the items of any list. Names stay unique, and what refers to them right. */
public final class Items {
    private static final Pattern NUMBERED = Pattern.compile("(.*) (\\d{1,6})");

    private static final List<Key> OBSERVERS = List.of(Keys.STATIONS, Keys.RELAYS);

    private Items() {}

    /** Adds a last item with a name, and with any time or file that follows from the text. It makes up no other value. */
    static ScenarioText added(ScenarioText text, Slot list) {
        Map<String, String> item = new LinkedHashMap<>();
        for (Key key : list.keys()) {
            if (key.name().equals(Keys.NAME.name())) {
                item.put(key.name(), freeName(taken(text, list), list.item(0).label(), 1));
            } else if (key.required()) {
                starter(text, list, key).ifPresent(starter -> item.put(key.name(), starter));
            }
        }
        return text.plus(list.address(), item);
    }

    private static Optional<String> starter(ScenarioText text, Slot list, Key key) {
        if (key.equals(LinkKeys.ANTENNA)) {
            return Schedules.nextAntenna(text, list);
        }
        if (key.name().equals(LinkKeys.FROM.name())) {
            return Optional.of(Schedules.nextStart(text, list));
        }
        return key.equals(Keys.DISPERSED_TRAJECTORY)
                ? text.value(Address.of(Keys.TRAJECTORY).key(Keys.TRAJECTORY_FILE))
                : Optional.empty();
    }

    /** The text with the antennas written out for each link that names none, and so would take any that is added. */
    private static ScenarioText keepingAntennas(ScenarioText text) {
        ScenarioText kept = text;
        for (Slot link : Slot.of(Keys.LINKS).children(text)) {
            Address list = link.address().key(Keys.LINK_ANTENNAS);
            kept = text.data(list).isPresent() ? kept : kept.with(list, names(text, Slot.of(Keys.ANTENNAS)));
        }
        return kept;
    }

    /** The copy follows the item, and has a number after its name. No link uses the copy of an antenna. */
    public static ScenarioText duplicated(ScenarioText text, Slot item) {
        ScenarioText kept = item.key().equals(Keys.ANTENNAS) ? keepingAntennas(text) : text;
        ScenarioText longer = kept.repeated(item.address());
        Address copy = item.list().item(item.index() + 1).address();
        return item.name(text)
                .map(name -> nextName(taken(text, item.list()), name))
                .map(name -> longer.with(copy.key(Keys.NAME), name))
                .orElse(longer);
    }

    /**
     * A link that loses its only antenna is left with an empty list, and a schedule keeps its last entry. Each is then a
     * mistake, where no list or no schedule would free the link to use every antenna. A station, a relay or a link takes its records
     * with it.
     */
    public static ScenarioText removed(ScenarioText text, Slot item) {
        return referring(text, item, Optional.empty()).without(item.address());
    }

    static ScenarioText renamed(ScenarioText text, Slot item, String name) {
        return referring(text, item, Optional.of(name)).with(item.address().key(Keys.NAME), name);
    }

    /** The names of a list's items. */
    public static List<String> names(ScenarioText text, Slot list) {
        return list.children(text).stream()
                .flatMap(item -> item.name(text).stream())
                .toList();
    }

    /** The names that a key may mention. */
    public static List<String> names(ScenarioText text, Key.Value<?> key) {
        return key.syntax() instanceof Syntax.NameIn in
                ? lists(in).stream()
                        .flatMap(list -> names(text, Slot.of(list)).stream())
                        .toList()
                : List.of();
    }

    /** A relay may stand wherever a station may. */
    private static List<Key> lists(Syntax.NameIn in) {
        return in.list().equals(Keys.STATIONS.name())
                ? OBSERVERS
                : Keys.SCENARIO.stream()
                        .filter(key -> key.name().equals(in.list()))
                        .toList();
    }

    /** The stations and then the relays, as {@code Scenario.stations()} has them. */
    public static Stream<Slot> observers(ScenarioText text) {
        return OBSERVERS.stream().flatMap(list -> Slot.of(list).children(text).stream());
    }

    /** The names among which that of a list's item is unique. Stations and relays share theirs. */
    public static List<String> taken(ScenarioText text, Slot list) {
        return OBSERVERS.contains(list.key())
                ? observers(text).flatMap(item -> item.name(text).stream()).toList()
                : names(text, list);
    }

    /** The text with each mention of an item changed to another name, or dropped. */
    private static ScenarioText referring(ScenarioText text, Slot item, Optional<String> name) {
        String old = item.name(text).orElse("");
        // While two items share a name, the mentions stay with the other one.
        if (taken(text, item.list()).stream().filter(old::equals).count() != 1) {
            return text;
        }
        ScenarioText changed = text;
        // From the end, so that an item's removal moves none that is still to come.
        List<Slot> slots = new ArrayList<>(Slot.TOP.tree(text).toList());
        Collections.reverse(slots);
        for (Slot slot : slots) {
            if (slot.key() instanceof Key.Names
                    && Address.of(slot.key()).equals(item.list().address())) {
                changed = mentioning(changed, slot.address(), old, name);
            } else if (slot.key() instanceof Key.Value<?> value
                    && value.syntax() instanceof Syntax.NameIn in
                    && lists(in).contains(item.key())
                    && text.value(slot.address()).equals(Optional.of(old))) {
                Address entry = slot.address().parent();
                if (name.isPresent()) {
                    changed = changed.with(slot.address(), name.get());
                } else if (changed.size(entry.parent()) > 1 || entry.isWithin(Address.of(RecordKeys.RECORDS))) {
                    changed = changed.without(entry);
                }
            }
        }
        return changed;
    }

    /** Name by name, which keeps the list's form and comments. */
    private static ScenarioText mentioning(ScenarioText text, Address list, String old, Optional<String> name) {
        int index = text.values(list).indexOf(old);
        if (index < 0 || name.equals(Optional.of(old))) {
            return text;
        }
        Address mention = text.size(list) == 0 ? list : list.item(index);
        if (!text.value(mention).equals(Optional.of(old))) {
            // A list with more than names in it is the user's to mend.
            return text;
        }
        ScenarioText changed = name.map(next -> text.with(mention, next))
                .orElseGet(() -> text.size(list) > 1 ? text.without(mention) : text.with(list, List.of()));
        return mentioning(changed, list, old, name);
    }

    /** The name itself if it is free, and else with the next number that is. */
    public static String freeName(String name, List<String> taken) {
        return taken.contains(name) ? nextName(taken, name) : name;
    }

    private static String nextName(List<String> taken, String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches()
                ? freeName(taken, numbered.group(1), Integer.parseInt(numbered.group(2)) + 1)
                : freeName(taken, name, 2);
    }

    private static String freeName(List<String> taken, String stem, int first) {
        return IntStream.iterate(first, number -> number + 1)
                .mapToObj(number -> stem + " " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
