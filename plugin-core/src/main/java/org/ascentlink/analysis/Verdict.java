package org.ascentlink.analysis;

import java.util.Locale;
import org.ascentlink.text.Phrase;

/** What an analysis comes to. */
public enum Verdict implements Phrase {
    /** All that was asked for was analysed, and every check passes. */
    PASS("Pass"),
    /** A check fails, whatever else was left out. */
    FAIL("Fail"),
    /** No check fails, but something that was asked for was left out. */
    NOT_JUDGED("Not judged");

    private final String english;

    Verdict(String english) {
        this.english = english;
    }

    static Verdict of(boolean checksPass, boolean whole) {
        return !checksPass ? FAIL : whole ? PASS : NOT_JUDGED;
    }

    /** Of both together. */
    Verdict and(Verdict other) {
        return this == FAIL || other == PASS ? this : other;
    }

    /** Its name in result files, such as {@code not_judged}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String english() {
        return english;
    }
}
