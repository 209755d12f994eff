package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.Locale;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;

/** STK's external antenna pattern: keywords, then rows of angles and gain. */
final class StkPattern implements PatternFormat.LineReader {
    private final Path file;
    private final FrequencySweep sweep;
    private String form = "";
    private boolean circular;
    private boolean inRows;
    private double radiansPerUnit = Math.toRadians(1);
    private double declared = Double.NaN;
    private int rows;

    StkPattern(Path file, FrequencySweep sweep) {
        this.file = file;
        this.sweep = sweep;
    }

    static boolean isForm(String line) {
        return line.matches("(?i)(?:Symmetric|ThetaPhi|PhiTheta|AzEl|ElAz)Pattern");
    }

    @Override
    public void take(String line, Place place) throws InputException {
        DataLine data = DataLine.of(line, place);
        if (inRows) {
            row(data);
            return;
        }
        String keyword = data.cells().get(0);
        String value = line.substring(keyword.length()).strip();
        String upper = keyword.toUpperCase(Locale.ROOT);
        switch (upper) {
            case "THETAPHIPATTERN", "PHITHETAPATTERN" -> form = upper;
            case "SYMMETRICPATTERN" -> {
                form = upper;
                sweep.angles(GainNodes.Angles.SYMMETRIC);
            }
            case "AZELPATTERN", "ELAZPATTERN" -> {
                form = upper;
                sweep.angles(GainNodes.Angles.RECTANGULAR);
                sweep.assume(PatternText.RECTANGULAR.with());
            }
            case "IEEE1979" -> {
                circular = true;
                sweep.assume(PatternText.BOTH_HANDS.with());
            }
            case "ANGLEUNITS" -> {
                if (!value.matches("(?i)deg(?:rees?)?|rad(?:ians?)?")) {
                    throw new InputException(place, StandardText.UNKNOWN_VALUE.with(value, "Degrees, Radians"));
                }
                radiansPerUnit = value.matches("(?i)rad.*") ? 1 : Math.toRadians(1);
            }
            case "NUMBEROFPOINTS" -> declared = data.numbers(1, 1)[0];
            case "PATTERNDATA" -> inRows = !form.isEmpty();
            default -> {
                // An unknown keyword may change what the numbers mean, as one for linear gains does.
                if (!upper.matches("STK\\.V\\..*|ORDEROFINTERPOLATION|3DBBEAMWIDTH")) {
                    throw new InputException(place, PatternFault.STK_KEYWORD.with(keyword));
                }
            }
        }
    }

    private void row(DataLine line) throws InputException {
        int angles = form.startsWith("SYMMETRIC") ? 1 : 2;
        double[] values = line.numbers(0, angles + (circular ? 3 : 1));
        int theta = form.startsWith("PHI") || form.startsWith("AZ") ? 1 : 0;
        Gain gain = circular
                ? Gain.of(Components.ofGains(Components.Basis.CIRCULAR, values[angles], values[angles + 1]))
                : Gain.of(values[angles]);
        double phi = angles == 1 ? 0 : values[1 - theta];
        sweep.add(FrequencySweep.UNSTATED, values[theta] * radiansPerUnit, phi * radiansPerUnit, gain, line.place());
        rows++;
    }

    @Override
    public void finish() {
        if (!Double.isNaN(declared) && declared != rows) {
            sweep.warn(StandardText.OTHER_COUNT.with(Place.of(file), Numerals.plain(declared), rows));
        }
    }
}
