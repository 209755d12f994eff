package org.ascentlink.io.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.text.InputException;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Short dipoles along x and y, with y a quarter period late, as each solver writes them. The field turns from x to y,
 * so it is right-handed along +z. The hands' gains are 3/8 (1 ± cos θ)².
 */
class CrossedDipolesTest {
    private static final String HFSS = "Theta [deg],Phi [deg],";
    private static final String CST = "Theta [deg.]  Phi [deg.]  Abs(Gain)[dBi ]  ";

    @TempDir
    Path folder;

    private static double db(double amplitude) {
        return 20 * Math.log10(amplitude + 1e-15);
    }

    /** Each word of the form that names a quantity is replaced by its value. */
    private static String row(String form, int theta, int phi) {
        double cos = Math.cos(Math.toRadians(theta));
        Complex turn = new Complex(0, -Math.toRadians(phi)).exp().multiply(Math.sqrt(0.75));
        Complex a = turn.multiply(cos);
        Complex b = turn.multiplyMinusI();
        double right = Math.sqrt(0.375) * (1 + cos);
        double left = Math.sqrt(0.375) * (1 - cos);
        Map<String, Double> values = new HashMap<>(Map.of(
                "T", (double) theta,
                "P", (double) phi,
                "G", db(Math.hypot(right, left)),
                "E", Math.hypot(right, left),
                "R", right,
                "L", left,
                "dbR", db(right),
                "dbL", db(left),
                "root", Math.sqrt(right / (left + 1e-15))));
        double c = Math.cos(Math.toRadians(phi));
        double s = Math.sin(Math.toRadians(phi));
        Map.of(
                        "A",
                        a,
                        "B",
                        b,
                        "Co",
                        a.multiply(c).subtract(b.multiply(s)),
                        "Cx",
                        a.multiply(s).add(b.multiply(c)),
                        "Milli",
                        b.multiply(1000))
                .forEach((name, field) -> values.putAll(Map.of(
                        "re" + name, field.getReal(),
                        "im" + name, field.getImaginary(),
                        "mag" + name, field.norm(),
                        "db" + name, db(field.norm()),
                        "rad" + name, field.getArgument(),
                        "deg" + name, Math.toDegrees(field.getArgument()))));
        return Pattern.compile("[A-Za-z]+").matcher(form).replaceAll(word -> String.valueOf(values.get(word.group())))
                + "\n";
    }

    /** Cuts through the axis, so half the sphere has a negative θ. */
    private static String cuts(String head, String eachCut, String form) {
        StringBuilder text = new StringBuilder(head + "\n");
        for (int phi = 0; phi < 180; phi += 60) {
            text.append(eachCut.replace("PHI", "" + phi));
            for (int theta = -180; theta <= 180; theta += 60) {
                text.append(row(form, theta, phi));
            }
        }
        return text.toString();
    }

    private static String grasp(int components, String form) {
        return cuts("", "Cut\n-180 60 7 PHI " + components + " 1 2\n", form);
    }

    static List<String> withHands() {
        String feko =
                "##File Type: Far field\n# \"Theta\" \"Phi\" \"Re(Etheta)\" \"Im(Etheta)\" \"Re(Ephi)\" \"Im(Ephi)\" ";
        return List.of(
                cuts("theta,phi,gain_dbi,gain_rhcp_dbi,gain_lhcp_dbi", "", "T,P,G,dbR,dbL"),
                cuts("theta,phi,gain_lhcp_dbi,gain_rhcp_dbi", "", "T,P,dbL,dbR"),
                cuts(HFSS + "dB(GainLHCP),dB(GainRHCP)", "", "T,P,dbL,dbR"),
                cuts(HFSS + "dB(RealizedGainTotal),dB(DirLHCP),dB(DirRHCP)", "", "T,P,G,dbL,dbR"),
                cuts(
                        HFSS + "dB(GainTotal),re(rETheta) [V],im(rETheta) [V],re(rEPhi) [mV],im(rEPhi) [V]",
                        "",
                        "T,P,G,reA,imA,reMilli,imB"),
                cuts(
                        HFSS
                                + "dB(GainTotal),mag(rETheta) [V],ang_deg(rETheta) [deg],mag(rEPhi) [mV],ang_rad(rEPhi) [rad]",
                        "",
                        "T,P,G,magA,degA,magMilli,radB"),
                cuts(
                        HFSS + "dB(GainTheta),dB(GainPhi),ang_deg(rETheta) [deg],ang_deg(rEPhi) [deg]",
                        "",
                        "T,P,dbA,dbB,degA,degB"),
                cuts(
                        CST + "Abs(Theta)[dBi ]  Phase(Theta)[deg.]  Abs(Phi  )[dBi ]  Phase(Phi  )[deg.]",
                        "",
                        "T P G dbA degA dbB degB"),
                cuts(CST + "Abs(Left )[dBi ]  Abs(Right)[dBi ]", "", "T P G dbL dbR"),
                cuts("- - RADIATION PATTERNS - -", "", "T P dbA dbB G 0 0 magA degA magB degB"),
                cuts(feko + "\"Gain(Total)\"", "", "T P reA imA reB imB G"),
                cuts(feko + "\"Gain(Theta)\" \"Gain(Phi)\" \"Gain(Total)\"", "", "T P reA imA reB imB dbA dbB G"),
                cuts("stk.v.11.0\nIEEE1979\nThetaPhiPattern\nPatternData", "", "T P dbR dbL 0"),
                grasp(1, "reA imA reB imB"),
                grasp(2, "R 0 0 L"),
                grasp(3, "reCo imCo reCx imCx"),
                grasp(9, "E 0 0 root"));
    }

    static List<String> withoutPhases() {
        return List.of(
                cuts("theta,phi,gain_dbi,gain_theta_dbi,gain_phi_dbi", "", "T,P,G,dbA,dbB"),
                cuts(HFSS + "dB(GainTheta),dB(GainPhi),mag(rETheta) [V],mag(rEPhi) [V]", "", "T,P,dbA,dbB,magA,magB"),
                grasp(4, "magB 0 magA 0"));
    }

    private GainGrid read(String text) throws IOException, InputException {
        PatternOptions options =
                new PatternOptions(Axis.PLUS_X, OptionalDouble.empty(), OptionalDouble.empty(), Map.of());
        GainPattern pattern =
                PatternFiles.read(Files.writeString(folder.resolve("pattern"), text), options, reading -> {});
        return ((GainPattern.AboutBoresight) pattern).grid();
    }

    @ParameterizedTest
    @MethodSource("withHands")
    void theRightHandLeadsInFrontAndTheLeftBehind(String text) throws Exception {
        GainGrid grid = read(text);
        for (int phi = 0; phi < 360; phi += 60) {
            double around = Math.toRadians(phi);
            // At 60°, the hands are 27/32 and 3/32.
            assertThat(grid.gainDbi(Math.PI / 3, around)).isCloseTo(-0.2803, within(1e-3));
            assertThat(grid.rightOverLeftDb(Math.PI / 3, around)).isCloseTo(9.5424, within(1e-3));
            assertThat(grid.rightOverLeftDb(2 * Math.PI / 3, around)).isCloseTo(-9.5424, within(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource("withoutPhases")
    void sizesAloneGiveNoHands(String text) throws Exception {
        assertThat(read(text).hasHands()).isFalse();
    }

    @Test
    void aFarFieldsNullLeavesTheHandsElsewhere() throws Exception {
        GainGrid grid = read("0 180 3\n0 0 1\n0 0 0 0\n1 0 0 -0.5\n0 0 0 0\n");
        assertThat(grid.rightOverLeftDb(Math.PI / 2, 0)).isCloseTo(9.5424, within(1e-3));
    }

    /** Rows that nec2c printed for unequal crossed dipoles: its own axial ratio and sense are the answer. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-3.96 -1.98 0.16 0.7718 -76.08 RIGHT 5.1165E-01 -126.30 6.4264E-01 136.72",
                "-7.56 -1.87 -0.83 0.5112 84.63 LEFT 3.3770E-01 -127.77 6.5043E-01 -45.44"
            })
    void necsSenseAndAxialRatioAgree(String row) throws Exception {
        GainGrid grid = read("- - RADIATION PATTERNS - -\n0 0 " + row + "\n180 0 " + row + "\n");
        double ratio = Math.pow(10, grid.rightOverLeftDb(1, 0) / 20);
        double minorOverMajor = Double.parseDouble(row.split(" ", -1)[3]);
        assertThat((ratio - 1) / (ratio + 1))
                .isCloseTo(row.contains("RIGHT") ? minorOverMajor : -minorOverMajor, within(2e-4));
    }
}
