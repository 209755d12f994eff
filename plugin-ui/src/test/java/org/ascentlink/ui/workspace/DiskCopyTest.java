package org.ascentlink.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.Dialog;
import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netbeans.api.actions.Savable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.lookup.ServiceProvider;

public class DiskCopyTest {
    private static final String SAVED = "name: Saved\n";
    private static final String MINE = "name: Mine\n";
    private static final String THEIRS = "name: Theirs\n";

    /** Answers in place of the dialogs. */
    @ServiceProvider(service = DialogDisplayer.class)
    public static final class User extends DialogDisplayer {
        private final List<String> told = new ArrayList<>();
        private Object answer;

        @Override
        public Object notify(NotifyDescriptor question) {
            told.add(question.getMessage().toString());
            return answer;
        }

        @Override
        public Dialog createDialog(DialogDescriptor descriptor) {
            throw new AssertionError("no such dialog is expected");
        }
    }

    private final User user = (User) DialogDisplayer.getDefault();
    private final BlockingQueue<Optional<InputException>> readings = new LinkedBlockingQueue<>();
    private Path file;
    private History history;
    private DiskCopy copy;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        user.told.clear();
        user.answer = NotifyDescriptor.CLOSED_OPTION;
        file = Files.writeString(folder.resolve("a.ascent"), SAVED);
        history = new History(file, () -> copy.noteEdits());
        copy = new DiskCopy(file, history, new KeptEdits(null).newKeeper(), () -> copy.noteEdits(), readings::add);
        assertThat(read()).isEmpty();
    }

    @AfterEach
    void close() throws Exception {
        EventQueue.invokeAndWait(copy::close);
    }

    @Test
    void editsAreUnsavedUntilTheyAreUndoneOrWritten() throws Exception {
        assertThat(history.text()).contains(SAVED);
        assertUnsaved(false);
        edit();
        assertUnsaved(true);
        EventQueue.invokeAndWait(history.steps()::undo);
        assertUnsaved(false);

        edit();
        assertThat(file).hasContent(SAVED);
        assertThat(onEventThread(copy::trySave)).isTrue();
        assertThat(file).hasContent(MINE);
        assertUnsaved(false);
        assertThat(user.told).isEmpty();
    }

    @Test
    void aChangeOnDiskIsTakenAsAStepWhereNothingIsEdited() throws Exception {
        Files.writeString(file, THEIRS);
        read();

        assertThat(history.text()).contains(THEIRS);
        assertUnsaved(false);
        assertThat(user.told).isEmpty();
        EventQueue.invokeAndWait(history.steps()::undo);
        assertThat(history.text()).contains(SAVED);
    }

    @Test
    void aConflictIsAskedAboutOnceAndEscapeKeepsTheEdits() throws Exception {
        edit();
        Files.writeString(file, THEIRS);
        read();
        read();

        assertThat(user.told).singleElement().asString().contains("Another program");
        assertThat(history.text()).contains(MINE);
        assertUnsaved(true);
    }

    @Test
    void aReloadLeavesTheEditsOneUndoAway() throws Exception {
        user.answer = "Reload the File";
        edit();
        Files.writeString(file, THEIRS);
        read();

        assertThat(history.text()).contains(THEIRS);
        EventQueue.invokeAndWait(history.steps()::undo);
        assertThat(history.text()).contains(MINE);
    }

    @Test
    void theSameChangeOnBothSidesIsNoConflict() throws Exception {
        edit();
        Files.writeString(file, MINE);
        read();

        assertThat(user.told).isEmpty();
        assertUnsaved(false);
    }

    @Test
    void aNewerFileIsOverwrittenOnlyWithConsent() throws Exception {
        edit();
        // In one event, so that the file's watch cannot come between.
        assertThat(onEventThread(() -> {
                    Files.writeString(file, THEIRS);
                    assertThat(copy.trySave()).isFalse();
                    assertThatIOException().isThrownBy(copy::save).withMessageContaining("the newer file was kept");
                    assertThat(file).hasContent(THEIRS);
                    user.answer = "Overwrite the File";
                    return copy.trySave();
                }))
                .isTrue();
        assertThat(file).hasContent(MINE);
    }

    @Test
    void aLostFileIsAMistakeUnlessEditsStandForIt() throws Exception {
        Files.delete(file);
        assertThat(read().orElseThrow()).hasMessageContaining("a.ascent");
        assertThat(history.text()).contains(SAVED);

        edit();
        assertThat(read()).isEmpty();
        assertThat(onEventThread(copy::trySave)).isTrue();
        assertThat(file).hasContent(MINE);
    }

    @Test
    void aFailedSaveIsToldAndLosesNothing() throws Exception {
        edit();
        Files.delete(file);
        Files.createDirectories(file.resolve("in the way"));

        assertThat(onEventThread(copy::trySave)).isFalse();
        assertThat(user.told).singleElement().asString().contains("was not saved", "a.ascent");
        assertUnsaved(true);
    }

    @Test
    void onceClosedItHoldsUpNoExit() throws Exception {
        edit();
        close();

        assertUnsaved(false);
        assertThat(file).hasContent(SAVED);
    }

    private void edit() throws Exception {
        EventQueue.invokeAndWait(() -> history.replace("Rename", MINE));
    }

    /** Waits for the reading, and for the question that may follow it. */
    private Optional<InputException> read() throws Exception {
        EventQueue.invokeAndWait(() -> {
            readings.clear();
            copy.read(true);
        });
        Optional<InputException> mistake = readings.take();
        return onEventThread(() -> mistake);
    }

    private void assertUnsaved(boolean unsaved) throws Exception {
        assertThat(onEventThread(copy::isModified)).isEqualTo(unsaved);
        assertThat(Savable.REGISTRY.lookupAll(DiskCopy.class).contains(copy)).isEqualTo(unsaved);
    }

    private static <T> T onEventThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        EventQueue.invokeLater(task);
        return task.get();
    }
}
