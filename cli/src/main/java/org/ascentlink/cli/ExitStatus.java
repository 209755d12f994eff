package org.ascentlink.cli;

import org.ascentlink.text.Phrase;

/** How a run ends. As a phrase, its line in the help. */
enum ExitStatus implements Phrase {
    DONE(0, "Done."),
    CHECK_FAILED(1, "Under --strict, the verdict is Fail or Not judged."),
    BAD_INPUT(2, "Bad input or usage."),
    FAILED(3, "Anything else, such as a folder that cannot be written.");

    private final int code;
    private final String english;

    ExitStatus(int code, String english) {
        this.code = code;
        this.english = english;
    }

    int code() {
        return code;
    }

    @Override
    public String english() {
        return english;
    }
}
