package org.ascentlink.ui.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Amounts;
import org.ascentlink.flight.Flight;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.util.NbBundle.Messages;

/** A part's icon, and the words after its name: what the analysis found or, failing that, its first values. A switch shows by its name, if it is on. */
record Caption(Symbol symbol, String detail) {
    private static final int VALUES = 3;
    private static final Map<Key, Symbol> SYMBOLS = Map.of(
            Keys.TRAJECTORY,
            Symbol.FLIGHT,
            Keys.ATTITUDE,
            Symbol.FLIGHT,
            Keys.COAST,
            Symbol.ORBIT,
            Keys.EVENTS,
            Symbol.EVENT,
            Keys.ANTENNAS,
            Symbol.ANTENNA,
            Keys.LINKS,
            Symbol.LINK,
            Keys.STATIONS,
            Symbol.STATION,
            Keys.RELAYS,
            Symbol.RELAY);

    @Messages("notStated=none")
    static Caption of(OpenScenario scenario, Slot slot, ScenarioText text) {
        Symbol symbol = SYMBOLS.getOrDefault(slot.key(), Symbol.PROPERTIES);
        // A tick must not stand beside a station that has since been changed into something invalid.
        Optional<AnalysisResult> result =
                scenario.result().filter(each -> scenario.failure().isEmpty());
        if (slot.isList()) {
            return new Caption(symbol, count(slot, text, result));
        }
        if (slot.key().equals(Keys.TRAJECTORY) && result.isPresent()) {
            return new Caption(symbol, span(result.get().scenario().flight()));
        }
        Optional<Verdict> verdict =
                result.flatMap(each -> slot.name(text).flatMap(name -> verdict(each, slot.key(), name)));
        if (verdict.isPresent()) {
            return of(verdict.get());
        }
        String values = slot.children(text).stream()
                .filter(child -> !child.key().name().equals(Keys.NAME.name()))
                .flatMap(child -> text
                        .value(child.address())
                        .filter(value -> !value.equals("false"))
                        .map(value -> value.equals("true") ? child.label() : value)
                        .stream())
                .limit(slot.key().equals(Keys.LAUNCH) ? 2 : VALUES)
                .map(value -> value.replaceFirst(" ?deg$", "°"))
                .collect(Collectors.joining(", "));
        return new Caption(symbol, values.isEmpty() ? Bundle.notStated() : values);
    }

    /** A flight file may bring events of its own. One that the scenario names too is the scenario's. */
    @Messages({"# {0} - all events", "# {1} - those of the file", "withFileEvents={0} ({1} from the flight file)"})
    private static String count(Slot list, ScenarioText text, Optional<AnalysisResult> result) {
        int stated = text.size(list.address());
        List<String> names = Items.names(text, list);
        long told = result.filter(any -> list.key().equals(Keys.EVENTS)).stream()
                .flatMap(each -> each.scenario().events().stream())
                .filter(event -> names.stream().noneMatch(event.name()::equalsIgnoreCase))
                .count();
        return told == 0 ? Integer.toString(stated) : Bundle.withFileEvents(stated + told, told);
    }

    @Messages({"passes=passes", "fails=fails", "notJudged=not judged"})
    static Caption of(Verdict verdict) {
        return new Caption(
                Symbol.verdict(verdict),
                switch (verdict) {
                    case PASS -> Bundle.passes();
                    case FAIL -> Bundle.fails();
                    case NOT_JUDGED -> Bundle.notJudged();
                });
    }

    private static Optional<Verdict> verdict(AnalysisResult result, Key list, String name) {
        if (list.equals(Keys.STATIONS) || list.equals(Keys.RELAYS)) {
            return result.stations().stream()
                    .filter(station -> station.station().name().equals(name))
                    .map(result::verdict)
                    .findFirst();
        }
        return result.scenario().links().stream()
                .filter(link -> list.equals(Keys.LINKS) && link.name().equals(name))
                .findFirst()
                .flatMap(link -> Verdicts.shown(result, link));
    }

    @Messages({
        "# {0} - first time",
        "# {1} - last time",
        "span={0} to {1} s",
        "# {0} - first time",
        "# {1} - last time",
        "# {2} - start of the coast",
        "spanWithCoast={0} to {2} s, coast to {1} s"
    })
    private static String span(Flight flight) {
        String start = seconds(flight.start());
        String end = seconds(flight.end());
        return flight.coastStart().isEmpty()
                ? Bundle.span(start, end)
                : Bundle.spanWithCoast(start, end, seconds(flight.coastStart().getAsDouble()));
    }

    private static String seconds(double time) {
        return Numerals.plain(Amounts.rounded(time, 1).doubleValue());
    }
}
