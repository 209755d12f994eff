package org.ascentlink.frames.named;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.UtcClock.Mark;
import org.junit.jupiter.api.Test;

/** The last minute of 2016 had 61 seconds. */
class UtcClockTest {
    private final UtcClock clock = new UtcClock(OrekitData.builtIn(), Instant.parse("2016-12-31T23:58:45Z"));

    @Test
    void countsALeapSecond() {
        assertThat(clock.text(-0.25)).isEqualTo("2016-12-31 23:58:44.750");
        assertThat(clock.text(75.5)).isEqualTo("2016-12-31 23:59:60.500");
        assertThat(clock.text(76)).isEqualTo("2017-01-01 00:00:00.000");
    }

    @Test
    void marksRoundTimesOnBothSidesOfIt() {
        assertThat(clock.marks(0, 140, 60))
                .containsExactly(new Mark(15, "23:59"), new Mark(76, "00:00"), new Mark(136, "00:01"));
        assertThat(clock.marks(75.6, 76.6, 0.5))
                .containsExactly(new Mark(76, "00:00:00.000"), new Mark(76.5, "00:00:00.500"));
    }
}
