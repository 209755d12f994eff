package org.ascentlink.ui.workspace;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ascentlink.io.edit.Relocation;
import org.ascentlink.io.edit.ScenarioFile;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.tasks.Queues;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.BaseProgressUtils;
import org.netbeans.spi.actions.AbstractSavable;
import org.openide.util.Exceptions;
import org.openide.util.Mutex;
import org.openide.util.NbBundle.Messages;

/** Keeps a scenario's text and its file in step. While they differ, the edits are kept, and the platform asks before it exits. */
final class DiskCopy extends AbstractSavable {

    /** A file's text, or why it has none. */
    private record Found(Optional<String> text, Optional<InputException> mistake) {}

    private final Path file;
    private final History history;
    private final KeptEdits.Keeper keeper;
    private final Runnable changed;
    private final Consumer<Optional<InputException>> wasRead;
    private final FileWatch watch = new FileWatch(() -> read(false));
    private @Nullable String saved;
    private boolean unreadable;
    private int saves;
    private boolean asking;
    private boolean closed;

    /** {@code wasRead} hears of each reading that calls for a new run, with the mistake if that cannot start. */
    DiskCopy(
            Path file,
            History history,
            KeptEdits.Keeper keeper,
            Runnable changed,
            Consumer<Optional<InputException>> wasRead) {
        this.file = file;
        this.history = history;
        this.keeper = keeper;
        this.changed = changed;
        this.wasRead = wasRead;
    }

    boolean isModified() {
        return !closed && history.text().filter(text -> !text.equals(saved)).isPresent();
    }

    void noteEdits() {
        keeper.keep(history.text()
                .filter(text -> isModified())
                .map(text -> new KeptEdits.Edits(file, Objects.requireNonNullElse(saved, ""), text)));
        if (isModified()) {
            register();
        } else {
            unregister();
        }
    }

    /** Unless {@code wanted}, a file that is as it was goes unreported. */
    void read(boolean wanted) {
        read(wanted, () -> {});
    }

    /** As one step on top of the file's own text, so that Undo gives that. */
    @Messages("restoring=Restore Edits")
    void restore(KeptEdits.Left left) {
        read(false, () -> {
            history.replace(Bundle.restoring(), left.edits().text());
            keeper.succeed(left);
        });
    }

    private void read(boolean wanted, Runnable then) {
        if (closed) {
            return;
        }
        watch.watch(Set.of(file));
        int savesBefore = saves;
        Queues.WATCHING.execute(() -> {
            Found found = find();
            EventQueue.invokeLater(() -> {
                if (saves != savesBefore) {
                    read(wanted, then);
                } else if (!closed) {
                    take(found, wanted);
                    then.run();
                }
            });
        });
    }

    private Found find() {
        try {
            return new Found(Optional.of(ScenarioFile.read(file)), Optional.empty());
        } catch (InputException mistake) {
            return new Found(Optional.empty(), Optional.of(mistake));
        }
    }

    @Messages("reload=Reload")
    private void take(Found found, boolean wanted) {
        boolean news = unreadable != found.text().isEmpty();
        unreadable = found.text().isEmpty();
        boolean conflict = false;
        String text = found.text().orElse(saved);
        if (text != null && !text.equals(saved)) {
            conflict = isModified() && !history.text().equals(found.text());
            saved = text;
            if (!conflict) {
                history.replace(Bundle.reload(), text);
            }
            changed.run();
        }
        if (wanted || news) {
            wasRead.accept(found.mistake().filter(mistake -> !isModified()));
        }
        if (conflict && !asking) {
            asking = true;
            boolean reload = Questions.reload(file);
            asking = false;
            if (reload && saved != null && !closed) {
                history.replace(Bundle.reload(), saved);
            }
        }
    }

    /** Whether all is saved now. If not, the user has been told why. */
    @Messages({"# {0} - file and cause", "notSaved=The scenario was not saved.\n{0}"})
    boolean trySave() {
        try {
            return write();
        } catch (InputException mistake) {
            Questions.tell(Bundle.notSaved(mistake.getLocalizedMessage()));
            return false;
        }
    }

    private boolean write() throws InputException {
        if (!isModified()) {
            return true;
        }
        if (offEventThread(this::find)
                        .text()
                        .filter(text -> !text.equals(saved))
                        .isPresent()
                && !Questions.overwrite(file)) {
            return false;
        }
        String text = history.text().orElseThrow();
        Optional<InputException> failure = offEventThread(() -> store(file, text));
        if (failure.isPresent()) {
            throw failure.get();
        }
        saves++;
        saved = text;
        changed.run();
        return true;
    }

    private static Optional<InputException> store(Path target, String text) {
        try {
            ScenarioFile.write(target, text);
            return Optional.empty();
        } catch (InputException mistake) {
            return Optional.of(mistake);
        }
    }

    /** Whether the text is now in another file, with paths that hold there. If not, the user has been told why. */
    boolean tryCopy(ScenarioText text, Path target) {
        Optional<InputException> failure = offEventThread(() -> {
            try {
                return store(target, Relocation.of(text, file, target).text());
            } catch (InputException mistake) {
                return Optional.of(mistake);
            }
        });
        failure.ifPresent(mistake -> Questions.tell(Bundle.notSaved(mistake.getLocalizedMessage())));
        return failure.isEmpty();
    }

    /** Waits, since closing or an exit may follow a save. */
    @Messages("savingScenario=Saving the scenario")
    private static <T> T offEventThread(Supplier<T> work) {
        AtomicReference<Optional<T>> outcome = new AtomicReference<>(Optional.empty());
        BaseProgressUtils.runOffEventDispatchThread(
                () -> outcome.set(Optional.of(work.get())), Bundle.savingScenario(), new AtomicBoolean(), true);
        return outcome.getAndSet(Optional.empty()).orElseThrow();
    }

    @Override
    @Messages({"# {0} - file", "keptOnDisk={0}: the newer file was kept"})
    protected void handleSave() throws IOException {
        Optional<String> cause = Mutex.EVENT.readAccess(() -> {
            try {
                return write() ? Optional.<String>empty() : Optional.of(Bundle.keptOnDisk(file));
            } catch (InputException mistake) {
                return Optional.of(mistake.getLocalizedMessage());
            }
        });
        if (cause.isPresent()) {
            // Only an exception stops an exit. With this text the platform shows it as a plain message.
            throw Exceptions.attachLocalizedMessage(new IOException(cause.get()), Bundle.notSaved(cause.get()));
        }
    }

    void close() {
        closed = true;
        keeper.close();
        watch.watch(Set.of());
        unregister();
    }

    @Override
    protected String findDisplayName() {
        return file.toString();
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
