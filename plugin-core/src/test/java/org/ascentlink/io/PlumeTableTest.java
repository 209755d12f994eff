package org.ascentlink.io;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Plume;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlumeTableTest {
    @TempDir
    Path folder;

    private final List<Message> warnings = new ArrayList<>();

    @Test
    void aTableGivesItsLossDuringTheBurns() throws Exception {
        Plume plume = read("tail_angle_deg,loss_db\n0,12\n20,4\n");

        assertThat(plume.lossDb(50, toRadians(5))).isCloseTo(10, within(1e-12));
        assertThat(plume.lossDb(150, toRadians(5))).isZero();
    }

    @Test
    void aLineThatIsPassedOverIsWarnedOf() throws Exception {
        read("tail_angle_deg,loss_db\n0,12\n10,8\nsecond stage\n20,4\n");

        assertThat(warnings).map(Message::text).anyMatch(text -> text.contains("plume.csv:4"));
    }

    @Test
    void anAngleOutOfOrderIsRefusedAtItsLine() {
        assertThatThrownBy(() -> read("tail_angle_deg,loss_db\n0,12\n20,4\n10,1\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plume.csv:4", "larger than the one before");
    }

    private Plume read(String text) throws Exception {
        Path file = Files.writeString(folder.resolve("plume.csv"), text);
        return PlumeTable.read(file, List.of(new Interval(0, 100)), warnings::add);
    }
}
