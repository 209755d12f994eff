package org.ascentlink.analysis;

import static org.ascentlink.analysis.Passes.assertArcs;
import static org.ascentlink.analysis.Passes.run;
import static org.ascentlink.analysis.Passes.scenario;
import static org.ascentlink.analysis.Passes.station;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.text.Message;
import org.junit.jupiter.api.Test;

class AnalysisTest {

    private static final Trajectory PASS = Flights.eastward(0, 10e3, 50);
    private static final Antenna OMNI = new Antenna("omni", 0, 0, Math.PI, 0);

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        Analysis.run(manyRows(), new Progress() {
            @Override
            public void reached(double share) {
                shares.add(share);
            }
        });

        assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
    }

    @Test
    void cancellingStopsBeforeTheNextBlock() {
        List<Double> shares = new ArrayList<>();
        Progress impatient = new Progress() {
            @Override
            public void reached(double share) {
                shares.add(share);
            }

            @Override
            public boolean isCancelled() {
                return !shares.isEmpty();
            }
        };

        assertThatThrownBy(() -> Analysis.run(manyRows(), impatient)).isInstanceOf(CancellationException.class);
        assertThat(shares).hasSize(1);
    }

    @Test
    void aSoundScenarioHasNoWarnings() {
        assertThat(warnings(scenario(Flight.of(PASS, Flights.upright(0, 100)), station())
                        .add(OMNI)))
                .isEmpty();
    }

    @Test
    void onlyTheTimeThatBothTablesCoverIsAnalysed() {
        Scenario.Builder scenario = scenario(Flight.of(PASS, Flights.upright(15, 100)), station());

        assertArcs(run(scenario).visibleArcs(), new Arc(15, 100, Cause.DATA, Cause.DATA));
        assertThat(warnings(scenario)).singleElement().asString().contains("trajectory", "only 15 s to 100 s");
    }

    @Test
    void gapsAndEstimatedVelocitiesAreWarnedOf() {
        double[] times = {0, 1, 2, 2, 3, 40, 41};
        Trajectory sparse = Trajectory.ofPositions(
                times, Flights.triples(times, t -> PASS.at(t).getPosition()));

        assertThat(warnings(scenario(Flight.of(sparse), station())))
                .satisfiesExactly(first -> assertThat(first).contains("no velocities"), second -> assertThat(second)
                        .contains("no row between 3 s and 40 s"));
    }

    @Test
    void aCalmStretchBesideDenseRowsIsNoGap() {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(Flights.every(1, 0, 9)), DoubleStream.of(Flights.every(0.04, 10, 20)))
                .toArray();

        assertThat(Analysis.warnings(scenario(Flight.of(Flights.sample(times, PASS::at)), station())
                        .build()))
                .isEmpty();
    }

    @Test
    void whatCannotBeAnalysedIsLeftOutWithAWarning() {
        Link uplink = Link.up("TC", 2e9, -112).build();
        Flight turned = Flight.of(PASS, Flights.upright(0, 100));
        Scenario.Builder noAttitude = scenario(Flight.of(PASS), station().eirpDbw(50))
                .add(new Antenna("side", 0, 0, 1, 0))
                .add(uplink);

        assertThat(run(noAttitude).has(Quantity.BETA)).isFalse();
        assertThat(warnings(noAttitude)).singleElement().asString().contains("no attitude");
        assertThat(warnings(scenario(turned, station().eirpDbw(50)).add(uplink)))
                .singleElement()
                .asString()
                .contains("no antennas");
        assertThat(warnings(scenario(turned, station()).add(OMNI).add(uplink)))
                .singleElement()
                .asString()
                .contains("uplink TC");
    }

    @Test
    void aStepLongerThanTheFlightStillGivesArcs() {
        Flight flight = Flight.of(Flights.sample(new double[] {1, 9}, PASS::at));
        Scenario.Builder scenario = scenario(flight, station());

        assertThat(run(scenario).rowCount()).isZero();
        assertArcs(run(scenario).visibleArcs(), new Arc(1, 9, Cause.DATA, Cause.DATA));
        assertThat(warnings(scenario)).singleElement().asString().contains("shorter step");
    }

    private static Scenario manyRows() {
        return scenario(Flight.of(PASS), station()).step(Step.every(0.01)).build();
    }

    private static List<String> warnings(Scenario.Builder scenario) {
        return Analysis.run(scenario.build()).warnings().stream()
                .map(Message::toString)
                .toList();
    }
}
