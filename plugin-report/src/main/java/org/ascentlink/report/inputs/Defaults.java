package org.ascentlink.report.inputs;

import java.util.Map;
import java.util.Optional;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.scenario.Effect;

/** Which defaults take part in an analysis. A key's preset does, unless it is named here. */
final class Defaults {
    /** A key, and the one beside it without which it plays no part. */
    private static final Map<Key, Key> NEEDS = Map.of(
            LinkKeys.MODULATION_LOSS, LinkKeys.EB_N0,
            LinkKeys.IMPLEMENTATION_LOSS, LinkKeys.EB_N0,
            LinkKeys.POLARIZATION_TILT, LinkKeys.AVAILABILITY);

    private Defaults() {}

    /** What holds for an entry that is not stated; empty if nothing does. */
    static Optional<String> of(Entry entry, Slot holder) {
        ScenarioText text = entry.text();
        Key key = entry.slot().key();
        if (key instanceof Key.Names) {
            return Optional.of(InputText.ALL.text());
        }
        if (key.equals(RadioKeys.AXIAL_RATIO)) {
            return isPerfectlyCircular(text, holder) ? Optional.of("0 dB") : Optional.empty();
        }
        return Optional.of(entry.preset()).filter(preset -> !preset.isEmpty() && applies(key, holder, text));
    }

    private static boolean applies(Key key, Slot holder, ScenarioText text) {
        if (key.equals(RadioKeys.WET_REFRACTIVITY)) {
            return text.value(Address.of(Keys.ATMOSPHERE).key(Keys.effect(Effect.SCINTILLATION)))
                    .filter(Syntax.Flag::isOn)
                    .isPresent();
        }
        if (key.equals(LinkKeys.MISALIGNMENT)) {
            return Slot.TOP
                    .tree(text)
                    .anyMatch(slot -> slot.key().equals(RadioKeys.POLARIZATION)
                            && text.data(slot.address()).isPresent());
        }
        // A block that needs keys of its own, such as a cover, is not there unless it is stated.
        boolean held = text.data(holder.address()).isPresent()
                || holder.children(text).stream().noneMatch(slot -> slot.key().required());
        Key needed = NEEDS.get(key);
        return held
                && (needed == null || text.data(holder.address().key(needed)).isPresent());
    }

    /** A band has its station's axial ratio, unless it states its own. */
    private static boolean isPerfectlyCircular(ScenarioText text, Slot holder) {
        return text.value(holder.address().key(RadioKeys.POLARIZATION))
                        .filter(kind -> !kind.equalsIgnoreCase(Polarization.Kind.LINEAR.name()))
                        .isPresent()
                && !(holder.key().equals(RadioKeys.BANDS)
                        && text.data(holder.address().parent().parent().key(RadioKeys.AXIAL_RATIO))
                                .isPresent());
    }
}
