package org.ascentlink.chart.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.io.ScenarioReader;
import org.jfree.chart.axis.NumberAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvelopeBandTest {
    @TempDir
    Path folder;

    /** Still, 20 km over the station, but for the heights given by row. */
    private void hover(String file, Map<Integer, Integer> heights) throws IOException {
        Files.write(
                folder.resolve(file),
                IntStream.rangeClosed(0, 1000)
                        .mapToObj(t -> t + "," + (6378137 + heights.getOrDefault(t, 20_000)) + ",1,0,0,0,0")
                        .toList());
    }

    @Test
    void keepsAOneRowPeakAndDipInScale() throws Exception {
        hover("nominal.csv", Map.of());
        hover("odd.csv", Map.of(333, 30_000, 335, 15_000));
        AnalysisResult result = Analysis.run(new ScenarioReader().read(folder.resolve("s.ascent"), """
                launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
                trajectory: {file: nominal.csv}
                dispersed: [{trajectory: odd.csv}]
                stations: [{name: S, latitude: 0, longitude: 0, height: 0}]
                """));
        Panel range = new Panels(result.stations().get(0), result.dispersion())
                .range()
                .get(0);
        NumberAxis time = new NumberAxis();
        time.setRange(0, 1000);
        NumberAxis kilometres = new NumberAxis();
        kilometres.setRange(0, 40);

        Rectangle2D band = new EnvelopeBand(
                        range.traces().get(0).sides(), new Rectangle2D.Double(0, 0, 50, 400), time, kilometres)
                .shape()
                .getBounds2D();

        assertThat(band.getMinY()).isCloseTo(100, within(0.01));
        assertThat(band.getMaxY()).isCloseTo(250, within(0.01));
        assertThat(range.scale().getLowerBound()).isLessThan(15);
        assertThat(range.scale().getUpperBound()).isGreaterThan(30);
    }
}
