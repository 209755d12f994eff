package org.ascentlink.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.junit.jupiter.api.Test;

/** Holds the manual's tables to the code. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("ascentlink.root"));
    private static final Path SOURCES = ROOT.resolve("plugin-core/src/main/java/org/ascentlink");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** A Javadoc comment, and the name of the method below it. */
    private static final Pattern DOCUMENTED =
            Pattern.compile("(?s)/\\*\\*(.*?)\\*/(?:\\s*@\\w+)*(?:[^(){};=/]*?(\\w+)\\()?");

    private static final Pattern EQUATION = Pattern.compile("Eq\\.[\\s*]+(\\d+)");

    @Test
    void theScenarioPageListsTheSchemasKeys() throws IOException {
        List<String> listed = new ArrayList<>();
        String list = "";
        for (String line : section("scenario.md", "Keys")) {
            if (line.startsWith("### ")) {
                list = code(line).get(0) + ".";
            } else if (line.startsWith("| `")) {
                // In "`launch.latitude`, `longitude`" the later keys stand beside the first.
                List<String> keys = code(cell(line, 1));
                String block = keys.get(0).substring(0, keys.get(0).lastIndexOf('.') + 1);
                for (String key : keys) {
                    listed.add(list + (key.contains(".") ? key : block + key));
                }
            }
        }
        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(paths("", Keys.SCENARIO).toList());
    }

    @Test
    void theFormatsPageListsTheKeysOfColumns() throws IOException {
        List<String> listed = section("formats.md", "Options").stream()
                .filter(line -> line.startsWith("| `columns`"))
                .flatMap(line -> code(cell(line, 2)).stream())
                .toList();
        assertThat(Stream.of(FileKeys.TRAJECTORY_COLUMNS, FileKeys.ATTITUDE_COLUMNS)
                        .flatMap(block -> paths("", block.keys())))
                .hasSameElementsAs(listed);
    }

    @Test
    void eachEquationOfThePaperIsCitedByTheOneMethodThatTheTableNames() throws IOException {
        List<String> rows = section("method.md", "The paper in the code").stream()
                .filter(line -> line.matches("\\| \\d.*"))
                .toList();
        assertThat(rows)
                .map(row -> Integer.valueOf(cell(row, 1)))
                .isEqualTo(IntStream.rangeClosed(1, 12).boxed().toList());
        assertThat(rows)
                .map(row -> cell(row, 1) + " " + code(cell(row, 3)).get(0))
                .containsExactlyInAnyOrderElementsOf(citations());
    }

    /** Such as "6 frames.Earth.position". The ITU-R's equations are not "the paper's". */
    private static List<String> citations() throws IOException {
        List<String> citations = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String type = SOURCES.relativize(file).toString().replaceAll("[/\\\\]", ".");
                Matcher method = DOCUMENTED.matcher(Files.readString(file));
                while (method.find()) {
                    if (method.group(1).contains("The paper's Eq.")) {
                        String name = type.replaceFirst("java$", "") + method.group(2);
                        EQUATION.matcher(method.group(1))
                                .results()
                                .forEach(equation -> citations.add(equation.group(1) + " " + name));
                    }
                }
            }
        }
        return citations;
    }

    /** The keys under {@code columns} have another page. */
    private static Stream<String> paths(String above, List<Key> keys) {
        return keys.stream().flatMap(key -> {
            if (key instanceof Key.Block block && !key.name().endsWith("columns")) {
                return paths(above + key.name() + ".", block.keys());
            }
            return key instanceof Key.Blocks list
                    ? paths(above + key.name() + "[].", list.keys())
                    : Stream.of(above + key.name());
        });
    }

    private static List<String> section(String page, String heading) throws IOException {
        return Files.readAllLines(ROOT.resolve("docs").resolve(page)).stream()
                .dropWhile(line -> !line.equals("## " + heading))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .toList();
    }

    private static String cell(String row, int column) {
        return row.split("\\|", -1)[column].strip();
    }

    private static List<String> code(String text) {
        return CODE.matcher(text).results().map(found -> found.group(1)).toList();
    }
}
