package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.NoSuchElementException;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.link.Link;
import org.junit.jupiter.api.Test;

class SightingTest {

    /** At 45 s the vehicle is 10 km up and 5 km west, so 119.437 dB away at 2 GHz. */
    private static final StationResult RESULT = Passes.run(Passes.scenario(
                    Flight.of(Flights.eastward(0, 1e4, 50), Flights.upright(0, 100)),
                    Passes.station().eirpDbw(60).gOverTDbPerK(20))
            .add(new Antenna("Nose", 0, 0, 1, 0))
            .add(new Antenna("Tail", 0, Math.PI, 1, 0))
            .add(Link.up("TC", 2e9, -112).build())
            .add(Link.down("TM", 2e9, 50).powerDbw(0).build()));

    @Test
    void eachQuantityIsAskedForInItsOwnScope() {
        Sighting sighting = RESULT.sightingAt(45);

        assertThat(sighting.get(Quantity.RANGE)).isCloseTo(Math.sqrt(125), within(1e-9));
        assertThat(sighting.get(Quantity.BETA, "Tail")).isCloseTo(Math.toDegrees(Math.atan(0.5)), within(1e-9));
        assertThat(sighting.get(Quantity.IN_BEAM, "Nose")).isZero();
        assertThat(sighting.get(Quantity.MARGIN, "TC")).isCloseTo(90 - 119.437 + 112, within(1e-3));
        assertThat(sighting.get(Quantity.MARGIN, "TM")).isCloseTo(20 - 119.437 + 228.599 - 50, within(1e-3));
        assertThat(sighting.get(Quantity.CN0, "TC")).isNaN();
        assertThatIllegalArgumentException().isThrownBy(() -> sighting.get(Quantity.MARGIN));
        assertThatThrownBy(() -> sighting.get(Quantity.MARGIN, "Tail")).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void nothingIsSeenOutsideTheFlight() {
        for (double time : new double[] {-0.001, 100.001}) {
            Sighting sighting = RESULT.sightingAt(time);

            assertThat(sighting.get(Quantity.TIME)).isEqualTo(time);
            assertThat(sighting.get(Quantity.VISIBLE)).isNaN();
            assertThat(sighting.get(Quantity.BETA, "Tail")).isNaN();
            assertThat(sighting.get(Quantity.MARGIN, "TC")).isNaN();
            assertThat(sighting.get(Quantity.CLOSED, "TC")).isNaN();
        }
    }

    /** At 100 s the vehicle is 10 km up and 50 km east. */
    @Test
    void aRowThatRoundingPutsPastTheEndIsInTheFlight() {
        assertThat(RESULT.sightingAt(100 + 1e-7).get(Quantity.RANGE)).isCloseTo(Math.sqrt(2600), within(1e-9));
    }

    @Test
    @SuppressWarnings("deprecation")
    void theOlderWayStillAnswersForTheNearerEnd() {
        assertThat(RESULT.lookAt(500).applyAsDouble(Quantity.RANGE)).isCloseTo(Math.sqrt(2600), within(1e-9));
    }

    @Test
    @SuppressWarnings("deprecation")
    void theOlderWayStillAnswersForTheFirstLink() {
        assertThat(RESULT.lookAt(45).applyAsDouble(Quantity.MARGIN)).isCloseTo(90 - 119.437 + 112, within(1e-3));
    }

    @Test
    void aColumnBearsANameJustIfItsQuantityIsNotTheStationsOwn() {
        assertThat(RESULT.columns())
                .allMatch(column ->
                        column.subject().isEmpty() == (column.quantity().scope() == Quantity.Scope.STATION));
    }
}
