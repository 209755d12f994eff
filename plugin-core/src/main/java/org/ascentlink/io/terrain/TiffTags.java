package org.ascentlink.io.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.ascentlink.text.InputException;

/** The tags of the first image of a TIFF or BigTIFF, which is the one at full size. A value is read when it is asked for. */
final class TiffTags {
    /** The most that one tag holds, in bytes. */
    private static final int LONGEST = 1 << 24;

    /** The bytes of a value, by its type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    /** {@code position} is that of the values in the file. */
    private record Tag(int type, long count, long position) {}

    private final Path file;
    private final FileChannel channel;
    private final ByteOrder order;
    private final Map<Integer, Tag> tags = new HashMap<>();

    /** The caller closes the channel. */
    TiffTags(Path file, FileChannel channel) throws IOException, InputException {
        this.file = file;
        this.channel = channel;
        ByteBuffer mark = ByteBuffer.allocate(4);
        channel.read(mark, 0);
        order = mark.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = mark.order(order).getShort(2);
        if ((mark.getShort(0) != 0x4949 && mark.getShort(0) != 0x4D4D) || (version != 42 && version != 43)) {
            throw TerrainFault.NOT_A_TILE.in(file);
        }
        int word = version == 43 ? 8 : 4;
        int counter = version == 43 ? 8 : 2;
        long start = unsigned(bytes(word, word), 0, word);
        long count = unsigned(bytes(start, counter), 0, counter);
        int length = 4 + 2 * word;
        ByteBuffer entries = bytes(start + counter, count < 0 || count > 0xFFFF ? -1 : count * length);
        for (int at = 0; at < entries.limit(); at += length) {
            int type = (int) unsigned(entries, at + 2, 2);
            long values = unsigned(entries, at + 4, word);
            boolean inline = type < SIZES.length && values * SIZES[type] <= word;
            long position = inline ? start + counter + at + 4 + word : unsigned(entries, at + 4 + word, word);
            tags.put((int) unsigned(entries, at, 2), new Tag(type, values, position));
        }
    }

    static long unsigned(ByteBuffer bytes, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }

    Path file() {
        return file;
    }

    ByteOrder order() {
        return order;
    }

    /** A part of the file. */
    ByteBuffer bytes(long position, long length) throws IOException, InputException {
        if (position < 0 || length < 0 || length > channel.size() - position) {
            throw TerrainFault.CUT_SHORT.damages(file);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length)).order(order);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw TerrainFault.CUT_SHORT.damages(file);
            }
        }
        return bytes;
    }

    boolean has(int tag) {
        return tags.containsKey(tag);
    }

    InputException fault(int tag) {
        return TerrainFault.BAD_TAG.damages(file, Integer.toString(tag));
    }

    private ByteBuffer content(int number, Tag tag) throws IOException, InputException {
        int size = tag.type() < SIZES.length ? SIZES[tag.type()] : 0;
        if (size == 0 || tag.count() < 0 || tag.count() > LONGEST / size) {
            throw fault(number);
        }
        return bytes(tag.position(), tag.count() * size);
    }

    /** Those of a tag that must have so many at least. */
    double[] numbers(int number, long least) throws IOException, InputException {
        Tag tag = tags.get(number);
        if (tag == null || tag.count() < least) {
            throw fault(number);
        }
        ByteBuffer bytes = content(number, tag);
        double[] numbers = new double[(int) tag.count()];
        for (int index = 0; index < numbers.length; index++) {
            int size = SIZES[tag.type()];
            numbers[index] = switch (tag.type()) {
                case 1, 3, 4, 16 -> (double) unsigned(bytes, index * size, size);
                case 12 -> bytes.getDouble(index * size);
                default -> throw fault(number);
            };
        }
        return numbers;
    }

    /** One whole number that is not negative. */
    int number(int tag, int otherwise) throws IOException, InputException {
        return has(tag) ? Math.max(0, (int) numbers(tag, 1)[0]) : otherwise;
    }

    /** Empty where the tag is absent. */
    String text(int number) throws IOException, InputException {
        Tag tag = tags.get(number);
        return tag == null
                ? ""
                : new String(content(number, tag).array(), StandardCharsets.ISO_8859_1)
                        .replace('\0', ' ')
                        .strip();
    }
}
