package org.ascentlink.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** A format that is known and is not read. As a phrase, its name and the way to convert it. */
enum ForeignFormat implements Phrase {
    KML(
            "(?s)\\s*+(?=<).*<kml[\\s>].*",
            "this is KML, which is not read; convert it to CSV, as with gpsbabel -t -i kml -f FILE -o unicsv,utc=0 -F track.csv. A trajectory needs a time for each point"),
    GPX(
            "(?s)\\s*+(?=<).*<gpx[\\s>].*",
            "this is GPX, which is not read; convert it to CSV, as with gpsbabel -t -i gpx -f FILE -o unicsv,utc=0 -F track.csv"),
    /** One line of JSON above a table is its title. */
    JSON(
            "(?s)\\s*+(?!\\{[^\\r\\n]*\\}[ \\t]*+[\\r\\n]\\s*+[^{\\s])(?:\\{\\s*+\"|\\[\\s*+[\\[{]).*",
            "this is JSON, which is not read; export the data as CSV, or write each record as a row under a header of its keys"),
    MSI(
            "(?ism)(?=.*^(?:NAME|FREQUENCY|GAIN)\\s).*^(?:HORIZONTAL|VERTICAL)[ \\t]++\\d++[ \\t]*+$.*",
            "this is an MSI (Planet) pattern, whose two cuts are not read; export the whole sphere as a table of theta, phi and gain_dbi. For a beam that is symmetric, write one cut as beta and gain_dbi, which is its GAIN in dBi less each row's loss"),
    NEC_MODEL(
            "(?sm)\\s*+C[ME]\\b.*^G[WHA][\\s,]++\\d.*",
            "this is a NEC model, not its results; run it, as with nec2c -i FILE -o pattern.out, and name the output"),
    CST_SOURCE(
            "(?s)\\s*+// CST Farfield Source File.*",
            "this is a CST far-field source, which is not read; export the far field's gain as ASCII"),
    GRASP_GRID(
            "(?sm).*^\\+{4}\\s++1\\s++\\d++ ++-?\\d ++[23] ++\\d++\\s.*",
            "this is a GRASP grid, which is not read; export spherical cuts as a .cut file"),
    ODS("content\\.xml", "this is an OpenDocument file, such as .ods, which is not read; save it as .xlsx or as CSV"),
    KMZ(
            "(?i).*\\.kml",
            "this is KMZ, which is not read; unzip it, and convert its KML to CSV, as with gpsbabel -t -i kml -f doc.kml -o unicsv,utc=0 -F track.csv"),
    OPENROCKET_DESIGN(
            "(?i).*\\.ork",
            "this is an OpenRocket design, which is not read; open its simulation in OpenRocket, and export the data as CSV");

    /** Matches the start of a text or, from {@link #ODS} on, the name of an entry in a zip file. */
    private final Pattern sign;

    private final String english;

    ForeignFormat(String sign, String english) {
        this.sign = Pattern.compile(sign);
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }

    static void refuse(TextFile text) throws InputException {
        String start =
                new String(TextFile.head(text.file(), TextFile.MOST_BYTES), text.charset()).replace("\uFEFF", "");
        for (ForeignFormat format : values()) {
            if (!format.isZipped() && format.sign.matcher(start).matches()) {
                throw new InputException(Place.of(text.file()), format.with());
            }
        }
    }

    /** Passes a workbook, and a zip file that is damaged, of which the workbook's reader tells. */
    static void refuseZipped(Path file) throws InputException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ForeignFormat format : values()) {
                if (format.isZipped()
                        && zip.getEntry("[Content_Types].xml") == null
                        && zip.stream()
                                .anyMatch(entry ->
                                        format.sign.matcher(entry.getName()).matches())) {
                    throw new InputException(Place.of(file), format.with());
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            return;
        }
    }

    private boolean isZipped() {
        return compareTo(ODS) >= 0;
    }
}
