package org.ascentlink.io.terrain;

import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The compressions of a TIFF. None writes beyond the room that it is given. */
enum Packing {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    static Optional<Packing> of(int compression) {
        return Optional.ofNullable(
                switch (compression) {
                    case 1 -> NONE;
                    case 5 -> LZW;
                    case 8, 32946 -> DEFLATE;
                    case 32773 -> PACK_BITS;
                    default -> null;
                });
    }

    /** Returns how many bytes it wrote, or more than the room if they do not fit. */
    int unpack(byte[] packed, byte[] room) throws DataFormatException {
        return switch (this) {
            case NONE -> {
                int length = Math.min(packed.length, room.length);
                System.arraycopy(packed, 0, room, 0, length);
                yield length;
            }
            case LZW -> lzw(packed, room);
            case DEFLATE -> inflate(packed, room);
            case PACK_BITS -> runs(packed, room);
        };
    }

    private static int inflate(byte[] packed, byte[] room) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int length = inflater.inflate(room) + inflater.inflate(new byte[1]);
            if (length <= room.length && !inflater.finished()) {
                throw new DataFormatException();
            }
            return length;
        } finally {
            inflater.end();
        }
    }

    private static int runs(byte[] packed, byte[] room) throws DataFormatException {
        int size = 0;
        int at = 0;
        while (at < packed.length - 1) {
            int head = packed[at++];
            int length = head == Byte.MIN_VALUE ? 0 : Math.abs(head) + 1;
            if (size + length > room.length) {
                return size + length;
            }
            if (head >= 0) {
                if (at + length > packed.length) {
                    throw new DataFormatException();
                }
                System.arraycopy(packed, at, room, size, length);
                at += length;
            } else if (length > 0) {
                Arrays.fill(room, size, size + length, packed[at++]);
            }
            size += length;
        }
        return size;
    }

    /** Each code's string already stands in the output, so the table holds only where, and how long it is. */
    private static int lzw(byte[] packed, byte[] room) throws DataFormatException {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int next = END + 1;
        int size = 0;
        int lastLength = 0;
        int bits = 0;
        int held = 0;
        for (byte each : packed) {
            bits = (bits << 8) | (each & 0xFF);
            held += 8;
            // TIFF widens its codes one entry early.
            int width = next < 511 ? 9 : next < 1023 ? 10 : next < 2047 ? 11 : 12;
            if (held < width) {
                continue;
            }
            held -= width;
            int code = (bits >> held) & ((1 << width) - 1);
            if (code == END) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
                lastLength = 0;
                continue;
            }
            if (lastLength > 0 && next < CODES) {
                starts[next] = size - lastLength;
                lengths[next++] = lastLength + 1;
            }
            if (code >= next) {
                throw new DataFormatException();
            }
            lastLength = code < CLEAR ? 1 : lengths[code];
            if (size + lastLength > room.length) {
                return size + lastLength;
            }
            for (int index = 0; index < lastLength; index++) {
                room[size++] = code < CLEAR ? (byte) code : room[starts[code] + index];
            }
        }
        return size;
    }
}
