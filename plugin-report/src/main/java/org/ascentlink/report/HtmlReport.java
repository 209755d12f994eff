package org.ascentlink.report;

import static java.util.Map.entry;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.flight.Flight;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;

/** The analysis as one HTML page that needs no other file and no network. The same result gives the same text. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes a page that declares itself UTF-8, and leaves the writer open. */
    public static void write(AnalysisResult result, Writer out) throws IOException {
        try {
            Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withLoader(name -> new StringReader(Resources.text(name + ".mustache")))
                    .compile(Resources.text("report.mustache"))
                    .execute(page(result), out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private static Map<String, Object> page(AnalysisResult result) {
        List<StationSection> stations = IntStream.range(0, result.stations().size())
                .mapToObj(index -> StationSection.of(result, index))
                .toList();
        InputFile.Listing inputs = InputFile.listing(result.scenario());
        return Map.ofEntries(
                entry(
                        "text",
                        Arrays.stream(ReportText.values())
                                .collect(Collectors.toMap(ReportText::name, ReportText::text))),
                entry("style", Resources.text("report.css")),
                entry("name", result.scenario().name()),
                entry("flight", flight(result.scenario())),
                entry(
                        "coast",
                        CoastText.note(result.scenario().flight()).stream().toList()),
                entry("verdict", Badge.of(result.verdict())),
                entry("passed", result.passed()),
                entry("notJudgedBadge", Badge.of(Verdict.NOT_JUDGED)),
                entry(
                        "notJudged",
                        result.notJudged().stream().map(Message::text).toList()),
                entry("conclusion", conclusion(result)),
                entry(
                        "warningsNote",
                        Warnings.of(result).isEmpty()
                                ? ""
                                : ReportText.WARNINGS_NOTE.text(
                                        Warnings.of(result).size())),
                entry("hasNetworks", !result.networks().isEmpty()),
                entry("networkHeadings", NetworkTotals.headings()),
                entry(
                        "networks",
                        result.networks().stream()
                                .map(network -> NetworkSection.of(result, network))
                                .toList()),
                entry("inputs", inputs.open()),
                entry("foldedInputs", inputs.folded()),
                entry(
                        "foldedTitle",
                        inputs.folded().isEmpty()
                                ? ""
                                : ReportText.MORE_INPUTS.text(inputs.folded().size())),
                entry("dispersed", result.dispersion().isPresent()),
                entry("flightsNote", SpreadText.note(result).orElse("")),
                entry("edgeHeadings", SpreadText.edgeHeadings().stream().skip(1).toList()),
                entry("figureSets", FigureSet.of(result)),
                entry("hasEvents", !result.scenario().events().isEmpty()),
                entry("events", events(result.scenario())),
                entry("hasOrbit", !result.insertion().hasComeDown()),
                entry("orbitHeading", OrbitText.heading(result.insertion())),
                entry("orbit", OrbitText.lines(result.insertion())),
                entry("stations", stations),
                entry("records", RecordSection.of(result)),
                entry(
                        "assumptions",
                        result.assumptions().stream().map(Message::text).toList()),
                entry(
                        "warnings",
                        Warnings.of(result).stream().map(Message::text).toList()),
                entry("madeBy", ReportText.MADE_BY.text(Product.version())));
    }

    /** It claims that all is well, with the stations or with the network, only if nothing was left out. */
    private static String conclusion(AnalysisResult result) {
        boolean whole = result.notJudged().isEmpty();
        List<String> sentences = new ArrayList<>();
        long stations = result.stations().stream()
                .filter(station -> result.verdict(station) == Verdict.FAIL)
                .count();
        if (stations > 0) {
            sentences.add(ReportText.SOME_FAIL.text(stations, result.stations().size()));
        } else if (whole) {
            sentences.add(ReportText.ALL_PASS.text());
        }
        List<Verdict> networks = result.networks().stream()
                .flatMap(network -> new NetworkTable(network).verdict(result).stream())
                .toList();
        int links = Collections.frequency(networks, Verdict.FAIL);
        if (links > 0) {
            sentences.add(ReportText.NETWORKS_FAIL.text(links, networks.size()));
        } else if (whole && !networks.isEmpty()) {
            sentences.add(ReportText.NETWORKS_PASS.text());
        }
        if (!whole) {
            sentences.add(ReportText.LEFT_OUT.text());
        }
        return String.join(" ", sentences);
    }

    private static List<Map<String, String>> events(Scenario scenario) {
        Flight flight = scenario.flight();
        return scenario.events().stream()
                .map(event -> Map.of(
                        "name",
                        event.name(),
                        "time",
                        event.time() < flight.start() || event.time() > flight.end()
                                ? ReportText.OUTSIDE_FLIGHT.text(Numerals.flightTime(event.time()))
                                : CoastText.time(flight, event.time())))
                .toList();
    }

    private static String flight(Scenario scenario) {
        Flight flight = scenario.flight();
        return ReportText.FLIGHT.text(Numerals.flightTime(flight.start()), CoastText.time(flight, flight.end()))
                + scenario.t0().map(t0 -> " " + ReportText.LAUNCH_DATE.text(t0)).orElse("");
    }
}
