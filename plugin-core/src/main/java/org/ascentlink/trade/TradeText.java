package org.ascentlink.trade;

import org.ascentlink.text.Phrase;

/** What sweeps and comparisons say. */
public enum TradeText implements Phrase {
    NOT_A_RANGE("\"{0}\" is not KEY=FROM:TO:STEP UNIT, such as \"mounting.roll=0:180:10 deg\""),
    BAD_STEP("{0}: a step of {1} does not lead from {2} to {3}"),
    TOO_MANY_RUNS("that is {0} runs, and a sweep takes {1} at most; use a longer step or a shorter range"),
    ONE_OR_TWO("a sweep varies one key or two"),
    SAME_KEY("{0} is varied twice"),
    NO_SUCH_KEY("the scenario has no key {0}; the nearest is {1}"),
    NOT_NUMERIC("{0} is not a number, so it cannot be varied"),
    AMBIGUOUS("{0} may mean more than one entry; give the entry's place in its list, such as [2]"),
    REFUSED("with {0}: {1}"),
    DISPLACES("in every run, {0} takes the place of {1}"),
    INPUTS("Inputs"),
    FLIGHT("Flight"),
    VERDICTS("Verdicts"),
    MARGINS("Margins and checks"),
    ARCS("Arcs"),
    GAPS("Gaps"),
    CHANGE("Change"),
    NO_DIFFERENCE("No difference"),
    ADDED("added"),
    REMOVED("removed"),
    SAME_CONTENTS("same contents"),
    OTHER_CONTENTS("contents differ"),
    FLIGHTS("flights: {0}"),
    FLIGHT_TIME("Flight time"),
    DISTANCE("Greatest distance apart"),
    TURN("Greatest difference in attitude"),
    AT("{0} at {1}"),
    AT_STATION("{0} at {1}, {2}"),
    SPAN("{0} to {1} s"),
    AND_MORE("{0}, {1} more"),
    IN_ALL("{0} in all, {1}"),
    MISSION("Mission"),
    NETWORK("{0} network"),
    OF("{0}: {1}"),
    FAILS("{0} (fails)"),
    LEAST_MARGIN("{0}: least margin"),
    TOTAL_GAP("{0}: total gap"),
    GAP("{0}: gap"),
    VISIBLE("{0}: visible"),
    TRACKABLE("{0}: trackable"),
    CLOSED("{0}: {1} closed");

    private final String english;

    TradeText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
