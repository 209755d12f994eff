package org.ascentlink.ui.cursor;

import java.util.function.Consumer;
import javax.swing.JComponent;
import org.ascentlink.ui.windows.Keystrokes;

/** The keys that move the cursor and the range from within a chart. */
public final class CursorKeys {
    private static final double LEAP = 0.05;
    private static final double PAN = 0.25;

    private CursorKeys() {}

    public static void install(JComponent chart) {
        bind(chart, cursor -> cursor.step(-1), "LEFT");
        bind(chart, cursor -> cursor.step(1), "RIGHT");
        bind(chart, cursor -> cursor.leap(-LEAP), "shift LEFT");
        bind(chart, cursor -> cursor.leap(LEAP), "shift RIGHT");
        bind(chart, cursor -> cursor.moveTo(Double.NEGATIVE_INFINITY), "HOME");
        bind(chart, cursor -> cursor.moveTo(Double.POSITIVE_INFINITY), "END");
        bind(chart, cursor -> cursor.pan(-PAN * cursor.range().getLength()), "PAGE_UP");
        bind(chart, cursor -> cursor.pan(PAN * cursor.range().getLength()), "PAGE_DOWN");
        bind(chart, Playback::toggle, "SPACE");
        bind(chart, TimeActions::zoomIn, "typed +", "typed =");
        bind(chart, TimeActions::zoomOut, "typed -");
        bind(chart, TimeCursor::showAll, "typed 0");
    }

    private static void bind(JComponent chart, Consumer<TimeCursor> change, String... keys) {
        Keystrokes.bind(chart, () -> TimeCursor.selected().ifPresent(change), keys);
    }
}
