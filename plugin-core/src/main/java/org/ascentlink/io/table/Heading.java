package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A row that names a table's columns, and the labels that it is parted into. */
record Heading(Row row, List<String> names) {
    private static final Pattern REMARK = Pattern.compile("(?i).*(?:event|remark|note|comment|事件|备注).*");

    /** RocketPy's default export has left the velocities after Z unnamed. */
    private static final List<String> ROCKETPY = List.of(
            "Time (s)", "X (m)", "Y (m)", "Z (m)", "E0", "E1", "E2", "E3", "W1 (rad/s)", "W2 (rad/s)", "W3 (rad/s)");

    /**
     * The row that names the most columns, if one names two. It may stand below numbers, such as a pad's coordinates,
     * but not below a row as wide as the data.
     */
    static Optional<Heading> known(
            List<Row> rows, Separator separator, List<Shape> shapes, Map<String, String> stated) {
        List<Row> numeric = rows.stream().filter(Row::isMostlyValues).toList();
        int width = numeric.isEmpty() ? 0 : new Sample(numeric).valueWidth();
        int values = numeric.isEmpty() ? 0 : numeric.get(numeric.size() / 2).values();
        Heading best = null;
        long bestScore = 0;
        boolean whole = false;
        int cells = numeric.isEmpty() ? 0 : numeric.get(numeric.size() / 2).width();
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            if (!row.isComment() && (whole ? row.values() > 0 : row.isMostlyValues() && row.values() >= values)) {
                break;
            }
            List<List<String>> readings = new ArrayList<>(readings(row, separator, cells));
            if (at > 0) {
                GroupedHeading.names(rows.get(at - 1), row, separator).ifPresent(names -> readings.add(0, names));
            }
            for (List<String> names : readings) {
                Header header = new Header(names, stated, shapes);
                long named = shapes.stream().mapToLong(header::named).max().orElse(0);
                long score = 4 * named + (row.isComment() ? 0 : 2) + (names.size() == width ? 1 : 0);
                if (named >= 2 && score > bestScore) {
                    best = new Heading(row, names);
                    bestScore = score;
                    whole = !row.isComment() && header.lacking(header.likeliest()) == 0;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Words over every column are a header, though none that is known. */
    static Optional<Heading> unknown(Path file, List<Row> above, Separator separator, Sample data)
            throws InputException {
        List<Row> wide = above.stream().filter(row -> !row.isComment()).toList();
        int last = wide.size() - 1;
        if (last >= 0 && wide.get(last).width() == 1) {
            // GMAT may part its names by spaces, over rows with commas.
            List<String> words = words(wide.get(last).cell(0));
            if (words.size() == data.valueWidth()
                    && words.stream().allMatch(word -> word.matches("\\w+\\.[A-Za-z][\\w.]*"))) {
                return Optional.of(new Heading(wide.get(last), words));
            }
        }
        if (last < 0 || wide.get(last).width() < data.valueWidth()) {
            return Optional.empty();
        }
        Row row = wide.get(last);
        if (row.values() > 0) {
            throw new InputException(Place.of(file, row.line()), TableFault.HEADER_OR_DATA.with());
        }
        int lower = last > 0 && isUnits(row.cells()) ? last - 1 : last;
        Optional<List<String>> grouped = lower > 0
                ? GroupedHeading.names(wide.get(lower - 1), wide.get(lower), separator)
                        .filter(labels -> wide.get(lower).cells().contains("")
                                || withUnit(wide.get(lower - 1).cells()) > 0)
                : Optional.empty();
        if (grouped.isPresent()) {
            return Optional.of(new Heading(wide.get(lower), grouped.get()));
        }
        Row names = last > 0 && isUnits(row.cells()) && wide.get(last - 1).width() >= row.width()
                ? wide.get(last - 1)
                : row;
        return Optional.of(new Heading(
                names,
                readings(names, separator, data.first().width()).stream()
                        .filter(reading -> reading.size() == data.valueWidth())
                        .findFirst()
                        .orElse(names.cells())));
    }

    /** The last comment that has a name for each column, and is plainly no prose. */
    static Optional<Heading> commented(List<Row> above, Separator separator, Sample data) {
        int width = data.first().withoutRemark().width();
        Heading last = null;
        for (Row row : above) {
            for (List<String> names : row.isComment() ? readings(row, separator, width) : List.<List<String>>of()) {
                boolean terse = separator != Separator.SPACES
                        && row.width() > 1
                        && names.stream().noneMatch(name -> name.contains(" "));
                // Empty cells may end a row.
                if (names.size() >= width
                        && names.size()
                                <= (separator == Separator.SPACES
                                        ? width
                                        : Math.max(width, data.first().written()))
                        && names.stream().noneMatch(Cells::isValue)
                        && (last == null || !isUnits(names))
                        && (terse || withUnit(names) >= 2)) {
                    last = new Heading(row, names);
                    break;
                }
            }
        }
        return Optional.ofNullable(last);
    }

    /** A comment that gives columns other units than the usual ones, but cannot be laid over them. */
    static Optional<Row> astray(List<Row> above, Separator separator) {
        return above.stream()
                .filter(row -> row.isComment()
                        && readings(row, separator).stream()
                                .anyMatch(names -> withUnit(names) >= 2
                                        && names.stream()
                                                .flatMap(
                                                        name -> Unit.spelled(new Label(name).unitInBrackets()).stream())
                                                .anyMatch(unit -> unit.toSi(1) != 1 && unit != Unit.DEGREE)))
                .findFirst();
    }

    private static long withUnit(List<String> names) {
        return names.stream().filter(name -> new Label(name).hasUnit()).count();
    }

    /** With one more way for names of several words, each up to its unit, if that gives as many as there are cells. */
    private static List<List<String>> readings(Row row, Separator separator, int cells) {
        List<List<String>> readings = new ArrayList<>(readings(row, separator));
        List<String> upToUnits = List.of(withoutLead(row.text()).strip().split("(?<=[)\\]])\\s+(?![\\s(\\[])", -1));
        if (separator == Separator.SPACES && upToUnits.size() == cells) {
            readings.add(0, upToUnits);
        }
        return readings;
    }

    /** The ways in which a row may be parted into labels, the likeliest first. */
    private static List<List<String>> readings(Row row, Separator separator) {
        if (separator != Separator.SPACES && row.width() > 1) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.set(0, withoutLead(cells.get(0)));
            // The comment's mark moves with its column in a spreadsheet.
            cells.replaceAll(cell -> cell.replaceFirst("^# (?=Time)", ""));
            return List.of(cells);
        }
        String text = withoutLead(row.text()).strip();
        return List.of(
                Stream.of(text.split("[,;]", -1)).map(String::strip).toList(),
                List.of(text.split("\\s{2,}|\\t", -1)),
                words(text));
    }

    private static String withoutLead(String text) {
        return Row.uncommented(text).replaceFirst("(?i)^(?:columns?|fields|format|units|列|单位) ?[:：=] *", "");
    }

    /** A unit in brackets belongs to the word before it. */
    private static List<String> words(String text) {
        return Separator.SPACES.split(text.replaceAll("(?<=[^\\s)\\]）])\\s+(?=[(\\[（【])", "")
                .replaceAll("\\s(?=[^(\\[（【]{0,40}[)\\]）】])", ""));
    }

    /** The units that a row next to the header gives, with a place for each column; none if it is no such row. */
    List<String> units(Path file, Row other, Separator separator, Sample data) throws InputException {
        List<String> units = separator == Separator.SPACES
                ? Separator.SPACES.split(withoutLead(other.text()))
                : readings(other, separator).stream()
                        .filter(Heading::isUnits)
                        .findFirst()
                        .orElse(List.of());
        if (!isUnits(units)) {
            // A header in a second language may be the one that has the units.
            return other.width() == names.size() && !other.isComment() && other.line() > row.line()
                    ? other.cells().stream()
                            .map(cell -> new Label(cell).unitInBrackets())
                            .toList()
                    : List.of();
        }
        // Where no separator marks it, a row number's missing unit leaves no empty cell.
        int shift = separator == Separator.SPACES || other.width() == 1 ? names.size() - units.size() : 0;
        if (shift < 0 || shift > (data.isCounted() ? 1 : 0)) {
            if (other.isComment() || other.line() < row.line()) {
                return List.of();
            }
            throw new InputException(
                    Place.of(file, other.line()), TableFault.UNITS_ASTRAY.with(units.size(), names.size()));
        }
        return Stream.concat(
                        Collections.nCopies(shift, "").stream(), units.stream().map(Heading::unbracketed))
                .toList();
    }

    Heading withUnits(List<String> units) {
        List<String> labels = new ArrayList<>(names);
        for (int column = 0; column < Math.min(units.size(), labels.size()); column++) {
            if (!units.get(column).isEmpty()) {
                labels.set(column, labels.get(column) + " (" + units.get(column) + ")");
            }
        }
        return new Heading(row, labels);
    }

    /** The labels, each over its own column. */
    List<String> over(Path file, Sample data, Separator separator) throws InputException {
        List<String> labels = new ArrayList<>(names);
        for (int at = 0; separator == Separator.SPACES && at + 1 < labels.size(); at++) {
            // Between spaces, a day and its time are one cell.
            if (labels.get(at).matches("(?i)(?:utc_?)?(?:date|day).{0,20}|日期")
                    && labels.get(at + 1).matches("(?i)(?:utc_?)?time.{0,20}|utc|时[间刻]")
                    && labels.size() > data.first().width()
                    && Times.isDate(data.first().cell(at))) {
                labels.remove(at);
            }
        }
        int needed = Math.min(data.first().valueWidth(), data.valueWidth());
        if (needed == ROCKETPY.size() + 3 && labels.equals(ROCKETPY)) {
            labels.addAll(4, List.of("Vx (m/s)", "Vy (m/s)", "Vz (m/s)"));
        }
        if (needed == labels.size() + 1
                && data.isCounted()
                && (data.secondCouldLead() || !new Label(labels.get(0)).names(Table.TIME))) {
            // As R and pandas write it: row numbers, with nothing above them.
            labels.add(0, "");
        }
        // A name of two words would move the later names off their columns.
        int spare =
                REMARK.matcher(Cells.shown(labels.get(labels.size() - 1), 60)).matches() ? 1 : 0;
        boolean byWords = separator == Separator.SPACES || row.width() == 1;
        if (needed > labels.size() || (byWords && labels.size() > Math.max(data.greatestWidth(), needed + spare))) {
            throw new InputException(
                    Place.of(file, data.first().line()),
                    TableFault.HEADER_ASTRAY.with(data.first().width(), labels.size()));
        }
        return labels;
    }

    /** Units that are not known count too, beside a known one, so that they are refused and not passed over. */
    static boolean isUnits(List<String> cells) {
        List<String> stated = cells.stream()
                .map(Heading::unbracketed)
                .filter(cell -> !cell.matches("[-/1]?"))
                .toList();
        long known =
                stated.stream().filter(cell -> Unit.spelled(cell).isPresent()).count();
        return known > 0
                && stated.stream().noneMatch(Cells::isValue)
                && (3 * known >= stated.size() || stated.stream().distinct().count() < stated.size());
    }

    private static String unbracketed(String cell) {
        return Cells.plain(cell).replaceAll("^[(\\[{<【]|[)\\]}>】]$", "");
    }
}
