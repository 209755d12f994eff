package org.ascentlink.chart.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.NetworkTable.Kind;
import org.ascentlink.arcs.Spans;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.time.BarKind;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.station.TaskArc;
import org.jfree.data.Range;

/**
 * A station's or a network's part of the timeline.
 *
 * @param rows each condition, for when there is room to name them
 * @param summary one row of each kind, for when there is not
 */
public record Lane(String title, Optional<TaskArc> taskArc, List<Row> rows, List<Row> summary) {
    /**
     * @param subject the name of an antenna or a link, or empty
     * @param notes the wordings of what is written in a span's bar, by its index; asked only of those that have the room
     * @param open when the vehicle is visible and the row's link, or one of its links, is not closed; or a strip's gaps
     * @param whyOpen as the notes, for those
     */
    record Row(
            BarKind kind,
            String subject,
            List<Range> spans,
            IntFunction<List<String>> notes,
            List<Range> open,
            IntFunction<List<String>> whyOpen) {
        Row(BarKind kind, String subject, List<Range> spans, IntFunction<List<String>> notes) {
            this(kind, subject, spans, notes, List.of(), span -> List.of());
        }

        Row(BarKind kind, String subject, List<Range> spans) {
            this(kind, subject, spans, span -> List.of());
        }

        static Row closed(String link, Spans closed, Spans open) {
            List<String> words = List.of((link.isEmpty() ? Caption.SOME_OPEN : Caption.OPEN).text());
            return new Row(BarKind.CLOSED, link, closed.ranges(), span -> List.of(), open.ranges(), span -> words);
        }

        Row(BarKind kind, String subject, Spans spans) {
            this(kind, subject, spans.ranges());
        }

        /** @param name the subject, cut to fit */
        String label(String name) {
            return subject.isEmpty()
                    ? kind.title.text()
                    : (kind == BarKind.IN_BEAM ? Caption.ANTENNA_IN_BEAM : Caption.LINK_CLOSED).text(name);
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
        network.link().cover().flatMap(network.link().during()::and).ifPresent(cover -> {
            Range whole = new Range(flight.start(), flight.end());
            rows.add(new Row(
                    BarKind.COVER,
                    "",
                    List.of(new Range(whole.constrain(cover.from()), whole.constrain(cover.until())))));
        });
        NetworkTable table = new NetworkTable(network);
        List<NetworkTable.Row> services = table.rows(Kind.SERVICE);
        List<NetworkTable.Row> handovers = table.rows(Kind.HANDOVER);
        List<NetworkTable.Row> gaps = table.rows(Kind.GAP);
        rows.add(new Row(
                BarKind.SERVING,
                "",
                ranges(services),
                turn -> List.of(services.get(turn).station())));
        if (!handovers.isEmpty()) {
            rows.add(new Row(BarKind.OVERLAP, "", ranges(handovers)));
        }
        if (table.isAnalysed()) {
            rows.add(new Row(
                    BarKind.GAP,
                    "",
                    ranges(gaps),
                    gap -> wordings(network, gaps.get(gap).gap().orElseThrow())));
        }
        if (table.isAnalysed() && network.link().coverStations() > 1) {
            rows.add(new Row(BarKind.TOO_FEW, "", ranges(table.rows(Kind.TOO_FEW))));
        }
        return new Lane(
                marked(result, network, Caption.NETWORK.text(network.link().name())), Optional.empty(), rows, rows);
    }

    /** A network's turns and gaps in one row, under its required cover and over any time with too few stations. Outside the link's own time it is blank. */
    static Lane strip(AnalysisResult result, Network network) {
        Map<BarKind, Row> rows = of(result, network).rows().stream().collect(Collectors.toMap(Row::kind, row -> row));
        Row turns = Objects.requireNonNull(rows.get(BarKind.SERVING));
        Row gaps = rows.getOrDefault(BarKind.GAP, new Row(BarKind.GAP, "", List.of()));
        List<Row> strip = Stream.of(
                        rows.get(BarKind.COVER),
                        new Row(BarKind.SERVING, "", turns.spans(), turns.notes(), gaps.spans(), gaps.notes()),
                        rows.get(BarKind.TOO_FEW))
                .filter(Objects::nonNull)
                .toList();
        return new Lane(marked(result, network, network.link().name()), Optional.empty(), strip, strip);
    }

    private static String marked(AnalysisResult result, Network network, String name) {
        return Verdicts.shown(result, network)
                .map(verdict -> Verdicts.marked(verdict, name))
                .orElse(name);
    }

    private static List<Range> ranges(List<NetworkTable.Row> rows) {
        return rows.stream().map(row -> new Range(row.start(), row.end())).toList();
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
        List<Row> summary = new ArrayList<>();
        Spans visible = ArcTable.visible(station).spans();
        for (ArcTable table : ArcTable.of(station)) {
            BarKind kind = BarKind.of(table.condition());
            if (kind != BarKind.CLOSED) {
                Row row = new Row(kind, table.subject(), table.spans());
                rows.add(row);
                if (kind != BarKind.IN_BEAM) {
                    summary.add(row);
                }
            }
        }
        Spans noneOpen = visible;
        Spans noneClosed = visible;
        for (Link link : station.links()) {
            Spans closed = ArcTable.closed(station, link.name()).spans();
            Spans open = ArcTable.open(station, link);
            rows.add(Row.closed(link.name(), closed, open));
            noneOpen = noneOpen.without(open);
            noneClosed = noneClosed.without(closed);
        }
        if (!station.beamArcs().isEmpty()) {
            summary.add(new Row(
                    BarKind.IN_BEAM,
                    "",
                    Spans.of(station.beamArcs().values().stream()
                            .flatMap(List::stream)
                            .toList())));
        }
        if (!station.closedArcs().isEmpty()) {
            summary.add(Row.closed("", noneOpen.without(noneClosed), visible.without(noneOpen)));
        }
        return new Lane(Verdicts.marked(result, station), station.station().taskArc(), rows, summary);
    }

    public static List<DataColumn> data(AnalysisResult result, List<StationResult> stations, List<Network> networks) {
        List<List<Object>> table = new ArrayList<>();
        for (StationResult station : stations) {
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
        for (Network network : networks) {
            String link = network.link().name();
            NetworkTable spans = new NetworkTable(network);
            spans.rows(Kind.SERVICE)
                    .forEach(turn -> table.add(List.of(turn.station(), "serving", link, turn.start(), turn.end())));
            spans.rows(Kind.HANDOVER)
                    .forEach(both -> table.add(List.of(both.next(), "overlap", link, both.start(), both.end())));
            spans.rows(Kind.GAP).forEach(gap -> table.add(List.of(gap.station(), "gap", link, gap.start(), gap.end())));
            spans.rows(Kind.TOO_FEW)
                    .forEach(few -> table.add(List.of("", few.kind().key(), link, few.start(), few.end())));
        }
        List<String> names = List.of("station", "condition", "subject", "start_s", "end_s");
        return IntStream.range(0, names.size())
                .mapToObj(i -> DataColumn.of(
                        names.get(i), table.size(), row -> table.get(row).get(i)))
                .toList();
    }
}
