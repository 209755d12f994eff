package org.ascentlink.io.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** An item that joins a scenario only once the user has given its values, so that no default can improve a verdict. */
public final class NewItem {
    /** What is asked of the items that have too many keys to ask for them all. */
    private static final Map<Key, List<Key>> ASKED = Map.of(
            Keys.ANTENNAS,
            List.of(Keys.NAME, Keys.ELEVATION, Keys.AZIMUTH, Keys.HALF_BEAM, Keys.GAIN, Keys.PATTERN),
            Keys.LINKS,
            List.of(
                    Keys.NAME,
                    Keys.DIRECTION,
                    Keys.FREQUENCY,
                    Keys.EIRP,
                    Keys.POWER,
                    Keys.THRESHOLD,
                    LinkKeys.EB_N0,
                    LinkKeys.DATA_RATE,
                    LinkKeys.NOISE_TEMPERATURE,
                    Keys.OTHER_LOSSES,
                    Keys.REQUIRED_MARGIN),
            RecordKeys.RECORDS,
            List.of(RecordKeys.STATION, RecordKeys.LINK, RecordKeys.FILE, RecordKeys.TIME_OFFSET),
            Keys.RELAYS,
            List.of(Keys.NAME, Keys.LONGITUDE, Keys.CLEARANCE, Keys.EIRP, Keys.G_OVER_T),
            Keys.STATIONS,
            List.of(
                    Keys.NAME,
                    Keys.LATITUDE,
                    Keys.LONGITUDE,
                    Keys.HEIGHT,
                    Keys.MIN_ELEVATION,
                    Keys.MASK,
                    Keys.EIRP,
                    Keys.G_OVER_T));

    private final ScenarioText text;
    private final Slot item;
    private final Path file;

    /**
     * @param text has the item already, with whatever values are proposed
     * @param file the scenario's own
     */
    public NewItem(ScenarioText text, Slot item, Path file) {
        this.text = text;
        this.item = item;
        this.file = file;
    }

    /** At the end of a list. */
    public static NewItem in(ScenarioText text, Slot list, Path file) {
        return new NewItem(Items.added(text, list), list.item(text.size(list.address())), file);
    }

    public Slot slot() {
        return item;
    }

    /** The values to ask for, each with what is proposed. */
    public List<Entry> fields() {
        return ASKED.getOrDefault(item.key(), item.keys()).stream()
                .map(key -> new Entry(text, item.below(key), file))
                .toList();
    }

    /** The names to choose from: of the links that may use a new antenna, or of the antennas that a new link may use. */
    public List<String> partners() {
        if (item.key().equals(Keys.ANTENNAS)) {
            return Items.names(text, Slot.of(Keys.LINKS));
        }
        return item.key().equals(Keys.LINKS) ? Items.names(text, Slot.of(Keys.ANTENNAS)) : List.of();
    }

    /**
     * The scenario with this item. A link that is not chosen keeps the antennas that it had.
     *
     * @param typed a value for each of the {@link #fields}
     * @param chosen some of the {@link #partners}
     * @throws InputException for the first value that is wrong or missing, which its message names
     */
    public ScenarioText with(List<String> typed, List<String> chosen) throws InputException {
        List<Slot> slots = fields().stream().map(Entry::slot).toList();
        ScenarioText filled = text;
        for (int i = 0; i < slots.size(); i++) {
            filled = type(filled, slots.get(i), typed.get(i));
            for (int earlier = 0; earlier < i; earlier++) {
                Slot other = slots.get(earlier);
                if (!typed.get(earlier).isBlank()
                        && filled.data(other.address()).isEmpty()) {
                    throw refusal(slots.get(i), EditFault.NOT_BOTH.with(other.label()));
                }
            }
        }
        for (Slot slot : slots) {
            check(filled, slot);
        }
        if (item.key().equals(Keys.LINKS) && !partners().isEmpty()) {
            Slot antennas = item.below(Keys.LINK_ANTENNAS);
            filled = filled.with(antennas.address(), chosen);
            check(filled, antennas);
        }
        return item.key().equals(Keys.ANTENNAS) ? usedBy(filled, chosen) : filled;
    }

    private ScenarioText type(ScenarioText filled, Slot slot, String value) throws InputException {
        try {
            return new Entry(filled, slot, file).typed(value);
        } catch (InputException refused) {
            throw refusal(slot, refused.fault());
        }
    }

    private void check(ScenarioText filled, Slot slot) throws InputException {
        Optional<Message> fault = new Entry(filled, slot, file).faultWhenNew();
        if (fault.isPresent()) {
            throw refusal(slot, fault.get());
        }
    }

    private ScenarioText usedBy(ScenarioText filled, List<String> chosen) throws InputException {
        String antenna = item.name(filled).orElseThrow();
        List<String> others = new ArrayList<>(Items.names(filled, item.list()));
        others.remove(antenna);
        ScenarioText changed = filled;
        for (Slot link : Slot.of(Keys.LINKS).children(filled)) {
            String name = link.name(filled).orElse("");
            Address list = link.address().key(Keys.LINK_ANTENNAS);
            boolean usesAll = filled.data(list).isEmpty();
            if (usesAll && !chosen.contains(name)) {
                if (others.isEmpty()) {
                    throw refusal(Slot.of(Keys.LINKS), EditFault.NO_OTHER_ANTENNA.with(name));
                }
                changed = changed.with(list, others);
            } else if (!usesAll && chosen.contains(name) && !filled.values(list).contains(antenna)) {
                // One name may stand without a list round it.
                changed = changed.with(list, filled.values(list)).plus(list, antenna);
            }
        }
        return changed;
    }

    private InputException refusal(Slot slot, Message cause) {
        return new InputException(
                new Place(file, 0, slot.address().toString()), EditFault.IN_FIELD.with(slot.label(), cause));
    }
}
