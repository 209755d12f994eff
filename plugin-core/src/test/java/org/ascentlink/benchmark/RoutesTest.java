package org.ascentlink.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;

/** The benchmark compares like with like only while its routes give the same numbers. */
class RoutesTest {

    /** Each column to 1e-4 of its own unit, which is the reference cases' tolerance for an angle. */
    static void assertAlike(Workload work) {
        List<StationResult> engine = Analysis.run(work.scenario).stations();
        for (List<Columns> route : List.of(OrekitRoute.run(work), new Floor(work).run())) {
            for (int station = 0; station < engine.size(); station++) {
                List<Column> columns = engine.get(station).columns();
                assertThat(columns).hasSize(Workload.COLUMNS);
                for (int index = 0; index < columns.size(); index++) {
                    double[] other = route.get(station).cells[index];
                    Column column = columns.get(index);
                    assertThat(IntStream.range(0, other.length)
                                    .filter(row -> Double.compare(other[row], column.get(row)) != 0
                                            && !(Math.abs(Math.IEEEremainder(
                                                            other[row] - column.get(row),
                                                            column.quantity() == Quantity.ALPHA ? 360 : 1e300))
                                                    <= 1e-4)))
                            .as("rows of %s that differ", column.name())
                            .isEmpty();
                }
            }
        }
    }

    /** Every edge inside the flight, within 1 ms. A beam's counts where the station sees the vehicle. */
    static void assertSameArcs(Workload work) {
        List<StationResult> engine = Analysis.run(work.scenario).stations();
        List<OrekitArcs.Edges> orekit = OrekitArcs.run(work.scenario);
        for (int index = 0; index < engine.size(); index++) {
            StationResult station = engine.get(index);
            assertEdges(station.visibleArcs(), cause -> cause != Cause.DATA, orekit.get(index).visible().stream());
            for (int k = 0; k < orekit.get(index).beams().size(); k++) {
                assertEdges(
                        station.beamArcs().get(station.antennas().get(k).name()),
                        Cause.BEAM::equals,
                        orekit.get(index).beams().get(k).stream()
                                .filter(time -> station.sightingAt(time).get(Quantity.VISIBLE) == 1));
            }
        }
    }

    private static void assertEdges(List<Arc> arcs, Predicate<Cause> counts, Stream<Double> expected) {
        assertThat(arcs.stream()
                        .flatMapToDouble(arc -> DoubleStream.of(
                                counts.test(arc.startCause()) ? arc.start() : Double.NaN,
                                counts.test(arc.endCause()) ? arc.end() : Double.NaN))
                        .filter(Double::isFinite)
                        .toArray())
                .containsExactly(expected.mapToDouble(time -> time).toArray(), within(1e-3));
    }

    static AnalysisResult run(Workload work, ForkJoinPool threads) {
        return threads.submit(() -> Analysis.run(work.scenario)).join();
    }

    static void assertSameOnAnyThreads(Workload work) {
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool three = new ForkJoinPool(3);
        try {
            assertThat(figures(run(work, three))).isEqualTo(figures(run(work, one)));
        } finally {
            one.shutdown();
            three.shutdown();
        }
    }

    private static List<Object> figures(AnalysisResult result) {
        return result.stations().stream()
                .<Object>map(station -> List.of(
                        station.closedArcs(),
                        station.checks().stream().map(Check::worst).toList(),
                        station.columns().stream()
                                .map(column -> Arrays.hashCode(column.toArray()))
                                .toList()))
                .toList();
    }

    @Test
    void theRoutesAgree() throws InputException {
        assertAlike(new Workload(4, 0.7));
        assertSameArcs(new Workload(4, 1));
    }

    @Test
    void threadsDoNotShowInTheResult() throws InputException {
        assertSameOnAnyThreads(new Workload(12, 0.25));
    }
}
