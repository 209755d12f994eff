package org.ascentlink.ui.workspace;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ascentlink.io.files.WholeFile;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.tasks.Queues;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** Unsaved edits, written to a folder in the background as they are made, so that they outlive a crash. */
final class KeptEdits {
    private static final Logger LOG = Logger.getLogger(KeptEdits.class.getName());
    private static final String SUFFIX = ".properties";

    /** A scenario's whole text, and what its file held at the time: nothing, if it could not be read. */
    record Edits(Path file, String saved, String text) {}

    /** Edits that an earlier start left in the file {@code store}. */
    record Left(Path store, Instant time, Edits edits) {}

    private final Set<Keeper> keepers = ConcurrentHashMap.newKeySet();
    private final @Nullable Path folder;

    /** With no folder, nothing is kept. */
    KeptEdits(@Nullable Path folder) {
        this.folder = folder;
    }

    Keeper newKeeper() {
        Keeper keeper = new Keeper();
        keepers.add(keeper);
        return keeper;
    }

    /** Holds one open scenario's edits, under a name of its own: what an earlier start left is never overwritten. */
    final class Keeper {
        private final String name = UUID.randomUUID() + SUFFIX;
        private volatile Optional<Edits> wanted = Optional.empty();
        private volatile Optional<Edits> written = Optional.empty();

        void keep(Optional<Edits> edits) {
            wanted = edits;
            Queues.KEEPING.execute(this::catchUp);
        }

        void close() {
            keep(Optional.empty());
            Queues.KEEPING.execute(() -> keepers.remove(this));
        }

        /** Removes the edits that this keeper's now continue, unless those could not be written. */
        void succeed(Left left) {
            Queues.KEEPING.execute(() -> {
                if (catchUp()) {
                    delete(left.store());
                }
            });
        }

        @Messages({"# {0} - file and cause", "notKept=Your unsaved edits would not outlive a crash: {0}"})
        private boolean catchUp() {
            Optional<Edits> edits = wanted;
            if (folder == null || edits.equals(written) || !keepers.contains(this)) {
                return true;
            }
            try {
                if (edits.isPresent()) {
                    WholeFile.replace(folder.resolve(name), bytes(edits.get()));
                } else {
                    Files.deleteIfExists(folder.resolve(name));
                }
                written = edits;
                return true;
            } catch (InputException | IOException failure) {
                StatusDisplayer.getDefault()
                        .setStatusText(Bundle.notKept(String.valueOf(failure.getLocalizedMessage())));
                return false;
            }
        }
    }

    /** Oldest first. It waits for the disk, so keep it off the event thread. */
    List<Left> left() {
        List<Left> left = new ArrayList<>();
        Queues.KEEPING
                .post(() -> {
                    File[] files = folder == null ? null : folder.toFile().listFiles();
                    for (File file : files == null ? List.<File>of() : List.of(files)) {
                        if (file.getName().endsWith(".tmp")) {
                            // A write that the crash cut short. The one before it is whole.
                            delete(file.toPath());
                        } else if (file.getName().endsWith(SUFFIX)
                                && keepers.stream().noneMatch(keeper -> keeper.name.equals(file.getName()))) {
                            read(file.toPath()).ifPresent(left::add);
                        }
                    }
                })
                .waitFinished();
        left.sort(Comparator.comparing(Left::time));
        return left;
    }

    void discard(Left left) {
        Queues.KEEPING.execute(() -> delete(left.store()));
    }

    /** Removes this start's edits, and waits until that is done. */
    void close() {
        keepers.forEach(Keeper::close);
        Queues.KEEPING.post(() -> {}).waitFinished();
    }

    private static byte[] bytes(Edits edits) throws IOException {
        Properties stored = new Properties();
        stored.setProperty("file", edits.file().toString());
        stored.setProperty("saved", edits.saved());
        stored.setProperty("text", edits.text());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        stored.store(bytes, null);
        return bytes.toByteArray();
    }

    private static Optional<Left> read(Path store) {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(store)) {
            stored.load(in);
            if (!stored.keySet().containsAll(Set.of("file", "saved", "text"))) {
                throw new IOException("a key is missing");
            }
            Edits edits = new Edits(
                    Path.of(stored.getProperty("file")), stored.getProperty("saved"), stored.getProperty("text"));
            return Optional.of(new Left(store, Files.getLastModifiedTime(store).toInstant(), edits));
        } catch (IOException | IllegalArgumentException damaged) {
            LOG.log(Level.INFO, "Cannot read the unsaved edits in " + store, damaged);
            return Optional.empty();
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            LOG.log(Level.INFO, "Cannot remove " + file, failure);
        }
    }
}
