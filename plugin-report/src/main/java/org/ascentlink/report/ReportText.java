package org.ascentlink.report;

import org.ascentlink.text.Phrase;

/** The words of the report. Its template finds them under {@code text}. */
enum ReportText implements Phrase {
    LANGUAGE("en"),
    TITLE("TT&C link analysis"),
    CONCLUSION("Conclusion"),
    ALL_PASS("Every station passes every check."),
    SOME_FAIL("Stations that fail a check: {0} of {1}."),
    LEFT_OUT("Part of what the scenario asks for could not be analysed."),
    FLIGHT("Flight from {0} to {1}."),
    LAUNCH_DATE("T0 is {0}."),
    COAST("* Coast: from {0} to {1} the flight is propagated under J2, with no drag."),
    ORBIT_BASIS("Osculating elements at the trajectory's last row. Heights are above the equatorial radius."),
    ASCENT("The ascent"),
    COAST_PASS("Pass {0} of {1} in the coast"),
    WITH_COAST("The whole flight, with the coast"),
    OVERVIEW("Timeline and map"),
    EVENTS("Flight events"),
    OUTSIDE_FLIGHT("{0} (outside the flight)"),
    STATION("Station"),
    VERDICT("Verdict"),
    CHECKS_PASSED("Checks passed"),
    SHARE("{0} of {1}"),
    ACQUISITION("First visible"),
    LOSS("Last visible"),
    TIME_VISIBLE("Visible (s)"),
    PLACE("Latitude {0}, longitude {1}, height {2} m."),
    OVER_TASK_ARC(
            "Judged over the task arc, {0} to {1}. Visibility is the least elevation above the mask in that arc."),
    WHILE_VISIBLE(
            "Judged while the vehicle is visible. Visibility is the greatest elevation above the mask, since any pass will do."),
    CHECKS("Checks"),
    CHECK("Check"),
    LIMIT("Limit"),
    WORST("Worst value"),
    AT("At"),
    FLIGHTS_NOTE("Verdicts count all {0} flights. Arcs, handovers and budgets are those of the nominal flight."),
    NOMINAL("nominal"),
    NOMINAL_VALUE("Nominal"),
    WORST_FLIGHT("Worst flight"),
    FAILING("Flights that fail"),
    IN_NOMINAL("{0} (nominal flight)"),
    IN_WORST("{0} (worst flight: {1}; failed by {2} of {3})"),
    EDGES("Acquisition and loss over all flights"),
    EDGES_BASIS(
            "The azimuths to search run clockwise from the first, through the spread. Flights counts those that have this acquisition or loss."),
    EDGE("Edge"),
    NTH_ACQUISITION("Acquisition {0}"),
    NTH_LOSS("Loss {0}"),
    NOMINAL_TIME("Nominal (s)"),
    EARLIEST("Earliest (s)"),
    LATEST("Latest (s)"),
    AZIMUTH_FROM("Azimuth from (°)"),
    AZIMUTH_SPREAD("Spread (°)"),
    FLIGHT_COUNT("Flights"),
    EDGE_SENTENCE("{0}: {2} to {3} s (nominal {1}), in {5}° of azimuth clockwise from {4}°. Flights: {6}."),
    MORE_INPUTS("Further files: {0}"),
    ARCS("Arcs"),
    CONDITION("Condition"),
    START("Start (s)"),
    END("End (s)"),
    DURATION("Duration (s)"),
    START_CAUSE("Cause of start"),
    END_CAUSE("Cause of end"),
    IN_BEAM("{0} in beam"),
    CLOSED("{0} closed"),
    ARC_RUN("{0}: {1} arcs, with {2} breaks of {3} s in all"),
    NEVER("never"),
    BUDGET_GEOMETRY("Antenna {0}, range {1} km, elevation {2}°."),
    LINK_CLOSED("The link is closed."),
    OPEN_MARGIN("✗ {0}, link open: {1}"),
    WHILE_OPEN("{0} (open: {1})"),
    OPEN_IN_ROW("open: {0}"),
    OPENS_AFTER_ROW("drop-out follows: {0}"),
    LINK_OPEN("The link is not closed: {0}."),
    TIME_SERVED("Served (s)"),
    GAPS("Gaps"),
    LONGEST_GAP("Longest gap (s)"),
    HANDOVERS("Handovers"),
    LEAST_OVERLAP("Least overlap (s)"),
    NETWORK("Network"),
    NETWORK_OF("{0} across all stations"),
    NETWORKS_FAIL("Links that lack their required cover or overlap: {0} of {1}."),
    NETWORKS_PASS("The network meets every requirement of cover and overlap."),
    WARNINGS_NOTE("Read the warnings at the end ({0})."),
    STATE("State"),
    SERVED_BY("Served by {0}"),
    SERVICE_RUN("Served by {0} in {1} short turns"),
    HANDOVER("Handover from {0} to {1}"),
    GAP("Gap ({0})"),
    GAP_RUN("{0} short gaps, {1} s in all. The longest is {2} s ({3}). Served by {4} around them"),
    WORST_BUDGET("Budget of {0} at its least margin, {1}"),
    INPUTS("Inputs"),
    FILE("File"),
    INPUTS_BASIS(
            "Checksums are of the files as saved when this report was written, without any unsaved edit. Names start from the folder of the scenario; …/ marks a file outside it."),
    UNREADABLE("could not be read"),
    NO_STANDARD("It claims compliance with no range-safety standard."),
    ASSUMPTIONS("Assumptions"),
    WARNINGS("Warnings"),
    NO_WARNINGS("None."),
    MADE_BY("Made by Ascent Link {0}.");

    private final String english;

    ReportText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
