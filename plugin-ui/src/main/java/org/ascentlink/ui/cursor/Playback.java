package org.ascentlink.ui.cursor;

import java.util.List;
import java.util.Optional;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Runs the selected scenario's cursor on by the clock, until the flight ends or that scenario is left or closed. */
final class Playback {

    /** Seconds of flight in a second. */
    static final List<Double> SPEEDS = List.of(0.1, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 100.0, 300.0, 1000.0);

    private static final int FRAME_MILLISECONDS = 33;
    private static final Timer TIMER = new Timer(FRAME_MILLISECONDS, event -> tick());

    private static @Nullable TimeCursor playing;
    private static double speed = 10;
    private static long lastTick;

    private Playback() {}

    static boolean isPlaying() {
        return playing != null;
    }

    static double speed() {
        return speed;
    }

    static void setSpeed(double factor) {
        speed = factor;
    }

    /** From the end of the flight it plays from the start. */
    static void toggle(TimeCursor cursor) {
        if (isPlaying()) {
            pause();
            return;
        }
        playing = cursor;
        lastTick = System.nanoTime();
        TIMER.start();
        cursor.moveTo(cursor.isAtEnd() ? Double.NEGATIVE_INFINITY : cursor.time());
    }

    private static void pause() {
        playing = null;
        TIMER.stop();
        TimeCursor.announce();
    }

    /** By the time that has passed, so that a slow frame does not slow the flight. */
    private static void tick() {
        long now = System.nanoTime();
        advance((now - lastTick) * 1e-9);
        lastTick = now;
    }

    static void advance(double seconds) {
        TimeCursor cursor = playing;
        if (cursor == null || !TimeCursor.selected().equals(Optional.of(cursor))) {
            pause();
            return;
        }
        cursor.moveTo(cursor.time() + speed * seconds);
        if (cursor.isAtEnd()) {
            pause();
        }
    }
}
