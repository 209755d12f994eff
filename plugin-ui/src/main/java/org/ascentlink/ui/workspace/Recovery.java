package org.ascentlink.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ascentlink.io.edit.ScenarioFile;
import org.ascentlink.text.InputException;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;

/** Offers the edits that a crash left unsaved. */
public final class Recovery {
    enum FileState {
        SAME,
        CHANGED,
        UNREADABLE
    }

    enum Answer {
        RESTORE,
        DISCARD,
        LATER
    }

    record Offer(KeptEdits.Left left, FileState state) {}

    private Recovery() {}

    /** Call this off the event thread. {@code show} is called on it, for each file whose edits the user wants back. */
    public static void offer(Consumer<Path> show) {
        offer(Workspace.find(), Questions::restore, show);
    }

    static void offer(Workspace workspace, Function<Offer, Answer> question, Consumer<Path> show) {
        KeptEdits kept = workspace.keptEdits();
        for (KeptEdits.Left left : kept.left()) {
            KeptEdits.Edits edits = left.edits();
            Optional<String> onDisk = text(edits.file());
            if (onDisk.equals(Optional.of(edits.text()))) {
                // The crash came just after a save.
                kept.discard(left);
                continue;
            }
            FileState state = onDisk.map(text -> text.equals(edits.saved()) ? FileState.SAME : FileState.CHANGED)
                    .orElse(FileState.UNREADABLE);
            // One question at a time: a dialog lets later events through.
            Mutex.EVENT.readAccess(() -> {
                Answer answer = question.apply(new Offer(left, state));
                if (answer == Answer.RESTORE) {
                    workspace.open(edits.file()).restore(left);
                    show.accept(edits.file());
                } else if (answer == Answer.DISCARD) {
                    kept.discard(left);
                }
                return answer;
            });
        }
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(ScenarioFile.read(file));
        } catch (InputException gone) {
            return Optional.empty();
        }
    }

    /** By a proper exit the platform has asked about all edits, so any that are left were discarded. */
    @OnStop
    public static final class Exit implements Runnable {
        @Override
        public void run() {
            Workspace.find().keptEdits().close();
        }
    }
}
