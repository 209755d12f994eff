package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascentlink.analysis.DwellPlanner.Cells;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/**
 * How a link fares at its best station in each cell of time: as it stands, and through each of its antennas alone. A
 * cell is judged at its middle, or by the analysis's own search where the body turns fast in it.
 */
final class AntennaSurvey {

    /** The cells are this long (s), doubled until the flight has no more of them than the most. */
    private static final double FINEST_STEP = 0.1;

    private static final int MOST_STEPS = 50_000;

    /** Among equal margins, the antenna with the smaller β is a little better; so a switch keeps off a beam's edge. */
    private static final double DB_PER_RADIAN = 1e-3;

    private final Scenario scenario;
    private final Flight flight;
    private final double step;
    private final long first;
    private final int count;
    private final int[] candidates;
    private final Cells asItStands;
    private final List<Cells> antennas = new ArrayList<>();

    AntennaSurvey(Scenario scenario, Link link, Progress progress) {
        this.scenario = scenario;
        flight = scenario.flight();
        double length = FINEST_STEP;
        while ((flight.end() - flight.start()) / length > MOST_STEPS) {
            length *= 2;
        }
        step = length;
        first = (long) Math.floor(flight.start() / step + 1e-6);
        count = Math.max(1, (int) (Math.ceil(flight.end() / step - 1e-6) - first));

        FastTurns turns = new FastTurns(flight);
        boolean[] fast = new boolean[count];
        IntStream.range(0, count).forEach(cell -> fast[cell] = turns.inStep(start(cell), step));
        SpanSearch search = new SpanSearch(
                scenario,
                Spans.union(IntStream.range(0, count)
                                .filter(cell -> fast[cell])
                                .mapToObj(cell -> new Interval(start(cell), start(cell + 1))))
                        .within(flight.start(), flight.end()));

        Map<Link, GasLoss> gas = Observer.gasLosses(scenario);
        List<Observer> observers = Observer.of(link, scenario, gas);
        candidates = observers.get(0).radio(0).candidates();
        Work work = new Work(progress, (1.0 + candidates.length) * (search.pieces() + blocks()));
        asItStands = survey(observers, fast, search, work);
        for (int antenna : candidates) {
            observers.forEach(observer -> observer.radio(0).hold(antenna));
            antennas.add(survey(observers, fast, search, work));
        }
    }

    private int blocks() {
        return (count + FlightSamples.BLOCK - 1) / FlightSamples.BLOCK;
    }

    private Cells survey(List<Observer> observers, boolean[] fast, SpanSearch search, Work work) {
        Cells cells = new Cells(count);
        Spans closed = search.closedAtAny(observers, work);
        work.share(blocks(), (long) count * observers.size(), 1, block -> {
            FlightSamples sample = new FlightSamples(flight, 1);
            Sighting sighting = observers.get(0).newSighting();
            for (int cell = block * FlightSamples.BLOCK;
                    cell < Math.min(count, (block + 1) * FlightSamples.BLOCK);
                    cell++) {
                Spans inCell = closed.within(start(cell), start(cell + 1));
                double[] times = fast[cell]
                        ? inCell.parts().stream()
                                .flatMapToDouble(part -> Arrays.stream(search.gridIn(part)))
                                .toArray()
                        : new double[] {(first + cell + 0.5) * step};
                double least = Double.POSITIVE_INFINITY;
                for (double time : times) {
                    sample.sample(time);
                    double best = Double.NEGATIVE_INFINITY;
                    double merit = 0;
                    for (Observer observer : observers) {
                        observer.observe(sample, 0, sighting);
                        if (sighting.is(Quantity.CLOSED) && sighting.get(Quantity.MARGIN) > best) {
                            best = sighting.get(Quantity.MARGIN);
                            merit = best
                                    - DB_PER_RADIAN * sighting.get(Quantity.BETA, (int) sighting.get(Quantity.ANTENNA));
                        }
                    }
                    if (Double.isFinite(best) && best < least) {
                        least = best;
                        cells.share[cell] = fast[cell] ? inCell.duration() / step : 1;
                        cells.marginDb[cell] = best;
                        cells.merit[cell] = merit;
                    }
                }
            }
        });
        return cells;
    }

    double step() {
        return step;
    }

    /** Rounded as a schedule states it. */
    double start(int cell) {
        return Math.rint((first + cell) * step * 1e3) / 1e3;
    }

    Cells asItStands() {
        return asItStands;
    }

    /** For those that the link may use. */
    List<Cells> antennas() {
        return antennas;
    }

    String name(int antenna) {
        return scenario.antennas().get(candidates[antenna]).name();
    }
}
