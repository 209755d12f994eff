package org.ascentlink.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;

/** One station's rows as text: for a file, for the clipboard, or a cell at a time. */
public final class StationTable {

    /** Spreadsheets skip leading blanks, and East Asian ones also take the full-width signs. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*[-=+@－＝＋＠]");

    private final StationResult station;

    public StationTable(StationResult station) {
        this.station = station;
    }

    static void write(StationResult station, Writer out) throws IOException {
        List<Column> columns = station.columns();
        markUnlessAscii(columns.stream().map(Column::name), out);
        new StationTable(station).write(columns, IntStream.range(0, station.rowCount()), ',', out);
    }

    /** Excel needs the mark to read UTF-8, while scripts are better off without it. */
    static void markUnlessAscii(Stream<String> texts, Writer out) throws IOException {
        if (!texts.allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode)) {
            out.write('\uFEFF');
        }
    }

    /** Under their header and with tabs, as a spreadsheet takes them from the clipboard. */
    public String tabbed(List<Column> columns, IntStream rows) {
        StringWriter text = new StringWriter();
        try {
            write(columns, rows, '\t', text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private void write(List<Column> columns, IntStream rows, char separator, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        csv.writeRecord(columns.stream().map(column -> asText(column.name())).toList());
        String[] cells = new String[columns.size()];
        rows.forEachOrdered(row -> {
            for (int i = 0; i < cells.length; i++) {
                Column column = columns.get(i);
                cells[i] = column.quantity() == Quantity.ANTENNA ? asText(cell(column, row)) : cell(column, row);
            }
            csv.writeRecord(cells);
        });
        csv.flush();
    }

    /** The rows by a column's values, with antennas by name. Empty cells come last, and equals in order of time. */
    public int[] sorted(Column column, boolean descending) {
        Comparator<Integer> rising = column.quantity() == Quantity.ANTENNA
                ? Comparator.comparing(row -> cell(column, row))
                : Comparator.comparingDouble(column::get);
        return IntStream.range(0, column.size())
                .boxed()
                .sorted(Comparator.comparing((Integer row) -> Double.isNaN(column.get(row)))
                        .thenComparing(descending ? rising.reversed() : rising))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** An antenna's name is as the user typed it. */
    public String cell(Column column, int row) {
        double value = column.get(row);
        return switch (column.quantity()) {
            case TIME -> Decimals.exact(value);
            case ANTENNA ->
                Double.isNaN(value) ? "" : station.antenna((int) value).name();
            case AZIMUTH, BEARING, ALPHA -> Decimals.bearing(value, 6);
            case RANGE_RATE, LEVEL, CN0, MARGIN, MARGIN_3SIGMA, MARGIN_RSS, DOPPLER -> Decimals.fixed(value, 4);
            default -> Decimals.fixed(value, column.quantity().isFlag() ? 0 : 6);
        };
    }

    public static String asText(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
