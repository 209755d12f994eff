package org.ascentlink.io.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two hands of circular polarisation in tables. */
class HandsTest {
    private static final String ROWS = "\n0,3,-17\n90,-3,-3\n180,-23,-3\n";

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private GainGrid read(String text, Map<String, String> columns) throws IOException, InputException {
        PatternOptions options =
                new PatternOptions(Axis.PLUS_X, OptionalDouble.of(-30), OptionalDouble.empty(), columns);
        GainPattern pattern = PatternFiles.read(Files.writeString(folder.resolve("p.csv"), text), options, reading -> {
            reading.assumptions().forEach(each -> said.add(each.toString()));
            reading.warnings().forEach(each -> warnings.add(each.toString()));
        });
        return ((GainPattern.AboutBoresight) pattern).grid();
    }

    private static void assertAt(GainGrid grid, double beta, double dbi, double rightOverLeft) {
        assertThat(grid.gainDbi(Math.toRadians(beta), 1)).isCloseTo(dbi, within(1e-3));
        assertThat(grid.rightOverLeftDb(Math.toRadians(beta), 1)).isCloseTo(rightOverLeft, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta_deg,gain_rhcp_dbi,gain_lhcp_dbi",
                "beta,RHCP (dBic),LHCP (dBic)",
                "Beta (deg),RHCP Gain [dB],LHCP Gain [dB]",
                "beta,Gain (RHCP) (dBi),Gain (LHCP) (dBi)",
                "beta,dB(GainRHCP),dB(GainLHCP)",
                "beta,gain_rhc,gain_lhc\ndeg,dBi,dBi",
                "# beta gain_rhcp gain_lhcp",
                "β,右旋增益（dBi）,左旋增益（dBi）"
            })
    void handsAloneAreInterpolatedAndThenAdded(String header) throws Exception {
        GainGrid grid = read(header + (header.contains(",") ? ROWS : ROWS.replace(',', ' ')), Map.of());
        // Halfway, 0 dBi and -10 dBi add up to 1.1.
        assertAt(grid, 45, 0.4139, 10);
        assertAt(grid, 180, -2.9568, -20);
        assertThat(said).anyMatch(text -> text.contains("right hand is the stronger"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void patternColumnsNamesTheHands() throws Exception {
        assertAt(read("beta,co,cross" + ROWS, Map.of("gain_lhcp", "co", "gain_rhcp", "cross")), 45, 0.4139, -10);
        assertThat(said).anyMatch(text -> text.contains("left hand is the stronger"));
        assertAt(read(ROWS, Map.of("beta", "1", "gain_rhcp", "2", "gain_lhcp", "3")), 45, 0.4139, 10);
    }

    @Test
    void patternColumnsNamesTheHandsOfASolversTable() throws Exception {
        String text = "Theta [deg],dB(GainRHCP) [],dB(GainLHCP) []" + ROWS;
        // A solver's total, which is 3.043 dBi and 0.010 dBi at the nodes, is interpolated itself.
        assertAt(read(text, Map.of("gain_rhcp", "3", "gain_lhcp", "dB(GainRHCP)")), 45, 1.5268, -10);
    }

    @Test
    void aSolversGainStandsWithoutItsUnreadableField() throws Exception {
        String text = "Theta [deg],dB(GainTotal),mag(rERHCP) [V],mag(rELHCP) [mV]\n0,3,1,100\n180,1,1,100\n";
        assertAt(read(text, Map.of()), 90, 2, 20);
        assertThat(read(text.replace("1,1,100", "1,1,NaN"), Map.of()).hasHands())
                .isFalse();
        assertThat(warnings).anyMatch(warning -> warning.contains("gives no polarisation"));
    }

    @Test
    void stksRectangularGridResamplesEachHand() throws Exception {
        GainGrid grid = read("""
                stk.v.11.0
                ElAzPattern
                IEEE1979
                PatternData
                -60 -60 0 -10 0
                -60 60 0 -22 0
                60 -60 0 -10 0
                60 60 0 -22 0
                """, Map.of());
        assertThat(grid.rightOverLeftDb(Math.toRadians(30), 0)).isCloseTo(19, within(1e-3));
        assertAt(grid, 100, -30, 0);
    }

    @Test
    void aTotalBesideThemIsInterpolatedItself() throws Exception {
        String text = "beta,gain_lhcp_dbi,gain_dbi,gain_rhcp_dbi\n0,-17,3.04,3\n90,-3,0,-3\n";
        for (Map<String, String> columns :
                List.of(Map.<String, String>of(), Map.of("beta", "1"), Map.of("gain", "3"))) {
            assertAt(read(text, columns), 45, 1.52, 10);
        }
        assertThat(warnings).isEmpty();
        assertThat(read(text.replace("-17", "n/a"), Map.of()).hasHands()).isFalse();
        assertThat(warnings).singleElement().asString().contains("gives no polarisation");
    }

    @Test
    void beyondTheRowsEachHandHasHalfTheGainOutside() throws Exception {
        assertAt(read("beta,gain_rhcp_dbi,gain_lhcp_dbi\n0,3,-17\n90,0,-9\n", Map.of()), 120, -30, 0);
    }

    @Test
    void oneHandIsNotTakenForTheTotalInSilence() throws Exception {
        String text = "beta,gain_rhcp_dbi\n0,3\n180,-9\n";
        assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining("one hand only");
        assertThat(read(text, Map.of("gain", "2")).hasHands()).isFalse();
        read(text.replace("gain_rhcp_dbi", "Gain (RHCP) (dBi)"), Map.of());
        read("beta,gain_rhcp_dbi,gain_lhcp_dbi" + ROWS, Map.of("gain", "2"));
        read("Theta [deg],Phi [deg],dB(GainLHCP) []\n0,0,1\n0,90,1\n90,0,0\n90,90,0\n", Map.of());
        assertThat(warnings).hasSize(4).allMatch(warning -> warning.contains("one hand only"));
    }

    @Test
    void twoPolarisationsInOneDirectionGiveNone() throws Exception {
        assertThat(read("beta,gain_dbi,rhcp_dbi,lhcp_dbi\n0,3,3,-30\n90,0,0,-30\n0,3,-30,3\n", Map.of())
                        .hasHands())
                .isFalse();
        assertThat(warnings).singleElement().asString().contains("two polarisations");
    }
}
