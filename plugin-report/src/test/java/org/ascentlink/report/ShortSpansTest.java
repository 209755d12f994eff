package org.ascentlink.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortSpansTest {
    @Test
    void tenInARowAreOneAndNineAreNot() {
        List<Integer> spans = IntStream.range(0, 33)
                .filter(n -> n != 10 && n != 20 && n != 22)
                .boxed()
                .toList();

        List<List<Integer>> runs = ShortSpans.of(spans, (span, next) -> next == span + 1);

        assertThat(runs).extracting(List::size).containsExactly(10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 10);
        assertThat(runs.stream().flatMap(List::stream)).containsExactlyElementsOf(spans);
    }

    @Test
    void onlyADurationOfNothingReadsAsNothing() {
        assertThat(DoubleStream.of(0, 1e-9, 0.0005, 0.01333, 0.0999, 12.34).mapToObj(Seconds::duration))
                .containsExactly("0.0", "<0.000001", "0.0005", "0.013", "0.1", "12.3");
    }
}
