package org.ascentlink.results;

import org.ascentlink.text.Phrase;

/** The words of the workbook's sheets for reading. */
enum SheetText implements Phrase {
    VERDICTS("Verdicts"),
    NETWORK("Network"),
    BUDGETS("Budgets"),
    SCOPE("Scope"),
    NAME("Name"),
    CHECK("Check"),
    VERDICT("Verdict"),
    BOUND("Must be"),
    LIMIT("Limit"),
    WORST("Worst value"),
    UNIT("Unit"),
    AT("At (s)"),
    REMARK("Remark"),
    SCENARIO("Scenario"),
    STATION("Station"),
    LINK("Link"),
    ALL_CHECKS("All checks"),
    ITEM("Item"),
    START("Start (s)"),
    END("End (s)"),
    DURATION("Duration (s)"),
    MARGIN("Margin (dB)"),
    LEAST_MARGIN("Least margin, best station"),
    WEAKEST_STATION("Least margin, any station"),
    REQUIRED("Required: {0}"),
    NO_SIGNAL("no signal"),
    LEFT_OUT("Not analysed"),
    COVER("Required cover"),
    AT_ONCE("Stations at once: {0}"),
    SERVED_IN_ALL("Served, in all"),
    GAPS_IN_ALL("Gaps, in all"),
    LACKING_IN_ALL("Cover lacking, in all"),
    TOO_FEW("Too few stations"),
    SERVICE("Service"),
    HANDOVER("Handover"),
    GAP("Gap"),
    TO("To {0}"),
    LOST_IN_ALL("Cover lost if it fails, in all"),
    LOST("Cover lost if it fails"),
    ALONE_IN_ALL("No station left if it fails, in all"),
    TERM("Term"),
    VALUE("Value"),
    ADVERSE("Adverse"),
    FAVOURABLE("Favourable"),
    AT_LEAST_MARGIN("At the least margin"),
    PART("Part"),
    ORIGIN("Origin");

    private final String english;

    SheetText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
