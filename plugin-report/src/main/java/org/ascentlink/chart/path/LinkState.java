package org.ascentlink.chart.path;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.Spans;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/** How much the stations can do at a moment, from best to worst. Each state has a colour and a dash of its own. */
public enum LinkState {
    CLOSED(Caption.ALL_CLOSED, 0),
    PARTLY_CLOSED(Caption.SOME_CLOSED, 2),
    TRACKABLE(Caption.ONLY_TRACKABLE, 1),
    VISIBLE(Caption.ONLY_VISIBLE, 3),
    HIDDEN(Caption.NOT_VISIBLE, Theme.BACKGROUND);

    /** A span of flight time in one state. */
    public record Stretch(double start, double end, LinkState state) {}

    private final Caption caption;
    private final int pen;

    LinkState(Caption caption, int pen) {
        this.caption = caption;
        this.pen = pen;
    }

    public String text() {
        return caption.text();
    }

    public Color colour(Theme theme) {
        return theme.colour(pen);
    }

    public Stroke stroke() {
        return Theme.track(pen);
    }

    /** The whole flight, in order. A link counts as closed while any of the stations closes it. */
    public static List<Stretch> stretches(AnalysisResult result) {
        return stretches(
                result.scenario().flight(), result.stations(), result.scenario().links());
    }

    /** Likewise for one station, and the links that it is equipped for. */
    public static List<Stretch> stretches(Scenario scenario, StationResult station) {
        List<Link> wanted = scenario.links().stream()
                .filter(link -> link.reaches(station.station()))
                .toList();
        return stretches(scenario.flight(), List.of(station), wanted);
    }

    /** A wanted link that was not analysed is never closed. One outside its own time does not count. */
    private static List<Stretch> stretches(Flight flight, List<StationResult> stations, List<Link> wanted) {
        List<Arc> visible = new ArrayList<>();
        List<Arc> trackable = new ArrayList<>();
        Map<String, List<Arc>> closed = new LinkedHashMap<>();
        wanted.forEach(link -> closed.put(link.name(), new ArrayList<>()));
        for (StationResult station : stations) {
            visible.addAll(station.visibleArcs());
            trackable.addAll(station.trackableArcs());
            station.closedArcs().forEach((link, arcs) -> closed.computeIfAbsent(link, name -> new ArrayList<>())
                    .addAll(arcs));
        }
        Spans seen = Spans.of(visible);
        Spans tracked = Spans.of(trackable);
        List<Spans> links = closed.values().stream().map(Spans::of).toList();
        double[] edges = Stream.of(
                        DoubleStream.of(flight.start(), flight.end()),
                        wanted.stream()
                                .flatMapToDouble(link -> link.during().ends())
                                .filter(time -> time > flight.start() && time < flight.end()),
                        Stream.concat(Stream.of(seen, tracked), links.stream()).flatMapToDouble(Spans::edges))
                .flatMapToDouble(times -> times)
                .sorted()
                .distinct()
                .toArray();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            LinkState state = at((edges[i - 1] + edges[i]) / 2, seen, tracked, links, wanted);
            int last = stretches.size() - 1;
            double start = last >= 0 && stretches.get(last).state() == state
                    ? stretches.remove(last).start()
                    : edges[i - 1];
            stretches.add(new Stretch(start, edges[i], state));
        }
        return stretches;
    }

    private static LinkState at(double time, Spans seen, Spans tracked, List<Spans> links, List<Link> wanted) {
        long closed = links.stream().filter(link -> link.contains(time)).count();
        if (closed > 0) {
            long off = wanted.stream()
                    .filter(link -> !link.during().contains(time))
                    .count();
            return closed + off >= links.size() ? CLOSED : PARTLY_CLOSED;
        }
        if (tracked.contains(time)) {
            return TRACKABLE;
        }
        return seen.contains(time) ? VISIBLE : HIDDEN;
    }
}
