package org.ascentlink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
    private static final Path CASE =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/patterns-plume");

    private static AnalysisResult analyse(Path folder) throws Exception {
        Path file = folder.resolve("scenario.ascent");
        String text = Files.readString(CASE.resolve("scenario.ascent"))
                .replace("  - name: TM\n", "  - name: <b>TM\n    cover: {from: 0 s, until: 600 s}\n");
        return Analysis.run(new ScenarioReader().read(file, text));
    }

    @Test
    void theReportRunsFromConclusionToAppendixAndNamesNoFolder(@TempDir Path folder) throws Exception {
        try (Stream<Path> files = Files.list(CASE)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.writeString(folder.resolve("scenario.ascent"), "abc");
        StringWriter page = new StringWriter();

        HtmlReport.write(analyse(folder), page);

        String html = page.toString();
        assertThat(Stream.of(
                                "required cover or overlap: 1 of 1",
                                "Contents",
                                "which is not the saved one",
                                ">pattern-1.csv</td><td class=\"checksum",
                                "</b> Assumptions</h2>",
                                "&lt;b&gt;TM: checks",
                                "&lt;b&gt;TM: the cover that is lost if one station fails",
                                "The stations in detail</h2>",
                                "budget of TC at its least margin",
                                "Behind: Aspect plot over the gain of Ring",
                                "no range-safety standard")
                        .map(html::indexOf)
                        .toList())
                .doesNotContain(-1)
                .isSorted();
        assertThat(html).doesNotContain("<b>TM", folder.getFileName().toString());
    }

    @Test
    void aBudgetsRowsAddUpToTheLeastMargin() throws Exception {
        for (StationResult station : analyse(CASE).stations()) {
            for (Link link : station.links()) {
                double time = BudgetText.worstMoment(station, link).orElseThrow();
                List<BudgetText.Row> rows =
                        BudgetText.rows(link, station.budget(link, time).orElseThrow());
                double sum = rows.stream()
                        .filter(row -> !row.total())
                        .mapToDouble(row -> (row.label().endsWith("subtracted") ? -1 : 1)
                                * Double.parseDouble(row.value().replace('−', '-')))
                        .sum();

                assertThat(sum)
                        .isCloseTo(
                                station.check(Quantity.MARGIN, link)
                                        .orElseThrow()
                                        .worst()
                                        .orElseThrow(),
                                within(0.005 * rows.size()));
            }
        }
    }
}
