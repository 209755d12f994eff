package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.io.checks.Doubt;
import org.ascentlink.orbit.Insertion;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files whose axes stand at the pad. It lies at 0° N, 0° E, so that up, east and north are the Earth's x, y and z, and
 * the azimuth is east. The flight is east = t², north = t² / 2, up = 10 t².
 */
class PadFramesTest {
    private static final double PAD = 6_378_137 + 1400;
    private static final String OPENROCKET =
            "# Time (s),Altitude (ft),Position East of launch (ft),Position North of launch (ft)";
    private static final String ROCKETPY = "# Time (s),X (m),Y (m),Z (m),E0,E1,E2,E3,W1 (rad/s),W2 (rad/s),W3 (rad/s)";

    @TempDir
    Path folder;

    /** Each cell is a number, or a letter: t; e, n, u, d, s in m; E, N, U in ft; z from the sea; i, j, k in m/s. */
    private static String table(String header, String cells, int from) {
        return rows(header, from, t -> Stream.of(cells.split(" ", -1))
                .map(cell -> cell.matches("[a-zA-Z]") ? String.valueOf(value(cell.charAt(0), t)) : cell)
                .collect(Collectors.joining(",")));
    }

    private static String rows(String header, int from, DoubleFunction<String> row) {
        return IntStream.rangeClosed(from, 20)
                .mapToObj(row::apply)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static double value(char letter, double t) {
        return switch (letter) {
            case 't' -> t;
            case 'e' -> t * t;
            case 'n' -> t * t / 2;
            case 'u' -> 10 * t * t;
            case 'd' -> -value('u', t);
            case 's' -> -value('n', t);
            case 'z' -> 1400 + value('u', t);
            case 'i' -> 2 * t;
            case 'j' -> t;
            case 'k' -> 20 * t;
            default -> value(Character.toLowerCase(letter), t) / 0.3048;
        };
    }

    private Scenario read(String table, String options, String more) throws IOException, InputException {
        Files.writeString(folder.resolve("f.csv"), table);
        return new ScenarioReader().read(folder.resolve("s.ascent"), """
                format: 1
                launch: {latitude: 0, longitude: 0, height: 1400, azimuth: 90}
                trajectory: {file: f.csv, %s}
                stations: [{name: A, latitude: 0.1, longitude: 0, height: 0}]
                %s
                """.formatted(options, more));
    }

    private static void assertFlown(Scenario scenario, double north) {
        assertThat(scenario.flight().trajectory().at(10).getPosition().toArray())
                .containsExactly(new double[] {PAD + 1000, 100, north}, within(1e-6));
        assertThat(Doubt.among(scenario.warnings())).isEmpty();
    }

    private static String said(Scenario scenario) {
        return scenario.warnings().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,x,y,z                                             | t e n u       | frame: enu
            t,x,y,z                                             | t n e d       | frame: ned
            t,x,y,z,vx,vy,vz                                    | t e n u i j k | frame: enu
            t,x,y,z                                             | t e n z       | frame: enu, height_above: ellipsoid
            t,Up (ft),North (m),East (m)                        | t U n e       | ``
            t,East,North,Up                                     | t e n u       | frame: enu
            t,east_m,north_m,up_m,v_east,v_north,v_up           | t e n u i j k | ``
            t,East,North,Altitude (m)                           | t e n z       | ``
            t,N (m),E (m),D (m)                                 | t n e d       | ``
            时间(s),东向位置(m),北向位置(m),天向位置(m)            | t e n u       | ``
            t,发射系X(m),发射系Y(m),发射系Z(m)                    | t e u s       | ``
            t,x,y,z,发射系X,发射系Y,发射系Z                       | t 1 2 3 e u s | frame: launch
            Time(s),PositionX(m),PositionY(m),PositionZ(m)      | t e n z       | ``
            `# Time (s),X (m),Y (m),Z (m)`                      | t e n z       | ``
            `# Time (s),X (m),Y (m),Z (m)`                      | t e n z       | frame: enu
            `# Time (s),X (m),Y (m),Z (m)`                      | t e u s       | frame: launch
            `# Time (s),X (m),Y (m),Altitude AGL (m)`           | t e n u       | ``
            t,East,North,Up                                     | t e n u       | columns: {time: 1, x: 2, y: 3, z: 4}
            t,East,South,Up                                     | t e s u       | frame: launch, columns: {time: 1, x: 2, y: 4, z: 3}
            `# Time (s),X (m),Y (m),Z (m),Vz (m/s)` | t e n z k | ``
            `# Zeit (s),Höhe (m),Position East of launch (m),Position North of launch (m)` | t u e n | ``
            `# Tiempo (s),Altitud (m),Posición al este del lanzamiento (m),Posición al norte del lanzamiento (m)` | t u e n | ``
            `# Tempo (s),Altezza (m),Posizione a est del lancio (m),Posizione a nord di lancio (m)` | t u e n | ``
            `# Tempo (s),Altitude (m),Posição a Este do lançamento (m),Posição Norte do lançamento (m)` | t u e n | ``
            `# Tijd (s),Hoogte (m),Positie ten Oosten van lancering (m),Positie ten Noorden van lancering (m)` | t u e n | ``
            `# Czas (s),Wysokość (m),Pozycja na wschód od startu (m),Pozycja na północ od startu (m)` | t u e n | ``
            `# Cas (s),Nadmorská výška (m),Pozice východně od startu (m),Pozice severně od startu (m)` | t u e n | ``
            `# Время (s),Высота (m),Положение по ветру (m),Положение против ветра (m)` | t u e n | ``
            `# 時間 (s),高度 (m),風と垂直方向位置 (m),風上方向位置 (m)` | t u e n | ``
            `# Time (s),Downrange (m),Altitude (m),Crossrange (m)` | t e u s | frame: launch
            `# Zeit (s),Weite (m),Höhe (m),Seite (m)` | t e u s | frame: launch
            `Altitude (m),Position East of launch (m),Position North of launch (m),# Time (s)` | u e n t | ``
            t,a,b,z                                             | t e n u       | frame: enu, columns: {time: 1, x: a, y: b}
            `# Temps (s),Altitude (m),Position à l'est du lancement (m),Position au nord du lancement (m)` | t u e n | ``
            """)
    void theOptionOrTheHeadersGiveTheFrame(String header, String cells, String options) throws Exception {
        assertFlown(read(table(header, cells, 0), options, ""), 50);
    }

    @Test
    void commonHeadersOnAnEarthFixedTableLeaveItSo() throws Exception {
        for (String header :
                List.of("# Time (s),X (m),Y (m),Z (m)", "t,PositionX,PositionY,PositionZ", "# frame: enu\nt,x,y,z")) {
            assertFlown(read(rows(header, 0, t -> t + "," + (PAD + 10 * t * t) + "," + t * t + ",0"), "", ""), 0);
        }
    }

    @Test
    void aCommentOfNedIsTheAttitudesAlone() throws Exception {
        assertFlown(read(table("# frame: ned\nt,x,y,z", "t e u s", 0), "frame: launch", ""), 50);
        assertFlown(read(table("# frame: enu\nt,x,y,z", "t e n u", 0), "", ""), 50);
    }

    @Test
    void anOptionAgainstTheHeadersIsRefused() {
        assertThatThrownBy(() -> read(table("t,East,North,Up", "t e n u", 0), "frame: launch", ""))
                .hasMessageContaining("its frame is enu");
    }

    @Test
    void openRocketsPositionsHoldOverItsLatitudeAndLongitude() throws Exception {
        assertFlown(read(table(OPENROCKET + ",Latitude (°),Longitude (°)", "t U E N 28.61 -80.6", 0), "", ""), 50);
    }

    @Test
    void openRocketsEventsJoinTheScenariosOwn() throws Exception {
        String file = table(OPENROCKET + "\n# Event IGNITION occurred at t=0 seconds".repeat(2), "t U E N", 0)
                        .replace("\n3.0,", "\n# Event BURNOUT occurred at t=2.75 seconds\n3.0,")
                        .replace("\n5.0,", "\n# Event SIM_WARN occurred at t=5 seconds: Large angle of attack\n5.0,")
                + "# Event APOGEE occurred at t=20 seconds\n";

        assertThat(read(file, "", "events: [{name: Apogee, at: 19}]").events())
                .containsExactly(
                        new FlightEvent("IGNITION", 0),
                        new FlightEvent("BURNOUT", 2.75),
                        new FlightEvent("Apogee", 19));
        assertThat(read(file, "lift_off: 0.25", "").events()).contains(new FlightEvent("BURNOUT", 2.5));
    }

    @Test
    void positionsAgainstTheWindLieAlongTheAzimuthWithAWarning() throws Exception {
        Scenario scenario = read(
                table("# Time (s),Altitude (m),Position upwind (m),Position parallel to wind (m)", "t u e n", 0),
                "",
                "");

        assertFlown(scenario, 50);
        assertThat(said(scenario)).contains("no true bearing");
    }

    @Test
    void openRocketWithoutItsPositionsIsToldWhatToExport() {
        assertThatThrownBy(() -> read(
                        table("# Time (s),Altitude (m),Vertical velocity (m/s),Lateral distance (m)", "t u k e", 0),
                        "",
                        ""))
                .hasMessageContaining("Position East of launch");
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "frame: enu, 0", "frame: ned, 0", "frame: launch, 1", "'', 1"})
    void anUnknownLanguageIsNeverReadByPosition(String options, int events) throws Exception {
        String file = table(
                "# Aika (s),Korkeus (ft),Itään (ft),Pohjoiseen (ft)"
                        + "\n# Event LAUNCH occurred at t=0 seconds".repeat(events),
                "t U E N",
                0);

        assertThatThrownBy(() -> read(file, options, "")).hasMessageContainingAll("Korkeus", "columns", "x is east");
        assertFlown(read(file, "frame: enu, columns: {time: 1, x: 3, y: 4, z: 2}", ""), 50);
    }

    @Test
    void theUsualOrderUnderUnknownNamesIsToldAndHasTheirUnits() throws Exception {
        Scenario scenario =
                read(table("# Aika (s),Eteen (m),Korkeus (ft),Sivulle (m)\n# 2027", "t e U s", 0), "frame: launch", "");

        assertFlown(scenario, 50);
        assertThat(said(scenario)).contains("y = Korkeus (ft)");
    }

    @Test
    void rasAeroWithoutItsDistanceIsToldWhatToExport() {
        assertThatThrownBy(() -> read(table("Time (sec),Stage,Mach Number,Altitude (ft)", "t S1 0 U", 0), "", ""))
                .hasMessageContaining("export Time, Altitude and Distance");
    }

    @Test
    void aReportWithSpacesMayEndItsLinesWithCommas() throws Exception {
        String header = "Sat.ElapsedSecs   Sat.EarthFixed.X   Sat.EarthFixed.Y   Sat.EarthFixed.Z";
        for (String end : List.of("", ",", "   ,,")) {
            assertFlown(
                    read(
                            rows(
                                    header + end,
                                    0,
                                    t -> t + "   " + (PAD + 10 * t * t) / 1e3 + "   " + t * t / 1e3 + "   0,"),
                            "",
                            ""),
                    0);
        }
    }

    @Test
    void aReportsNamesMayHaveSpacesOverRowsWithCommas() {
        // Only as GMAT's does a bare X stand in a frame that needs a date.
        assertThatThrownBy(() -> read(
                        rows("Sat.ElapsedSecs   Sat.X   Sat.Y   Sat.Z", 0, t -> t + "," + (6380 + t) + ",0,0"), "", ""))
                .hasMessageContaining("eme2000");
    }

    @Test
    void dispersedFlightsShareWhereAndLiftOffAndAreNamedOnce() throws Exception {
        DoubleFunction<String> log =
                t -> "A," + (100 + t) + ",0,0," + (10 * t * t + 1e-4) + "\nB," + (100 + t) + ",900,0,0";
        Files.writeString(
                folder.resolve("g.csv"),
                rows("id,t,East,North,Up\nA,99,0,0,0\nremark", 0, log).replace(",0,0,", ",0,7,"));
        Scenario scenario = read(
                rows("id,t,East,North,Up", 0, log),
                "where: {id: A}, lift_off: 100 s",
                "dispersed: [{trajectory: g.csv}]");

        assertThat(scenario.dispersed()
                        .get(0)
                        .flight()
                        .get()
                        .trajectory()
                        .at(10)
                        .getPosition()
                        .toArray())
                .containsExactly(new double[] {PAD + 1000.0001, 0, 7}, within(1e-6));
        assertThat(scenario.warnings()).singleElement().asString().startsWith("g.csv:3: lines of text");
    }

    @Test
    void aFlightThatHasComeDownHasNoInsertionToShow() throws Exception {
        assertThat(Insertion.of(read(rows("t,East,North,Up", 0, t -> t + ",0,0," + t * t * (20 - t)), "", ""))
                        .hasComeDown())
                .isTrue();
        assertThat(Insertion.of(read(table("t,East,North,Up", "t e n u", 0), "", ""))
                        .hasComeDown())
                .isFalse();
    }

    @Test
    void rasAeroFliesAlongTheAzimuthAndItsLikeGetsAWarning() throws Exception {
        Scenario own =
                read(table("Time (sec),Stage,Stage Time (sec),Altitude (ft),Distance (ft)", "t S1 t U E", 0), "", "");
        Scenario alike = read(table("t,altitude,distance", "t u e", 0), "", "");

        assertFlown(own, 0);
        assertFlown(alike, 0);
        assertThat(said(own)).doesNotContain("level distance");
        assertThat(said(alike)).contains("level distance");
    }

    @Test
    void aFlatEarthBeyond50KilometresGetsAWarning() throws Exception {
        String header = "Time (sec),Stage,Altitude (m),Distance (m)";

        assertThat(said(read(rows(header, 0, t -> t + ",S," + 200 * t * t + "," + 120 * t * t), "", "")))
                .doesNotContain("flat Earth");
        // (60 km)² over the Earth's diameter.
        assertThat(said(read(rows(header, 0, t -> t + ",S," + 200 * t * t + "," + 150 * t * t), "", "")))
                .contains("60 km", "282 m");
    }

    @Test
    void rocketPysUnnamedVelocitiesAndItsAttitudeAreRead() throws Exception {
        // Turned about north by 2 atan(0.05), so that the nose leans east.
        Scenario scenario = read(
                table(ROCKETPY, "t e n z i j k 0.998752339 0 0.049937617 0 0 0 0", 0), "", "attitude: {file: f.csv}");
        double lean = 2 * Math.atan(0.05);
        Rotation toBody = scenario.flight().attitude().orElseThrow().earthToBody(10, new Vector3D(PAD, 0, 0));

        assertFlown(scenario, 50);
        assertThat(scenario.flight().trajectory().velocitiesEstimated()).isFalse();
        assertThat(toBody.applyInverseTo(Vector3D.PLUS_I).toArray())
                .containsExactly(new double[] {Math.cos(lean), Math.sin(lean), 0}, within(1e-8));
        assertThat(toBody.applyInverseTo(Vector3D.PLUS_K).toArray())
                .containsExactly(new double[] {0, 0, 1}, within(1e-8));
    }

    @Test
    void aRocketPyFlightThatStartsInTheAirKeepsItsHeight() throws Exception {
        String file = table("# Time (s),X (m),Y (m),Z (m)", "t e n z", 5);
        Scenario guessed = read(file, "", "");

        // The geoid lies 17 m above the ellipsoid here.
        assertThat(guessed.flight().trajectory().at(10).getPosition().getX()).isCloseTo(PAD + 1017, within(2.0));
        assertThat(said(guessed)).contains("height_above: sea");
        assertThat(said(read(file, "height_above: sea", ""))).doesNotContain("height_above");
    }

    @Test
    void aPathThatStartsAboveThePadIsToldOfItsDatum() throws Exception {
        assertThat(said(read(table("t,x,y,z", "t e n z", 0), "frame: enu", ""))).contains("height_above: ");
    }

    @Test
    void aNoseAlongZIsFoundAndItsAdviceWorks() throws Exception {
        String file = table("t,x,y,z,qw,qx,qy,qz", "t e n u 1 0 0 0", 0);
        String attitude = "attitude: {file: f.csv, frame: enu, quaternion: body-to-frame%s}";

        assertThat(said(read(file, "frame: enu", attitude.formatted("")))).contains("body_axes: z-nose");
        assertFlown(read(file, "frame: enu", attitude.formatted(", body_axes: z-nose")), 50);
    }

    @Test
    void aNoseAlongZHasNoEulerAngles() {
        assertThatThrownBy(() -> read(
                        table("t,x,y,z,pitch,yaw,roll", "t e n u 0 0 0", 0),
                        "frame: enu",
                        "attitude: {file: f.csv, body_axes: z-nose}"))
                .hasMessageContaining("no order of pitch, yaw and roll");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t e n u | launch          | sideways    | fits with frame: enu
            t n e d | launch          | sideways    | fits with frame: ned
            t n e d | enu             | underground | fits with frame: ned
            t e n u | ned             | underground | fits with frame: enu
            t e u s | enu             | sideways    | fits with frame: launch
            t u e n | enu             | sideways    | which of the columns is up
            t e n u | launch-inertial | at rest     | fits with frame: enu
            """)
    void aWrongFrameIsWarnedOfWithTheOneThatFits(String cells, String frame, String sign, String cause)
            throws Exception {
        assertThat(Doubt.among(
                        read(table("t,x,y,z", cells, 0), "frame: " + frame, "").warnings()))
                .singleElement()
                .asString()
                .contains(sign)
                .endsWith(cause);
    }

    @Test
    void headersThatFixTheFrameAreToldOfNoOther() throws Exception {
        assertThat(said(read(table("t,East,North,Up", "t e n d", 0), "", "")))
                .contains("underground", "taken from the headers")
                .doesNotContain("frame: ned");
    }

    @Test
    void openRocketsChineseHeadersAreEastAndNorthWithAWarning() throws Exception {
        Scenario scenario =
                read(table("# 时间 (s),高度 (m),平行风位置 (m),迎风位置 (m),纬度 (°),经度 (°)", "t u e n 28 -80", 0), "", "");

        assertFlown(scenario, 50);
        assertThat(said(scenario)).contains("taken as east and north");
    }

    @Test
    void eachDispersedRocketPyFlightLosesItsOwnElevation() throws Exception {
        Files.writeString(
                folder.resolve("g.csv"),
                rows("# Time (s),X (m),Y (m),Z (m)", 0, t -> t + ",0,0," + (900 + 11 * t * t)));
        Scenario scenario =
                read(table("# Time (s),X (m),Y (m),Z (m)", "t e n z", 0), "", "dispersed: [{trajectory: g.csv}]");

        assertThat(scenario.dispersed()
                        .get(0)
                        .flight()
                        .get()
                        .trajectory()
                        .at(10)
                        .getPosition()
                        .getX())
                .isCloseTo(PAD + 1100, within(1e-6));
    }

    @Test
    void aBalloonInAWindAndALandingBelowThePadAreNoFaults() throws Exception {
        String balloon = rows("t,x (m),y (m),z (m)", 0, t -> t + "," + 12 * t + ",0," + 5 * t);
        String downhill = rows("t,x (m),y (m),z (m)", 0, t -> t + ",0,0," + t * t * (17 - t));

        assertThat(Doubt.among(read(balloon, "frame: enu", "").warnings())).isEmpty();
        assertThat(Doubt.among(read(downhill, "frame: enu", "").warnings())).isEmpty();
        assertThat(said(read(rows("t,x,y,z", 0, t -> t + ",0,0," + t * t * (12 - t)), "frame: enu", "")))
                .contains("underground");
    }
}
