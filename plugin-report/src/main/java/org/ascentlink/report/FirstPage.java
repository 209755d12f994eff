package org.ascentlink.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.flight.Flight;
import org.ascentlink.io.schema.KeyText;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.link.Link;
import org.ascentlink.report.Findings.Finding;
import org.ascentlink.report.Findings.Kind;
import org.ascentlink.report.inputs.Settings;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Page;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Numerals;

/** The report's first page, which stands alone. It holds what fits one sheet of A4, and says where the rest is. */
final class FirstPage {
    // Heights are in printed lines.
    private static final double SHEET = 55;
    private static final double PIXELS_A_LINE = 19;
    private static final double AROUND_TABLE = 4;
    private static final double BETWEEN_PARAGRAPHS = 0.4;
    private static final int LONGEST_FINDING = 3;

    /** What the links leave for the findings, if those need it. */
    private static final double FOR_FINDINGS = 8;

    /** The kind of report, the heading of the conclusion, and the two sentences that say where the rest is. */
    private static final double FIXED = 6;

    private final AnalysisResult result;
    private final String name;
    private final List<Cell> titleBlock;
    private final List<Link> links;
    private final List<Finding> findings;
    private final List<Finding> shown = new ArrayList<>();
    private double room = SHEET - FIXED;

    FirstPage(AnalysisResult result) {
        this.result = result;
        Scenario scenario = result.scenario();
        name = Print.cut(scenario.name(), 1.5 * Print.LINE);
        titleBlock = Settings.of(scenario).of(Keys.REPORT).stream()
                .map(setting -> Cell.of(setting.slot().label()).noted(Print.cut(setting.value(), Print.LINE)))
                .toList();
        findings = Findings.of(result);
        room -= 1.5 * Print.lines(name, Print.LINE / 2)
                + Print.lines(flight(), Print.LINE)
                + 1.2 * Print.lines(Findings.mark(Kind.NOT_JUDGED) + Findings.conclusion(result), Print.LINE / 1.15)
                + notes().mapToDouble(note -> Print.lines(note, Print.LINE)).sum();
        if (!titleBlock.isEmpty()) {
            room -= 2
                    + Print.lines(titleBlock.stream().map(Cell::note).collect(Collectors.joining()), Print.LINE * 0.7);
        }
        links = chooseLinks(room - forFindings());
        room -= height(links);
        chooseFindings();
    }

    /** The first of each kind is always shown. */
    private double forFindings() {
        double firsts = Stream.of(Kind.values())
                .flatMap(kind -> ofKind(findings, kind).stream().limit(1))
                .mapToDouble(finding -> height(cut(finding)))
                .sum();
        double all = findings.stream().mapToDouble(FirstPage::height).sum();
        return Math.max(firsts, Math.min(FOR_FINDINGS, all));
    }

    /** As many as fit so many lines, and one at least. Those whose cover does not pass are the last to go. */
    private List<Link> chooseLinks(double lines) {
        List<Link> kept = new ArrayList<>();
        List<Link> all = result.scenario().links();
        for (Link link : all.stream()
                .sorted(Comparator.comparing(
                        each -> Verdicts.shown(result, each).orElse(Verdict.PASS) == Verdict.PASS))
                .toList()) {
            kept.add(link);
            if (kept.size() > 1 && height(kept) > lines) {
                kept.remove(link);
                break;
            }
        }
        return all.stream().filter(kept::contains).toList();
    }

    /** Of their table and their strips. */
    private double height(List<Link> some) {
        double strips = networks(some).isEmpty()
                ? 0
                : 1.5 + Figures.strips(result, networks(some)).height() / PIXELS_A_LINE;
        double rows =
                some.stream().mapToDouble(link -> LinkTable.lines(result, link)).sum();
        return some.isEmpty() ? 0 : AROUND_TABLE + 2 + rows + strips;
    }

    private static double height(Finding finding) {
        return BETWEEN_PARAGRAPHS + Print.lines(Findings.mark(finding.kind()) + finding.text(), Print.LINE);
    }

    private List<Network> networks(List<Link> some) {
        return result.networks().stream()
                .filter(network -> some.contains(network.link()))
                .toList();
    }

    boolean hasAllLinks() {
        return links.size() == result.scenario().links().size();
    }

    /** The kinds take turns, so that many failures never crowd out a warning. */
    private void chooseFindings() {
        List<List<Finding>> kinds =
                Stream.of(Kind.values()).map(kind -> ofKind(findings, kind)).toList();
        for (int turn = 0; turn < findings.size(); turn++) {
            for (List<Finding> kind : kinds) {
                if (turn < kind.size()) {
                    Finding finding = cut(kind.get(turn));
                    room -= height(finding);
                    if (room < 0 && turn > 0) {
                        return;
                    }
                    shown.add(finding);
                }
            }
        }
    }

    private static Finding cut(Finding finding) {
        return new Finding(finding.kind(), Print.cut(finding.text(), LONGEST_FINDING * Print.LINE - 9));
    }

    private static List<Finding> ofKind(List<Finding> findings, Kind kind) {
        return findings.stream().filter(finding -> finding.kind() == kind).toList();
    }

    private boolean hasAllFindings() {
        return shown.size() == findings.size() && shown.containsAll(findings);
    }

    /** Whether there is room left for the table of stations. */
    boolean hasStations() {
        return room
                >= AROUND_TABLE
                        + result.stations().stream()
                                .mapToDouble(station ->
                                        0.3 + Print.lines(station.station().name(), 12))
                                .sum();
    }

    /** The document's number and revision, for the foot of each page. */
    String foot() {
        return titleBlock.stream()
                .filter(cell -> !cell.text().equals(KeyText.AUTHOR.text()))
                .map(cell -> cell.text() + " " + Print.cut(cell.note(), Print.LINE / 3))
                .collect(Collectors.joining(" · "));
    }

    void add(Page page) {
        page.header(ReportText.TITLE.text(), name, flight(), titleBlock);
        page.section("conclusion", ReportText.CONCLUSION.text());
        page.paragraph("conclusion", List.of(Cell.of(result.verdict())), Findings.conclusion(result));
        if (!networks(links).isEmpty()) {
            page.figure(() -> Figures.strips(result, networks(links)));
        }
        if (!links.isEmpty()) {
            page.table(LinkTable.of(result, links));
        }
        int others = result.scenario().links().size() - links.size();
        if (others > 0) {
            page.pointer(NetworkSection.ID, section -> ReportText.MORE_LINKS.text(others, section));
        } else if (!links.isEmpty()) {
            page.pointer(NetworkSection.ID, ReportText.ALL_GAPS::text);
        }
        add(shown, page);
        if (!hasAllFindings()) {
            page.pointer(
                    "findings",
                    section -> ReportText.MORE_FINDINGS.text(
                            ofKind(findings, Kind.NOT_JUDGED).size(),
                            ofKind(findings, Kind.FAILURE).size(),
                            ofKind(findings, Kind.WARNING).size(),
                            section));
        } else if (ofKind(findings, Kind.WARNING).isEmpty()) {
            page.note(ReportText.NO_WARNINGS.text());
        }
        if (hasStations()) {
            page.table(StationSection.verdicts(result));
        }
        notes().forEach(page::note);
    }

    /** Adds a section with every finding in full, unless the first page has them all. */
    void addRest(Page page) {
        if (!hasAllFindings()) {
            page.section("findings", ReportText.FINDINGS.text());
            add(findings, page);
        }
    }

    private static void add(List<Finding> findings, Page page) {
        findings.stream().sorted(Comparator.comparing(Finding::kind)).forEach(finding -> {
            Cell mark = Cell.of(Findings.mark(finding.kind()));
            switch (finding.kind()) {
                case NOT_JUDGED ->
                    page.paragraph("finding left-out", List.of(mark.styled("not_judged")), finding.text());
                case FAILURE -> page.paragraph("finding", List.of(mark.styled("fail")), finding.text());
                case WARNING -> page.paragraph("finding doubt", List.of(mark.styled("warning")), finding.text());
            }
        });
    }

    private Stream<String> notes() {
        return Stream.concat(
                SpreadText.note(result).stream(),
                CoastText.note(result.scenario().flight()).stream());
    }

    private String flight() {
        Scenario scenario = result.scenario();
        Flight flight = scenario.flight();
        return ReportText.FLIGHT.text(Numerals.flightTime(flight.start()), CoastText.time(flight, flight.end()))
                + scenario.t0().map(t0 -> " " + ReportText.LAUNCH_DATE.text(t0)).orElse("");
    }
}
