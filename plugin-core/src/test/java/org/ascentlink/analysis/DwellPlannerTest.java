package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DwellPlannerTest {

    /** Closed cells, the worst margin and minus the switches: the order in which plans are compared. */
    private static double[] score(double[][] margins, int[] plan, int dwell) {
        double[] score = {0, Double.POSITIVE_INFINITY, 0};
        for (int cell = 0, since = 0; cell < plan.length; cell++) {
            if (cell > 0 && plan[cell] != plan[cell - 1]) {
                if (cell - since < dwell) {
                    return new double[] {-1};
                }
                since = cell;
                score[2]--;
            }
            if (Double.isFinite(margins[plan[cell]][cell])) {
                score[0]++;
                score[1] = Math.min(score[1], margins[plan[cell]][cell]);
            }
        }
        return score;
    }

    private static DwellPlanner.Cells cells(double[] margins) {
        DwellPlanner.Cells cells = new DwellPlanner.Cells(margins.length);
        Arrays.setAll(cells.share, cell -> Double.isFinite(margins[cell]) ? 1 : 0);
        Arrays.setAll(cells.marginDb, cell -> margins[cell]);
        return cells;
    }

    @Test
    void noPlanOfAllIsBetter() {
        Random random = new Random(6);
        for (int trial = 0; trial < 400; trial++) {
            int antennas = 1 + random.nextInt(3);
            int cells = 1 + random.nextInt(antennas == 3 ? 8 : 12);
            int dwell = 1 + random.nextInt(Math.min(4, cells));
            double[][] margins = new double[antennas][];
            Arrays.setAll(margins, k -> random.ints(cells, -4, 6)
                    .mapToDouble(margin -> margin < 0 ? Double.NEGATIVE_INFINITY : margin)
                    .toArray());

            double[] best = {-1};
            int[] plan = new int[cells];
            for (int code = 0; code < Math.pow(antennas, cells); code++) {
                for (int cell = 0, rest = code; cell < cells; cell++, rest /= antennas) {
                    plan[cell] = rest % antennas;
                }
                double[] score = score(margins, plan, dwell);
                best = Arrays.compare(score, best) > 0 ? score : best;
            }

            assertThat(score(
                            margins,
                            DwellPlanner.best(
                                    Stream.of(margins)
                                            .map(DwellPlannerTest::cells)
                                            .toList(),
                                    dwell),
                            dwell))
                    .isEqualTo(best);
        }
    }
}
