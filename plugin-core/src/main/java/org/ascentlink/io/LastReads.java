package org.ascentlink.io;

import java.io.File;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;

/** Spares an editor or a sweep the reading of large files after each change of a key. Any thread may use it. */
final class LastReads {
    /** Keeps nothing. */
    static final LastReads NONE = new LastReads();

    @FunctionalInterface
    interface Reader<T> {
        /** Tells of each file that it reads. */
        T read(Consumer<Reading> readings) throws InputException;
    }

    private record Read(Object value, Object origin, List<Reading> readings, List<List<Long>> stamps) {}

    private static final class Last {
        private SoftReference<Read> read = new SoftReference<>(null);
    }

    private final Map<String, Last> lasts = new ConcurrentHashMap<>();

    /**
     * What was last read for a part of the scenario, unless its origin or one of its files has changed. A second caller
     * waits for the first, whose value it most likely wants too.
     *
     * @param origin all that the value depends on, but for what the files hold
     */
    <T> T orRead(String part, Class<T> type, Object origin, Consumer<Reading> readings, Reader<T> reader)
            throws InputException {
        if (equals(NONE)) {
            return reader.read(readings);
        }
        Last last = lasts.computeIfAbsent(part, any -> new Last());
        Read read;
        synchronized (last) {
            read = last.read.get();
            if (read == null || !read.origin.equals(origin) || !read.stamps.equals(stamps(read.readings))) {
                List<Reading> files = new ArrayList<>();
                read = new Read(Objects.requireNonNull(reader.read(files::add)), origin, files, stamps(files));
                last.read = new SoftReference<>(read);
            }
        }
        read.readings.forEach(readings);
        return type.cast(read.value);
    }

    private static List<List<Long>> stamps(List<Reading> readings) {
        return readings.stream().map(reading -> stamp(reading.file().toFile())).toList();
    }

    static List<Long> stamp(File file) {
        return List.of(file.lastModified(), file.length());
    }

    /** An origin that changes with any file in a folder, down to so many levels. */
    static List<Object> listing(File folder, int levels) {
        File[] within = Objects.requireNonNullElse(levels == 0 ? null : folder.listFiles(), new File[0]);
        return List.of(
                folder,
                stamp(folder),
                Stream.of(within)
                        .sorted()
                        .map(each -> listing(each, levels - 1))
                        .toList());
    }
}
