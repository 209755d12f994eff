package org.ascentlink.aspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.ascentlink.analysis.RandomMission;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.link.Link;
import org.ascentlink.link.Plume;
import org.ascentlink.numeric.BodyDirections;
import org.ascentlink.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the worst direction against a plain grid over the band, for random antennas. */
class WorstDirectionsTest {
    private static final int GRID = 150;

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("missions", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noDirectionOfTheBandIsWorseAndTheWorstIsInIt(long seed) {
        Scenario scenario = new RandomMission(seed, true).scenario(1);
        Random random = new Random(seed);
        List<Radiator> radiators = Radiator.all(scenario);
        Link link = scenario.links().get(1);
        AntennaSet antennas = new AntennaSet(
                radiators, Preference.of(link, scenario.stations().get(0)));
        Plume plume = link.plume().orElse(null);
        double time = plume == null ? 0 : plume.burns().get(0).from();
        WorstDirections directions = new WorstDirections(antennas, plume);
        BeamReach reach = new BeamReach(radiators);
        for (int trial = 0; trial < 8; trial++) {
            AttitudeError error = new AttitudeError(
                    trial % 4 == 0 ? Math.PI : random.nextDouble(1), trial == 5 ? 0 : random.nextDouble(0.5));
            double alpha = random.nextDouble(2 * Math.PI);
            double cone = random.nextDouble(Math.PI);
            double roll = cone < error.pointing() || cone + error.pointing() > Math.PI ? Math.PI : error.roll();
            double least = Math.max(1e-7, cone - error.pointing());
            double most = Math.min(Math.PI - 1e-7, cone + error.pointing());
            double lowest = Double.POSITIVE_INFINITY;
            double narrowest = Double.POSITIVE_INFINITY;
            for (int across = 0; across <= GRID; across++) {
                double polar = least + (most - least) * across / GRID;
                for (int along = 0; along <= GRID; along++) {
                    Vector3D towards = BodyDirections.of(alpha + roll * (2.0 * along / GRID - 1), polar);
                    lowest = Math.min(lowest, figure(antennas.inUse(towards), polar, plume, time));
                    double room = Double.NEGATIVE_INFINITY;
                    for (Radiator each : radiators) {
                        room = Math.max(
                                room,
                                each.antenna().halfBeam()
                                        - Vector3D.angle(each.mounted().boresight(), towards));
                    }
                    narrowest = Math.min(narrowest, room);
                }
            }

            WorstDirections.Worst worst = directions.within(error, alpha, cone);
            assertThat(figure(worst.use(), worst.cone(), plume, time))
                    .as("trial %d", trial)
                    .isLessThan(lowest + 1e-3);
            assertThat(worst.cone()).isBetween(least - 1e-9, most + 1e-9);
            assertThat(Math.abs(MathUtils.normalizeAngle(worst.alpha() - alpha, 0)))
                    .isLessThan(roll + 1e-8);
            // A room changes by no more than the direction does.
            assertThat(reach.within(error, alpha, cone).room())
                    .isBetween(narrowest - (roll + error.pointing()) / GRID - 1e-6, narrowest + 1e-6);
        }
    }

    private static double figure(AntennaSet.Use use, double cone, @Nullable Plume plume, double time) {
        return use.gainDbi()
                - use.lossDb()
                - (plume == null ? 0 : plume.lossDb(time, Math.PI - cone))
                - (use.room() < 0 ? 1e3 : 0);
    }
}
