package org.ascentlink.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.junit.jupiter.api.Test;

class StationListTest {
    private static StationList parse(String text) throws InputException {
        return StationList.parse(text);
    }

    @Test
    void aHeaderMayNameTheReceiversFigures() throws InputException {
        StationList list = parse(
                "name,lat,lon,Gain (dBi),noise_temperature (K),Polarisation,axial_ratio_db,diameter (ft)\nA,1,2,42,150,RHCP,1.5,10\nB,1,2,,,,,\n");
        assertThat(list.ignored()).isEmpty();
        assertThat(list.stations().get(0))
                .containsEntry("gain", "42 dBi")
                .containsEntry("noise_temperature", "150 K")
                .containsEntry("polarization", "RHCP")
                .containsEntry("axial_ratio", "1.5 dB")
                .containsEntry("diameter", "3.048 m");
        assertThat(list.stations().get(1)).containsOnlyKeys("name", "latitude", "longitude");
        assertThat(parse("A,1,2,0,3,53,21,hill.csv,1987\n").stations().get(0)).doesNotContainKey("gain");
    }

    @Test
    void anElevationIsTheHeightAboveTheSeaUnlessAnotherColumnGivesIt() throws InputException {
        StationList list = parse("name,lat,lng,elevation_m,min_horizon\nA,1,2,340,10\n");
        assertThat(list.stations().get(0))
                .containsEntry("height", "340 m")
                .containsEntry("height_above", "sea")
                .containsEntry("min_elevation", "10 deg");
        assertThat(list.reading().warnings()).isEmpty();

        assertThat(parse("name,lat,lon,elevation\nA,1,2,5\n").reading().warnings())
                .singleElement()
                .asString()
                .contains("head it min_elevation");
        assertThat(parse("name,lat,lon,min_elevation\nA,1,2,5\n").stations().get(0))
                .containsEntry("min_elevation", "5 deg");
        assertThat(parse("name,lat,lon,height,elevation\nA,1,2,30,5\n")
                        .stations()
                        .get(0))
                .containsEntry("height", "30 m")
                .doesNotContainKey("height_above");
    }

    @Test
    void cellsWithNoHeaderAreTakenInOrder() throws InputException {
        assertThat(parse("Site\t28°14'45.6\" N\t-102.5\t15\r\n\t\t\t\r\n").stations())
                .containsExactly(Map.of(
                        "name", "Site", "latitude", "28°14'45.6\" N", "longitude", "-102.5 deg", "height", "15 m"));
    }

    @Test
    void aHeaderGivesTheOrderAndTheUnits() throws InputException {
        StationList list =
                parse("经度,Lat,Station,Owner,Height (ft),eirp_dbw,G/T [dB/K]\n1,2,\"A, north\",us,30,53,21\n");

        assertThat(list.stations())
                .containsExactly(Map.of(
                        "name",
                        "A, north",
                        "latitude",
                        "2 deg",
                        "longitude",
                        "1 deg",
                        "height",
                        "9.144 m",
                        "eirp",
                        "53 dBW",
                        "g_over_t",
                        "21 dB/K"));
        assertThat(list.ignored()).containsExactly("Owner");
    }

    @Test
    void chineseHemispheresAndDecimalCommasAreRead() throws InputException {
        Map<String, Object> station = parse("测站一览\n站名;纬度;经度;高程\n甲;南纬28°30′;东经102,25°;12,5\n")
                .stations()
                .get(0);
        Place place = Place.of(Path.of("list"));

        assertThat(Measure.LATITUDE.parse(String.valueOf(station.get("latitude")), place))
                .isCloseTo(Math.toRadians(-28.5), within(1e-12));
        assertThat(Measure.LONGITUDE.parse(String.valueOf(station.get("longitude")), place))
                .isCloseTo(Math.toRadians(102.25), within(1e-12));
        assertThat(station).containsEntry("height", "12.5 m");
    }

    @Test
    void rowsWithNoHeaderMayDifferInLength() throws InputException {
        assertThat(parse("A\t1\t2\t3\nB\t1\t2\t3\t5\t53\t21\thills.csv\nC\t1\t2\t3\n")
                        .stations()
                        .get(1))
                .containsEntry("g_over_t", "21 dB/K")
                .containsEntry("mask", "hills.csv");
    }

    @Test
    void aWesternLongitudeIsNeverTakenForAnEasternOne() throws InputException {
        Object longitude = parse("name\tlat\tLongitude (°W)\nA\t1\t120.5")
                .stations()
                .get(0)
                .get("longitude");

        assertThat(Measure.LONGITUDE.parse(String.valueOf(longitude), Place.of(Path.of("list"))))
                .isCloseTo(Math.toRadians(-120.5), within(1e-12));
    }
}
