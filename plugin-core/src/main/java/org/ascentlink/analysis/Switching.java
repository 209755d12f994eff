package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.analysis.DwellPlanner.Cells;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.ascentlink.scenario.Scenario;

/** The best schedule for a link: the one that keeps it closed to some station for the longest. */
public final class Switching {

    private final List<Switch> schedule;
    private final double step;
    private final double closedTime;
    private final OptionalDouble worstMarginDb;
    private final double closedTimeBefore;
    private final OptionalDouble worstMarginBeforeDb;

    private Switching(List<Switch> schedule, double step, Cells before, Cells after) {
        this.schedule = List.copyOf(schedule);
        this.step = step;
        closedTime = step * Arrays.stream(after.share).sum();
        worstMarginDb = after.margins().min();
        closedTimeBefore = step * Arrays.stream(before.share).sum();
        worstMarginBeforeDb = before.margins().min();
    }

    /**
     * Ties go to the higher worst margin, and then to fewer switches. The link's own schedule is left out of account.
     * So is its lock time in choosing the entries, though the figures count it.
     *
     * @param dwell the least time between two entries, in seconds
     * @throws IllegalArgumentException unless the link is analysed at some station
     */
    public static Switching propose(Scenario scenario, Link link, double dwell, Progress progress) {
        if (!isPossible(scenario, link) || !(dwell >= 0)) {
            throw new IllegalArgumentException(
                    "a schedule needs a link that is analysed, and a dwell time that is not negative");
        }
        AntennaSurvey survey = new AntennaSurvey(scenario, link, progress);
        int count = survey.asItStands().size();
        int[] plan = DwellPlanner.best(
                survey.antennas(), (int) Math.max(1, Math.min(count, Math.ceil(dwell / survey.step() - 1e-9))));
        List<Switch> schedule = new ArrayList<>();
        Cells planned = new Cells(count);
        for (int cell = 0; cell < count; cell++) {
            if (cell == 0 || plan[cell] != plan[cell - 1]) {
                schedule.add(new Switch(survey.start(cell), survey.name(plan[cell])));
            }
            planned.share[cell] = survey.antennas().get(plan[cell]).share[cell];
            planned.marginDb[cell] = survey.antennas().get(plan[cell]).marginDb[cell];
        }
        return new Switching(
                schedule, survey.step(), survey.asItStands(), link.lockTime() > 0 ? survey.with(schedule) : planned);
    }

    /** Its first entry is at the flight's start. */
    public List<Switch> schedule() {
        return schedule;
    }

    /** The time (s) to which the switches, and so the two figures below, are resolved. */
    public double step() {
        return step;
    }

    /** For how long (s) the link is closed to some station. */
    public double closedTime() {
        return closedTime;
    }

    /** The least margin at the best station during that time; empty if there is no such time. */
    public OptionalDouble worstMarginDb() {
        return worstMarginDb;
    }

    /** As {@link #closedTime()}, for the link as it stands. */
    public double closedTimeBefore() {
        return closedTimeBefore;
    }

    /** As {@link #worstMarginDb()}, for the link as it stands. */
    public OptionalDouble worstMarginBeforeDb() {
        return worstMarginBeforeDb;
    }

    /** Whether the link is analysed at some station, as a proposal needs. */
    public static boolean isPossible(Scenario scenario, Link link) {
        return scenario.links().contains(link) && new Omissions(scenario).isAnalysed(link);
    }
}
