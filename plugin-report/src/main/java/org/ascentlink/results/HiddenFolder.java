package org.ascentlink.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** Where a run's files wait. The run holds a lock in it, which the system drops however the process ends. */
final class HiddenFolder {
    private static final String PREFIX = ".ascentlink-";
    private static final String LOCK = ".lock";
    private static final String EARLIER = ".earlier";

    /** Without a lock (an older release, a disk that has none), a run counts as dead after so long without a write. */
    private static final Duration SILENCE = Duration.ofHours(1);

    /** This process's own. To close a second channel to a lock's file would drop the lock. */
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

    private final Path path;
    private @Nullable FileChannel lock;

    HiddenFolder(Path within) {
        path = within.resolve(freshName());
    }

    static String freshName() {
        return PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    Path path() {
        return path;
    }

    /** For the files that are being replaced. Until {@link #giveUpEarlier}, they outlive a kill. */
    Path earlier() {
        return path.resolve(EARLIER);
    }

    /** In one step, so that a kill leaves all of them or none. */
    void giveUpEarlier() throws IOException {
        if (Files.exists(earlier())) {
            Files.move(earlier(), path.resolve(".replaced"));
        }
    }

    void create() throws IOException {
        Files.createDirectory(path);
        LIVE.add(path.getFileName());
        // Under another name at first, so that no other run finds it unlocked.
        Path draft = path.resolve(".locking");
        try {
            lock = FileChannel.open(draft, CREATE_NEW, WRITE);
            lock.lock();
            Files.move(draft, path.resolve(LOCK));
        } catch (IOException noLocks) {
            // Only its age will tell that this run has died.
        }
    }

    /** An earlier file that could not be moved back stays, for the next run to rescue. */
    void remove() throws IOException {
        try {
            if (lock != null) {
                lock.close();
            }
            if (earlierFiles(path).isEmpty()) {
                delete(path);
            }
        } finally {
            LIVE.remove(path.getFileName());
        }
    }

    /** Removes what dead runs left in a folder. Returns what to say of the earlier files that they held. */
    static synchronized List<Message> sweep(Path folder) {
        List<Message> warnings = new ArrayList<>();
        String[] names = folder.toAbsolutePath().toFile().list();
        for (String name : names == null ? List.<String>of() : List.of(names)) {
            if (name.matches("\\" + PREFIX + "[0-9a-f]{1,16}") && !LIVE.contains(Path.of(name))) {
                try {
                    sweepIfDead(folder.resolve(name), warnings);
                } catch (IOException notOursToRemove) {
                    // It is another user's, or another run is removing it. It is in nobody's way.
                }
            }
        }
        return warnings;
    }

    private static void sweepIfDead(Path hidden, List<Message> warnings) throws IOException {
        if (Files.isSymbolicLink(hidden)) {
            return;
        }
        if (Files.isRegularFile(hidden.resolve(LOCK), NOFOLLOW_LINKS)) {
            try (FileChannel channel = FileChannel.open(hidden.resolve(LOCK), WRITE)) {
                if (channel.tryLock() == null) {
                    return;
                }
                rescue(hidden, warnings);
            }
            delete(hidden);
        } else if (isSilent(hidden)) {
            rescue(hidden, warnings);
            delete(hidden);
        }
    }

    private static boolean isSilent(Path hidden) throws IOException {
        Instant since = Instant.now().minus(SILENCE);
        for (Path file : tree(hidden)) {
            if (Files.getLastModifiedTime(file, NOFOLLOW_LINKS).toInstant().isAfter(since)) {
                return false;
            }
        }
        return true;
    }

    private static void rescue(Path hidden, List<Message> warnings) throws IOException {
        List<Path> files = earlierFiles(hidden);
        Path rescued = hidden.resolveSibling(hidden.getFileName().toString().replace(PREFIX, "recovered-"));
        for (Path file : files) {
            Path name = hidden.relativize(file);
            Path target = name.startsWith(EARLIER)
                    ? rescued.resolve(name.subpath(1, name.getNameCount()))
                    : rescued.resolve(name.toString().substring(1));
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.move(file, target);
        }
        if (!files.isEmpty()) {
            warnings.add(FolderText.RESCUED.with(rescued));
        }
    }

    /** The first release named them .0, .1 and so on. */
    private static List<Path> earlierFiles(Path hidden) throws IOException {
        return tree(hidden).stream()
                .filter(file -> !Files.isDirectory(file, NOFOLLOW_LINKS))
                .filter(file -> file.startsWith(hidden.resolve(EARLIER))
                        || hidden.relativize(file).toString().matches("\\.\\d+"))
                .toList();
    }

    /** The lock goes last, so that a kill on the way leaves a folder that is known to be dead. */
    private static void delete(Path hidden) throws IOException {
        Path lock = hidden.resolve(LOCK);
        for (Path file : tree(hidden)) {
            if (file.equals(hidden) && Files.isDirectory(hidden)) {
                Files.deleteIfExists(lock);
            }
            if (!file.equals(lock)) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Each folder comes after what it holds. No link is followed. */
    private static List<Path> tree(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
