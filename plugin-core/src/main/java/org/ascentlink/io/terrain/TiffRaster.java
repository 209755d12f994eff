package org.ascentlink.io.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import org.ascentlink.text.InputException;

/** The one band of a TIFF, in strips or in tiles, which are both blocks here. */
final class TiffRaster {
    /** Enough for a square degree at a third of an arcsecond. */
    private static final int MOST_POSTS = 125_000_000;

    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int ORIENTATION = 274;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int FORMAT = 339;

    // Values of FORMAT, and of PREDICTOR.
    private static final int UNSIGNED = 1;
    private static final int FLOATING = 3;
    private static final int BY_SAMPLE = 2;
    private static final int BY_BYTE = 3;

    final int columns;
    final int rows;

    private final TiffTags tags;
    private final int size;
    private final int format;
    private final Packing packing;
    private final int predictor;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;

    TiffRaster(TiffTags tags) throws IOException, InputException {
        this.tags = tags;
        Path file = tags.file();
        columns = tags.number(WIDTH, 0);
        rows = tags.number(HEIGHT, 0);
        require(columns > 1, WIDTH);
        require(rows > 1, HEIGHT);
        if ((long) columns * rows > MOST_POSTS) {
            throw TerrainFault.TOO_LARGE.in(file, columns, rows, MOST_POSTS / 1_000_000);
        }
        if (tags.number(BANDS, 1) != 1 || tags.number(PHOTOMETRIC, 1) > 1) {
            throw TerrainFault.PICTURE.in(file);
        }
        if (tags.number(ORIENTATION, 1) != 1) {
            throw TerrainFault.ROTATED.in(file);
        }
        int bits = tags.number(BITS, 1);
        size = bits / 8;
        format = tags.number(FORMAT, UNSIGNED);
        if (format < UNSIGNED
                || format > FLOATING
                || !(format == FLOATING ? List.of(32, 64) : List.of(8, 16, 32, 64)).contains(bits)) {
            throw TerrainFault.SAMPLES.in(file, bits, format);
        }
        int compression = tags.number(COMPRESSION, 1);
        packing = Packing.of(compression).orElseThrow(() -> TerrainFault.COMPRESSION.in(file, compression));
        predictor = packing == Packing.LZW || packing == Packing.DEFLATE ? tags.number(PREDICTOR, 1) : 1;
        require(predictor == 1 || predictor == BY_SAMPLE || (predictor == BY_BYTE && format == FLOATING), PREDICTOR);
        require(tags.number(FILL_ORDER, 1) == 1, FILL_ORDER);
        tiled = tags.has(TILE_WIDTH);
        blockWidth = tiled ? tags.number(TILE_WIDTH, 0) : columns;
        blockHeight = tiled ? tags.number(TILE_HEIGHT, 0) : Math.min(rows, tags.number(STRIP_ROWS, rows));
        // A tile may overhang the image, but not so far that a small image needs much memory.
        require(
                blockWidth > 0
                        && blockHeight > 0
                        && (long) blockWidth * blockHeight <= Math.max(1 << 22, 2L * columns * rows)
                        && (long) blockWidth * blockHeight <= MOST_POSTS
                        && covering(columns, blockWidth) * covering(rows, blockHeight) <= 4L * MOST_POSTS,
                tiled ? TILE_WIDTH : STRIP_ROWS);
    }

    /** Whether a value is one byte, which is too little for heights unless they are scaled or the land is flat. */
    boolean hasBytes() {
        return size == 1;
    }

    private static long covering(int length, int block) {
        return (length + block - 1L) / block * block;
    }

    private void require(boolean holds, int tag) throws InputException {
        if (!holds) {
            throw tags.fault(tag);
        }
    }

    /** Row by row. A block that the file leaves out is NaN. */
    float[] read() throws IOException, InputException {
        int across = (int) (covering(columns, blockWidth) / blockWidth);
        int blocks = across * (int) (covering(rows, blockHeight) / blockHeight);
        double[] offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS, blocks);
        double[] lengths = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES, blocks);
        float[] values = new float[columns * rows];
        Arrays.fill(values, Float.NaN);
        byte[] room = new byte[blockWidth * blockHeight * size];
        for (int block = 0; block < blocks; block++) {
            if (lengths[block] == 0 && offsets[block] == 0) {
                continue;
            }
            int top = block / across * blockHeight;
            int left = block % across * blockWidth;
            int height = Math.min(blockHeight, rows - top);
            require(lengths[block] <= 2.0 * room.length + 1024, tiled ? TILE_BYTES : STRIP_BYTES);
            unpack(tags.bytes((long) offsets[block], (long) lengths[block]).array(), room, height);
            for (int row = 0; row < height; row++) {
                readRow(room, row * blockWidth * size, values, (top + row) * columns + left, columns - left);
            }
        }
        return values;
    }

    private void unpack(byte[] packed, byte[] room, int height) throws InputException {
        int length;
        try {
            length = packing.unpack(packed, room);
        } catch (DataFormatException damaged) {
            throw TerrainFault.BAD_DATA.damages(tags.file());
        }
        if (length > room.length || length < height * blockWidth * size) {
            throw (length > room.length ? TerrainFault.TOO_MUCH : TerrainFault.CUT_SHORT).damages(tags.file());
        }
    }

    private void readRow(byte[] room, int start, float[] values, int first, int wanted) {
        if (predictor == BY_BYTE) {
            for (int at = start + 1; at < start + blockWidth * size; at++) {
                room[at] = (byte) (room[at] + room[at - 1]);
            }
        }
        ByteBuffer bytes = ByteBuffer.wrap(room).order(tags.order());
        long bits = 0;
        for (int column = 0; column < Math.min(blockWidth, wanted); column++) {
            if (predictor == BY_BYTE) {
                // The row has the highest byte of each sample first, then the next of each, and so on.
                for (int plane = 0; plane < size; plane++) {
                    bits = (bits << 8) | (room[start + plane * blockWidth + column] & 0xFF);
                }
            } else {
                bits = (predictor == BY_SAMPLE ? bits : 0) + TiffTags.unsigned(bytes, start + column * size, size);
            }
            values[first + column] = value(bits);
        }
    }

    /** From the low bits. */
    private float value(long bits) {
        int unused = Long.SIZE - 8 * size;
        if (format == FLOATING) {
            return size == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        return (float) (format == UNSIGNED ? (bits << unused) >>> unused : (bits << unused) >> unused);
    }
}
