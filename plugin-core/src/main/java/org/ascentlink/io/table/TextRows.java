package org.ascentlink.io.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** The lines of a text table, as cells. */
final class TextRows implements RowSource {

    private final TextFile text;
    private final Separator separator;

    TextRows(TextFile text) throws InputException {
        this.text = text;
        ForeignFormat.refuse(text);
        text.checkLines();
        separator = Separator.of(text.start());
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        try (BufferedReader reader = text.open()) {
            if (separator == Separator.SPACES) {
                int number = 0;
                for (String line; (line = reader.readLine()) != null; ) {
                    if (!visitor.take(Row.of(++number, separator.split(line), Separator.withoutTrailingMark(line)))) {
                        return;
                    }
                }
            } else {
                scanRecords(reader, visitor);
            }
        } catch (IOException e) {
            throw text.unreadable(e);
        } catch (UncheckedIOException e) {
            throw text.unreadable(Objects.requireNonNull(e.getCause()));
        }
    }

    private void scanRecords(Reader reader, Visitor visitor) throws InputException {
        int line = 0;
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator.mark())
                    .commentStrategy(CommentStrategy.READ)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .ofCsvRecord(reader)) {
                line = (int) record.getStartingLineNumber();
                if (!visitor.take(
                        record.isComment() ? comment(line, "#" + record.getField(0)) : row(line, record.getFields()))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new InputException(Place.of(text.file(), line + 1), TableFault.OPEN_QUOTE.with(), e);
        }
    }

    private Row comment(int line, String written) {
        return Row.of(line, separator.split(written.replace("\"", "")), written);
    }

    /** A quote that is never closed would swallow the rows below it. */
    private Row row(int line, List<String> cells) throws InputException {
        for (String cell : cells) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.lines()
                            .skip(1)
                            .anyMatch(inner ->
                                    Row.of(line, separator.split(inner), "").values() > 1)) {
                throw new InputException(Place.of(text.file(), line), TableFault.OPEN_QUOTE.with());
            }
        }
        return Row.of(line, cells, cells.size() == 1 ? cells.get(0) : "");
    }

    @Override
    public Message format() {
        return separator.with();
    }

    @Override
    public String encoding() {
        return text.charset().name();
    }

    @Override
    public Separator separator() {
        return separator;
    }
}
