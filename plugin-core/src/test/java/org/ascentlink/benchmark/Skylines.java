package org.ascentlink.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.terrain.TerrainFiles;
import org.ascentlink.io.terrain.Tiles;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.terrain.Ground;
import org.ascentlink.text.InputException;
import org.orekit.bodies.GeodeticPoint;

/** Compares a station's skyline with an analysis of the example, turn by turn on one thread, by its CPU time. */
public final class Skylines {
    private static final int WARM_UP = 40;
    private static final int TURNS = 41;

    private Skylines() {}

    /** Without arguments it takes made-up hills; or else a tile, and a latitude and a longitude in degrees. */
    public static void main(String[] arguments) throws IOException, InputException {
        boolean own = arguments.length > 0;
        Path tile = own
                ? Path.of(arguments[0])
                : Tiles.write(Files.createTempDirectory(Path.of("target"), "tiles"), 43, 7, 1201, Tiles::hills);
        GeodeticPoint place = Tiles.above(
                TerrainFiles.open(tile),
                own ? Double.parseDouble(arguments[1]) : 43.79,
                own ? Double.parseDouble(arguments[2]) : 7.2,
                20);
        ForkJoinPool pool = new ForkJoinPool(1);
        double[][] turns = new double[WARM_UP + TURNS][];
        Arrays.setAll(turns, turn -> pool.submit(() -> turn(tile, place, turn)).join());
        pool.shutdown();
        for (int kind = 0; kind < 2; kind++) {
            int at = 2 * kind;
            System.out.printf(
                    Locale.ROOT,
                    "A skyline, %s: %.1f ms, which is %.1f analyses of the example%n",
                    kind == 0 ? "with the files read" : "from the files",
                    median(turns, times -> times[at]) / 1e6,
                    median(turns, times -> times[at] / times[at + 1]));
        }
    }

    private static double median(double[][] turns, ToDoubleFunction<double[]> figure) {
        return Stream.of(turns).skip(WARM_UP).mapToDouble(figure).sorted().toArray()[TURNS / 2];
    }

    /** The times of the skyline and of the analysis; and of both again, with reading their files. */
    private static double[] turn(Path tile, GeodeticPoint place, int turn) throws InputException {
        long start = now();
        Scenario example = new ScenarioReader().read(Jobs.example());
        long read = now();
        for (int run = 0; run < 10; run++) {
            Analysis.run(example);
        }
        long analysed = now();
        // Under a name that it has not had, nothing of the tile is remembered.
        Ground ground = TerrainFiles.open(tile.resolveSibling("./".repeat(turn + 1) + tile.getFileName()))
                .surroundings(place)
                .ground();
        long first = now();
        ground.ridgesAt(place);
        double analysis = (analysed - read) / 10.0;
        return new double[] {(double) (now() - first), analysis, (double) (first - analysed), read - start + analysis};
    }

    private static long now() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
