package org.ascentlink.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnMapTest {
    @TempDir
    Path folder;

    private ColumnMap map(String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        return ColumnMap.of(draft(Map.of()), Keys.TRAJECTORY, null).orElseThrow();
    }

    private Draft draft(Map<String, Object> columns) {
        String file = folder.resolve("t.csv").toString();
        return Draft.EMPTY.with(
                Keys.TRAJECTORY, columns.isEmpty() ? Map.of("file", file) : Map.of("file", file, "columns", columns));
    }

    private List<String> lastRow(ColumnMap map) throws Exception {
        return FilePreview.of(draft(map.option()), Keys.TRAJECTORY).rows().get(1);
    }

    @Test
    void oneChoiceCompletesWhatTheHeadersGiveAndKeepsTheirUnits() throws Exception {
        ColumnMap map = map("Title\nuhr,lon,lat,oben\ns,deg,deg,ft\n0,20,10,0\n10,20,10,1000\n");

        assertThat(map.excerpt().rows()).startsWith(List.of("0", "20", "10", "0"));
        assertThat(map.option()).containsOnlyKeys("latitude", "longitude");
        assertThat(lastRow(map.with(0, "time").with(3, "height")))
                .containsExactly("10", "10.00000", "20.00000", "304.8", "30.5");
    }

    @Test
    void aHeaderInACommentIsShownAndKeepsItsUnits() throws Exception {
        ColumnMap map = map("# time (s),lat,lon,oben (ft)\n0,10,20,0\n10,10,20,1000\n");

        assertThat(map.excerpt().headers()).endsWith("oben (ft)");
        assertThat(lastRow(map.with(3, "height"))).contains("304.8");
    }

    @Test
    void aColumnGoesByItsPositionUnlessItsHeaderIsItsOwn() throws Exception {
        assertThat(map("time,lat,lon,alt,alt\n0,10,20,0,5\n10,10,20,100,7\n")
                        .with(4, "height")
                        .option())
                .isEqualTo(Map.of("time", "time", "latitude", "lat", "longitude", "lon", "height", "5"));
        assertThat(map("7,0,10,20,0\n7,10,10,20,100\n").with(1, "time").option())
                .isEqualTo(Map.of("time", "2"));
    }

    @Test
    void aQuantityDisplacesWhatCannotStandBesideIt() throws Exception {
        ColumnMap map = map("t,x,y,z,vx,vy,vz,lat,lon,h\n0,1,2,3,4,5,6,7,8,9\n1,1,2,3,4,5,6,7,8,9\n");

        assertThat(map.without(5).option()).containsOnlyKeys("time", "x", "y", "z");
        assertThat(map.without(5).with(4, "vx").option()).isEqualTo(map.option());
        assertThat(map.without(5).with(7, "latitude").option())
                .containsOnlyKeys("time", "latitude", "longitude", "height");
    }

    @Test
    void aSavedScenarioChangesOnlyWhereTheMappingDid() throws Exception {
        Path file = folder.resolve("s.ascent");
        String saved = "format: 1\ntrajectory:\n  file: ./t.csv  # from the maker\n  frame: launch\n";
        ScenarioText text = ScenarioText.of(saved + "  decimal: point\n", file);
        Map<String, Object> before = Draft.ofFlight(text, file).keys(Keys.TRAJECTORY);
        Map<String, Object> after = Map.of("file", before.get("file"), "frame", "launch", "columns", Map.of("x", "2"));

        assertThat(Draft.restated(text, file, Keys.TRAJECTORY, before, after).text())
                .startsWith(saved)
                .contains("x: 2")
                .doesNotContain("decimal");
    }
}
