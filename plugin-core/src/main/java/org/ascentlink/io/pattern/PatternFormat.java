package org.ascentlink.io.pattern;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** The pattern files that are not plain tables. Each is known by its first lines. */
enum PatternFormat implements Phrase {
    STK("STK antenna pattern"),
    FAR_FIELD("HFSS far field"),
    SOLVER("a field solver's table");

    /** Takes the lines that are not blank, one at a time. */
    interface LineReader {
        void take(String line, Place place) throws InputException;

        default void finish() throws InputException {}
    }

    private final String english;

    PatternFormat(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }

    /** Empty for a plain table. */
    static Optional<PatternFormat> of(Path file) throws InputException {
        if (TableReader.isWorkbook(file)) {
            return Optional.empty();
        }
        List<String> lines = TextFile.of(file, null)
                .start()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(100)
                .toList();
        if (lines.stream().anyMatch(StkPattern::isForm)) {
            return Optional.of(STK);
        }
        if (FarField.opens(lines)) {
            return Optional.of(FAR_FIELD);
        }
        return lines.stream().anyMatch(SolverTable::isHeader) ? Optional.of(SOLVER) : Optional.empty();
    }

    FrequencySweep read(TextFile text) throws InputException {
        FrequencySweep sweep = new FrequencySweep(text.file());
        LineReader lines =
                switch (this) {
                    case STK -> new StkPattern(text.file(), sweep);
                    case FAR_FIELD -> new FarField(text.file(), sweep);
                    case SOLVER -> new SolverTable(sweep);
                };
        try (BufferedReader reader = text.open()) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (!line.isBlank() && !line.strip().startsWith("#")) {
                    lines.take(line.strip(), Place.of(text.file(), number));
                }
            }
        } catch (IOException e) {
            throw text.unreadable(e);
        }
        lines.finish();
        return sweep;
    }
}
