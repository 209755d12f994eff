package org.ascentlink.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ascentlink.text.InputException;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks that the routes agree, times them in one run, and prints the ratios. It is no test. */
public final class Comparison {

    /** Nanoseconds, and bytes allocated, for each station and row. */
    private record Cost(double time, double bytes) {}

    private Comparison() {}

    public static void main(String[] arguments)
            throws InputException, RunnerException, IOException, InterruptedException {
        RoutesTest.assertAlike(new Workload(10, 1));
        RoutesTest.assertSameArcs(new Workload(10, 1));
        RoutesTest.assertSameOnAnyThreads(new Workload(1000, 1));
        print("The routes give the same columns and edges, and threads change nothing.%n%n");
        print("stations  step     ns: engine   Orekit   floor   Orekit/engine  engine/floor%n");
        Cost one = compare(1, 1);
        Cost ten = compare(10, 1);
        compare(1000, 1);
        Cost fine = compare(10, 0.1);
        Cost finer = measure("engine", 10, 0.01, 1);
        print(
                "%nAgainst Orekit with its event detectors, 10 stations: %.1f times as fast%n",
                measure("orekitWithArcs", 10, 1, 1).time() / ten.time());
        double[] gains = new double[5];
        for (int run = 0; run < gains.length; run++) {
            gains[run] = measure("engine", 1000, 1, 1).time()
                    / measure("engine", 1000, 1, 2).time();
        }
        Arrays.sort(gains);
        print(
                "Two threads against one, 1000 stations: %.2f times as fast (%.2f to %.2f)%n",
                gains[2], gains[0], gains[4]);
        print(
                "Ten times the stations: %.1f times the time, %.1f times the memory%n",
                10 * ten.time() / one.time(), 10 * ten.bytes() / one.bytes());
        print(
                "Ten times the samples: %.1f times the time, %.1f times the memory%n",
                10 * finer.time() / fine.time(), 10 * finer.bytes() / fine.bytes());
        print(
                "Bytes for each further station and row: %.1f, of which the result holds %d%n",
                (10 * finer.bytes() - fine.bytes()) / 9, 8 * Workload.COLUMNS);
        Skylines.main(new String[0]);
        againstRelease("Site search of 100,000 nodes", Jobs.example());
        againstRelease(
                "1,000 dispersed flights", Jobs.dispersed(Files.createTempDirectory(Path.of("target"), "flights")));
    }

    private static void againstRelease(String job, Path scenario) throws IOException, InterruptedException {
        List<Jobs.Outcome> released = Jobs.run(scenario, true);
        List<Jobs.Outcome> present = Jobs.run(scenario, false);
        assertThat(present.get(0).result()).isEqualTo(released.get(0).result());
        for (int run : new int[] {0, present.size() - 1}) {
            print(
                    "%s, %s: %.1f s of CPU, %.2f of the release's %.1f s%n",
                    job,
                    run == 0 ? "in a new JVM" : "once more in it",
                    present.get(run).seconds(),
                    present.get(run).seconds() / released.get(run).seconds(),
                    released.get(run).seconds());
        }
    }

    private static Cost compare(int stations, double step) throws RunnerException {
        Cost engine = measure("engine", stations, step, 1);
        double orekit = measure("orekit", stations, step, 1).time();
        double floor = measure("floor", stations, step, 1).time();
        print(
                "%8d  %3.1f s %12.0f %8.0f %7.0f %15.1f %13.1f%n",
                stations, step, engine.time(), orekit, floor, orekit / engine.time(), engine.time() / floor);
        return engine;
    }

    private static Cost measure(String route, int stations, double step, int threads) throws RunnerException {
        RunResult run = new Runner(new OptionsBuilder()
                        .include(Routes.class.getName() + "." + route + "$")
                        .param("stations", String.valueOf(stations))
                        .param("step", String.valueOf(step))
                        .param("threads", String.valueOf(threads))
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        double samples = stations * (720 / step + 1);
        return new Cost(
                run.getPrimaryResult().getScore() / samples,
                run.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / samples);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
