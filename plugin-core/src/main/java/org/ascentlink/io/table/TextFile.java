package org.ascentlink.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** The one place where a user's file becomes text. */
public record TextFile(Path file, Charset charset) {

    /** The largest table or flight file, and the most that a workbook may unpack to. */
    public static final long MOST_BYTES = 1L << 30;

    public static final int MOST_SCENARIO_BYTES = 4 << 20;

    /** Room for a title, a header and comments above the limit on rows. */
    private static final int SPARE_LINES = 10_000;

    private static final int BYTE_ORDER_MARK = 0xFEFF;

    /** Finds the file's encoding, unless one is stated. Refuses what is too large, or is not text. */
    public static TextFile of(Path file, @Nullable Charset stated) throws InputException {
        byte[] head = head(file, MOST_BYTES);
        try {
            Charset charset = stated == null ? Encodings.of(file, head) : stated;
            if (new String(head, charset).indexOf(0) >= 0) {
                throw new InputException(Place.of(file), TableFault.NOT_TEXT.with());
            }
            return new TextFile(file, charset);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The whole text of a file as small as a scenario, which has no option to state its encoding. */
    public static String read(Path file) throws InputException {
        head(file, MOST_SCENARIO_BYTES);
        TextFile text = of(file, null);
        try (Reader reader = text.openUnlessDoubtful()) {
            StringWriter all = new StringWriter();
            reader.transferTo(all);
            return all.toString();
        } catch (CharacterCodingException e) {
            throw new InputException(Place.of(file), RemedyText.OTHER_CODE_PAGE.with(), e);
        } catch (IOException e) {
            throw text.unreadable(e);
        }
    }

    /** A warning, where a text that came from this file was taken as GBK and might be in another code page. */
    public static Optional<Message> doubt(Path file, String text) {
        try {
            if (RivalReading.foreign(text) == 0
                    || !Encodings.of(file, head(file, MOST_SCENARIO_BYTES))
                            .name()
                            .equals("GB18030")) {
                return Optional.empty();
            }
            return CodePages.closeRival(Files.readAllBytes(file))
                    .filter(both -> text.contains(both.chinese()))
                    .map(both -> RemedyText.TAKEN_AS_GBK.with(Place.of(file), both.chinese(), both.rival()));
        } catch (IOException | InputException notSavedYet) {
            return Optional.empty();
        }
    }

    private BufferedReader openUnlessDoubtful() throws IOException {
        if (CodePages.isDoubtful(Files.readAllBytes(file), charset)) {
            throw new CharacterCodingException();
        }
        return open();
    }

    /** The first bytes of an ordinary file that is within a limit. */
    static byte[] head(Path file, long mostBytes) throws InputException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new InputException(
                        Place.of(file), (attributes.isDirectory() ? TableFault.FOLDER : TableFault.NOT_A_FILE).with());
            }
            if (attributes.size() > mostBytes) {
                throw new InputException(Place.of(file), TableFault.TOO_LARGE.with(mostBytes >> 20));
            }
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(4096);
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Refuses an outsize text before any of it is kept. */
    public void checkLines() throws InputException {
        try (Reader reader = open()) {
            char[] buffer = new char[1 << 16];
            int lines = 0;
            int length = 0;
            int numbered = 0;
            for (int count; (count = reader.read(buffer)) >= 0; ) {
                for (int at = 0; at < count; at++) {
                    boolean ends = buffer[at] == '\n' || buffer[at] == '\r';
                    lines += ends && length > 0 ? 1 : 0;
                    numbered += length == 0 && buffer[at] >= '0' && buffer[at] <= '9' ? 1 : 0;
                    length = ends ? 0 : length + 1;
                }
                if (numbered > Table.MOST_ROWS || lines > Table.MOST_ROWS + SPARE_LINES || length > Row.LONGEST) {
                    throw new InputException(
                            Place.of(file),
                            length > Row.LONGEST
                                    ? TableFault.LONG_LINE.with(Row.LONGEST)
                                    : TableFault.TOO_MANY_ROWS.with(Table.MOST_ROWS));
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The text, without its byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = Files.newBufferedReader(file, charset);
        try {
            return unmarked(reader);
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    static BufferedReader unmarked(BufferedReader reader) throws IOException {
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** About the first 100,000 characters, in whole lines where there are more. */
    public String start() throws InputException {
        try (BufferedReader reader = open()) {
            CharBuffer start = CharBuffer.allocate(100_000);
            while (start.hasRemaining() && reader.read(start) >= 0) {}
            boolean whole = start.hasRemaining();
            String text = start.flip().toString();
            return whole ? text : text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The fault that a failed reading means. */
    public InputException unreadable(IOException e) {
        return e instanceof CharacterCodingException
                ? new InputException(Place.of(file), TableFault.WRONG_ENCODING.with(charset.name()), e)
                : unreadable(file, e);
    }

    public static InputException unreadable(Path file, IOException e) {
        Message cause = e instanceof NoSuchFileException
                ? TableFault.NO_FILE.with()
                : e instanceof AccessDeniedException
                        ? TableFault.DENIED.with()
                        : TableFault.UNREADABLE.with(String.valueOf(e.getMessage()));
        return new InputException(Place.of(file), cause, e);
    }
}
