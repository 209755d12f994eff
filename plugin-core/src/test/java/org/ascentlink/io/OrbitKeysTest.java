package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightSource;
import org.ascentlink.flight.Flights;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.lookup.ServiceProvider;

/** The keys that join a scenario to orbit tools: a source, a coast and a folder of Orekit data. */
public class OrbitKeysTest {

    private static final String SCENARIO = """
            launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90, t0: 2020-01-02T00:00:00Z}
            stations: [{name: S, latitude: 0, longitude: 1, height: 0}]
            """;
    private static final String HOP = "trajectory: {source: tests, flight: hop}\n";

    @TempDir
    Path folder;

    @ServiceProvider(service = FlightSource.class)
    public static final class Source implements FlightSource {
        @Override
        public String name() {
            return "tests";
        }

        @Override
        public List<String> flights() {
            return List.of("hop", "lost");
        }

        @Override
        public Flight flight(String id, LaunchSite site, @Nullable Instant t0) throws IOException {
            if (id.equals("lost")) {
                throw new IOException("the database is closed");
            }
            return Flight.of(Flights.eastward(0, 150e3, 0), Flights.upright(0, 100));
        }
    }

    private Scenario read(String more) throws InputException {
        return new ScenarioReader().read(folder.resolve("s.ascent"), SCENARIO + more);
    }

    @Test
    void aNamedFlightCoastsToReentry() throws InputException {
        Scenario scenario = read(HOP + "coast: {until: 1 h, attitude: inertial}");

        assertThat(scenario.flight().coastStart()).hasValue(100);
        // A fall of some 51 km under about 9.1 m/s², less a slight climb at the start.
        assertThat(scenario.flight().end()).isBetween(200.0, 215.0);
        assertThat(scenario.warnings()).singleElement().asString().contains("ends at re-entry");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trajectory: {source: other, flight: hop}             | trajectory.source | the sources are tests
            trajectory: {source: tests, flight: skip}            | trajectory.flight | offers hop, lost
            trajectory: {source: tests, flight: lost}            | trajectory.flight | the database is closed
            trajectory: {source: tests, flight: hop, file: a.csv} | trajectory.source | not from both
            HOP coast: {until: 50, attitude: inertial}           | coast.until       | end at 100 s
            HOP coast: {until: 500}                              | coast             | earth-pointing
            HOP orekit_data: nowhere                             | nowhere           | no such folder
            HOP orekit_data: .                                   | ''                | cannot be used
            """)
    void namesThePlaceAndTheCause(String keys, String place, String cause) {
        assertThatThrownBy(() -> read(keys.replace("HOP ", HOP)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void withoutDataTheWarningGivesTheError() throws InputException {
        assertThat(Analysis.run(read(HOP)).warnings())
                .singleElement()
                .asString()
                .contains("0.004°", "420 m");
    }

    @Test
    void aDataFolderTurnsTheEarthByUt1() throws Exception {
        Files.writeString(
                folder.resolve("tai-utc.dat"),
                " 2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0       S + (MJD - 41317.) X 0.0      S\n");
        StringBuilder days = new StringBuilder();
        for (LocalDate day = LocalDate.of(2019, 12, 25);
                day.getYear() < 2020 || day.getDayOfMonth() < 9;
                day = day.plusDays(1)) {
            // The columns of the IERS's finals2000A, with no polar motion and UT1 - UTC = 0.5 s.
            days.append(String.format(
                    Locale.ROOT,
                    "%-187s\n",
                    String.format(
                            Locale.ROOT,
                            "%2d%2d%2d %8.2f I  0.000000 0.000000  0.000000 0.000000  I 0.5000000 0.0000000",
                            day.getYear() % 100,
                            day.getMonthValue(),
                            day.getDayOfMonth(),
                            day.toEpochDay() + 40587.0)));
        }
        Files.writeString(folder.resolve("finals2000A.all"), days);

        AnalysisResult with = Analysis.run(read(HOP + "orekit_data: ."));
        AnalysisResult without = Analysis.run(read(HOP));

        assertThat(with.warnings()).isEmpty();
        Vector3D pad = Flights.SITE.padPosition();
        assertThat(inGcrf(with, pad).distance(inGcrf(without, pad)))
                .isCloseTo(0.5 * 7.292115e-5 * 6378137, within(0.1));
    }

    private static Vector3D inGcrf(AnalysisResult result, Vector3D earthFixed) {
        return FrameSet.of(result.scenario()).fromEarthFixed(FrameName.GCRF, 0).transformPosition(earthFixed);
    }
}
