package org.ascentlink.report;

import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Table;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Phrase;

/** The conventions and the words of the report, for a reader who has no manual. */
enum Term implements Phrase {
    FRAMES("Earth and time"),
    FRAMES_MEANS(
            "The WGS 84 ellipsoid. Times count from lift-off, T0. Azimuths run clockwise from north, and elevations are geometric."),
    AXES("Axes"),
    AXES_MEANS(
            "The rocket has x to the nose, y up and z to the right. The mounting turns these into the satellite axes: by pitch about z, then yaw about y, then roll about x. There a boresight is (cos el cos az, cos el sin az, sin el)."),
    ANGLES("α, cone angle, β"),
    ANGLES_MEANS(
            "Where the station lies from the vehicle: round the nose, from y towards z; away from the nose; and away from the boresight of an antenna."),
    VISIBLE("Visible, trackable"),
    VISIBLE_MEANS(
            "At or above the mask, which is the highest of the least elevation, the skyline and the terrain; for a relay, clear of the Earth. Trackable is visible and within the limits of the station."),
    CLOSED("Closed, open"),
    CLOSED_MEANS(
            "A closed link works: the vehicle is trackable, the antenna is in beam, the margin is as required, and the receiver has locked. Otherwise it is open. A gap is a time when it is closed at no station."),
    LOCK("Time without lock"),
    LOCK_MEANS(
            "The time in a task arc for which only the lock is missing, but for the wait when the link comes on. Without a task arc it counts only if the link never locks."),
    TOLERANCES("3σ and RSS margins"),
    TOLERANCES_MEANS(
            "The 3σ margin adds the means of the tolerances, and takes off three standard deviations of their sum. The RSS margin takes off the root of the sum of the squared adverse values.");

    private final String english;

    Term(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }

    /** Of those that the scenario's report uses. */
    static Table table(Scenario scenario) {
        Table table = new Table(ReportText.TERMS.text())
                .column(Cell.of(ReportText.TERM.text()).styled("label"))
                .words(ReportText.MEANING)
                .row(FRAMES.text(), FRAMES_MEANS.text());
        if (scenario.flight().attitude().isPresent()) {
            table.row(AXES.text(), AXES_MEANS.text()).row(ANGLES.text(), ANGLES_MEANS.text());
        }
        table.row(VISIBLE.text(), VISIBLE_MEANS.text());
        if (!scenario.links().isEmpty()) {
            table.row(CLOSED.text(), CLOSED_MEANS.text());
        }
        if (scenario.links().stream().anyMatch(link -> link.lockTime() > 0)) {
            table.row(LOCK.text(), LOCK_MEANS.text());
        }
        if (scenario.links().stream().anyMatch(link -> !link.tolerances().isEmpty())) {
            table.row(TOLERANCES.text(), TOLERANCES_MEANS.text());
        }
        return table;
    }
}
