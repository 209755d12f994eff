package org.ascentlink.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;

class PageTest {

    private static final Path EXAMPLE =
            Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/scenario.ascent");

    private static String page(UnaryOperator<String> edit) throws Exception {
        StringWriter page = new StringWriter();
        HtmlReport.write(Analysis.run(new ScenarioReader().read(EXAMPLE, edit.apply(Files.readString(EXAMPLE)))), page);
        return page.toString();
    }

    @Test
    void isSelfContainedAndTheSameEachTime() throws Exception {
        String page = page(text -> text);

        assertThat(page)
                .contains("Downrange: Uplink", "+Z leaves its beam")
                .doesNotContain("<script", "<link", "src=", "href=\"http", "Coast")
                .isEqualTo(page(text -> text));
        assertThat(Pattern.compile(" id=\"[^\"]*\"").matcher(page).results().map(MatchResult::group))
                .doesNotHaveDuplicates();
    }

    @Test
    void aCoastIsMarkedInTablesAndFiguresAndItsPassesAreDrawn() throws Exception {
        String page = page(text -> text.substring(0, text.indexOf("  - name: Uprange"))
                + "step: 10 s\ncoast: {until: 7000 s, attitude: inertial}\n");

        assertThat(page)
                .contains("Insertion orbit at T0+720.0 s", "Longitude of the node", "Timeline – the ascent")
                .contains("pass 1 of 1 in the coast", "* Coast: from T0+720.0 s to T0+7000.0 s")
                .containsPattern(">59\\d\\d\\.\\d\\*<");
        // The strips; six figures and three links' margins, twice; the station over all, in the ascent and in a pass.
        assertThat(page.split("<figure[ >]", -1)).hasSize(1 + 1 + 2 * (6 + 3) + 1 + 9 + 9);
        assertThat(Stream.of(page.split("<figure[ >]", -1)).skip(1))
                .filteredOn(svg -> svg.contains("Flight time (s)"))
                .hasSize(1 + 2 * (3 + 3) + 1 + 7 + 7)
                .allMatch(svg -> svg.contains("Coast, from T0+720.0 s"));
    }

    @Test
    void eventsAreListedAndMarkedOnEveryPlotAgainstTime() throws Exception {
        String page = page(text -> text.substring(0, text.indexOf("  - name: Uprange"))
                .replace("Staging 1, at: 145 s", "<i>级间分离, at: 150 s")
                .replace("Cut-off, at: 666 s", "Late, at: 900 s"));

        assertThat(page)
                .contains("T0+150.0 s<", "T0+900.0 s (outside the flight)")
                .doesNotContain("<i>");
        assertThat(Stream.of(page.split("<figure[ >]", -1)).map(part -> part.split("</figure>", -1)[0]))
                .filteredOn(svg -> svg.contains("Flight time (s)"))
                .hasSize(1 + 3 + 3 + 7)
                .allMatch(svg -> svg.contains("&lt;i&gt;级间分离") && !svg.contains("Late"));
    }

    @Test
    void usersTextStaysText() throws Exception {
        String page = page(text -> text.replace("name: Ship", "name: '<img src=x>{{a}}'")
                .replace("Stage", "'</svg><b>'")
                .replace("name: Ascent to", "name: <script>"));

        assertThat(page).contains("&lt;img src=x&gt;{{a}}").doesNotContain("</svg><b>", "<script>", "><img");
    }

    @Test
    void withoutAttitudeItShowsTheGeometry() throws Exception {
        String page = page(text -> text.replace("attitude:\n  file: attitude.csv\n", ""));

        assertThat(page).contains("Ship: Angular rates", "there is no attitude").doesNotContain("Uplink level");
    }
}
