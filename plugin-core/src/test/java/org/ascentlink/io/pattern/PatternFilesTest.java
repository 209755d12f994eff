package org.ascentlink.io.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFilesTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    @TempDir
    Path folder;

    private static GainGrid read(Path file, OptionalDouble frequency) throws InputException {
        PatternOptions options = new PatternOptions(Axis.PLUS_X, NONE, frequency, Map.of());
        return ((GainPattern.AboutBoresight) PatternFiles.read(file, options, reading -> {})).grid();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("pattern.txt"), text);
    }

    private static void assertGain(GainGrid grid, double theta, double phi, double dbi) {
        assertThat(grid.gainDbi(Math.toRadians(theta), Math.toRadians(phi))).isCloseTo(dbi, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theta_deg,phi_deg,gain_db\n|T,P,G",
                "Theta (deg),Phi (deg),Gain (dBi)\n|T,P,G",
                "\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"dB(DirTotal) []\",\"dB(RealizedGainTotal) []\"\n|2.2,P,T,9,G",
                "Theta [deg.]  Phi   [deg.]  Abs(Gain)[dBi   ]   Abs(Theta)[dBi   ]  Phase(Theta)[deg.]\n------\n|  T  P  G  1  20",
                "stk.v.11.0\nPhiThetaPattern\nAngleUnits Degrees\nPatternData\n|P T G"
            })
    void aNegativeThetaLiesHalfATurnRound(String layout) throws Exception {
        String[] parts = layout.split("\\|", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int theta = -180; theta <= 180; theta += 90) {
            for (int phi = 0; phi < 180; phi += 90) {
                int gain = Math.abs(theta) == 90 ? theta / 30 + phi / 90 : -7;
                text.append(parts[1].replace("T", "" + theta)
                                .replace("P", "" + phi)
                                .replace("G", "" + gain))
                        .append('\n');
            }
        }
        GainGrid grid = read(file(text.toString()), NONE);
        assertGain(grid, 90, 0, 3);
        assertGain(grid, 90, 90, 4);
        assertGain(grid, 90, 180, -3);
        assertGain(grid, 90, 270, -2);
        assertGain(grid, 45, 315, -3.25);
    }

    @Test
    void cutsInColumnsWithLinearGainAreConverted() throws Exception {
        GainGrid grid = read(file("""
                "Theta [deg]","GainTotal [] - Freq='2GHz' Phi='0deg'","GainTotal [] - Freq='2GHz' Phi='180deg'"
                0,10,10
                90,1,0.1
                180,0.01,0.01
                """), NONE);
        assertGain(grid, 0, 0, 10);
        assertGain(grid, 90, 180, -10);
    }

    @Test
    void oneCutHoldsAllRoundWithAWarning() throws Exception {
        Path file = file("theta_deg,phi_deg,gain_dbi\n0,90,3\n180,90,-15\n");

        assertGain(read(file, NONE), 90, 200, -6);
        assertThat(PatternFiles.inspect(file, NONE, Map.of()).warnings())
                .singleElement()
                .asString()
                .contains("one cut");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"beta,gain_dbi\n0,0\n3.14159,-12\n|rad", "beta,gain (normalized) (dB)\n0,0\n180,-12\n|peak gain"
            })
    void whatIsDoubtfulIsReadWithAWarning(String example) throws Exception {
        String[] parts = example.split("\\|", -1);
        assertGain(read(file(parts[0]), NONE), 90, 0, -6);
        assertThat(PatternFiles.inspect(file(parts[0]), NONE, Map.of()).warnings())
                .singleElement()
                .asString()
                .contains(parts[1]);
    }

    @Test
    void aFarFieldNeedsItsFrequency() throws Exception {
        // 1 W from an isotropic antenna gives the textbook √30 V rms, which is 7.743 V peak with the exact impedance.
        Path file = file("""
                0 180 2
                0 0 1
                Frequencies 2
                Frequency 2e9
                7.7433 0 0 0
                0 0 0 0
                Frequency 8e9
                0 7.7433 7.7433 0
                0 0 0 0.77433
                """);
        assertGain(read(file, OptionalDouble.of(2e9)), 0, 0, 0);
        assertGain(read(file, OptionalDouble.of(8e9)), 0, 0, 3.0103);
        assertGain(read(file, OptionalDouble.of(8e9)), 180, 0, -20);
        assertThatThrownBy(() -> read(file, NONE)).hasMessageContaining("pattern_frequency");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theta,phi,gain_dbi\n0,0,1\n0,180,1\n180,0,1\n|hole",
                "beta,gain_dbi\n0,1\n90,0\n|gain_outside",
                "Theta [deg],Phi [deg],mag(rETotal) [V]\n0,0,1\n180,0,1\n|export the realised gain",
                "Theta [deg],Phi [deg],Phi [deg],dB(GainTotal)\n0,0,5,1\n|2 and 3",
                "theta,roll,gain_dbi\n0,0,1\n180,0,1\n|'phi'",
                "beta,gain\n0,4\n180,0.1\n|linear",
                "beta,gain (linear)\n0,4\n180,0.1\n|linear",
                "0 180 3\n0 0 1\n1 0 0 0\n1 0 0 0\n|need 3",
                "stk.v.11.0\nAzElPattern\nGainInLinearScale\nPatternData\n0 0 1\n|GainInLinearScale"
            })
    void refuses(String example) {
        String[] parts = example.split("\\|", -1);
        assertThatThrownBy(() -> read(file(parts[0]), NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(parts[1]);
    }

    @Test
    void readsTheSolversOwnFile() throws Exception {
        Path file =
                Path.of(System.getProperty("ascentlink.shared", ""), "samples/hfss-pyaedt-examples/exportfield_0.ffd");
        assumeTrue(Files.exists(file), "the shared samples are absent");
        // The power ratios were worked out from the file's rows apart from this code.
        assertGain(read(file, NONE), 0, 0, 10 * Math.log10(4.88295));
        assertGain(read(file, NONE), 50, 180, 10 * Math.log10(2.11122));
    }
}
