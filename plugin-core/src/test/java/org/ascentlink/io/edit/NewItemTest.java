package org.ascentlink.io.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.setup.StartingValues;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;

class NewItemTest {
    private static final Path FILE = Path.of("scenario.ascent");
    private static final String LINKS = """
            links:
              - {name: All}
              - {name: One, antennas: A}
              - {name: Both, antennas: [A, B]}
            """;
    private static final String SCENARIO =
            "launch: {latitude: 1, longitude: 2, height: 3}\nantennas: [{name: A}, {name: B}]\n" + LINKS;
    private static final List<String> ANTENNA = List.of("C", "0", "10", "60", "-3", "");

    private static NewItem item(String yaml, Key list) throws InputException {
        return NewItem.in(ScenarioText.of(yaml, FILE), Slot.of(list), FILE);
    }

    private static List<List<String>> antennasOfLinks(ScenarioText text) {
        return Slot.of(Keys.LINKS).children(text).stream()
                .map(link -> text.values(link.address().key(Keys.LINK_ANTENNAS)))
                .toList();
    }

    @Test
    void nothingButANameIsProposed() throws InputException {
        for (Key list : List.<Key>of(Keys.ANTENNAS, Keys.LINKS, Keys.STATIONS)) {
            NewItem item = item(SCENARIO, list);
            List<String> proposed = item.fields().stream().map(Entry::shown).toList();
            assertThat(proposed.stream().skip(1)).containsOnly("");
            assertThatThrownBy(() -> item.with(proposed, List.of())).hasMessageContaining("needed");
        }
    }

    @Test
    void aBandAndAToleranceAreAskedForAndAdded() throws InputException {
        ScenarioText text = ScenarioText.of("stations: [{name: S}]\n" + LINKS, FILE);
        NewItem band = NewItem.in(text, Slot.of(Keys.STATIONS).item(0).below(RadioKeys.BANDS), FILE);
        NewItem tolerance = NewItem.in(text, Slot.of(Keys.LINKS).item(0).below(LinkKeys.TOLERANCES), FILE);

        assertThat(band.with(List.of("2200", "2.3 GHz", "", "", "42", "150", "select", "", "7"), List.of())
                        .text())
                .contains(
                        "min_frequency: 2200 MHz",
                        "gain: 42 dBi",
                        "noise_temperature: 150 K",
                        "polarization: select",
                        "diameter: 7 m");
        assertThat(tolerance
                        .with(List.of("Cable", "1", "", "uniform"), List.of())
                        .text())
                .contains("name: Cable", "adverse: 1 dB", "distribution: uniform");
        assertThatThrownBy(() -> tolerance.with(List.of("Cable", "1", "", ""), List.of()))
                .isInstanceOf(InputException.class);
    }

    @Test
    void onlyTheChosenLinksUseANewAntenna() throws InputException {
        NewItem antenna = item(SCENARIO, Keys.ANTENNAS);

        assertThat(antennasOfLinks(antenna.with(ANTENNA, List.of("One", "Both"))))
                .containsExactly(List.of("A", "B"), List.of("A", "C"), List.of("A", "B", "C"));
        ScenarioText forAll = antenna.with(ANTENNA, List.of("All"));
        assertThat(antennasOfLinks(forAll)).containsExactly(List.of(), List.of("A"), List.of("A", "B"));
        assertThat(forAll.text()).containsSubsequence("name: C", "half_beam: 60 deg", "gain: -3 dBi");
    }

    @Test
    void theFirstAntennaCannotBeKeptFromALink() throws InputException {
        NewItem first = item("links: [{name: TM}]\n", Keys.ANTENNAS);

        assertThatThrownBy(() -> first.with(ANTENNA, List.of())).hasMessageContaining("'TM' has no other antenna");
        assertThat(first.with(ANTENNA, List.of("TM")).text()).contains("name: C");
    }

    @Test
    void noLinkUsesTheCopyOfAnAntenna() throws InputException {
        ScenarioText text = Items.duplicated(
                ScenarioText.of(SCENARIO, FILE), Slot.of(Keys.ANTENNAS).item(0));

        assertThat(antennasOfLinks(text)).containsExactly(List.of("A", "B"), List.of("A"), List.of("A", "B"));
    }

    @Test
    void anAntennaStatesItsBeamUnlessItHasAPattern() throws InputException {
        NewItem antenna = item(SCENARIO, Keys.ANTENNAS);

        assertThatThrownBy(() -> antenna.with(List.of("C", "0", "0", "", "0", ""), List.of()))
                .hasMessageContaining("half_beam");
        assertThatThrownBy(() -> antenna.with(List.of("C", "0", "0", "60", "0", "p.csv"), List.of()))
                .hasMessageContaining("not both");
        assertThatThrownBy(() -> antenna.with(List.of("A", "0", "0", "60", "0", ""), List.of()))
                .hasMessageContaining("in use");
        assertThat(antenna.with(List.of("C", "0", "0", "", "", "p.csv"), List.of())
                        .text())
                .contains("pattern: p.csv");
    }

    @Test
    void aLinkNamesItsAntennasAndADownlinkItsPower() throws InputException {
        NewItem link = item(SCENARIO, Keys.LINKS);
        List<String> up = List.of("TC", "up", "2050", "", "", "-112", "", "", "", "3", "6");

        assertThatThrownBy(() -> link.with(up, List.of())).hasMessageContaining("links[4].antennas");
        assertThat(antennasOfLinks(link.with(up, List.of("B")))).last().isEqualTo(List.of("B"));
        assertThatThrownBy(() ->
                        link.with(List.of("TM", "down", "2230", "", "", "51", "", "", "", "3", "6"), List.of("B")))
                .hasMessageContaining("links[4].eirp");
    }

    @Test
    void theWizardsRowsAskForWhatADefaultWouldFlatter() {
        assertThat(TypedBlock.of(Keys.ANTENNAS, Map.of()).fault(Keys.HALF_BEAM)).isPresent();
        assertThat(TypedBlock.of(Keys.STATIONS, Map.of()).fault(Keys.MIN_ELEVATION))
                .isPresent();
        assertThat(List.<Key>of(Keys.EIRP, Keys.THRESHOLD, Keys.OTHER_LOSSES, Keys.REQUIRED_MARGIN, Keys.LINK_ANTENNAS))
                .allMatch(key -> TypedBlock.of(Keys.LINKS, StartingValues.downlink())
                        .fault(key)
                        .isPresent());
    }
}
