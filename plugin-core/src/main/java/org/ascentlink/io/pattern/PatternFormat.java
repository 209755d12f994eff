package org.ascentlink.io.pattern;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
    NEC("NEC output"),
    FEKO("FEKO far field"),
    GRASP("GRASP cuts"),
    SOLVER("a field solver's table");

    /** Takes the lines that are not blank, one at a time. */
    interface LineReader {
        void take(String line, Place place) throws InputException;

        /** A line that starts with #. */
        default void takeComment(String line, Place place) throws InputException {}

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
        if (NecOutput.opens(lines)) {
            return Optional.of(NEC);
        }
        if (FekoField.opens(lines)) {
            return Optional.of(FEKO);
        }
        if (GraspCuts.opens(lines)) {
            return Optional.of(GRASP);
        }
        return lines.stream().anyMatch(SolverTable::isHeader) ? Optional.of(SOLVER) : Optional.empty();
    }

    FrequencySweep read(TextFile text, Map<String, String> columns) throws InputException {
        text.checkLines();
        FrequencySweep sweep = new FrequencySweep(text.file());
        LineReader lines =
                switch (this) {
                    case STK -> new StkPattern(text.file(), sweep);
                    case FAR_FIELD -> new FarField(text.file(), sweep);
                    case NEC -> new NecOutput(text.file(), sweep);
                    case FEKO -> new FekoField(text.file(), sweep);
                    case GRASP -> new GraspCuts(text.file(), sweep);
                    case SOLVER -> new SolverTable(sweep, columns);
                };
        try (BufferedReader reader = text.open()) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                // DOS ends a file with a control character, which only trim removes.
                String content = line.trim().strip();
                if (content.startsWith("#")) {
                    lines.takeComment(content, Place.of(text.file(), number));
                } else if (!content.isEmpty()) {
                    lines.take(content, Place.of(text.file(), number));
                }
            }
        } catch (IOException e) {
            throw text.unreadable(e);
        }
        lines.finish();
        return sweep;
    }
}
