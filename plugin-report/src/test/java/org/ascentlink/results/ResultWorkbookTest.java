package org.ascentlink.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWorkbookTest {
    private static final Path ROCKET =
            Path.of(System.getProperty("ascentlink.root"), "examples/sounding-rocket/scenario.ascent");

    @Test
    void theSheetsForReadingFollowThoseForScriptsAndKeepTextAsText(@TempDir Path folder) throws Exception {
        String text = Files.readString(ROCKET)
                        .replace("name: Van", "name: Inputs")
                        .replace("name: TM", "name: =1+1")
                        .replace("longitude: -119.12 deg", "longitude: 119.12 W")
                + "report: {revision: 1.10}\n";
        Path file = folder.resolve("results.xlsx");
        ResultWorkbook.write(Analysis.run(new ScenarioReader().read(ROCKET, text)), Files.newOutputStream(file));

        try (ZipFile book = new ZipFile(file.toFile())) {
            assertThat(all("<sheet name=\"([^\"]*)", part(book, "workbook")))
                    .containsExactly("Summary", "Inputs", "Verdicts", "Network", "Budgets", "Inputs (2)");
            for (int sheet = 3; sheet <= 6; sheet++) {
                assertThat(part(book, "worksheets/sheet" + sheet))
                        .contains("state=\"frozen\"", "customWidth")
                        .doesNotContain("<f>");
            }
            assertThat(rows(book, 3)).anyMatch(row -> row.startsWith("'Station|'Inputs|'=1+1 margin|'✓ Pass|'≥|6.0|"));
            assertThat(rows(book, 4))
                    .anyMatch(row -> row.startsWith("'=1+1|'Least margin, best station|'Inputs|"))
                    .anyMatch(row -> row.startsWith("'=1+1|'Least margin, any station|'Inputs|"))
                    .anyMatch(row -> row.startsWith("'=1+1|'Cover lost if it fails, in all|'Inputs|"));
            assertThat(rows(book, 5)).anyMatch(row -> row.endsWith("|'Other losses|-3.0|'dB"));
            assertThat(rows(book, 6))
                    .contains(
                            "'Links|'=1+1|'Frequency|2250.0|'MHz|'stated|'links[1].frequency",
                            "'Mounting|'Roll|0.0|'deg|'default|'mounting.roll",
                            "'Stations|'Inputs|'Longitude|'119.12 W|'stated|'stations[1].longitude",
                            "'Report|'Revision|'1.10|'stated|'report.revision");
        }
    }

    /** The cells that are not empty, with an apostrophe before each that is text. */
    private static List<String> rows(ZipFile book, int sheet) throws IOException {
        List<String> texts = all("<t(?: [^>]*)?>([^<]*)</t>", part(book, "sharedStrings"));
        return all("<row (.*?)</row>", part(book, "worksheets/sheet" + sheet)).stream()
                .map(row -> Pattern.compile("t=\"(\\w)\"[^>]*><v>([^<]*)")
                        .matcher(row)
                        .results()
                        .map(cell -> cell.group(1).equals("s")
                                ? "'" + unescaped(texts.get(Integer.parseInt(cell.group(2))))
                                : cell.group(2))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static String unescaped(String xml) {
        return Pattern.compile("&#x(\\w+);")
                .matcher(xml)
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    }

    private static List<String> all(String regex, String xml) {
        return Pattern.compile(regex)
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String part(ZipFile book, String name) throws IOException {
        return new String(
                book.getInputStream(book.getEntry("xl/" + name + ".xml")).readAllBytes(), StandardCharsets.UTF_8);
    }
}
