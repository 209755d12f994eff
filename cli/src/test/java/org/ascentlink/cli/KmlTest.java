package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** A vehicle rises at 100 m/s from one of NGA's check points for EGM96, where the geoid is 43.575 m under the ellipsoid. */
class KmlTest {

    private static final double GEOID = -43.575;

    @TempDir
    private Path folder;

    private Path scenario;

    @BeforeEach
    void writeTheScenario() throws IOException {
        Files.writeString(
                folder.resolve("up.csv"),
                IntStream.rangeClosed(0, 100)
                        .mapToObj(t -> t + ",0," + 100 * t + ",0")
                        .collect(Collectors.joining("\n", "t,x,y,z\n", "\n")));
        scenario = Files.writeString(folder.resolve("up.ascent"), """
                launch: {latitude: 46.874319, longitude: 102.448729, height: 1000 m, azimuth: 90}
                trajectory: {file: up.csv, frame: launch}
                events: [{name: Half, at: 50 s}, {name: Late, at: 500 s}]
                stations:
                  - {name: '<b>站 & ]]>', latitude: 46.9, longitude: 102.448729, height: 1000 m, min_elevation: 45 deg}
                """);
    }

    private Run export(String... more) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "export",
                                scenario.toString(),
                                "--format",
                                "kml",
                                "--out",
                                folder.resolve("out").toString()),
                        Stream.of(more))
                .toArray());
    }

    private static String text(Document kml, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, kml);
    }

    private static double[] numbers(String point) {
        return Stream.of(point.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void theFileNeedsNoT0AndHasHeightsAboveTheSea() throws Exception {
        assertThat(export().status()).isZero();
        Document kml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/flight.kml").toFile());

        double[] event = numbers(text(kml, "//Placemark[name='Half']/Point[altitudeMode='absolute']/coordinates"));
        assertThat(event[0]).isCloseTo(102.448729, within(1e-6));
        assertThat(event[1]).isCloseTo(46.874319, within(1e-6));
        assertThat(event[2]).isCloseTo(6000 - GEOID, within(0.5));
        assertThat(text(kml, "count(//Placemark[name='Late'])")).isEqualTo("0");

        // The station is 2855 m away, so it sees the vehicle from about that height.
        assertThat(text(kml, "count(//LineString)")).isEqualTo("2");
        String lastHidden = text(kml, "//Placemark[styleUrl='#HIDDEN']//coordinates")
                .lines()
                .reduce((a, b) -> b)
                .orElseThrow();
        assertThat(text(kml, "//Placemark[styleUrl='#TRACKABLE']//coordinates")).startsWith(lastHidden);
        assertThat(numbers(lastHidden)[2]).isCloseTo(1000 + 2855 - GEOID, within(5.0));

        assertThat(text(kml, "//Folder[name='Stations']/Placemark/name")).isEqualTo("<b>站 & ]]>");
        assertThat(text(kml, "//Folder[name='Stations']/Placemark/description")).endsWith("&lt;b&gt;站 &amp; ]]&gt;");
    }

    @Test
    void aFrameThatKmlHasNotIsRefused() {
        assertThat(export("--frame", "launch").err()).contains("it has geodetic");
        assertThat(export("--attitude-frame", "ned").err()).contains("holds no attitude");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
