package org.ascentlink.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongSupplier;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.UndoableEdit;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.text.InputException;
import org.jspecify.annotations.Nullable;
import org.openide.awt.UndoRedo;
import org.openide.util.NbBundle.Messages;

/** A scenario's text as it stands, and the steps that led to it. The sheets and the YAML share them. */
final class History {
    private static final int MOST_STEPS = 1000;

    /** Keystrokes that follow each other within this time (ns) are undone together. */
    private static final long BURST = 1_000_000_000;

    private final Path file;
    private final Runnable changed;
    private final LongSupplier nanoTime;
    private final UndoRedo.Manager steps = new UndoRedo.Manager();
    private @Nullable String text;
    private @Nullable ScenarioText document;

    History(Path file, Runnable changed) {
        this(file, changed, System::nanoTime);
    }

    History(Path file, Runnable changed, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.file = file;
        this.changed = changed;
        steps.setLimit(MOST_STEPS);
    }

    Optional<String> text() {
        return Optional.ofNullable(text);
    }

    Optional<ScenarioText> document() {
        return Optional.ofNullable(document);
    }

    UndoRedo steps() {
        return steps;
    }

    /** The first text is no step. */
    void replace(String undoName, String next) {
        record(undoName, next, false);
    }

    @Messages("typing=Typing")
    void type(String next) {
        record(Bundle.typing(), next, true);
    }

    private void record(String undoName, String next, boolean typed) {
        if (!next.equals(text)) {
            if (text != null) {
                steps.addEdit(new Step(undoName, text, next, typed));
            }
            show(next);
        }
    }

    private void show(String next) {
        text = next;
        try {
            document = ScenarioText.of(next, file);
        } catch (InputException notYaml) {
            // The next run reports it.
            document = null;
        }
        changed.run();
    }

    private final class Step extends AbstractUndoableEdit {
        private final String name;
        private final String before;
        private final boolean typed;
        private String after;
        private long time = nanoTime.getAsLong();

        Step(String name, String before, String after, boolean typed) {
            this.name = name;
            this.before = before;
            this.after = after;
            this.typed = typed;
        }

        @Override
        public boolean addEdit(UndoableEdit edit) {
            if (typed && edit instanceof Step next && next.typed && next.time - time < BURST) {
                after = next.after;
                time = next.time;
                return true;
            }
            return false;
        }

        @Override
        public void undo() {
            super.undo();
            show(before);
        }

        @Override
        public void redo() {
            super.redo();
            show(after);
        }

        @Override
        public String getPresentationName() {
            return name;
        }
    }
}
