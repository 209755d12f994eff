package org.ascentlink.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.sweep.SweepChart;
import org.ascentlink.chart.sweep.SweepText;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Sweep;
import org.ascentlink.trade.Variation;
import org.jfree.data.Range;

/** Writes sweep.csv and sweep.png. */
public final class SweepFiles {
    private static final Pattern HEADER =
            Pattern.compile("[^\n]+,verdict(,\"?gap_s\\[[^\n]*,\"?min_margin_db\\[[^\n]*]\"?)?\n");

    private final StudyFiles files;

    /** Refuses a folder in which the files would replace an input or an analysis's table, so make it first. */
    public SweepFiles(Scenario scenario, Path folder) throws IOException {
        files = new StudyFiles(scenario, folder, "sweep", HEADER);
    }

    /** Returns the warnings. */
    public List<Message> write(Sweep sweep, List<Run> runs, String name) throws IOException {
        return files.write(
                out -> table(sweep, runs, out),
                () -> new SweepChart(sweep, runs, name, Theme.LIGHT).chart(),
                new Range(0, 1),
                SweepText.NO_PICTURE);
    }

    private static void table(Sweep sweep, List<Run> runs, Writer out) throws IOException {
        List<String> header = header(sweep, runs.get(0));
        StationTable.markUnlessAscii(header.stream(), out);
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(header.stream().map(StationTable::asText).toList());
        runs.forEach(run -> csv.writeRecord(cells(sweep, run, run.verdict().key(), 6)));
        csv.flush();
    }

    /** The same table for the clipboard, with a tab between cells. */
    public static String tabbed(Sweep sweep, List<Run> runs) {
        List<String> header = header(sweep, runs.get(0)).stream()
                .map(name -> StationTable.asText(name.replaceAll("[\\p{Cc}\"]", " ")))
                .toList();
        return Stream.concat(
                        Stream.of(header),
                        runs.stream().map(run -> cells(sweep, run, run.verdict().key(), 6)))
                .map(row -> String.join("\t", row) + "\n")
                .collect(Collectors.joining());
    }

    public static List<String> header(Sweep sweep, Run any) {
        List<String> header =
                new ArrayList<>(sweep.variations().stream().map(Variation::key).toList());
        header.add("verdict");
        any.links()
                .forEach(link ->
                        header.addAll(List.of("gap_s[" + link.link() + "]", "min_margin_db[" + link.link() + "]")));
        return header;
    }

    /** With gaps and margins to so many places. */
    public static List<String> cells(Sweep sweep, Run run, String verdict, int places) {
        List<String> cells = new ArrayList<>();
        for (int key = 0; key < run.point().size(); key++) {
            cells.add(sweep.variations().get(key).value(run.point().get(key)).toPlainString());
        }
        cells.add(verdict);
        run.links()
                .forEach(link -> cells.addAll(
                        List.of(Decimals.fixed(link.gap(), places), Decimals.fixed(link.marginDb(), places))));
        return cells;
    }
}
