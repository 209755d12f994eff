package org.ascentlink.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void eventsAreListedInOrderOfTime() throws Exception {
        Path file = Path.of(
                System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/dogleg-roll/scenario.ascent");
        String text = Files.readString(file) + "events: [{name: Cut-off, at: 5 min}, {name: Ignition, at: -3.5 s}]\n";
        StringWriter json = new StringWriter();

        Summary.write(
                Analysis.run(new ScenarioReader().read(file, text)), null, List.of(), List.of(), Map.of(), false, json);

        assertThat(json.toString()).containsIgnoringWhitespaces("""
                        "events": [{"name": "Ignition", "at_s": -3.5}, {"name": "Cut-off", "at_s": 300}]
                        """);
    }

    @Test
    void coverThatIsRequiredOnThePadFailsTheNetwork() throws Exception {
        Path file = Path.of(
                System.getProperty("ascentlink.root"), "cli/src/test/resources/cases/patterns-plume/scenario.ascent");
        // No station sees the rocket in its first five seconds.
        String text = Files.readString(file).replace("name: TM\n", "name: TM\n    cover: {from: 1 s, until: 5 s}\n");
        StringWriter json = new StringWriter();

        Summary.write(
                Analysis.run(new ScenarioReader().read(file, text)), null, List.of(), List.of(), Map.of(), false, json);

        assertThat(json.toString())
                .containsIgnoringWhitespaces(
                        "\"link\": \"TM\", \"passed\": false, \"verdict\": \"fail\", \"services\": [{\"station\": \"Behind\"")
                .containsIgnoringWhitespaces("""
                        "name": "cover[TM]", "unit": "s", "bound": "at_most", "limit": 0, "worst": 4, "at_s": 1,
                        """);
    }
}
