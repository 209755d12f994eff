package org.ascentlink.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalMarkTest {

    @Test
    void roundsAsJavaDoesToTheLastBit() {
        Random random = new Random(1);
        for (int each = 0; each < 200_000; each++) {
            String cell = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                    .toPlainString();
            assertEquals(Double.parseDouble(cell), DecimalMark.POINT.parse(cell), cell);
        }
        for (String cell : List.of("-0", "-0.000", "+1.5", ".5", "-5.", "1e-3", "0.999999999999999")) {
            assertEquals(Double.parseDouble(cell), DecimalMark.POINT.parse(cell), cell);
        }
    }

    @Test
    void refusesWhatOnlyLooksLikeANumber() {
        for (String cell : List.of("", "-", ".", "-.", "1.2.3", "1-2", "--1", "1e")) {
            assertEquals(Double.NaN, DecimalMark.POINT.parse(cell), cell);
        }
    }
}
