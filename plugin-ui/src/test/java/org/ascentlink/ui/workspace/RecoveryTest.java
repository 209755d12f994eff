package org.ascentlink.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.ascentlink.ui.workspace.Recovery.Answer;
import org.ascentlink.ui.workspace.Recovery.FileState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A crash is a workspace that is left as it stands, and a start is a new one on the same folder. */
class RecoveryTest {
    private static final String SAVED = "name: Saved\n";
    private static final String EDITED = "# 测量船 \\ = \nname: [not YAML\n";

    @TempDir
    Path folder;

    private final List<Workspace> starts = new ArrayList<>();
    private Path kept;
    private Path file;
    private Workspace workspace;

    @BeforeEach
    void editAScenario() throws Exception {
        kept = folder.resolve("kept");
        file = Files.writeString(folder.resolve("a.ascent"), SAVED);
        start();
        edit(file, EDITED);
    }

    @AfterEach
    void closeAll() throws Exception {
        for (Workspace each : starts) {
            EventQueue.invokeAndWait(() -> each.scenarios().forEach(each::close));
            each.keptEdits().close();
        }
    }

    private void start() {
        workspace = new Workspace(kept);
        starts.add(workspace);
    }

    private OpenScenario scenario(Path path) {
        return workspace.scenarios().stream()
                .filter(each -> each.file().equals(path))
                .findFirst()
                .orElseThrow();
    }

    private void awaitText(Path path, String text) throws Exception {
        CompletableFuture<Boolean> shown = new CompletableFuture<>();
        Workspace watched = workspace;
        Runnable look = () -> watched.scenarios().stream()
                .filter(each -> each.file().equals(path) && each.text().equals(Optional.of(text)))
                .forEach(each -> shown.complete(true));
        EventQueue.invokeAndWait(() -> {
            watched.addChangeListener(event -> look.run());
            look.run();
        });
        shown.join();
        act(ignored -> {});
    }

    /** Acts on the event thread, and waits for the writes that follow. */
    private void act(Consumer<Workspace> action) throws Exception {
        EventQueue.invokeAndWait(() -> action.accept(workspace));
        workspace.keptEdits().left();
    }

    private void edit(Path path, String text) throws Exception {
        act(open -> open.open(path));
        awaitText(path, Files.readString(path));
        act(open -> scenario(path).type(text));
    }

    private List<FileState> restartAndAnswer(Answer answer) throws Exception {
        start();
        List<FileState> offers = new ArrayList<>();
        Recovery.offer(
                workspace,
                offer -> {
                    offers.add(offer.state());
                    return answer;
                },
                shown -> {});
        act(ignored -> {});
        return offers;
    }

    @Test
    void theEditsOfTwoScenariosComeBackUnsavedAndOutliveASecondCrash() throws Exception {
        Path other = Files.writeString(folder.resolve("b.ascent"), SAVED);
        edit(other, "name: Other\n");
        for (int crash = 0; crash < 2; crash++) {
            assertThat(restartAndAnswer(Answer.RESTORE)).containsExactly(FileState.SAME, FileState.SAME);
            awaitText(file, EDITED);
            awaitText(other, "name: Other\n");
        }
        assertThat(scenario(file).isModified()).isTrue();
        assertThat(file).hasContent(SAVED);
    }

    @Test
    void aFileThatHasChangedSinceIsOneUndoAway() throws Exception {
        crashAnd(() -> Files.writeString(file, "name: Newer\n"));
        assertThat(restartAndAnswer(Answer.RESTORE)).containsExactly(FileState.CHANGED);
        awaitText(file, EDITED);
        act(open -> scenario(file).steps().undo());
        assertThat(scenario(file).text()).contains("name: Newer\n");
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void editsToAFileThatIsGoneComeBack() throws Exception {
        crashAnd(() -> Files.delete(file));
        assertThat(restartAndAnswer(Answer.RESTORE)).containsExactly(FileState.UNREADABLE);
        awaitText(file, EDITED);
        assertThat(scenario(file).isModified()).isTrue();
    }

    @Test
    void editsThatTheFileHoldsAreNotOffered() throws Exception {
        crashAnd(() -> Files.writeString(file, EDITED));
        assertThat(restartAndAnswer(Answer.RESTORE)).isEmpty();
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void anOfferThatIsPutOffOutlivesOtherEditsAndAnExitAndOneThatIsDeclinedGoes() throws Exception {
        assertThat(restartAndAnswer(Answer.LATER)).hasSize(1);
        edit(file, "name: Discarded at the exit\n");
        workspace.keptEdits().close();
        assertThat(workspace.keptEdits().left())
                .map(left -> left.edits().text())
                .containsExactly(EDITED);
        assertThat(restartAndAnswer(Answer.DISCARD)).hasSize(1);
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void savingLeavesNothing() throws Exception {
        assertThat(kept).isNotEmptyDirectory();
        act(open -> scenario(file).save());
        assertThat(Files.readString(file)).isEqualTo(EDITED);
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void closingLeavesNothing() throws Exception {
        assertThat(kept).isNotEmptyDirectory();
        act(open -> open.close(scenario(file)));
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void aDamagedFileHoldsBackNoOther() throws Exception {
        Path damaged = Files.writeString(kept.resolve("damaged.properties"), "text=\\u12");
        assertThat(restartAndAnswer(Answer.DISCARD)).hasSize(1);
        assertThat(damaged).exists();
    }

    private interface Change {
        void make() throws IOException;
    }

    /** Closes the scenario, which would see the change, and puts back what it had kept. */
    private void crashAnd(Change change) throws Exception {
        Path store = new KeptEdits(kept).left().get(0).store();
        byte[] content = Files.readAllBytes(store);
        act(open -> open.close(scenario(file)));
        Files.write(store, content);
        change.make();
    }
}
