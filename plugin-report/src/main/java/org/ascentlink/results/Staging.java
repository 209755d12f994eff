package org.ascentlink.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.ascentlink.text.Message;

/**
 * Changes a folder wholly or not at all. Files are written in a hidden folder within it, so on the same disk, and then
 * moved. Closing without a commit, or the end of the process (Ctrl+C), undoes every step. What a killed run
 * leaves, the next one clears.
 */
public final class Staging implements Closeable {

    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    @FunctionalInterface
    interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private final Path folder;
    private final HiddenFolder hidden;
    private final List<Message> leftovers;
    private final Deque<Step> undo = new ArrayDeque<>();
    private final Thread onExit = new Thread(this::abandon);
    private boolean abandoned;

    public Staging(Path folder) {
        this.folder = folder;
        leftovers = HiddenFolder.sweep(folder);
        hidden = new HiddenFolder(folder);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Returns where the file waits to be moved. */
    public Path write(String name, Content content) throws IOException {
        return writeBytes(name, bytes -> {
            try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
                content.writeTo(out);
            }
        });
    }

    Path writeBytes(String name, Bytes content) throws IOException {
        Path file = hidden.path().resolve(name);
        if (!Files.isDirectory(hidden.path())) {
            createFolder(folder.toAbsolutePath());
            take(hidden::create, hidden::remove);
        }
        take(() -> Files.createFile(file), () -> Files.delete(file));
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            content.writeTo(out);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        return file;
    }

    private void createFolder(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return;
        }
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new NotDirectoryException(path.toString());
        }
        Path parent = path.getParent();
        if (parent != null) {
            createFolder(parent);
        }
        // Unlike createDirectory, this bears with a parallel run that makes the same parent.
        take(() -> Files.createDirectories(path), () -> path.toFile().delete());
    }

    /** Makes the folders above the target. Never replaces a file. */
    void move(Path from, Path to) throws IOException {
        createFolder(Objects.requireNonNull(to.toAbsolutePath().getParent()));
        take(() -> Files.move(from, to), () -> Files.move(to, from));
    }

    public void publish(Path written) throws IOException {
        move(written, folder.resolve(written.getFileName()));
    }

    /** Takes a file out of the way now, and deletes it at the commit. */
    public void discard(Path file) throws IOException {
        move(file, hidden.earlier().resolve(folder.relativize(file)));
    }

    /** Moves a user's file out of the way, to a free name beside it. Returns what to tell them. */
    Message keep(Path file) throws IOException {
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int n = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); n++) {
            backup = file.resolveSibling(file.getFileName() + "." + n + ".bak");
        }
        move(file, backup);
        return FolderText.KEPT.with(file, backup.getFileName());
    }

    /** From here on, all that is left to undo is the hidden folder. Returns the warnings about killed runs. */
    public synchronized List<Message> commit() throws IOException {
        take(
                () -> {
                    hidden.giveUpEarlier();
                    undo.clear();
                },
                hidden::remove);
        return leftovers;
    }

    private synchronized void take(Step step, Step inverse) throws IOException {
        if (abandoned) {
            throw new IOException(FolderText.INTERRUPTED.text());
        }
        step.run();
        undo.push(inverse);
    }

    private synchronized void abandon() {
        abandoned = true;
        while (!undo.isEmpty()) {
            try {
                undo.pop().run();
            } catch (IOException stuck) {
                // The other steps can still be undone. A file that could not be moved back stays in the hidden folder.
            }
        }
    }

    @Override
    public void close() {
        abandon();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to do.
        }
    }
}
