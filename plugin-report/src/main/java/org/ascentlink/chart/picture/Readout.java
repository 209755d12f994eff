package org.ascentlink.chart.picture;

import java.awt.Font;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.Samples;
import org.ascentlink.chart.curves.Trace;
import org.ascentlink.chart.scene.Scene;
import org.jfree.chart.JFreeChart;

/**
 * Shares the strip under a chart among the values at the cursor. Each has a slot that is wide enough for any row, so
 * that nothing shifts as the cursor moves. The first slot is for the row's time.
 */
public final class Readout {
    static final int LINE = 15;
    static final int DOT = 7;
    static final int GAP = 4;

    /** Further curves are read in the table. */
    private static final int MOST_LINES = 4;

    /** The curves of one name, such as a link's level and its margin. */
    record Slot(List<Trace> traces, int x, int y) {
        /** Empty where none of the curves is drawn. A link may be open at the cursor's time and yet closed in the row. */
        Optional<String> text(int row, double time) {
            Trace first = traces.get(0);
            String state = first.inWay(row)
                    .map(Cause::state)
                    .map(Caption.OPEN_IN_ROW::text)
                    .or(() -> first.outages()
                            .flatMap(open -> open.at(time))
                            .map(Cause::state)
                            .map(Caption.OPEN_AT_CURSOR::text))
                    .map(" "::concat)
                    .orElse("");
            String values = traces.stream()
                    .filter(trace -> trace.shows(row))
                    .map(trace -> value(trace.column(), row))
                    .collect(Collectors.joining(", "));
            return values.isEmpty() ? Optional.empty() : Optional.of(first.name() + " " + values + state);
        }
    }

    private final List<Slot> slots = new ArrayList<>();
    private final int height;

    /** @param fonts measures a font as the screen draws it */
    public Readout(JFreeChart chart, int width, Function<Font, FontMetrics> fonts) {
        FontMetrics font = fonts.apply(Theme.TEXT);
        Map<Integer, List<Trace>> byPen = Picture.traces(chart)
                .collect(Collectors.groupingBy(Trace::pen, LinkedHashMap::new, Collectors.toList()));
        int x = font.stringWidth("T0+0000.000 s") + 2 * GAP;
        int line = 0;
        for (List<Trace> traces : byPen.values()) {
            String widest = traces.stream()
                    .map(trace -> trace.column().quantity())
                    // A relay's range has five digits.
                    .map(quantity -> (quantity == Quantity.RANGE ? "00000.0 " : "-000.0 ") + quantity.unit())
                    .collect(Collectors.joining(", ", traces.get(0).name() + " ", ""));
            int slot = DOT
                    + 3 * GAP
                    + font.stringWidth(widest)
                    + traces.get(0).outages().stream()
                            .flatMap(open -> open.causes().stream())
                            .mapToInt(cause -> font.stringWidth(" " + Caption.OPEN_AT_CURSOR.text(cause.state())))
                            .max()
                            .orElse(0);
            if (x + slot > width) {
                x = 2 * GAP;
                line++;
            }
            if (line < MOST_LINES) {
                slots.add(new Slot(traces, x, line * LINE));
            }
            x += slot;
        }
        height = chart.getPlot() instanceof Scene
                ? 0
                : byPen.isEmpty() && Picture.hasTimeAxis(chart) ? 0 : Math.min(MOST_LINES, line + 1) * LINE + 2;
    }

    public int height() {
        return height;
    }

    List<Slot> slots() {
        return slots;
    }

    static String value(Samples column, int row) {
        return Amounts.measured(column.get(row), Double.NEGATIVE_INFINITY, column.quantity());
    }
}
