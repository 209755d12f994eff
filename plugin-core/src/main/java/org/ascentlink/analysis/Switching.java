package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
     * With a lock time it is the better of two plans, and may not be the very best.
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
        int cells = (int) Math.max(1, Math.min(count, Math.ceil(dwell / survey.step() - 1e-9)));
        List<Cells> antennas = survey.antennas(0);
        int[] plan = DwellPlanner.best(antennas, cells);
        if (link.lockTime() == 0) {
            Cells planned = new Cells(count);
            for (int cell = 0; cell < count; cell++) {
                planned.share[cell] = antennas.get(plan[cell]).share[cell];
                planned.marginDb[cell] = antennas.get(plan[cell]).marginDb[cell];
            }
            return new Switching(entries(plan, survey), survey.step(), survey.asItStands(), planned);
        }
        // A lock outlasts a switch, which cells by antenna cannot hold. So one plan takes it as free, and one as each
        // antenna's own.
        return Stream.of(plan, DwellPlanner.best(survey.antennas(link.lockTime()), cells))
                .map(each -> entries(each, survey))
                .map(schedule -> new Switching(schedule, survey.step(), survey.asItStands(), survey.with(schedule)))
                .reduce((one, other) -> other.closedTime > one.closedTime + Search.RESOLUTION ? other : one)
                .orElseThrow();
    }

    private static List<Switch> entries(int[] plan, AntennaSurvey survey) {
        return IntStream.range(0, plan.length)
                .filter(cell -> cell == 0 || plan[cell] != plan[cell - 1])
                .mapToObj(cell -> new Switch(survey.start(cell), survey.name(plan[cell])))
                .toList();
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
