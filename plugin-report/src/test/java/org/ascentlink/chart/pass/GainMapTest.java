package org.ascentlink.chart.pass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.frames.BodyAngles;
import org.junit.jupiter.api.Test;

class GainMapTest {
    @Test
    void eachDirectionIsShadedByTheBestAntennaInBeam() {
        // Along +y, which is α = 0; and along +z, which is α = 90°.
        Antenna strong = new Antenna("Y", 0, Math.PI / 2, Math.toRadians(60), 7);
        Antenna weak = new Antenna("Z", Math.PI / 2, 0, Math.toRadians(60), -8);

        GainMap map = new GainMap(List.of(strong, weak), BodyAngles.ZERO);

        assertThat(List.of(
                        map.bandAt(1, 91),
                        map.bandAt(45, 91),
                        map.bandAt(91, 91),
                        map.bandAt(225, 91),
                        map.bandAt(1, 5)))
                .containsExactly(0, 0, 3, -1, -1);
    }
}
