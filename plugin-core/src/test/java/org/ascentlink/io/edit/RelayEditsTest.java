package org.ascentlink.io.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.io.schema.ScenarioYaml;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;

/** Stations and relays share their names. */
class RelayEditsTest {
    private static final Path FILE = Path.of("scenario.ascent");
    private static final Slot STATIONS = Slot.of(Keys.STATIONS);
    private static final Slot RELAYS = Slot.of(Keys.RELAYS);
    private static final Slot RECORDS = Slot.of(RecordKeys.RECORDS);

    private final ScenarioText text;

    RelayEditsTest() throws InputException {
        text = ScenarioText.of("""
                launch: {latitude: 1, longitude: 2, height: 3, azimuth: 4}
                trajectory: {file: t.csv}
                relays:
                  - {name: East, longitude: 170}
                  - {name: West, longitude: 80}
                stations:
                  - {name: East 2, latitude: 1, longitude: 2, height: 3}
                records:
                  - {station: East, file: a.csv}
                """, FILE);
    }

    private Entry entry(Slot item, Key key) {
        return new Entry(text, item.below(key), FILE);
    }

    @Test
    void aNameOfTheOtherListCannotBeTyped() {
        assertThatThrownBy(() -> entry(RELAYS.item(0), Keys.NAME).typed("East 2"))
                .hasMessageContaining("East 2");
        assertThatThrownBy(() -> entry(STATIONS.item(0), Keys.NAME).typed("West"))
                .hasMessageContaining("West");
    }

    @Test
    void aCopyAndALibrarysStationAvoidTheOtherListsNames() {
        assertThat(Items.names(Items.duplicated(text, RELAYS.item(0)), RELAYS))
                .containsExactly("East", "East 3", "West");
        assertThat(Items.names(new PortableStation(Map.of("name", "West"), Map.of()).addedTo(text), STATIONS))
                .containsExactly("East 2", "West 2");
    }

    @Test
    void aRecordFollowsItsRelay() throws InputException {
        assertThat(entry(RECORDS.item(0), RecordKeys.STATION).choices()).containsExactly("East 2", "East", "West");
        assertThat(entry(RELAYS.item(0), Keys.NAME).typed("Pacific").text()).contains("{station: Pacific,");
        assertThat(RECORDS.children(Items.removed(text, RELAYS.item(0)))).isEmpty();
    }

    @Test
    void theLastStationCanGoWhileARelayRemains() throws InputException {
        String left = Items.removed(text, STATIONS.item(0)).text();

        assertThat(ScenarioYaml.parse(left, FILE).get(Keys.STATIONS)).isEmpty();
        assertThat(ScenarioYaml.parse(left, FILE).get(Keys.RELAYS)).hasSize(2);
    }

    @Test
    void aNewRelayMustStateItsClearance() throws InputException {
        NewItem relay = NewItem.in(text, RELAYS, FILE);

        assertThatThrownBy(() -> relay.with(List.of("Far", "10", "", "", "9"), List.of()))
                .hasMessageContaining("needed");
        assertThat(relay.with(List.of("Far", "10", "50", "", "9"), List.of()).text())
                .contains("longitude: 10 deg", "clearance: 50 km", "g_over_t: 9 dB/K");
    }
}
