package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the search's arcs, checks and gaps against plain rows a millisecond apart, on seeded random missions.
 * {@code -Dmissions=N} draws more of them.
 */
class DenseSamplingTest {

    /** A band of attitudes takes much longer for each row, so such a mission has fewer. */
    private static final double BAND_STEP = 1e-2;

    private double step = 1e-3;

    /** Twice the search's resolution, in seconds. */
    private static final double EDGE = 2e-5;

    private static final List<Cause> HIDING = List.of(Cause.MIN_ELEVATION, Cause.SKYLINE, Cause.EARTH);

    /** With some rare ones: a narrow null, a brief change of antenna, and two peaks round a bend. */
    static LongStream seeds() {
        return LongStream.concat(
                        LongStream.range(0, Integer.getInteger("missions", 50)),
                        LongStream.of(179, 311, 341, 369, 377, 2932, 3027, 3484, 4141))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSearchMissesNothingThatDenseRowsShow(long seed) {
        assertResult(Analysis.run(new RandomMission(seed).scenario(step)));
    }

    static LongStream finerSeeds() {
        return LongStream.range(Integer.getInteger("first", 0), Integer.getInteger("missions", 40));
    }

    @ParameterizedTest
    @MethodSource("finerSeeds")
    void norWithPolarisationPhasesLockTolerancesOrAnAttitudeError(long seed) {
        Scenario scenario = new RandomMission(seed, true).scenario(step);
        step = scenario.attitudeError().isNone() ? step : BAND_STEP;
        assertResult(Analysis.run(scenario.toBuilder().step(Step.every(step)).build()));
    }

    private void assertResult(AnalysisResult result) {

        for (StationResult station : result.stations()) {
            IntPredicate visible = holds(station.column(Quantity.VISIBLE));
            assertArcs("visible", station.visibleArcs(), visible);
            assertArcs("trackable", station.trackableArcs(), holds(station.column(Quantity.TRACKABLE)));
            station.beamArcs()
                    .forEach((name, arcs) ->
                            assertArcs(name, arcs, visible.and(holds(station.column(Quantity.IN_BEAM, name)))));
            station.closedArcs()
                    .forEach((name, arcs) -> assertArcs(name, arcs, holds(station.column(Quantity.CLOSED, name))));
            station.checks().forEach(check -> assertCheck(check, station, result.scenario()));
        }
        result.networks().forEach(network -> assertNetwork(network, result));
        if (result.scenario().attitudeError().isNone()) {
            result.networks().forEach(network -> assertLeastMargin(network, result));
        }
    }

    /** No row has a lower best margin, and the flight does have that one at that time. */
    private void assertLeastMargin(Network network, AnalysisResult result) {
        Link link = network.link();
        List<IntToDoubleFunction> margins = result.stations().stream()
                .map(station -> marginInBeam(link, station))
                .toList();
        double least = rows().filter(row -> link.cover().orElseThrow().contains(row * step))
                .mapToDouble(row -> margins.stream()
                        .mapToDouble(each -> each.applyAsDouble(row))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        assertThat(network.leastMargin().map(Network.LeastMargin::marginDb).orElse(Double.POSITIVE_INFINITY))
                .isLessThanOrEqualTo(least + 1e-3);
        network.leastMargin().ifPresent(found -> assertThat(result.stations().stream()
                        .map(station -> {
                            Sighting at = station.sightingAt(found.time());
                            double antenna = at.get(Quantity.ANTENNA, link.name());
                            return Double.isNaN(antenna)
                                            || link.gainCoverage().isPresent()
                                            || at.get(
                                                            Quantity.IN_BEAM,
                                                            station.antenna((int) antenna)
                                                                    .name())
                                                    == 1
                                    ? at.get(Quantity.MARGIN, link.name())
                                    : Double.NaN;
                        })
                        .filter(Double::isFinite)
                        .max(Double::compare))
                .contains(found.marginDb()));
    }

    private static IntToDoubleFunction marginInBeam(Link link, StationResult station) {
        Column margin = station.column(Quantity.MARGIN, link.name());
        Column inUse = station.column(Quantity.ANTENNA, link.name());
        List<Column> inBeam = station.antennas().stream()
                .map(antenna -> station.column(Quantity.IN_BEAM, antenna.name()))
                .toList();
        return row -> link.gainCoverage().isPresent()
                        || inBeam.get((int) inUse.get(row)).get(row) == 1
                ? margin.get(row)
                : Double.NaN;
    }

    private IntStream rows() {
        return IntStream.rangeClosed(0, (int) Math.round(RandomMission.END / step));
    }

    private static IntPredicate holds(Column flags) {
        return row -> flags.get(row) == 1;
    }

    /** Each row, unless it is at an edge, holds just if it is inside an arc. */
    private void assertArcs(String what, List<Arc> arcs, IntPredicate holds) {
        int[] next = {0};
        IntStream wrong = rows().filter(row -> {
            double time = row * step;
            while (next[0] < arcs.size() && arcs.get(next[0]).end() + EDGE < time) {
                next[0]++;
            }
            double depth = next[0] == arcs.size()
                    ? -1
                    : Math.min(
                            time - arcs.get(next[0]).start(), arcs.get(next[0]).end() - time);
            return Math.abs(depth) > EDGE && (depth > 0) != holds.test(row);
        });
        assertThat(wrong.limit(5).toArray())
                .as("rows against the arcs of %s", what)
                .isEmpty();
    }

    /** No row is worse than the worst value, and the verdict follows from that value. */
    private void assertCheck(Check check, StationResult station, Scenario scenario) {
        Interval during = station.links().stream()
                .filter(link -> check.name().endsWith("[" + link.name() + "]"))
                .map(Link::during)
                .findFirst()
                .orElse(Interval.ALWAYS);
        // No column has the time without lock, the β of a band's worst direction, or a relay's angle from the limb; the
        // arcs hold their edges.
        if (check.quantity() == Quantity.TIME
                || (check.quantity() == Quantity.BETA
                        && !scenario.attitudeError().isNone())
                || (check.quantity() == Quantity.ELEVATION && station.station().kind() == Station.Kind.RELAY)) {
            return;
        }
        boolean visibility = check.name().equals("visibility");
        TaskArc task = station.station().taskArc().orElse(null);
        IntPredicate visible = holds(station.column(Quantity.VISIBLE));
        IntToDoubleFunction slack = slack(check, station);
        // Without a task arc, visibility is about the best moment.
        int sign = visibility && task == null ? -1 : 1;
        rows().filter(row -> (task == null || task.contains(row * step)) && (visibility || visible.test(row)))
                .filter(row -> during.contains(row * step))
                .boxed()
                .min(Comparator.comparingDouble(row -> sign * slack.applyAsDouble(row)))
                .ifPresent(row -> {
                    if (slack.applyAsDouble(row) == Double.NEGATIVE_INFINITY
                            || check.worst().isEmpty()) {
                        assertThat(check.passed())
                                .as("%s with no signal", check.name())
                                .isFalse();
                        return;
                    }
                    double found = (check.worst().orElseThrow() - check.limit())
                            * (check.bound() == Check.Bound.AT_LEAST ? 1 : -1);
                    assertThat(sign * found)
                            .as("%s at %s, against row %s", check.name(), check.at(), row)
                            .isLessThan(sign * slack.applyAsDouble(row) + allowance(slack, row));
                    assertThat(check.passed()).as(check.name()).isEqualTo(found >= 0);
                });
    }

    /** A worst moment is found as finely as an edge, so the value may be off by what it moves in that time. */
    private double allowance(IntToDoubleFunction slack, int row) {
        double steepest = IntStream.of(row - 1, row + 1)
                .filter(beside -> beside >= 0 && beside * step <= RandomMission.END)
                .mapToDouble(beside -> Math.abs(slack.applyAsDouble(beside) - slack.applyAsDouble(row)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return 1e-5 + steepest * EDGE / step;
    }

    private IntToDoubleFunction slack(Check check, StationResult station) {
        String link = check.name().replaceAll("^[^\\[]*\\[?|]$", "");
        if (check.quantity() == Quantity.ELEVATION) {
            Column elevation = station.column(Quantity.ELEVATION);
            Column mask = station.column(Quantity.MASK);
            return row -> elevation.get(row) - mask.get(row);
        }
        if (check.quantity() == Quantity.BETA) {
            Column inUse = station.column(Quantity.ANTENNA, link);
            List<Column> betas = station.antennas().stream()
                    .map(antenna -> station.column(Quantity.BETA, antenna.name()))
                    .toList();
            return row -> {
                int k = (int) inUse.get(row);
                return Double.isNaN(inUse.get(row))
                        ? Double.NEGATIVE_INFINITY
                        : Math.toDegrees(station.antenna(k).halfBeam())
                                - betas.get(k).get(row);
            };
        }
        Column values = station.column(check.quantity(), link);
        return check.bound() == Check.Bound.AT_LEAST
                ? row -> Double.isNaN(values.get(row)) ? Double.NEGATIVE_INFINITY : values.get(row) - check.limit()
                : row -> check.limit() - Math.abs(values.get(row));
    }

    private void assertNetwork(Network network, AnalysisResult result) {
        Link link = network.link();
        IntPredicate open = result.stations().stream()
                .map(station -> holds(station.column(Quantity.CLOSED, link.name())))
                .reduce(IntPredicate::or)
                .orElseThrow()
                .negate()
                .and(row -> link.during().contains(row * step));
        assertArcs(
                "the gaps of " + link.name(),
                network.gaps().stream()
                        .map(gap -> new Arc(gap.start(), gap.end(), gap.cause(), gap.cause()))
                        .toList(),
                open);

        Interval cover = link.cover().orElseThrow();
        List<Column> closed = result.stations().stream()
                .map(station -> station.column(Quantity.CLOSED, link.name()))
                .toList();
        long missed = rows().filter(
                        row -> cover.contains(row * step) && link.during().contains(row * step))
                .filter(row ->
                        closed.stream().mapToDouble(column -> column.get(row)).sum() < link.coverStations())
                .count();
        Check check = network.checks().get(0);
        assertThat(check.worst().orElseThrow())
                .isCloseTo(missed * step, within((network.shortfalls().size() + 1) * (step + EDGE)));
        assertThat(check.passed()).isEqualTo(missed == 0 && check.worst().orElseThrow() == 0);

        for (Network.Gap gap : network.gaps()) {
            double reached = gap.start();
            for (Network.Hindrance cause : network.causes(gap)) {
                assertThat(cause.start()).isEqualTo(reached);
                reached = cause.end();
                if (cause.end() - cause.start() > 0.05) {
                    StationResult station = result.stations().stream()
                            .filter(each -> each.station().name().equals(cause.station()))
                            .findFirst()
                            .orElseThrow();
                    // What hides a vehicle is looked at only once a second.
                    assertThat(station.inWay(link, (cause.start() + cause.end()) / 2)
                                    .orElseThrow())
                            .as("%s", cause)
                            .isIn(HIDING.contains(cause.cause()) ? HIDING : List.of(cause.cause()));
                }
            }
            assertThat(reached).isEqualTo(gap.end());
        }
    }
}
