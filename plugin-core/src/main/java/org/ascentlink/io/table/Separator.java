package org.ascentlink.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.text.Phrase;

/** What parts the cells of a line. As a phrase, the kind of table. */
enum Separator implements Phrase {
    TAB('\t', "table with tabs"),
    SEMICOLON(';', "table with semicolons"),
    BAR('|', "table with bars"),
    COMMA(',', "table with commas"),
    WIDE_COMMA('，', "table with full-width commas"),
    SPACES(' ', "table with aligned spaces");

    private static final int SAMPLE_LINES = 300;

    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+−.]*\\d");

    private final char mark;
    private final String english;

    Separator(char mark, String english) {
        this.mark = mark;
        this.english = english;
    }

    char mark() {
        return mark;
    }

    /** The one that makes the most whole values of a file's first lines. */
    static Separator of(String start) {
        List<Separator> present = Stream.of(values())
                .filter(each -> start.indexOf(each.mark) >= 0)
                .toList();
        if (present.size() < 2) {
            return present.isEmpty() ? COMMA : present.get(0);
        }
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        Separator best = present.get(0);
        int most = 0;
        for (Separator each : present) {
            // A date or a name has spaces in it too, so spaces win only where they part nothing but numbers.
            int score = each.score(lines, each == SPACES && most > 0);
            if (score > most) {
                most = score;
                best = each;
            }
        }
        return best;
    }

    private int score(List<String> lines, boolean numbersOnly) {
        int score = 0;
        for (String line : lines) {
            Row row = Row.of(0, split(line.replace("\"", "")), "");
            int values = row.values();
            int broken = row.count(cell -> Cells.isPlainNumber(cell)
                            || STARTS_AS_NUMBER.matcher(cell).lookingAt())
                    - values;
            if (row.width() > 1 && !row.isComment() && !(numbersOnly && values < row.width())) {
                score += Math.max(0, values - Math.max(0, broken));
            }
        }
        return score;
    }

    /** Only between spaces are quotes heeded here; the CSV parser does the rest. */
    List<String> split(String written) {
        if (this != SPACES) {
            return List.of(written.split("\\" + mark, -1));
        }
        String line = withoutTrailingMark(written);
        List<String> cells = new ArrayList<>();
        for (int at = 0; at < line.length(); at++) {
            if (!Row.isBlank(line.charAt(at))) {
                int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
                int from = close < 0 ? at : at + 1;
                at = Math.max(at, close);
                while (close < 0 && at < line.length() && !Row.isBlank(line.charAt(at))) {
                    at++;
                }
                cells.add(line.substring(from, at));
                joinDate(cells);
            }
        }
        return cells;
    }

    /** A spreadsheet that saves aligned text puts commas after it, for its empty columns. */
    static String withoutTrailingMark(String line) {
        int end = line.length();
        while (end > 0 && ",; ".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return line.substring(0, end);
    }

    /** A date takes two words, or four with a month's name. */
    private static void joinDate(List<String> cells) {
        if (cells.get(cells.size() - 1).indexOf(':') > 0) {
            for (int words = 2; words <= Math.min(4, cells.size()); words += 2) {
                List<String> last = cells.subList(cells.size() - words, cells.size());
                String date = String.join(" ", last);
                if (Times.isDate(date)) {
                    last.clear();
                    cells.add(date);
                    return;
                }
            }
        }
    }

    @Override
    public String english() {
        return english;
    }
}
