package org.ascentlink.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.flight.Flight;
import org.ascentlink.station.TaskArc;
import org.ascentlink.text.Phrase;
import org.jfree.data.Range;

/**
 * A station's or a network's part of the timeline.
 *
 * @param rows each condition, for when there is room to name them
 * @param summary one row of each kind, for when there is not
 */
record Lane(String title, Optional<TaskArc> taskArc, List<Row> rows, List<Row> summary) {
    /** The kinds differ in thickness or in being hollow, as well as in colour. */
    enum Kind {
        VISIBLE(Quantity.VISIBLE, Trace.BACKGROUND, 0.25),
        TRACKABLE(Quantity.TRACKABLE, 2, 0.5),
        IN_BEAM(Quantity.IN_BEAM, 3, 0.8),
        CLOSED(Quantity.CLOSED, 0, 0.8),
        COVER(Caption.REQUIRED_COVER, 5, 0.35),
        SERVING(Caption.SERVING, 0, 0.95),
        OVERLAP(Caption.OVERLAP, 4, 0.6),
        GAP(Caption.GAP, 1, 0.95);

        @SuppressWarnings("ImmutableEnumChecker") // Each is a constant of an enum.
        final Phrase title;

        private final int pen;

        /** As a share of the row's height. */
        final double thickness;

        Kind(Phrase title, int pen, double thickness) {
            this.title = title;
            this.pen = pen;
            this.thickness = thickness;
        }

        Color edge(Theme theme) {
            return theme.colour(pen);
        }

        boolean isHollow() {
            return this == IN_BEAM || this == SERVING || this == GAP;
        }

        Color fill(Theme theme) {
            return isHollow() ? Theme.veiled(edge(theme), 0.2) : edge(theme);
        }
    }

    /**
     * @param subject the name of an antenna or a link, or empty
     * @param notes the wordings of what is written in a span's bar, by its index; asked only of those that have the room
     * @param open when the vehicle is visible and the row's link, or one of its links, is not closed
     */
    record Row(Kind kind, String subject, List<Range> spans, IntFunction<List<String>> notes, List<Range> open) {
        Row(Kind kind, String subject, List<Range> spans, IntFunction<List<String>> notes) {
            this(kind, subject, spans, notes, List.of());
        }

        Row(Kind kind, String subject, List<Range> spans) {
            this(kind, subject, spans, span -> List.of());
        }

        static Row closed(String link, Spans closed, Spans visible) {
            return new Row(
                    Kind.CLOSED,
                    link,
                    closed.ranges(),
                    span -> List.of(),
                    visible.without(closed).ranges());
        }

        Row(Kind kind, String subject, Spans spans) {
            this(kind, subject, spans.ranges());
        }

        /** @param name the subject, cut to fit */
        String label(String name) {
            return subject.isEmpty()
                    ? kind.title.text()
                    : (kind == Kind.IN_BEAM ? Caption.ANTENNA_IN_BEAM : Caption.LINK_CLOSED).text(name);
        }
    }

    static List<Lane> all(AnalysisResult result) {
        return Stream.concat(
                        result.networks().stream().map(network -> of(result, network)),
                        result.stations().stream().map(station -> of(result, station)))
                .toList();
    }

    private static Lane of(AnalysisResult result, Network network) {
        Flight flight = result.scenario().flight();
        List<Row> rows = new ArrayList<>();
        network.link().cover().ifPresent(cover -> {
            Range whole = new Range(flight.start(), flight.end());
            rows.add(new Row(
                    Kind.COVER, "", List.of(new Range(whole.constrain(cover.from()), whole.constrain(cover.until())))));
        });
        rows.add(new Row(
                Kind.SERVING,
                "",
                network.services().stream()
                        .map(turn -> new Range(turn.start(), turn.end()))
                        .toList(),
                turn -> List.of(network.services().get(turn).station())));
        if (!network.handovers().isEmpty()) {
            rows.add(new Row(
                    Kind.OVERLAP,
                    "",
                    network.handovers().stream()
                            .map(both -> new Range(both.start(), both.end()))
                            .toList()));
        }
        // An empty row would say that a link has no gap, where it was not analysed.
        if (!network.services().isEmpty() || !network.gaps().isEmpty()) {
            rows.add(new Row(
                    Kind.GAP,
                    "",
                    network.gaps().stream()
                            .map(gap -> new Range(gap.start(), gap.end()))
                            .toList(),
                    gap -> wordings(network, network.gaps().get(gap))));
        }
        String name = Caption.NETWORK.text(network.link().name());
        String title = Verdicts.shown(result, network)
                .map(verdict -> Verdicts.marked(verdict, name))
                .orElse(name);
        return new Lane(title, Optional.empty(), rows, rows);
    }

    /** In full, and then without stations and times. */
    private static List<String> wordings(Network network, Network.Gap gap) {
        return List.of(
                network.describe(gap).text(),
                network.causes(gap).stream()
                        .map(part -> part.cause().state().text())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    private static Lane of(AnalysisResult result, StationResult station) {
        List<Row> rows = new ArrayList<>();
        Spans visible = Spans.of(station.visibleArcs());
        rows.add(new Row(Kind.VISIBLE, "", visible));
        rows.add(new Row(Kind.TRACKABLE, "", Spans.of(station.trackableArcs())));
        List<Row> summary = new ArrayList<>(rows);
        station.beamArcs().forEach((antenna, arcs) -> rows.add(new Row(Kind.IN_BEAM, antenna, Spans.of(arcs))));
        Spans allClosed = visible;
        for (Map.Entry<String, List<Arc>> link : station.closedArcs().entrySet()) {
            Spans closed = Spans.of(link.getValue());
            rows.add(Row.closed(link.getKey(), closed, visible));
            allClosed = allClosed.without(visible.without(closed));
        }
        if (!station.beamArcs().isEmpty()) {
            summary.add(new Row(
                    Kind.IN_BEAM,
                    "",
                    Spans.of(station.beamArcs().values().stream()
                            .flatMap(List::stream)
                            .toList())));
        }
        if (!station.closedArcs().isEmpty()) {
            summary.add(Row.closed("", allClosed, visible));
        }
        return new Lane(title(result, station), station.station().taskArc(), rows, summary);
    }

    /** A station's name behind the mark of its verdict. */
    static String title(AnalysisResult result, StationResult station) {
        return Verdicts.marked(result.verdict(station), station.station().name());
    }

    static List<DataColumn> data(AnalysisResult result) {
        List<List<Object>> table = new ArrayList<>();
        for (StationResult station : result.stations()) {
            for (Row row : of(result, station).rows()) {
                row.spans()
                        .forEach(span -> table.add(List.of(
                                station.station().name(),
                                row.kind().name().toLowerCase(Locale.ROOT),
                                row.subject(),
                                span.getLowerBound(),
                                span.getUpperBound())));
            }
        }
        for (Network network : result.networks()) {
            String link = network.link().name();
            network.services()
                    .forEach(turn -> table.add(List.of(turn.station(), "serving", link, turn.start(), turn.end())));
            network.handovers()
                    .forEach(both -> table.add(List.of(both.to(), "overlap", link, both.start(), both.end())));
            network.gaps().forEach(gap -> table.add(List.of(gap.station(), "gap", link, gap.start(), gap.end())));
        }
        List<String> names = List.of("station", "condition", "subject", "start_s", "end_s");
        return IntStream.range(0, names.size())
                .mapToObj(i -> DataColumn.of(
                        names.get(i), table.size(), row -> table.get(row).get(i)))
                .toList();
    }
}
