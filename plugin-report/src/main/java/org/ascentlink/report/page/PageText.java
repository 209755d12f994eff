package org.ascentlink.report.page;

import org.ascentlink.text.Phrase;

/** The words that number a document's parts. */
enum PageText implements Phrase {
    LANGUAGE("en"),
    CONTENTS("Contents"),
    SECTION("section {0}"),
    APPENDIX("Appendix {0}"),
    FIGURE("Figure {0}"),
    TABLE("Table {0}"),
    QUALIFIED("{0} – {1}");

    private final String english;

    PageText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
