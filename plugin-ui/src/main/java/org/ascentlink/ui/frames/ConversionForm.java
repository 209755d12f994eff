package org.ascentlink.ui.frames;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.openide.util.NbBundle.Messages;

/** The fields of a conversion, in three rows. A wrong value is explained under its row. */
final class ConversionForm extends JPanel {
    /** Drops the last bits, which the way through radians has spoilt. */
    private static final MathContext AS_STATED = new MathContext(14);

    private record Row(List<? extends Entry<?>> entries, JPanel fields, Box mistakes) {}

    private final List<Entry<Double>> pad;
    private final Entry<Instant> t0;
    private final Entry<Double> time;
    private final JComboBox<String> from =
            new JComboBox<>(Conversion.FRAMES.stream().map(FrameName::text).toArray(String[]::new));
    private final List<Entry<Double>> state;
    private final List<Row> rows = new ArrayList<>();

    @Messages({
        "latitude=Pad latitude (°)",
        "longitude=Pad longitude (°)",
        "height=Pad height (m)",
        "azimuth=Launch azimuth (°)",
        "t0=T0 (UTC; for GCRF only)",
        "time=Flight time (s)",
        "givenIn=Given in the frame"
    })
    ConversionForm(Runnable edited) {
        setLayout(new BoxLayout(this, BoxLayout.Y_AXIS));
        pad = List.of(
                new Entry<>(Bundle.latitude(), Keys.LATITUDE.syntax(), edited),
                new Entry<>(Bundle.longitude(), Keys.LONGITUDE.syntax(), edited),
                new Entry<>(Bundle.height(), Keys.HEIGHT.syntax(), edited),
                new Entry<>(Bundle.azimuth(), Keys.AZIMUTH.syntax(), edited));
        t0 = new Entry<>(Bundle.t0(), Keys.T0.syntax(), edited);
        time = new Entry<>(Bundle.time(), Keys.COAST_UNTIL.syntax(), edited);
        Syntax<Double> position = new Syntax.Amount(Measure.bare(Unit.METRE).within(-1e10, 1e10));
        Syntax<Double> velocity =
                new Syntax.Amount(Measure.bare(Unit.METRE_PER_SECOND).within(-1e6, 1e6));
        List<String> names = StateTable.components();
        state = IntStream.range(0, names.size())
                .mapToObj(index -> new Entry<>(names.get(index), index < 3 ? position : velocity, edited))
                .toList();
        time.setText("0");
        state.forEach(entry -> entry.setText("0"));
        from.setSelectedIndex(Conversion.FRAMES.indexOf(FrameName.LAUNCH));
        from.addActionListener(event -> edited.run());
        JLabel label = new JLabel(Bundle.givenIn());
        label.setLabelFor(from);
        JPanel frame = new JPanel(new BorderLayout(0, 2));
        frame.add(label, BorderLayout.NORTH);
        frame.add(from, BorderLayout.CENTER);

        addRow(pad);
        addRow(List.of(t0, time), frame);
        addRow(state);
    }

    private void addRow(List<? extends Entry<?>> entries, JComponent... others) {
        JPanel fields = new JPanel(new GridLayout(1, 0, 8, 0));
        fields.setBorder(BorderFactory.createEmptyBorder(6, 8, 0, 8));
        entries.forEach(fields::add);
        Stream.of(others).forEach(fields::add);
        Row row = new Row(entries, fields, Box.createVerticalBox());
        rows.add(row);
        add(fields);
        add(row.mistakes());
    }

    /** Keeps every label whole. */
    int leastWidth() {
        return rows.stream()
                .mapToInt(row -> row.fields().getMinimumSize().width)
                .max()
                .orElseThrow();
    }

    /** A scenario's pad, azimuth and T0, as {@link #setLaunch} takes them. */
    static List<String> launchOf(Scenario scenario) {
        double[] pad = FrameSet.pad(scenario.site());
        return List.of(
                stated(Math.toDegrees(pad[0])),
                stated(Math.toDegrees(pad[1])),
                stated(pad[2]),
                stated(Math.toDegrees(pad[3])),
                scenario.t0().map(Instant::toString).orElse(""));
    }

    private static String stated(double value) {
        return new BigDecimal(value, AS_STATED).stripTrailingZeros().toPlainString();
    }

    void setLaunch(List<String> texts) {
        for (int index = 0; index < pad.size(); index++) {
            pad.get(index).setText(texts.get(index));
        }
        t0.setText(texts.get(pad.size()));
    }

    void explainMistakes() {
        for (Row row : rows) {
            row.mistakes().removeAll();
            row.entries().stream().flatMap(entry -> entry.mistake().stream()).forEach(mistake -> row.mistakes()
                    .add(new Notice(Symbol.ERROR, mistake)));
        }
        revalidate();
        repaint();
    }

    /** What must be done before there is a {@link #conversion}; empty if nothing. */
    @Messages({
        "correct=Correct the marked value to see the result.",
        "# {0} - fields",
        "fillIn=Fill in: {0}.",
        "# {0} - frame",
        "giveT0=A state in {0} needs T0. Type it as in 2026-03-01T12:00:00Z."
    })
    Optional<String> obstacle() {
        List<Entry<?>> all =
                rows.stream().<Entry<?>>flatMap(row -> row.entries().stream()).toList();
        if (all.stream().anyMatch(entry -> entry.mistake().isPresent())) {
            return Optional.of(Bundle.correct());
        }
        String blank = all.stream()
                .filter(entry -> !entry.equals(t0) && entry.value().isEmpty())
                .map(Entry::title)
                .collect(Collectors.joining(", "));
        if (!blank.isEmpty()) {
            return Optional.of(Bundle.fillIn(blank));
        }
        return frame().needsT0() && t0.value().isEmpty()
                ? Optional.of(Bundle.giveT0(frame().text()))
                : Optional.empty();
    }

    Conversion conversion() {
        return new Conversion(
                values(pad), t0.value().orElse(null), frame(), time.value().orElseThrow(), values(state));
    }

    private FrameName frame() {
        return Conversion.FRAMES.get(from.getSelectedIndex());
    }

    private static List<Double> values(List<Entry<Double>> entries) {
        return entries.stream().map(entry -> entry.value().orElseThrow()).toList();
    }
}
