package org.ascentlink.chart.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.text.Phrase;

/** What each figure of a station shows. */
final class Panels {

    private final StationResult station;
    private final Optional<Dispersion> dispersion;

    Panels(StationResult station, Optional<Dispersion> dispersion) {
        this.dispersion = dispersion;
        this.station = station;
    }

    List<Panel> elevation() {
        Column elevation = station.column(Quantity.ELEVATION);
        List<Trace> traces = List.of(
                trace(Quantity.ELEVATION, 0),
                Trace.throughout(Quantity.MASK.text(), 1, station, station.column(Quantity.MASK)),
                Trace.whileHidden(Caption.HIDDEN.text(), station, elevation));
        return List.of(new Panel(Quantity.ELEVATION, Quantity.ELEVATION, traces, List.of()));
    }

    List<Panel> bearing() {
        return List.of(tracking(Caption.BEARING, 0, Quantity.BEARING));
    }

    List<Panel> range() {
        return List.of(
                tracking(Quantity.RANGE, 0, Quantity.RANGE), tracking(Quantity.RANGE_RATE, 1, Quantity.RANGE_RATE));
    }

    List<Panel> angularRates() {
        return List.of(tracking(Caption.RATE, 0, Quantity.AZIMUTH_RATE, Quantity.ELEVATION_RATE));
    }

    List<Panel> angularAccelerations() {
        return List.of(
                tracking(Caption.ACCELERATION, 0, Quantity.AZIMUTH_ACCELERATION, Quantity.ELEVATION_ACCELERATION));
    }

    List<Panel> antennaAngles() {
        List<Antenna> antennas = station.antennas();
        Panel alpha = tracking(Quantity.ALPHA, antennas.size(), Quantity.ALPHA);
        if (antennas.isEmpty()) {
            return List.of(alpha);
        }
        Panel beta = compare(
                Quantity.BETA,
                antennas,
                antenna -> true,
                Antenna::name,
                Caption.BEAM_EDGE,
                antenna -> Quantity.BETA.fromSi(antenna.halfBeam()));
        return List.of(beta, alpha);
    }

    static List<Link> links(StationResult station, Direction direction) {
        return station.links().stream()
                .filter(link -> link.direction() == direction)
                .toList();
    }

    /** The level or the C/N0 of each link, whichever it is judged by, and then the margins. */
    List<Panel> budget(Direction direction) {
        List<Link> links = links(station, direction);
        Panel levels = compare(
                Quantity.LEVEL,
                links,
                Link::isJudgedByLevel,
                Link::name,
                Caption.THRESHOLD,
                link -> printed(station.thresholdDbm(link).orElseThrow()));
        Panel densities = compare(
                Quantity.CN0,
                links,
                link -> !link.isJudgedByLevel(),
                Link::name,
                Caption.THRESHOLD,
                link -> printed(station.threshold(link)));
        Map<String, Outages> outages =
                links.stream().collect(Collectors.toMap(Link::name, link -> new Outages(station, link)));
        return Stream.of(levels, densities, margins(links))
                .filter(panel -> !panel.traces().isEmpty())
                .map(panel -> panel.openDuring(outages))
                .toList();
    }

    /** As the budget has it, since a threshold that follows from a modem is no round number. */
    private static double printed(double threshold) {
        return Amounts.rounded(threshold, 2).doubleValue();
    }

    private Panel margins(List<Link> links) {
        Panel nominal =
                compare(Quantity.MARGIN, links, link -> true, Link::name, Caption.REQUIRED, Link::requiredMarginDb);
        List<Trace> traces = new ArrayList<>(nominal.traces());
        List<LimitLine> rules = new ArrayList<>(nominal.rules());
        for (Link link : links) {
            if (!link.tolerances().isEmpty()) {
                for (Quantity kind : List.of(Quantity.MARGIN_3SIGMA, Quantity.MARGIN_RSS)) {
                    String name = Caption.fit(link.name(), Caption.SUBJECT_LENGTH) + " " + kind.text();
                    traces.add(trace(name, traces.size(), station.column(kind, link.name())));
                }
            }
        }
        if (traces.size() > links.size()) {
            String zero = Amounts.stated(0, Quantity.MARGIN);
            rules.add(new LimitLine(
                    Caption.REQUIRED.text(Caption.WITH_TOLERANCES, zero), zero, 0, false, Theme.BACKGROUND));
        }
        return new Panel(Quantity.MARGIN, Quantity.MARGIN, traces, rules);
    }

    static List<Link> withDopplerLimits(StationResult station) {
        return station.links().stream()
                .filter(link -> link.limits().containsKey(LinkLimit.DOPPLER)
                        || link.limits().containsKey(LinkLimit.DOPPLER_RATE))
                .toList();
    }

    List<Panel> doppler() {
        return List.of(doppler(Quantity.DOPPLER), doppler(Quantity.DOPPLER_RATE));
    }

    private Panel doppler(Quantity quantity) {
        List<Trace> traces = new ArrayList<>();
        List<LimitLine> rules = new ArrayList<>();
        for (Link link : withDopplerLimits(station)) {
            int pen = traces.size();
            String name = Caption.fit(link.name(), Caption.SUBJECT_LENGTH);
            traces.add(trace(name, pen, station.column(quantity, link.name())));
            station.check(quantity, link).ifPresent(check -> rules.add(limit(name, check, pen)));
        }
        return new Panel(quantity, quantity, traces, rules);
    }

    /** The station's own columns, against those tracking limits that it states. */
    private Panel tracking(Phrase name, int firstPen, Quantity... quantities) {
        List<Trace> traces = new ArrayList<>();
        List<LimitLine> rules = new ArrayList<>();
        for (Quantity quantity : quantities) {
            int pen = firstPen + traces.size();
            traces.add(trace(quantity, pen));
            station.checks().stream()
                    .filter(check -> check.name().equals(quantity.header()))
                    .forEach(check -> rules.add(limit(quantity.text(), check, pen)));
        }
        return new Panel(name, quantities[0], traces, rules);
    }

    private Trace trace(Quantity quantity, int pen) {
        return trace(quantity.text(), pen, station.column(quantity));
    }

    private Trace trace(String name, int pen, Column column) {
        Trace nominal = Trace.whileVisible(name, pen, station, column);
        return dispersion
                .flatMap(all -> all.envelope(station, column))
                .map(nominal::within)
                .orElse(nominal);
    }

    private LimitLine limit(String subject, Check nominal, int pen) {
        Check check = dispersion.stream()
                .flatMap(all -> all.checks(station).stream())
                .map(Dispersion.Worst::check)
                .filter(worst ->
                        worst.name().equals(nominal.name()) && worst.worst().isPresent())
                .findFirst()
                .orElse(nominal);
        Quantity quantity = check.quantity();
        boolean mirrored = quantity != Quantity.RANGE;
        String brief = (mirrored ? "±" : "") + Amounts.stated(check.limit(), quantity);
        String label = Caption.LIMIT.text(subject, brief);
        if (!check.passed() && check.worst().isPresent()) {
            // The peak may fall between two rows, and the curve would then seem to keep the limit.
            String peak = Amounts.measured(check.worst().getAsDouble(), check.limit(), quantity);
            label = Caption.EXCEEDED.text(label, peak);
            brief = Caption.EXCEEDED.text(brief, peak);
        }
        return new LimitLine(label, brief, check.limit(), mirrored, pen);
    }

    /** A curve for each antenna or link that is shown, in a pen by its place among all. Those with the same limit share its line. */
    private <T> Panel compare(
            Quantity quantity,
            List<T> subjects,
            Predicate<T> shown,
            Function<T, String> name,
            Caption wording,
            Function<T, Double> limit) {
        List<Trace> traces = new ArrayList<>();
        Map<Double, List<Trace>> byLimit = new LinkedHashMap<>();
        for (T subject : subjects.stream().filter(shown).toList()) {
            Column column = station.column(quantity, name.apply(subject));
            Trace trace =
                    trace(Caption.fit(column.subject(), Caption.SUBJECT_LENGTH), subjects.indexOf(subject), column);
            traces.add(trace);
            byLimit.computeIfAbsent(limit.apply(subject), value -> new ArrayList<>())
                    .add(trace);
        }
        List<LimitLine> rules = new ArrayList<>();
        byLimit.forEach((value, sharing) -> {
            String names = sharing.stream().map(Trace::name).collect(Collectors.joining(", "));
            String amount = Amounts.stated(value, quantity);
            String label = wording.text(Caption.fit(names, 2 * Caption.SUBJECT_LENGTH), amount);
            rules.add(new LimitLine(
                    label,
                    amount,
                    value,
                    false,
                    sharing.size() == 1 ? sharing.get(0).pen() : Theme.BACKGROUND));
        });
        return new Panel(quantity, quantity, traces, rules);
    }
}
