package org.ascentlink.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.io.files.FileNames;
import org.jfree.chart.JFreeChart;

/** The files that one chart can be saved as. */
public enum ChartFile {
    PNG,
    SVG,
    CSV;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A name that is safe on any system, whatever the title holds. */
    public String nameFor(String title) {
        return new FileNames(name -> false).claim(title, "." + extension());
    }

    /** Replaces the file wholly or not at all. Only a CSV file holds the data, and it holds the whole flight's. */
    public void save(JFreeChart chart, Picture.Look look, Supplier<List<DataColumn>> data, Path file)
            throws IOException {
        Path draft = file.resolveSibling(HiddenFolder.freshName());
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                write(chart, look, data, out);
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    void write(JFreeChart chart, Picture.Look look, Supplier<List<DataColumn>> data, OutputStream out)
            throws IOException {
        if (this == PNG) {
            try (MemoryCacheImageOutputStream image = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(new Picture(chart, look).image(), extension(), image);
            }
            return;
        }
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (this == SVG) {
            text.write(Picture.svg(chart, look));
        } else {
            table(data.get(), text);
        }
        text.flush();
    }

    private static void table(List<DataColumn> columns, Writer out) throws IOException {
        Stream<String> words = columns.stream()
                .flatMap(column -> column.cells().stream())
                .filter(String.class::isInstance)
                .map(String.class::cast);
        StationTable.markUnlessAscii(Stream.concat(columns.stream().map(DataColumn::name), words), out);
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(columns.stream().map(column -> cell(column.name())).toList());
        IntStream.range(0, columns.get(0).cells().size())
                .forEachOrdered(row -> csv.writeRecord(columns.stream()
                        .map(column -> cell(column.cells().get(row)))
                        .toList()));
        csv.flush();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Decimals.exact(number) : "";
        }
        return StationTable.asText(value.toString());
    }
}
