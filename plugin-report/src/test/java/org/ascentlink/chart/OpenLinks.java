package org.ascentlink.chart;

import java.nio.file.Path;
import java.util.Optional;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.io.ScenarioReader;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** Results in which a link is open while the vehicle is in sight. */
public final class OpenLinks {
    private static final Path EXAMPLE =
            Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/scenario.ascent");

    private OpenLinks() {}

    public static AnalysisResult example() throws Exception {
        return Analysis.run(new ScenarioReader().read(EXAMPLE));
    }

    /** The example's flight from a hill by the pad, through an all-round antenna and without its attitude. */
    public static AnalysisResult hill(double minElevation, String losses) throws Exception {
        return Analysis.run(new ScenarioReader().read(EXAMPLE, """
                launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
                trajectory: {file: trajectory.csv}
                step: 10 s
                antennas: [{name: Omni, elevation: 0, azimuth: 0, gain: 0 dBi}]
                links:
                  - {name: TC, direction: up, frequency: 2050 MHz, threshold: -112 dBm}
                  - {name: TM, direction: down, frequency: 2230 MHz, power: 2 W, threshold: 51 dBHz, losses: [%s]}
                stations:
                  - {name: Hill, latitude: 28.1, longitude: 102, height: 2000, min_elevation: %s, eirp: 53 dBW, g_over_t: 21 dB/K}
                """.formatted(losses, minElevation)));
    }

    /** TM is lost for half a millisecond, between two rows. */
    public static AnalysisResult dropOut() throws Exception {
        return hill(0, "{name: Flash, loss: 200 dB, from: 204 s, until: 204.0005 s}");
    }

    public static Picture picture(JFreeChart chart, int height) {
        return new Picture(chart, new Picture.Look(800, height, 1, new Range(0, 700), Optional.empty()));
    }
}
