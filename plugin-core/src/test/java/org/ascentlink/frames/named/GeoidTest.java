package org.ascentlink.frames.named;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoidTest {
    /** NGA's check points for EGM96, and then the poles and the date line of its grid. */
    @ParameterizedTest
    @CsvSource({
        "38.628155, 269.779155, -31.628",
        "-14.621217, 305.021114, -2.969",
        "46.874319, 102.448729, -43.575",
        "-23.617446, 133.874712, 15.871",
        "38.625473, 359.9995, 50.066",
        "-0.466744, 0.0023, 17.329",
        "90, 10, 13.606",
        "-90, -10, -29.534",
        "0, 180, 21.153",
        "0, -180.001, 21.153"
    })
    void meetsThePublishedHeights(double latitude, double longitude, double height) {
        assertThat(Geoid.height(toRadians(latitude), toRadians(longitude))).isCloseTo(height, within(0.2));
    }
}
