package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.aspect.Preference;

/** The vehicle's end of a link while a station sees it: the antenna in use, and what that gives. */
abstract sealed class AntennaChoice permits BestAntenna, WorstOfBand, ShareOfSphere {
    /**
     * The columns of a choice.
     *
     * @param antenna the one in use, by its index among the scenario's; NaN if there is none, or several serve together
     * @param beam likewise the one that {@code beta} and {@code room} are of
     * @param room as in a view; {@link AntennaView#OFF} with no antenna
     * @param gain NaN where there is no signal
     * @param cone of the direction that the figures are for
     * @param state a whole number that changes wherever the figures may jump
     */
    record Columns(
            Series antenna,
            Series beam,
            Series beta,
            Series room,
            Series gain,
            Series polarizationLoss,
            Series cone,
            Series state) {
        static Columns of(Stage stage) {
            return new Columns(
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    stage.series());
        }
    }

    final Feed feed;
    final Preference preference;
    final Observer observer;

    AntennaChoice(Feed feed, Preference preference, Observer observer) {
        this.feed = feed;
        this.preference = preference;
        this.observer = observer;
    }

    static AntennaChoice of(Feed feed, Observer observer) {
        Preference preference = feed.link == null ? Preference.BY_GAIN : Preference.of(feed.link, observer.station());
        if (feed.isByShare()) {
            return new ShareOfSphere(feed, preference, observer);
        }
        return observer.attitudeError().isNone()
                ? new BestAntenna(feed, preference, observer)
                : new WorstOfBand(feed, preference, observer);
    }

    abstract Columns columns();

    /** Writes the columns of some rows in one phase of the feed, which has an antenna. */
    abstract void choose(int phase, Sightings table, int from, int to);

    /** What a search must follow besides, so that it misses no brief jump or narrow null. */
    List<Criterion> watched() {
        return List.of();
    }

    /** The share of the time between two rows that a straight line puts before a change of antenna; NaN if none. */
    double shareBefore(Sightings table, int a, int b) {
        return Double.NaN;
    }

    /** Whether it changes from a beam that has lost the station to one that did not have it yet. */
    boolean mayHideDropOut(Sightings table, int a, int b) {
        return false;
    }

    final Stage stage() {
        return observer.layout().stageWhileVisible(observer.sight, feed.during(), this::fill);
    }

    private void fill(Sightings table, int from, int to) {
        for (int start = from, end = feed.phases() == 1 ? to : from; start < to; start = end) {
            int phase = feed.phaseAt(table.time(start));
            while (end < to && feed.phaseAt(table.time(end)) == phase) {
                end++;
            }
            if (feed.antennas(phase).isEmpty()) {
                Columns own = columns();
                for (Series series : List.of(own.antenna, own.beam, own.beta, own.gain, own.polarizationLoss)) {
                    Arrays.fill(table.room(series), start, end, Double.NaN);
                }
                Arrays.fill(table.room(own.room), start, end, AntennaView.OFF);
                Arrays.fill(table.room(own.state), start, end, -1);
                copyCone(table, start, end);
            } else {
                choose(phase, table, start, end);
            }
        }
    }

    /** The nominal one, which only a plume reads. */
    final void copyCone(Sightings table, int from, int to) {
        if (feed.link != null
                && feed.link.plume().isPresent()
                && !columns().cone.equals(observer.aspect.cone)) {
            System.arraycopy(table.get(observer.aspect.cone), from, table.room(columns().cone), from, to - from);
        }
    }

    /** Whether there can be no signal at all. */
    boolean mayBeSilent() {
        return feed.isEverWithoutAntenna();
    }

    /** Whether a station can be out of beam at all. */
    final boolean hasEdge() {
        return feed.hasEdge() || mayBeSilent();
    }

    /** The one whose beam counts in a row in which the vehicle is visible; with no antenna, the first that it may use. */
    final Antenna beam(Sightings table, int row) {
        double index = table.get(columns().beam, row);
        return Double.isNaN(index) ? feed.candidates.get(0).antenna() : observer.views.get((int) index).antenna;
    }
}
