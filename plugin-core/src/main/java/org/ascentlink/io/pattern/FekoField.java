package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.io.pattern.Components.Basis;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** FEKO's {@code .ffe}: blocks of rows, each under its keys and its quoted headers, which all start with #. */
final class FekoField implements PatternFormat.LineReader {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

    private final Path file;
    private final FrequencySweep sweep;
    private List<String> headers = List.of();
    private int total = -1;
    private List<Integer> partial = List.of();
    private List<Integer> fields = List.of();
    private double frequency = FrequencySweep.UNSTATED;
    private double efficiency = 1;
    private double lossDb;
    private long declared = 1;
    private int counts;
    private long rows;

    FekoField(Path file, FrequencySweep sweep) {
        this.file = file;
        this.sweep = sweep;
    }

    static boolean opens(List<String> lines) {
        return lines.stream()
                .anyMatch(line -> line.matches("(?i)## *File Type: *Far field|#\\s*\"Theta\".*\\(Total\\).*"));
    }

    @Override
    public void takeComment(String line, Place place) throws InputException {
        String[] parts = line.substring(1).split(":", 2);
        String key = parts[0].strip().toLowerCase(Locale.ROOT);
        if (key.startsWith("\"")) {
            endBlock(place);
            header(line, place);
        } else if (parts.length == 2 && key.matches("frequency|efficiency|no\\. of \\w+ samples")) {
            endBlock(place);
            double value = DataLine.of(parts[1], place).numbers(0, 1)[0];
            switch (key) {
                case "frequency" -> frequency = value;
                case "efficiency" -> efficiency = value;
                default -> {
                    declared *= (long) value;
                    counts++;
                }
            }
        }
    }

    private void header(String line, Place place) throws InputException {
        List<String> written =
                QUOTED.matcher(line).results().map(name -> name.group(1)).toList();
        headers = written.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        String kind = Stream.of("realised gain", "realized gain", "realisedgain", "realizedgain", "gain", "directivity")
                .filter(name -> headers.contains(name + "(total)"))
                .findFirst()
                .orElse("");
        if (kind.isEmpty() || columns("theta", "phi").isEmpty()) {
            throw new InputException(
                    place, PatternFault.NO_FEKO_GAIN.with(written.subList(0, Math.min(20, written.size()))));
        }
        total = headers.indexOf(kind + "(total)");
        partial = columns(kind + "(theta)", kind + "(phi)");
        fields = columns("re(etheta)", "im(etheta)", "re(ephi)", "im(ephi)");
        sweep.assume(PatternText.IN_DBI.with(written.get(total)));
        lossDb = 0;
        if (kind.equals("directivity")) {
            boolean lossy = efficiency > 0 && efficiency < 1;
            lossDb = lossy ? -10 * Math.log10(efficiency) : 0;
            sweep.assume((lossy ? PatternText.EFFICIENCY : PatternText.DIRECTIVITY).with());
        }
    }

    /** None unless all are there. */
    private List<Integer> columns(String... names) {
        return headers.containsAll(List.of(names))
                ? Stream.of(names).map(headers::indexOf).toList()
                : List.of();
    }

    @Override
    public void take(String line, Place place) throws InputException {
        if (line.startsWith("**")) {
            return;
        }
        if (total < 0) {
            throw new InputException(place, StandardText.STRAY_ROW.with());
        }
        double[] row = DataLine.ofFortran(line, place).numbers(0, headers.size());
        sweep.add(
                frequency,
                Math.toRadians(row[headers.indexOf("theta")]),
                Math.toRadians(row[headers.indexOf("phi")]),
                gain(row),
                place);
        rows++;
    }

    private Gain gain(double[] row) {
        Gain gain = new Gain(
                row[total] - lossDb,
                partial.isEmpty()
                        ? null
                        : Components.ofGains(Basis.POWERS, row[partial.get(0)], row[partial.get(1)])
                                .plusDb(-lossDb));
        return fields.isEmpty()
                ? gain
                : gain.polarisedAs(Components.ofParts(
                        Basis.LINEAR, fields.stream().mapToDouble(at -> row[at]).toArray()));
    }

    private void endBlock(Place place) throws InputException {
        if (rows > 0) {
            if (counts == 2 && rows != declared) {
                throw new InputException(place, PatternFault.FIELD_COUNT.with(rows, declared));
            }
            rows = 0;
            counts = 0;
            declared = 1;
            efficiency = 1;
        }
    }

    @Override
    public void finish() throws InputException {
        endBlock(Place.of(file));
    }
}
