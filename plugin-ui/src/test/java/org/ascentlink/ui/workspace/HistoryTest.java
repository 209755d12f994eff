package org.ascentlink.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private long now;
    private int changes;
    private final History history = new History(Path.of("a.ascent"), () -> changes++, () -> now);

    @BeforeEach
    void start() {
        history.replace("Open", "name: a");
    }

    @Test
    void theFirstTextAndAnEqualOneAreNoSteps() {
        history.replace("Again", "name: a");
        history.type("name: a");

        assertThat(history.steps().canUndo()).isFalse();
        assertThat(changes).isOne();
    }

    @Test
    void aStepIsUndoneAndRedoneUnderItsName() {
        history.replace("Rename", "name: b");
        assertThat(history.steps().getUndoPresentationName()).endsWith("Rename");

        history.steps().undo();
        assertThat(history.text()).contains("name: a");
        history.steps().redo();
        assertThat(history.document().orElseThrow().text()).isEqualTo("name: b");
        assertThat(changes).isEqualTo(4);
    }

    @Test
    void anEditAfterAnUndoDropsWhatWasUndone() {
        history.type("name: b");
        history.steps().undo();
        history.type("name: c");

        assertThat(history.steps().canRedo()).isFalse();
        assertThat(undoAll()).containsExactly("name: a");
    }

    @Test
    void keystrokesAreOneStepUntilAPauseOfASecond() {
        typeAfter(0, "name: ab");
        typeAfter(900, "name: abc");
        typeAfter(900, "name: abcd");
        typeAfter(1000, "name: abcde");

        assertThat(undoAll()).containsExactly("name: abcd", "name: a");
        history.steps().redo();
        assertThat(history.text()).contains("name: abcd");
    }

    @Test
    void anotherEditNeverJoinsTheKeystrokes() {
        history.type("name: b");
        history.replace("Rename", "name: c");
        history.type("name: d");

        assertThat(undoAll()).containsExactly("name: c", "name: b", "name: a");
    }

    @Test
    void aTextThatIsNotYamlIsKeptWithoutADocument() {
        history.type("name: [a");
        assertThat(history.text()).contains("name: [a");
        assertThat(history.document()).isEmpty();

        history.steps().undo();
        assertThat(history.document()).isPresent();
    }

    @Test
    void theLastThousandStepsAreKept() {
        for (int step = 1; step <= 1005; step++) {
            history.replace("Rename", "name: n" + step);
        }
        assertThat(undoAll()).hasSize(1000).endsWith("name: n5");
    }

    private void typeAfter(int milliseconds, String text) {
        now += Duration.ofMillis(milliseconds).toNanos();
        history.type(text);
    }

    private List<String> undoAll() {
        List<String> texts = new ArrayList<>();
        while (history.steps().canUndo()) {
            history.steps().undo();
            texts.add(history.text().orElseThrow());
        }
        return texts;
    }
}
