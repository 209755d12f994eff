package org.ascentlink.trade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Keys;
import org.jspecify.annotations.Nullable;

/** Walks the schema through two scenarios. Items are matched by name, values by what they mean, and files by what they hold. */
final class InputDifferences {
    private final Design a;
    private final Design b;
    private final List<Difference> found = new ArrayList<>();

    private InputDifferences(Design a, Design b) {
        this.a = a;
        this.b = b;
    }

    static List<Difference> of(Design a, Design b) {
        InputDifferences walk = new InputDifferences(a, b);
        walk.compare("", Slot.TOP, Slot.TOP);
        if (!a.otherContents().equals(b.otherContents())) {
            walk.found.add(
                    new Difference(Keys.DISPERSED.name(), dispersed(a), dispersed(b), TradeText.OTHER_CONTENTS.text()));
        }
        return walk.found;
    }

    private static String dispersed(Design design) {
        return TradeText.FLIGHTS.text(design.result().scenario().dispersed().size());
    }

    private void compare(String path, Slot inA, Slot inB) {
        if (inA.isLeaf()) {
            compare(path, a.entry(inA), b.entry(inB));
            return;
        }
        Map<String, Slot> ofA = children(inA, a.text());
        Map<String, Slot> ofB = children(inB, b.text());
        Stream.concat(ofA.keySet().stream(), ofB.keySet().stream()).distinct().forEach(step -> {
            Slot one = ofA.get(step);
            Slot other = ofB.get(step);
            if (one != null && other != null) {
                compare(path + step, one, other);
            } else {
                found.add(new Difference(
                        path + step,
                        label(one),
                        label(other),
                        (one == null ? TradeText.ADDED : TradeText.REMOVED).text()));
            }
        });
    }

    private static String label(@Nullable Slot item) {
        return item == null ? Difference.NONE : item.label();
    }

    private static Map<String, Slot> children(Slot slot, ScenarioText text) {
        Map<String, Slot> children = new LinkedHashMap<>();
        slot.children(text).forEach(child -> children.put(NumericKeys.step(child, text), child));
        return children;
    }

    private void compare(String path, Entry one, Entry other) {
        if (one.namedFile().isPresent() && other.namedFile().isPresent()) {
            boolean same = a.contents(one.namedFile().get())
                    .equals(b.contents(other.namedFile().get()));
            if (!same || !one.shown().equals(other.shown())) {
                found.add(new Difference(
                        path,
                        one.shown(),
                        other.shown(),
                        (same ? TradeText.SAME_CONTENTS : TradeText.OTHER_CONTENTS).text()));
            }
        } else if (!shown(one).equals(shown(other)) && !meanTheSame(one, other)) {
            found.add(new Difference(path, shown(one), shown(other), ""));
        }
    }

    private static String shown(Entry entry) {
        if (!entry.shown().isEmpty()) {
            return entry.shown();
        }
        return entry.preset().isEmpty() ? Difference.NONE : entry.preset();
    }

    /** As 2.05 GHz and 2050 MHz do, but for the rounding of a conversion. */
    private static boolean meanTheSame(Entry one, Entry other) {
        Object first = one.value().orElse(null);
        Object second = other.value().orElse(null);
        if (first instanceof Double x && second instanceof Double y) {
            return one.unit().equals(other.unit()) && Math.abs(x - y) <= 1e-14 * Math.abs(x);
        }
        return first != null && first.equals(second);
    }
}
