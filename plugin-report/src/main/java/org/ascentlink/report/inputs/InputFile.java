package org.ascentlink.report.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.io.files.Checksum;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Source;
import org.ascentlink.text.InputException;

/** A file that the scenario was read from, under a name that does not depend on where the scenario's folder is. */
public record InputFile(String name, String checksum) {
    private static final int MOST_OPEN = 30;
    private static final int LONGEST_OPEN_SERIES = 10;

    /** What the page shows at once, and what it folds away. */
    record Listing(List<InputFile> open, List<InputFile> folded) {}

    /** Long series of numbered files, such as Monte Carlo runs, are folded; so is all that is still too much. */
    static Listing listing(Scenario scenario) {
        List<InputFile> all = of(scenario);
        Map<String, Long> lengths =
                all.stream().collect(Collectors.groupingBy(InputFile::series, Collectors.counting()));
        List<InputFile> open = new ArrayList<>();
        List<InputFile> folded = new ArrayList<>();
        for (InputFile file : all) {
            boolean fits = open.size() < MOST_OPEN && lengths.getOrDefault(file.series(), 0L) <= LONGEST_OPEN_SERIES;
            (fits ? open : folded).add(file);
        }
        return new Listing(open, folded);
    }

    private String series() {
        return name.replaceAll("\\d+", "*");
    }

    /** The scenario's own file first, then the others by name. A folder stands for the files in it. */
    public static List<InputFile> of(Scenario scenario) {
        List<Path> inputs = scenario.inputs().stream()
                .map(input -> input.toAbsolutePath().normalize())
                .toList();
        return Stream.concat(
                        inputs.stream().limit(1).map(own -> own(scenario, own)),
                        inputs.stream()
                                .skip(1)
                                .flatMap(input -> files(input).stream())
                                .distinct()
                                .map(file -> new InputFile(name(file, inputs.get(0)), checksum(file)))
                                .sorted(Comparator.comparing(InputFile::name)))
                .toList();
    }

    private static List<Path> files(Path input) {
        try (Stream<Path> tree = Files.walk(input)) {
            return tree.filter(file -> !Files.isDirectory(file)).toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of(input);
        }
    }

    /** The checksum is that of what was analysed, be it in the file or only in an editor. */
    private static InputFile own(Scenario scenario, Path file) {
        String name = name(file, file);
        return scenario.source()
                .map(Source::text)
                .filter(text -> !holds(file, text))
                .map(text -> new InputFile(InputText.UNSAVED.text(name), Checksum.ofText(text)))
                .orElseGet(() -> new InputFile(name, checksum(file)));
    }

    /** An editor has its own ends of lines. */
    private static boolean holds(Path file, String text) {
        try {
            return Files.isRegularFile(file)
                    && TextFile.read(file).lines().toList().equals(text.lines().toList());
        } catch (InputException unreadable) {
            return false;
        }
    }

    static String name(Path file, Path scenario) {
        Path folder = scenario.toAbsolutePath().normalize().resolveSibling("");
        Path whole = file.toAbsolutePath().normalize();
        return whole.startsWith(folder) && !whole.equals(folder)
                ? folder.relativize(whole)
                        .toString()
                        .replace(file.getFileSystem().getSeparator(), "/")
                : "…/" + whole.getFileName();
    }

    private static String checksum(Path file) {
        // A pipe cannot be read a second time.
        if (!Files.isRegularFile(file)) {
            return InputText.UNREADABLE.text();
        }
        try {
            return Checksum.of(file);
        } catch (IOException unreadable) {
            return InputText.UNREADABLE.text();
        }
    }
}
