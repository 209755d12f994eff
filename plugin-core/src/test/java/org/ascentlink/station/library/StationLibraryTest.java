package org.ascentlink.station.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationLibraryTest {
    /** As the first release wrote it. This text must never change. */
    private static final String FORMAT_1 = """
            station_library: 1
            stations:
            - keys:
                name: 007
                latitude: 28°14'45.6" N
                mask: hill.csv
                limits:
                  range: 3000 km
                later_key: kept
              files:
                hill.csv: MCw3CjkwLDcK
            ...
            """;

    @TempDir
    Path folder;

    private StationLibrary library(String text) throws IOException {
        return new StationLibrary(Files.writeString(folder.resolve("library.yaml"), text));
    }

    @Test
    void aStationIsKeptWithItsMaskAndWithoutItsTaskArc() throws Exception {
        Path scenario = folder.resolve("a.ascent");
        Files.writeString(Files.createDirectory(folder.resolve("masks")).resolve("hill.csv"), "0,7\n90,7\n");
        ScenarioText text = ScenarioText.of("""
                stations:
                  - {name: 007, latitude: 28°14'45.6" N, mask: masks/hill.csv, task_arc: {from: 1, until: 2},
                     limits: {range: 3000 km}, later_key: kept}
                """, scenario);
        StationLibrary library = new StationLibrary(folder.resolve("new/library.yaml"));

        library.keep(PortableStation.of(text, Address.of(Keys.STATIONS).item(0), scenario));

        assertThat(library.file()).usingCharset(StandardCharsets.UTF_8).hasContent(FORMAT_1);
    }

    @Test
    void bandsGoThroughTheLibraryAndAnExport() throws Exception {
        Path scenario = folder.resolve("a.ascent");
        Address first = Address.of(Keys.STATIONS).item(0);
        ScenarioText text = ScenarioText.of("""
                stations:
                  - name: Dish
                    polarization: select
                    bands:
                      - {min_frequency: 2025 MHz, max_frequency: 2120 MHz, eirp: 53 dBW}
                      - {min_frequency: 2.2 GHz, max_frequency: 2.3 GHz, gain: 42 dBi}
                """, scenario);
        StationLibrary mine = new StationLibrary(folder.resolve("mine.yaml"));
        StationLibrary yours = new StationLibrary(folder.resolve("yours.yaml"));

        mine.keep(PortableStation.of(text, first, scenario));
        StationLibrary.export(mine.stations(), folder.resolve("export.yaml"));
        assertThat(yours.importFrom(folder.resolve("export.yaml"))).isEqualTo(1);

        PortableStation dish = yours.stations().get(0).unpackedBeside(scenario);
        assertThat(dish.addedTo(ScenarioText.blank()).data(first)).isEqualTo(text.data(first));
        assertThat(dish.states(RadioKeys.GAIN)).isTrue();
        assertThat(dish.states(RadioKeys.G_OVER_T)).isFalse();
    }

    @Test
    void aStationThatIsUsedTakesNoNameThatIsTaken() throws Exception {
        Path scenario = folder.resolve("b.ascent");
        Path other = Files.writeString(folder.resolve("hill.csv"), "other");

        ScenarioText text = library(FORMAT_1)
                .stations()
                .get(0)
                .unpackedBeside(scenario)
                .addedTo(ScenarioText.of("stations:\n  - name: 007\n", scenario));

        assertThat(text.text()).contains("name: 007 2", "mask: hill-2.csv", "range: 3000 km", "later_key: kept");
        assertThat(other).hasContent("other");
        assertThat(folder.resolve("hill-2.csv")).hasContent("0,7\n90,7\n");
    }

    @Test
    void aMaskStaysInTheScenariosFolderWhateverItsName() throws Exception {
        Path inner = Files.createDirectory(folder.resolve("inner"));

        library(FORMAT_1.replace("hill.csv", "../hill.csv"))
                .stations()
                .get(0)
                .unpackedBeside(inner.resolve("b.ascent"));

        assertThat(folder.resolve("hill.csv")).doesNotExist();
        assertThat(inner).isNotEmptyDirectory();
    }

    @Test
    void anImportAddsOnlyWhatIsNew() throws Exception {
        StationLibrary library = library(FORMAT_1);
        Path changed = Files.writeString(folder.resolve("changed.yaml"), FORMAT_1.replace("3000", "2000"));
        StationLibrary.export(library.stations(), folder.resolve("same.yaml"));

        assertThat(library.importFrom(folder.resolve("same.yaml"))).isZero();
        assertThat(library.importFrom(changed)).isOne();
        assertThat(library.importFrom(changed)).isZero();
        library.remove(library.stations().subList(0, 1));
        assertThat(library.stations()).extracting(PortableStation::name).containsExactly("007 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "a: b # c", "<html>站\n\"二\"", "*x", "..."})
    void anyNameComesBack(String name) throws Exception {
        StationLibrary library = new StationLibrary(folder.resolve("library.yaml"));
        PortableStation station = new PortableStation(Map.of("name", name, "eirp", ""), Map.of());

        library.keep(station);
        library.keep(station);

        assertThat(library.stations()).containsExactly(station);
    }

    @ParameterizedTest
    @CsvSource({
        "library: 1, library: 2, newer",
        "station_library, format, not a station library",
        "'...', '', cut short",
        "'- keys:', '- keys: [', damaged",
        "MCw3, ???, damaged",
        "'mask: hill', 'mask: dale', dale.csv"
    })
    void aNewerOrDamagedLibraryIsReportedAndLeftAlone(String old, String changed, String cause) throws Exception {
        String text = FORMAT_1.replace(old, changed);
        StationLibrary library = library(text);

        assertThatThrownBy(() -> library.keep(new PortableStation(Map.of("name", "New"), Map.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(Files.readString(library.file())).isEqualTo(text);
    }
}
