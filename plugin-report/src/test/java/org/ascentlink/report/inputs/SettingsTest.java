package org.ascentlink.report.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.io.units.Measure;
import org.ascentlink.report.page.Page;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Source;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    private static final Path ROOT = Path.of(System.getProperty("ascentlink.root"));
    private static final Path BUDGET = ROOT.resolve("examples/link-budget/scenario.ascent");
    private static final Path ROCKET = ROOT.resolve("examples/sounding-rocket/scenario.ascent");

    private static Map<String, String> listed(Scenario scenario) {
        return Settings.of(scenario).all().stream()
                .collect(Collectors.toMap(
                        setting -> setting.slot().address().toString(),
                        setting -> setting.value() + " " + setting.origin()));
    }

    @Test
    void aNewKeyAppearsByItself() throws Exception {
        Key depth = Key.optional("depth", new Syntax.Amount(Measure.TIME), "7 s");
        Key buoys = new Key.Blocks("buoys", false, List.of(Keys.NAME, depth));
        Slot top = new Slot(
                Address.TOP, new Key.Block("top", true, List.of(Key.optional("tide", new Syntax.Text()), buoys)), "");
        ScenarioText text = ScenarioText.of("{tide: <spring>, buoys: [{name: A, depth: 3}, {name: B}]}", BUDGET);
        Page page = new Page("", "");
        StringWriter html = new StringWriter();

        InputSection.tables(new Settings(top, text, BUDGET, Map.of())).forEach(page::table);
        page.write(html);

        assertThat(html.toString())
                .contains(
                        ">tide</td><td>&lt;spring&gt;<",
                        "</b> buoys</caption>",
                        "<td>A</td><td class=\"amount\">3 s</td>")
                .contains("<td>B</td><td class=\"amount default\">7 s <small>default</small>");
    }

    @Test
    void aDefaultIsListedOnlyWhereItTakesPart() throws Exception {
        assertThat(listed(new ScenarioReader().read(BUDGET)))
                .contains(
                        entry("launch.azimuth", "104 deg STATED"),
                        entry("links[2].frequency", "2230 MHz STATED"),
                        entry("mounting.yaw", "0 deg DEFAULT"),
                        entry("links[2].modulation_loss", "0 dB DEFAULT"),
                        entry("links[2].cover.stations", "1 DEFAULT"),
                        entry("links[1].misalignment", "90 deg DEFAULT"),
                        entry("stations[4].axial_ratio", "0 dB DEFAULT"),
                        entry("stations[1].wet_refractivity", "47.5 DEFAULT"))
                .doesNotContainKeys("links[1].modulation_loss", "links[1].cover.stations");
        assertThat(listed(new ScenarioReader().read(ROCKET)))
                .contains(entry("atmosphere.gas", "false DEFAULT"), entry("attitude_error.roll", "0 deg DEFAULT"))
                .doesNotContainKeys(
                        "links[1].misalignment", "links[1].polarization_tilt", "stations[1].wet_refractivity");
    }

    @Test
    void anUnsavedEditIsWhatIsListedAndSummed(@TempDir Path folder) throws Exception {
        String text = Files.readString(ROCKET).replace("2250 MHz", "2.3 GHz");
        Path file = Files.writeString(folder.resolve("s.ascent"), "abc");
        Files.copy(ROCKET.resolveSibling("flight.csv"), folder.resolve("flight.csv"));
        Scenario scenario = new ScenarioReader().read(file, text);

        InputFile unsaved = InputFile.of(scenario).get(0);
        Files.writeString(file, text);
        InputFile saved = InputFile.of(scenario).get(0);

        assertThat(listed(scenario)).containsEntry("links[1].frequency", "2.3 GHz STATED");
        assertThat(unsaved.name()).contains("not the saved one");
        assertThat(saved).isEqualTo(new InputFile("s.ascent", unsaved.checksum()));
        // The digest of "abc" in FIPS 180.
        assertThat(InputFile.of(scenario.withSource(new Source("abc", Map.of())))
                        .get(0)
                        .checksum())
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void aFileThatStandsInIsListedInPlaceOfWhatTheScenarioSays() throws Exception {
        Path other = ROOT.resolve("examples/parking-orbit");
        Scenario scenario = new ScenarioReader()
                .withTrajectory(other.resolve("trajectory.csv"))
                .withAttitude(other.resolve("attitude.csv"))
                .read(ROCKET);

        assertThat(listed(scenario))
                .contains(
                        entry("trajectory.file", "…/trajectory.csv STAND_IN"),
                        entry("attitude.file", "…/attitude.csv STAND_IN"))
                .doesNotContainKey("attitude.assume");
    }

    @Test
    void aChangedScenarioNoLongerSpeaksOfItsText() throws Exception {
        Scenario turned = new ScenarioReader()
                .read(BUDGET).toBuilder()
                        .mounting(new BodyAngles(0, 0, Math.PI / 4))
                        .build();

        assertThat(listed(turned))
                .contains(
                        entry("mounting.roll", "45 deg STATED"),
                        entry("antennas[1].pattern", "given as data STATED"),
                        entry("links[3].threshold", "-120 dBm STATED"),
                        entry("links[2].tolerances[4].distribution", "gaussian STATED"));
    }

    @Test
    void aScenarioWithNoTextHasEveryQuantityThatItsTextHad() throws Exception {
        Scenario read = new ScenarioReader().read(BUDGET);
        Map<String, Double> stated = quantities(read);
        Map<String, Double> held = quantities(read.toBuilder().build());

        assertThat(stated).hasSizeGreaterThan(100);
        assertThat(held).containsOnlyKeys(stated.keySet());
        stated.forEach(
                (key, value) -> assertThat(held.get(key)).as(key).isCloseTo(value, within(1e-8 * Math.abs(value))));
    }

    private static Map<String, Double> quantities(Scenario scenario) throws InputException {
        Map<String, Double> values = new HashMap<>();
        for (Setting setting : Settings.of(scenario).all()) {
            if (setting.slot().key() instanceof Key.Value<?> key && key.syntax() instanceof Syntax.Amount amount) {
                values.put(setting.slot().address().toString(), amount.parse(setting.value(), Place.of(BUDGET)));
            }
        }
        return values;
    }
}
