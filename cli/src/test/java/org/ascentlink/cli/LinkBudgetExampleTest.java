package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.coverage.CoverageChart;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.report.HtmlReport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LinkBudgetExampleTest {
    private static final Path FOLDER = Cases.PARKING_ORBIT.getParent().resolveSibling("link-budget");

    private static AnalysisResult result;

    @BeforeAll
    static void analyse() throws Exception {
        result = Analysis.run(new ScenarioReader().read(FOLDER.resolve("scenario.ascent")));
    }

    private static Link link(int index) {
        return result.scenario().links().get(index);
    }

    private static StationResult uprange() {
        return result.stations().get(1);
    }

    @Test
    void itPasses() {
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void thePatternFollowsItsFormula() throws Exception {
        List<String> lines = Files.readAllLines(FOLDER.resolve("patch.csv"));
        assertThat(lines).hasSize(38);
        for (String line : lines.subList(1, lines.size())) {
            double[] cells = Stream.of(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double front = Math.pow(Math.cos(Math.toRadians(cells[0]) / 2), 2);
            assertThat(cells[1]).isCloseTo(20 * Math.log10(0.1 + 1.4 * front), within(0.005));
            assertThat(cells[2]).isCloseTo(20 * Math.log10(0.1 + 0.2 * (1 - front)), within(0.005));
        }
    }

    @Test
    void theCurveOfTwoOpposedPatchesHasTheirGainAtSixtyDegreesOverHalfTheSphere() {
        List<DataColumn> curve = new CoverageChart(result.scenario(), link(0)).data();
        int half = curve.get(1).cells().indexOf(50.0);

        // Amplitudes of 1.15 and 0.15.
        assertThat((Double) curve.get(2).cells().get(half)).isCloseTo(1.287, within(0.03));
    }

    @Test
    void aThresholdReadsAsItIsStated() {
        assertThat(BudgetText.rows(link(0), uprange().budget(link(0), 300).orElseThrow()))
                .extracting(BudgetText.Row::label, BudgetText.Row::value, BudgetText.Row::unit)
                .contains(tuple("Threshold, subtracted", "−112.00", "dBm"));
    }

    @Test
    void tolerancesFollowTheMarginWithWhatTheyLeave() {
        Budget budget = uprange().budget(link(1), 300).orElseThrow();
        List<BudgetText.Row> rows = BudgetText.rows(link(1), budget);

        assertThat(rows)
                .extracting(BudgetText.Row::label, BudgetText.Row::adverse, BudgetText.Row::favourable)
                .contains(tuple("Cables (uniform)", "−0.50", "+0.30"));
        // Means of -0.6 dB and variances of 0.65056; adverse values whose squares add up to 6.25.
        assertThat(Double.parseDouble(rows.get(rows.size() - 2).value()))
                .isCloseTo(budget.marginDb() - 3.0197, within(0.0051));
        assertThat(Double.parseDouble(rows.get(rows.size() - 1).value()))
                .isCloseTo(budget.marginDb() - 2.5, within(0.0051));
    }

    @Test
    void aLinkIsOpenWhileItLocksButNotBeforeItsTime() {
        Link beacon = link(2);

        assertThat(ArcTable.open(uprange(), beacon).ranges()).singleElement().satisfies(open -> {
            assertThat(open.getLowerBound()).isEqualTo(230);
            assertThat(open.getUpperBound()).isCloseTo(235, within(1e-3));
        });
        assertThat(BudgetText.caveat(uprange(), beacon, 200)).isEmpty();
        assertThat(LinkState.stretches(result.scenario(), uprange()))
                .filteredOn(stretch -> stretch.start() < 200 && stretch.end() > 200)
                .extracting(LinkState.Stretch::state)
                .containsExactly(LinkState.CLOSED);
    }

    @Test
    void aLinkIsNotOpenAfterItsTime() throws Exception {
        AnalysisResult phases =
                Analysis.run(new ScenarioReader().read(Cases.FOLDER.resolveSibling("inputs/links/phases.ascent")));
        StationResult dish = phases.stations().get(0);

        assertThat(ArcTable.open(dish, dish.links().get(0)).ranges()).isEmpty();
    }

    @Test
    void theReportShowsEachTerm() throws Exception {
        StringWriter html = new StringWriter();
        HtmlReport.write(result, html);

        assertThat(html.toString())
                .contains(
                        "Beacon threshold -120 dBm",
                        "TM 3σ margin",
                        "Beacon open: lock time",
                        "Attitude error: roll ±10°, pointing ±3°",
                        "Stated share, 95 %",
                        "Favourable",
                        // Means of -1/6, -1/3, -0.1 and 0; variances of 1.75/18, 7/18, 0.64/12 and 4/36.
                        "a mean of −0.60 dB and a standard deviation of 0.81 dB",
                        "Frequency 2230 MHz")
                .doesNotContain("Beacon: Gain against", "open: outside its own time");
    }
}
