package org.ascentlink.text.time;

import org.ascentlink.text.Numerals;

/** The argument of a message that says when in the flight to look. It is shown as its words. */
public record Moment(double time, String words) {

    /** A bare number, for a phrase that has the unit. */
    public static Moment seconds(double time) {
        return new Moment(time, Numerals.plain(time));
    }

    /** Such as {@code T0+491.3 s}. */
    public static Moment worded(double time) {
        return new Moment(time, Numerals.flightTime(time));
    }

    @Override
    public String toString() {
        return words;
    }
}
