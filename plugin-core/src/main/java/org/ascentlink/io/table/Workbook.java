package org.ascentlink.io.table;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** What the sheets of an .xlsx file share: their texts, and which styles show a number as a time. */
final class Workbook {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]hms]*]|[\\\\_*].|General|[eE][+-]");

    /** The built-in formats for dates and times, with those of the Chinese editions. */
    private static final Pattern TIME_FORMAT = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final long DAY_MILLIS = 86_400_000;

    private final XlsxParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Boolean> timeStyles = new ArrayList<>();

    // One buffer, since a million short strings would take several times the room.
    private final StringBuilder texts = new StringBuilder();
    private int[] textEnds = {};
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    private Workbook(Path file) throws InputException {
        ForeignFormat.refuseZipped(file);
        parts = new XlsxParts(file);
        parts.checkUnpackedSize();
        String main = parts.related("").stream()
                .filter(each -> each.kind().equals("officeDocument"))
                .findFirst()
                .orElseThrow(() -> parts.lacks("workbook.xml"))
                .part();
        Map<String, String> sheetParts = new HashMap<>();
        Map<String, String> shared = new HashMap<>();
        for (XlsxParts.Related each : parts.related(main)) {
            if (each.kind().equals("worksheet")) {
                sheetParts.put(each.id(), each.part());
            }
            shared.put(each.kind(), each.part());
        }
        readSheets(main, sheetParts);
        if (shared.containsKey("styles")) {
            readStyles(shared.get("styles"));
        }
        if (shared.containsKey("sharedStrings")) {
            readTexts(shared.get("sharedStrings"));
        }
    }

    static boolean isWorkbook(Path file) throws InputException {
        String start = HexFormat.of().formatHex(TextFile.head(file, TextFile.MOST_BYTES));
        if (start.startsWith("d0cf11e0a1b11ae1")) {
            throw new InputException(Place.of(file), TableFault.OLD_WORKBOOK.with());
        }
        return start.startsWith("504b03");
    }

    /** The sheet with that name or number from 1; with none stated, all that are not hidden. */
    static List<? extends RowSource> sheets(Path file, @Nullable String stated) throws InputException {
        List<Sheet> sheets = new Workbook(file).sheets;
        if (stated == null) {
            return sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        }
        List<String> names = sheets.stream().map(Sheet::name).toList();
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.name().equalsIgnoreCase(stated)),
                        IntStream.range(0, sheets.size())
                                .filter(index -> stated.equals(String.valueOf(index + 1)))
                                .mapToObj(sheets::get))
                .findFirst()
                .map(List::of)
                .orElseThrow(() -> new InputException(Place.of(file), TableFault.NO_SHEET.with(stated, names)));
    }

    private void readSheets(String main, Map<String, String> sheetParts) throws InputException {
        parts.read(main, XlsxParts.MOST_HELD_BYTES, (name, tag) -> {
            if (name.equals("workbookPr")
                    && XlsxParts.attribute(tag, "date1904").matches("1|true")) {
                dayZero = LocalDate.of(1904, 1, 1);
            }
            String part = name.equals("sheet") ? sheetParts.remove(XlsxParts.attribute(tag, "id")) : null;
            if (part != null) {
                sheets.add(new Sheet(
                        this,
                        XlsxParts.attribute(tag, "name"),
                        part,
                        XlsxParts.attribute(tag, "state").endsWith("idden")));
            }
        });
    }

    private void readStyles(String part) throws InputException {
        Map<String, Boolean> showsTime = new HashMap<>();
        parts.read(part, XlsxParts.MOST_HELD_BYTES, new XlsxParts.Handler() {
            @Override
            public void start(String name, XMLStreamReader tag) {
                String id = XlsxParts.attribute(tag, "numFmtId");
                switch (name) {
                    case "numFmt" -> {
                        String code = Cells.shown(XlsxParts.attribute(tag, "formatCode"), 255);
                        showsTime.put(id, LITERAL.matcher(code).replaceAll("").matches("(?i).*[ydhs].*"));
                    }
                    // The named styles come first, and cells do not refer to them.
                    case "cellXfs" -> timeStyles.clear();
                    case "xf" ->
                        timeStyles.add(showsTime.getOrDefault(
                                id, TIME_FORMAT.matcher(id).matches()));
                    default -> {}
                }
            }

            @Override
            public boolean end(String name, CharSequence text) {
                return !name.equals("cellXfs");
            }
        });
    }

    private void readTexts(String part) throws InputException {
        IntStream.Builder ends = IntStream.builder();
        parts.read(part, XlsxParts.MOST_HELD_BYTES, new XlsxParts.Handler() {
            private boolean phonetic;

            @Override
            public void start(String name, XMLStreamReader tag) {
                phonetic = !name.equals("si") && (phonetic || name.equals("rPh"));
            }

            @Override
            public boolean end(String name, CharSequence text) {
                if (name.equals("t") && !phonetic) {
                    texts.append(text);
                } else if (name.equals("si")) {
                    ends.add(texts.length());
                }
                return true;
            }
        });
        textEnds = ends.build().toArray();
    }

    XlsxParts parts() {
        return parts;
    }

    String text(int index) {
        return texts.substring(index == 0 ? 0 : textEnds[index - 1], textEnds[index]);
    }

    /** A number as a text table would have it: as a date or a clock's time, if its style shows it so. */
    String number(String stored, int style) {
        double days = style < timeStyles.size() && timeStyles.get(style) ? DecimalMark.POINT.parse(stored) : Double.NaN;
        if (!(Math.abs(days) < 1e6)) {
            // With an exponent, 1.234 cannot be taken for a thousand and more.
            return stored.contains(".") && !stored.contains("e") && !stored.contains("E") ? stored + "e0" : stored;
        }
        long millis = Math.round(days * DAY_MILLIS);
        if (days < 0 || (days < 366 && millis >= DAY_MILLIS)) {
            return String.format(Locale.ROOT, "T%+.3f", millis / 1e3);
        }
        return dayZero.atStartOfDay()
                .plus(Duration.ofMillis(millis))
                .format(days < 366 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
