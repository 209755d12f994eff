package org.ascentlink.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.Progress;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.analysis.SiteSearch;
import org.ascentlink.analysis.Sites;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;

/**
 * Two long jobs, from reading the files to the result, each three times in a JVM of its own. They use only the exported API, so that the
 * release which the API is checked against can run them too.
 */
public final class Jobs {
    private static final Path ROOT = Path.of(System.getProperty("ascentlink.root"));

    /** The CPU time of all threads, the compiler's too, and a figure that tells whether two runs came to the same. */
    record Outcome(double seconds, String result) {}

    private Jobs() {}

    public static void main(String[] arguments) throws InputException {
        long before = 0;
        for (int run = 0; run < 3; run++) {
            Scenario scenario = new ScenarioReader().read(Path.of(arguments[0]));
            double result = scenario.dispersed().isEmpty() ? searchSites(scenario) : disperse(scenario);
            long now = ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos();
            System.out.printf(Locale.ROOT, "%s %.2f%n", (now - before) / 1e9, result);
            before = now;
        }
    }

    /** 250 by 400 nodes under the flight, over 500 s. */
    private static double searchSites(Scenario scenario) {
        Sites sites = new SiteSearch(
                        scenario,
                        scenario.stations().get(3),
                        scenario.links().get(0),
                        new SiteGrid(10, 34.9, 100, 139.9, 0.1))
                .during(new Interval(220, 720))
                .run(Progress.NONE);
        return sites.nodes().mapToDouble(sites::coveredTime).sum();
    }

    private static double disperse(Scenario scenario) {
        var result = Analysis.run(scenario);
        return result.stations().stream()
                .flatMap(station -> result.dispersion().orElseThrow().checks(station).stream())
                .mapToDouble(worst -> worst.check().worst().orElseThrow() + worst.failures())
                .sum();
    }

    static Path example() {
        return ROOT.resolve("examples/parking-orbit/scenario.ascent");
    }

    /** Copies the example into a folder, with 1,000 dispersed trajectories that go a little less or more far. */
    static Path dispersed(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(example().getParent())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        List<String> lines = Files.readAllLines(folder.resolve("trajectory.csv"));
        List<double[]> rows = lines.stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Random random = new Random(1);
        for (int run = 0; run < 1000; run++) {
            double scale = 1 + 0.004 * random.nextGaussian();
            StringBuilder text = new StringBuilder(lines.get(0));
            for (double[] row : rows) {
                text.append('\n').append(row[0]);
                for (int column = 1; column < 7; column++) {
                    double pad = rows.get(0)[column];
                    text.append(',').append(Math.rint(1e4 * (pad + scale * (row[column] - pad))) / 1e4);
                }
            }
            Files.writeString(folder.resolve("run-" + run + ".csv"), text);
        }
        return Files.writeString(
                folder.resolve("scenario.ascent"), "dispersed: [{trajectory: run-*.csv}]\n", StandardOpenOption.APPEND);
    }

    static List<Outcome> run(Path scenario, boolean released) throws IOException, InterruptedException {
        List<String> path = new ArrayList<>(List.of(System.getProperty("java.class.path")));
        if (released) {
            path.add(0, ROOT.resolve("plugin-core/api/released.jar").toString());
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-Dascentlink.root=" + ROOT,
                        "-cp",
                        String.join(File.pathSeparator, path),
                        Jobs.class.getName(),
                        scenario.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the job on " + scenario + " failed");
        }
        return said.lines()
                .map(line -> line.split(" ", -1))
                .map(parts -> new Outcome(Double.parseDouble(parts[0]), parts[1]))
                .toList();
    }
}
