package org.ascentlink.chart.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.LinkState.Stretch;
import org.ascentlink.station.Station;
import org.jfree.chart.LegendItemCollection;
import org.jfree.data.Range;

/** Which stations see the vehicle when, and the state of their own links. */
final class Sights {

    /** A station that sees the vehicle. */
    record Sight(Station station, LinkState state) {}

    private final Map<Station, List<Stretch>> inSight = new LinkedHashMap<>();
    private final double coastStart;

    Sights(AnalysisResult result) {
        coastStart = result.scenario().flight().coastStart().orElse(Double.POSITIVE_INFINITY);
        for (StationResult station : result.stations()) {
            inSight.put(
                    station.station(),
                    LinkState.stretches(result.scenario(), station).stream()
                            .filter(stretch -> stretch.state() != LinkState.HIDDEN)
                            .toList());
        }
    }

    /** On the edge between two states, the worse. */
    List<Sight> at(double time) {
        List<Sight> sights = new ArrayList<>();
        inSight.forEach((station, stretches) -> stretches.stream()
                .filter(stretch -> stretch.start() <= time && time <= stretch.end())
                .map(Stretch::state)
                .max(Comparator.naturalOrder())
                .ifPresent(state -> sights.add(new Sight(station, state))));
        return sights;
    }

    boolean sees(Station station, Range times) {
        return inSight.getOrDefault(station, List.of()).stream()
                .anyMatch(stretch -> times.intersects(stretch.start(), stretch.end()));
    }

    /**
     * The middle of the longest stretch in sight within some times, or failing that of those times, to a tenth of a
     * second. Where a coast is most of them, the ascent has a picture of its own, and only the coast counts.
     */
    double tellingMoment(Range times) {
        Range span = coastStart < times.getCentralValue()
                ? new Range(times.constrain(coastStart), times.getUpperBound())
                : times;
        double middle = inSight.values().stream()
                .flatMap(List::stream)
                .map(stretch -> new Range(span.constrain(stretch.start()), span.constrain(stretch.end())))
                .filter(range -> range.getLength() > 0)
                .max(Comparator.comparingDouble(Range::getLength))
                .orElse(span)
                .getCentralValue();
        return span.constrain(Math.round(10 * middle) / 10.0);
    }

    /** Of the whole flight, so that the legend keeps still while it plays. */
    void addLegend(LegendItemCollection items, Theme theme) {
        inSight.values().stream()
                .flatMap(List::stream)
                .map(Stretch::state)
                .distinct()
                .sorted()
                .filter(state -> IntStream.range(0, items.getItemCount())
                        .noneMatch(i -> items.get(i).getLabel().equals(state.text())))
                .forEach(state -> items.add(Charts.line(state.text(), state.stroke(), state.colour(theme))));
    }
}
