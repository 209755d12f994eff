package org.ascentlink.io.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One antenna as each solver writes it. Its components have 0.36 and 0.64 of the power. */
class SolverFilesTest {
    private static final String NEC = """
            *  NUMERICAL ELECTROMAGNETICS CODE (NEC-2D)  *
                 FREQUENCY= 2.2000E+03 MHZ
             1    6 1.00000E+00 0.00000E+00 2.00000E-02-1.00000E-02
                 - - - RADIATION PATTERNS - - -

              - - ANGLES - -     - POWER GAINS -   - - - POLARIZATION - - -  - - - E(THETA) - - -  - - - E(PHI) - - -
              THETA  PHI   VERT.  HOR.  TOTAL   AXIAL  TILT  SENSE   MAGNITUDE  PHASE  MAGNITUDE  PHASE
             DEGREES DEGREES  DB   DB    DB     RATIO  DEG.          VOLTS/M  DEGREES  VOLTS/M  DEGREES
            |{t} {p} {g1} {g2} {g} .75000 90.00 RIGHT {a1} 10.00 {a2} -80.00|
               AVERAGE POWER GAIN= 9.9E-01
               - - - - NORMALIZED GAIN - - - -
               0.00 0.00 -3.00
            """;
    private static final String FEKO = """
            ##File Type: Far field
            ##File Format: 7
            ** A remark

            #Request Name: Sphere
            #Frequency:   2.20000000E+009
            #No. of Theta Samples: 3
            #No. of Phi Samples: 4
            #No. of Header Lines: 1
            # "Theta" "Phi" "Re(Etheta)" "Im(Etheta)" "Re(Ephi)" "Im(Ephi)" "Gain(Theta)" "Gain(Phi)" "Gain(Total)"
            |{t} {p} 3 0 0 -4 {g1} {g2} {g}|""";
    private static final String CST =
            "Theta [deg.]  Phi   [deg.]  Abs(Gain)[dBi   ]   Abs(Left )[dBi   ]  Phase(Left )[deg.]"
                    + "  Abs(Right)[dBi   ]  Phase(Right)[deg.]\n-----\n|{t} {p} {g} {g1} 10 {g2} 20|";
    private static final String HFSS =
            "Phi[deg],Theta[deg],dB(GainTotal),dB(GainTheta),dB(GainPhi)\n|{p},{t},{g},{g1},{g2}|";
    private static final String PLAIN = "theta,phi,gain_dbi,gain_rhcp_dbi,gain_lhcp_dbi\n|{t},{p},{g},{g1},{g2}|";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** 0 dBi on the boresight and -10 behind. At 90° from it, 1 dBi at φ = 0 and 1 more for each quarter turn. */
    private static double gain(int theta, int phi) {
        int turned = Math.floorMod(theta < 0 ? phi + 180 : phi, 360);
        return theta == 0 ? 0 : Math.abs(theta) == 180 ? -10 : 1 + turned / 90.0;
    }

    private static String row(String form, int theta, int phi) {
        double gain = gain(theta, phi);
        double size = Math.pow(10, gain / 20);
        return form.replace("{t}", "" + theta)
                        .replace("{p}", "" + phi)
                        .replace("{g}", "" + gain)
                        .replace("{g1}", "" + (gain + 10 * Math.log10(0.36)))
                        .replace("{g2}", "" + (gain + 10 * Math.log10(0.64)))
                        .replace("{a}", "" + size)
                        .replace("{a1}", "" + 0.6 * size)
                        .replace("{a2}", "" + 0.8 * size)
                + "\n";
    }

    private static String sphere(String layout) {
        String[] parts = layout.split("\\|", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int node = 0; node < 12; node++) {
            text.append(row(parts[1], node % 3 * 90, node / 3 * 90));
        }
        return text + parts[2];
    }

    private static String polarCuts(String title, int components, String form) {
        StringBuilder text = new StringBuilder();
        for (int phi = 0; phi < 180; phi += 90) {
            text.append(String.format(Locale.ROOT, "%s\n -0.18E+03 0.9E+02 5 %d.0 %d 1 2\n", title, phi, components));
            for (int theta = -180; theta <= 180; theta += 90) {
                text.append(row(form, theta, phi));
            }
        }
        return text.toString();
    }

    static List<String> files() {
        StringBuilder conical = new StringBuilder();
        for (int node = 0; node < 12; node++) {
            conical.append(node % 4 == 0 ? "Cone\n0 90 4 " + node / 4 * 90 + " 2 2 2\n" : "")
                    .append(row("{a1} 0 0 {a2}", node / 4 * 90, node % 4 * 90));
        }
        return List.of(
                sphere(NEC),
                sphere(FEKO),
                sphere(FEKO.replace("Gain(", "Directivity(")),
                sphere(CST),
                sphere(HFSS),
                sphere(HFSS.replace(',', ' ')),
                sphere(HFSS.replace(',', ';')).replace('.', ','),
                sphere(PLAIN),
                sphere("Theta (deg),Phi (deg),dB(GainRHCP),dB(GainLHCP)\n|{t},{p},{g1},{g2}|"),
                polarCuts("Field data in cuts", 3, "{a1} 0.1234-100 0 {a2}"),
                polarCuts("", 4, "{a2} 0 {a1} 0"),
                polarCuts("Total", 9, "{a} 0 3 4"),
                conical.toString());
    }

    private GainGrid read(String text, double megahertz, OptionalDouble outside) throws IOException, InputException {
        PatternOptions options = new PatternOptions(Axis.PLUS_X, outside, OptionalDouble.of(megahertz * 1e6), Map.of());
        GainPattern pattern = PatternFiles.read(
                Files.writeString(folder.resolve("pattern"), text), options, reading -> reading.warnings()
                        .forEach(warning -> warnings.add(warning.toString())));
        return ((GainPattern.AboutBoresight) pattern).grid();
    }

    private GainGrid read(String text) throws IOException, InputException {
        return read(text, 2200, OptionalDouble.empty());
    }

    private static void assertGain(GainGrid grid, double theta, double phi, double dbi) {
        assertThat(grid.gainDbi(Math.toRadians(theta), Math.toRadians(phi))).isCloseTo(dbi, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachGivesTheAntenna(String text) throws Exception {
        GainGrid grid = read(text);

        for (int node = 0; node < 12; node++) {
            assertGain(grid, node % 3 * 90, node / 3 * 90, gain(node % 3 * 90, node / 3 * 90));
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {NEC, FEKO, CST, HFSS, PLAIN})
    void aTotalThatIsNotTheSumOfItsComponentsHoldsWithAWarning(String layout) throws Exception {
        assertGain(read(sphere(layout.replace("{g2}", "{g1}"))), 90, 0, 1);
        // Twice 0.36 is -1.43 dB.
        assertThat(warnings).singleElement().asString().contains("is 0 dBi", "-1.43 dBi");
    }

    @Test
    void theFrequencyPicksOneOfSeveralBlocks() throws Exception {
        for (String text : List.of(
                sphere(NEC) + sphere(NEC.replace("2.2000E", "8.4000E").replace("{g}", "7")),
                sphere(FEKO) + sphere(FEKO.replace("2.20000000E", "8.4E").replace("{g}", "7")),
                polarCuts("At 2.2 GHz", 1, "{a} 0 0 0") + polarCuts("At 8400 MHz", 1, "2.238721 0 0 0"))) {
            assertGain(read(text), 90, 90, 2);
            assertGain(read(text, 8400, OptionalDouble.empty()), 90, 90, 7);
        }
    }

    @Test
    void fekosEfficiencyTurnsDirectivityIntoGain() throws Exception {
        String text = sphere(FEKO.replace("Gain(", "Directivity(").replace("#No. of H", "#Efficiency: 0.1\n#No. of H"));

        assertGain(read(text), 90, 0, -9);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Phi[deg],Theta[deg],dB(GainTotal)\n0,0,1\n0,180,-9\n",
                "Phi[deg],Theta[deg],dB(GainTotal)\n0,-180,-9\n0,-90,0\n0,0,1\n0,90,2\n0,180,-9\n",
                "Phi[deg],Theta[deg],dB(GainTotal)\n0,0,1\n0,90,2\n0,180,-9\n0,270,0\n0,360,1\n",
                "Theta [deg],dB(GainTotal) []\n0,1\n180,-9\n",
                "theta,gain_dbi\n-180,-9\n0,1\n180,-9\n",
                "Cut\n0 180 2 0 1 1 2\n1 0 0 0\n1 0 0 0\n",
                "stk.v.11.0\nThetaPhiPattern\nPatternData\n0 0 1\n180 0 1\n"
            })
    void aSingleCutGivesAWarning(String text) throws Exception {
        read(text);

        assertThat(warnings).singleElement().asString().contains("one cut");
    }

    @Test
    void aRoundedStepLeavesNoHoleBetweenTheHalvesOfACut() throws Exception {
        assertGain(read("Cut\n-180 25.71429 15 0 1 1 2\n" + "10 0 0 0\n".repeat(15)), 40, 180, 20);
    }

    /** The gain is 0.1 dB for each degree of azimuth, and 0.01 dB for each of elevation. */
    private static String rectangular(String form, int mostAzimuth, int mostElevation) {
        StringBuilder text = new StringBuilder("stk.v.11.0\n" + form + "Pattern\nAngleUnits Degrees\nPatternData\n");
        for (int az = -mostAzimuth; az <= mostAzimuth; az += 30) {
            for (int el = -mostElevation; el <= mostElevation; el += 30) {
                text.append(form.equals("AzEl") ? az + " " + el : el + " " + az)
                        .append(" " + (az / 10.0 + el / 100.0) + "\n");
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"AzEl", "ElAz"})
    void stksRectangularAnglesAreThoseOfTheProjections(String form) throws Exception {
        GainGrid front = read(rectangular(form, 60, 60), 0, OptionalDouble.of(-30));

        assertGain(front, 20, 0, 2);
        assertGain(front, 20, 270, 0.2);
        // Along (1, -1, 1), both angles are 45°; along (1, -1, -1), both are 135°.
        assertGain(front, 54.7356, 315, 4.95);
        assertGain(front, 65, 0, -30);
        assertGain(read(rectangular(form, 180, 180)), 125.2644, 315, 14.85);
        assertThat(warnings).isEmpty();
        assertGain(read(rectangular(form, 180, 90), 0, OptionalDouble.of(-30)), 120, 10, -30);
        assertThat(warnings).singleElement().asString().contains("no direction");
    }

    @Test
    void whatHoldsNoGainOrIsCutShortIsRefused() {
        String cuts = polarCuts("Cut", 1, "1 0 0 0");
        Map.of(
                        sphere(FEKO.replace("Gain(", "RCS(")),
                        "no gain",
                        sphere(FEKO.replace("Samples: 4", "Samples: 5")),
                        "need 15",
                        sphere(NEC.replace("MHZ", "MHZ\nPLANE WAVE    THETA= 0.00 DEG")),
                        "cross sections",
                        "NUMERICAL ELECTROMAGNETICS CODE\n",
                        "RP card",
                        polarCuts("Cut", 5, "1 0 1 0"),
                        "ICOMP 5",
                        "Cut\n0 90 3 0 1 1 3\n1 0 0 0 0 0\n",
                        "near field",
                        cuts.substring(0, cuts.length() - 8),
                        "need 5",
                        cuts + "1 0 0 0\n",
                        "6 rows",
                        cuts + "x".repeat(2_000_000),
                        "longer than the limit")
                .forEach((text, said) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(said));
    }
}
