package org.ascentlink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Flights;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.junit.jupiter.api.Test;

class FirstPageTest {
    /** 200 km up, from over the first station to beyond the second, which it passes at 300 s. */
    private static Scenario.Builder flight() {
        return Flights.from(0, 0, 90)
                .step(Step.every(10))
                .add(new Antenna("Omni", 0, 0, Math.PI, 0))
                .add(Flights.station("West", 0, 0).gOverTDbPerK(20).build())
                .add(Flights.station("East", 0, 15).gOverTDbPerK(20).build());
    }

    private static Link link(String name, double coverUntil) {
        return Link.down(name, 2.2e9, 50)
                .eirpDbw(0)
                .cover(new Interval(0, coverUntil))
                .build();
    }

    private static String page(Scenario scenario) throws IOException {
        StringWriter page = new StringWriter();
        HtmlReport.write(Analysis.run(scenario), page);
        return page.toString();
    }

    private static String first(String page) {
        return page.substring(0, page.indexOf("<nav>"));
    }

    private static List<String> all(String regex, String page) {
        return Pattern.compile(regex)
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void aScenarioBuiltInCodeHasItsGapsItsInputsAndTheCoverThatEachStationHolds() throws Exception {
        String page = page(flight().add(link("TM", 500)).build());

        // A station sees acos(6371 / 6571) = 14.17 degrees each way, which take 283.4 s.
        assertThat(first(page)).contains("Who serves each link", "583.4 to 600.0 s", "down, 2200 MHz", "no velocities");
        assertThat(page)
                .contains(
                        "A program built or changed this scenario",
                        ">2200 MHz</td>",
                        "<td class=\"amount\">15 deg</td>")
                .contains("<td>West</td><td class=\"n\">16.6</td><td>0.0 to 16.6 s</td>")
                .contains("<td>East</td><td class=\"n\">216.6</td><td>283.4 to 500.0 s</td>")
                .doesNotContain("All failures and warnings");
        for (String kind : List.of("Figure", "Table")) {
            List<String> numbers = all("<b>" + kind + " (\\d+)</b>", page);
            assertThat(numbers)
                    .hasSizeGreaterThan(5)
                    .isEqualTo(IntStream.rangeClosed(1, numbers.size())
                            .mapToObj(String::valueOf)
                            .toList());
        }
        assertThat(all("<li[^>]*><a href=\"#([^\"]+)", page)).isEqualTo(all("<h[23] id=\"([^\"]+)", page));
    }

    @Test
    void theFirstPageHasTheMarginOfTheWeakestStationBesideThatOfTheBest() throws Exception {
        String first = first(page(flight().add(link("TM", 500)).build()));

        // On the horizon of the equator the range is sqrt(6578.137² - 6378.137²) = 1609.7 km, which loses 163.43 dB.
        double horizon = 20 + 228.60 - 163.43 - 50;
        assertThat(all(">([\\d.]+) dB \\(needs", first).stream().map(Double::valueOf))
                .satisfiesExactly(
                        best -> assertThat(best).isGreaterThanOrEqualTo(horizon - 0.02),
                        weakest -> assertThat(weakest).isCloseTo(horizon, within(0.02)));
        assertThat(first).contains("<small>0 to 500 s</small>");
    }

    @Test
    void theAssumptionsNameTheLossesThatEachLinkLeavesOut() throws Exception {
        String page = page(flight().add(link("A", 500))
                .add(link("B", 500))
                .add(Link.down("Wet", 2.2e9, 50).eirpDbw(0).availability(0.999).build())
                .build());

        assertThat(all("not counted for ([^<]*)", page))
                .containsExactly(
                        "A, B, unless other_losses allows for it: the plume, gas, rain, scintillation, sky noise",
                        "Wet, unless other_losses allows for it: the plume, gas, scintillation, sky noise");
        assertThat(page).contains("Conventions and terms", "Closed, open").doesNotContain("3σ and RSS margins");
    }

    @Test
    void whatDoesNotFitIsCountedAndFoundLater() throws Exception {
        Scenario.Builder scenario = flight();
        IntStream.range(0, 8).forEach(i -> scenario.add(link("Good " + i, 500)));
        scenario.add(link("Bad", 600));
        IntStream.range(0, 30).forEach(i -> scenario.warning(ReportText.GAP.with("doubt " + i)));

        // The flight adds a warning of its own, for it has no velocities.
        String page = page(scenario.build());

        assertThat(first(page))
                .contains("<td>Bad <small>", "Links not shown here", "Bad: no station covers", "(doubt 0)")
                .contains("failures: 1; warnings: 31. See section 4.")
                .doesNotContain("Good 7", "(doubt 29)");
        assertThat(page).contains("<b>4</b> All failures and warnings</h2>", "(doubt 29)", "<td>Good 7 <small>");
    }

    @Test
    void theTitleBlockIsTextOnThePageAndInItsFoot() throws Exception {
        Path file = Path.of(System.getProperty("ascentlink.root"), "examples/sounding-rocket/scenario.ascent");
        String text = Files.readString(file) + "report: {author: 李伟, document: '\"</style>', revision: 1.10}\n";

        assertThat(first(page(new ScenarioReader().read(file, text))))
                .contains("<dt>Author</dt><dd>李伟<", "<dd>&quot;&lt;/style&gt;<", "<dt>Revision</dt><dd>1.10<")
                .contains("\\22 \\3c \\2f ")
                .containsOnlyOnce("</style>");
    }
}
