package org.ascentlink.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;

/** From {@link Flights#SITE}, where Earth-fixed x is up, z is downrange and y is to the right. */
class AlongVelocityTest {

    private static Vector3D velocity(double t) {
        return new Vector3D(2 * t - 0.1 * t * t, 0, 0.01 * t * t);
    }

    /** Its rows are 4 s apart, and it turns over at 20 s. */
    private static final Trajectory HOP = Flights.sample(
            Flights.every(4, 0, 28),
            t -> new PVCoordinates(new Vector3D(6378137 + t * t - t * t * t / 30, 0, t * t * t / 300), velocity(t)));

    private static Vector3D axis(Attitude attitude, double time, Vector3D body) {
        return attitude.earthToBody(time, HOP.at(time).getPosition()).applyInverseTo(body);
    }

    @Test
    void theNoseFollowsTheVelocityBetweenTheRowsToo() {
        Attitude attitude = Attitude.alongVelocity(HOP, Flights.SITE, OptionalDouble.empty());

        for (double time : Flights.every(0.07, 3, 27)) {
            assertThat(Math.toDegrees(Vector3D.angle(axis(attitude, time, Vector3D.PLUS_I), velocity(time))))
                    .isLessThan(0.01);
            assertThat(axis(attitude, time, Vector3D.PLUS_K).getY()).isCloseTo(1, within(1e-12));
        }
        // The speed reaches 5 m/s at 2.92841 s.
        assertThat(Vector3D.angle(axis(attitude, 0, Vector3D.PLUS_I), velocity(2.92841)))
                .isLessThan(1e-6);
    }

    @Test
    void aRollOfARightAngleTurnsUpToTheRight() {
        Attitude attitude = Attitude.alongVelocity(HOP, Flights.SITE, OptionalDouble.of(Math.PI / 2));

        assertThat(axis(attitude, 10, Vector3D.PLUS_J).getY()).isCloseTo(1, within(1e-12));
    }
}
