package org.ascentlink.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.ascentlink.text.Phrase;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an {@code .xlsx} file a row at a time. Text stays text, and the same rows give the same bytes. */
final class Sheets {
    /** Excel's limit. */
    static final int MOST_ROWS = 1_048_576;

    private static final int LONGEST_NAME = 31;
    private static final Pattern UNSAFE = Pattern.compile("[\\[\\]:*?/\\\\\\p{C}]|^'|'\\z");

    // In points. The second is Excel's limit.
    private static final int LINE_HEIGHT = 15;
    private static final int TALLEST_ROW = 409;

    private static final String TINT = "D6E6F2";

    private final Workbook book;
    private final int mostRows;

    /** Excel keeps the name History for itself. */
    private final Set<String> names = new HashSet<>(Set.of("HISTORY"));

    private Sheets(Workbook book, int mostRows) {
        this.book = book;
        this.mostRows = mostRows;
    }

    interface Content {
        void writeTo(Sheets sheets) throws IOException;
    }

    /** A row of strings and numbers. NaN is an empty cell. */
    record Line(List<?> cells, boolean heading) {
        static Line of(Object... cells) {
            return new Line(List.of(cells), false);
        }

        Line bold() {
            return new Line(cells, true);
        }
    }

    /**
     * A column of a sheet for reading.
     *
     * @param width in characters
     * @param format how its numbers are shown, as Excel writes that; empty for words
     */
    record Field(String heading, int width, String format) {
        static Field words(Phrase heading, int width) {
            return new Field(heading.text(), width, "");
        }

        static Field numbers(Phrase heading, String format) {
            return new Field(heading.text(), 13, format);
        }
    }

    static void write(OutputStream out, int mostRows, Content content) throws IOException {
        Path dated = Files.createTempFile("ascentlink", ".xlsx");
        try {
            try (OutputStream draft = new BufferedOutputStream(Files.newOutputStream(dated))) {
                Workbook book = new Workbook(draft, Summary.PRODUCT, null);
                book.setCompressionLevel(Deflater.BEST_SPEED);
                content.writeTo(new Sheets(book, mostRows));
                book.finish();
            }
            copyUndated(dated, out);
        } finally {
            Files.delete(dated);
        }
    }

    /** The library stamps the time of writing into the file, and has no setting for it. */
    private static void copyUndated(Path dated, OutputStream out) throws IOException {
        try (ZipFile from = new ZipFile(dated.toFile());
                ZipOutputStream to = new ZipOutputStream(new BufferedOutputStream(out))) {
            to.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : from.stream().toList()) {
                ZipEntry copy = new ZipEntry(part.getName());
                copy.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                to.putNextEntry(copy);
                try (InputStream in = from.getInputStream(part)) {
                    if (part.getName().equals("docProps/core.xml")) {
                        to.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        in.transferTo(to);
                    }
                }
            }
        }
    }

    /** The top row stays in view. Rows beyond a sheet's limit go on in a further sheet, under the same top row. */
    void add(String name, Line top, Iterator<Line> lines, int width) throws IOException {
        add(name, top, lines, Collections.nCopies(Math.max(10, top.cells().size()), new Field("", width, "")), false);
    }

    /** A sheet for reading: its tab has a colour, its text wraps, and its numbers are rounded for the eye alone. */
    void add(Phrase name, List<Field> fields, List<Line> lines) throws IOException {
        add(name.text(), new Line(fields.stream().map(Field::heading).toList(), true), lines.iterator(), fields, true);
    }

    private void add(String name, Line top, Iterator<Line> lines, List<Field> fields, boolean forReading)
            throws IOException {
        do {
            Worksheet sheet = book.newWorksheet(claim(name));
            for (int column = 0; column < fields.size(); column++) {
                sheet.width(column, fields.get(column).width());
            }
            sheet.freezePane(0, 1);
            put(sheet, 0, top);
            if (forReading) {
                dressTop(sheet, fields);
            }
            for (int row = 1; row < mostRows && lines.hasNext(); row++) {
                Line line = lines.next();
                put(sheet, row, line);
                if (forReading) {
                    dress(sheet, row, line, fields);
                }
                if (row % 1000 == 0) {
                    sheet.flush();
                }
            }
            sheet.finish();
        } while (lines.hasNext());
    }

    private static void put(Worksheet sheet, int row, Line line) {
        for (int column = 0; column < line.cells().size(); column++) {
            Object cell = line.cells().get(column);
            if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            } else if (cell instanceof String text && !text.isEmpty()) {
                sheet.value(row, column, text);
            }
            if (line.heading()) {
                sheet.style(row, column).bold().set();
            }
        }
    }

    private static void dressTop(Worksheet sheet, List<Field> fields) {
        sheet.setTabColor("FF" + TINT);
        sheet.pageOrientation("landscape");
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 999);
        sheet.repeatRows(0);
        for (int column = 0; column < fields.size(); column++) {
            sheet.style(0, column)
                    .horizontalAlignment(fields.get(column).format().isEmpty() ? "left" : "right")
                    .indent(fields.get(column).format().isEmpty() ? 1 : 0)
                    .bold()
                    .fillColor(TINT)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
    }

    private static void dress(Worksheet sheet, int row, Line line, List<Field> fields) {
        int lines = 1;
        for (int column = 0; column < line.cells().size(); column++) {
            StyleSetter style =
                    sheet.style(row, column).verticalAlignment("top").wrapText(true);
            String format = fields.get(column).format();
            if (!format.isEmpty()) {
                style.format(format).horizontalAlignment("right");
            } else {
                style.horizontalAlignment("left").indent(1);
            }
            if (line.cells().get(column) instanceof String text) {
                lines = Math.max(lines, lines(text, fields.get(column).width()));
            }
            (line.heading() ? style.bold() : style).set();
        }
        // Not every program makes room for wrapped text when it opens a file.
        sheet.rowHeight(row, Math.min(TALLEST_ROW, LINE_HEIGHT * lines));
    }

    /** A Chinese character is as wide as two digits, and wrapping and the indent lose a little of each line. */
    private static int lines(String text, int width) {
        return text.lines()
                .mapToInt(part -> 1
                        + part.codePoints()
                                        .map(letter -> letter < 0x2E80 ? 1 : 2)
                                        .sum()
                                / (width - width / 10))
                .sum();
    }

    private String claim(String wanted) {
        for (int n = 1; ; n++) {
            String suffix = n == 1 ? "" : " (" + n + ")";
            String stem = wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME - suffix.length()));
            String name = (stem.isBlank() ? "_" : UNSAFE.matcher(stem).replaceAll("_")) + suffix;
            if (names.add(name.toUpperCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
