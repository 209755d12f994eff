package org.ascentlink.io.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.flight.Flight;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.schema.KeyText;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
    private static final Path EXAMPLE =
            Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/scenario.ascent");

    private ScenarioText text = ScenarioText.blank();

    @BeforeEach
    void readTheExample() throws InputException {
        text = ScenarioText.of(ScenarioFile.read(EXAMPLE), EXAMPLE);
    }

    private Slot slot(String address) {
        return Slot.nearest(Address.of(new Place(EXAMPLE, 0, address)), text);
    }

    private Entry entry(String address) {
        return new Entry(text, slot(address), EXAMPLE);
    }

    private Entry type(String address, String typed) throws InputException {
        text = entry(address).typed(typed);
        return entry(address);
    }

    private Scenario read() throws InputException {
        return new ScenarioReader().read(EXAMPLE, text.text());
    }

    private static Stream<Slot> schema(Slot slot) {
        List<Slot> below = slot.isList() ? List.of(slot.item(0)) : slot.children(ScenarioText.blank());
        return Stream.concat(Stream.of(slot), below.stream().flatMap(EditingTest::schema));
    }

    @Test
    void everyKeyHasALabelAndAHint() {
        assertThat(schema(Slot.TOP)).hasSizeGreaterThan(50).allSatisfy(slot -> {
            for (String suffix : List.of(slot.isItem() ? "_ITEM" : "", "_HINT")) {
                assertThat(KeyText.of(slot.within(), slot.key(), suffix))
                        .as("KeyText %s for %s", suffix, slot.address())
                        .isPresent();
            }
        });
        assertThat(slot("launch.azimuth").label()).isEqualTo("Launch azimuth");
        assertThat(slot("stations[2]").label()).isEqualTo("Station");
    }

    @Test
    void anUnknownAddressLeadsToTheNearestSlot() {
        assertThat(slot("stations[2].limits.rang").address()).hasToString("stations[2].limits");
        assertThat(slot("stations[9].name").address()).hasToString("stations");
    }

    @Test
    void aNumberAloneTakesTheUsualUnit() throws InputException {
        assertThat(type("links[1].frequency", "2100").shown()).isEqualTo("2100 MHz");
        assertThat(type("links[1].frequency", " 2.1 GHz ").shown()).isEqualTo("2.1 GHz");
        assertThat(type("links[1].threshold", "-100").shown()).isEqualTo("-100 dBm");
        assertThat(type("links[2].threshold", "50").shown()).isEqualTo("50 dBHz");
        assertThat(type("stations[1].name", "7").shown()).isEqualTo("7");
    }

    @Test
    void aWrongOrMissingValueIsKeptAndExplained() throws InputException {
        assertThat(type("launch.latitude", "95").fault().orElseThrow().toString())
                .contains("95 deg", "90 deg");
        assertThat(type("links[2].threshold", "5 dB").fault()).isPresent();
        assertThat(type("links[2].threshold", "-100 dBm").fault()).isEmpty();
        assertThat(type("launch.height", "").fault()).isPresent();
        assertThat(type("stations[3].task_arc.from", "").fault()).isPresent();
        assertThat(type("stations[3].task_arc.until", "").fault()).isEmpty();
        assertThat(text.text()).doesNotContain("task_arc");
    }

    @Test
    void linksFollowARenamedAntenna() throws InputException {
        type("antennas[1].name", "Top, left");
        assertThat(entry("links[2].antennas").names()).containsExactly("Top, left", "-Z");
        assertThat(type("links[3].antennas", "Stage，Top, left").names()).containsExactly("Stage", "Top, left");
        assertThat(read().antennas().get(0).name()).isEqualTo("Top, left");
        assertThatThrownBy(() -> type("antennas[1].name", "-Z")).hasMessageContaining("in use");
        assertThatThrownBy(() -> type("antennas[1].name", " ")).hasMessageContaining("needed");
    }

    @Test
    void aMentionKeepsItsFormAndComment() throws InputException {
        String yaml = """
                antennas: [{name: A}, {name: B}]
                links:
                  - antennas: A
                  - antennas:
                      - B  # spare
                      - A  # prime
                """;
        text = ScenarioText.of(yaml, EXAMPLE);
        type("antennas[1].name", "C");
        assertThat(text.text()).isEqualTo(yaml.replace("A", "C"));
    }

    @Test
    void aLinkThatLosesItsOnlyAntennaDoesNotTakeAllOthers() throws InputException {
        text = Items.removed(text, slot("antennas[1]"));
        assertThat(entry("links[1].antennas").names()).containsExactly("-Z");
        text = Items.removed(text, slot("antennas[2]"));
        assertThatThrownBy(this::read).hasMessageContaining("links[3].antennas");
        assertThat(entry("links[3].antennas").shown()).isEqualTo("[]");
        type("links[3].antennas", "");
        assertThat(read().antennas()).hasSize(1);
    }

    @Test
    void clearingALinksLastAntennaDoesNotGiveItAll() throws InputException {
        assertThat(type("links[3].antennas", "").shown()).isEqualTo("[]");
        assertThatThrownBy(this::read).hasMessageContaining("links[3].antennas");
    }

    @Test
    void aScheduleThatLosesItsOnlyAntennaDoesNotFreeTheLink() throws InputException {
        text = Items.added(text, slot("links[1].schedule"));
        text = Items.removed(text, slot("antennas[1]"));
        assertThatThrownBy(this::read).hasMessageContaining("links[1].schedule");
    }

    @Test
    void duplicatedItemsCanBeAnalysed() throws InputException {
        text = Items.added(text, Slot.of(Keys.DISPERSED));
        for (Slot list : Slot.TOP.children(text).stream()
                .filter(slot -> text.size(slot.address()) > 0)
                .toList()) {
            text = Items.duplicated(text, list.item(0));
        }
        assertThat(Items.names(text, Slot.of(Keys.EVENTS)))
                .startsWith("Staging 1", "Staging 3")
                .doesNotHaveDuplicates();
        assertThat(Analysis.run(read()).stations())
                .map(each -> each.station().name())
                .containsExactly("Launch-area", "Launch-area 2", "Uprange", "Downrange", "Ship");
    }

    @Test
    void aFlightIsReadAgainOnlyWhenItsKeysOrFilesChange(@TempDir Path folder) throws Exception {
        Path attitude = Files.copy(EXAMPLE.resolveSibling("attitude.csv"), folder.resolve("attitude.csv"));
        type("attitude.file", attitude.toString());
        ScenarioReader reader = new ScenarioReader().remembering();
        Flight first = reader.read(EXAMPLE, text.text()).flight();
        type("stations[1].height", "5");
        assertThat(reader.read(EXAMPLE, text.text()).flight()).isSameAs(first);
        type("launch.azimuth", "100");
        Flight second = reader.read(EXAMPLE, text.text()).flight();
        assertThat(second).isNotSameAs(first);
        Files.writeString(attitude, Files.readString(attitude) + "\n");
        assertThat(reader.read(EXAMPLE, text.text()).flight()).isNotSameAs(second);
    }

    @Test
    void savingKeepsLineEndsPermissionsAndALink(@TempDir Path folder) throws IOException, InputException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX files");
        Path real = Files.writeString(folder.resolve("real.ascent"), "\uFEFF# mine\r\nname: A long one\r\n");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.ascent"), real.getFileName());

        ScenarioFile.write(link, ScenarioFile.read(link).replace("A long one\n", "B\nstep: 2\n"));

        assertThat(Files.readString(real)).isEqualTo("\uFEFF# mine\r\nname: B\r\nstep: 2\r\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
        assertThat(link).isSymbolicLink();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aScheduleStartsLaterEachTimeAndFollowsItsAntennas() throws InputException {
        text = ScenarioText.of("antennas: [{name: A}, {name: B}]\nlinks:\n  - name: L\n", EXAMPLE);
        for (int count = 0; count < 3; count++) {
            text = Items.added(text, slot("links[1].schedule"));
        }
        assertThat(entry("links[1].schedule[1].antenna").choices()).containsExactly("A", "B");
        type("antennas[2].name", "C");
        assertThat(text.text()).containsSubsequence("0 s, antenna: A", "10 s, antenna: C", "20 s, antenna: A");
        text = Items.removed(text, slot("antennas[1]"));
        assertThat(text.text()).contains("10 s, antenna: C").doesNotContain("antenna: A");
    }

    @Test
    void aPatternStandsInForTheGain() throws InputException {
        assertThat(type("antennas[1].gain", "").fault()).isPresent();
        type("antennas[1].gain", "3");
        type("antennas[1].pattern", "p.csv");
        assertThat(entry("antennas[1].gain").shown()).isEmpty();
        assertThat(entry("antennas[1].gain").fault()).isEmpty();
    }
}
