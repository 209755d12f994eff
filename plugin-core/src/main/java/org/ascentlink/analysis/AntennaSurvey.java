package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.analysis.DwellPlanner.Cells;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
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

    private final Flight flight;
    private final double step;
    private final long first;
    private final int count;
    private final Vehicle vehicle;
    private final List<Radiator> candidates;

    /** Which cells the search judges. With a lock time that is all, since the link then depends on its past. */
    private final boolean[] fast;

    private final SpanSearch search;
    private final Work work;
    private final Cells asItStands;

    AntennaSurvey(Scenario scenario, Link link, Progress progress) {
        flight = scenario.flight();
        double length = FINEST_STEP;
        while ((flight.end() - flight.start()) / length > MOST_STEPS) {
            length *= 2;
        }
        step = length;
        first = (long) Math.floor(flight.start() / step + 1e-6);
        count = Math.max(1, (int) (Math.ceil(flight.end() / step - 1e-6) - first));

        FastTurns turns = new FastTurns(flight);
        fast = new boolean[count];
        IntStream.range(0, count).forEach(cell -> fast[cell] = link.lockTime() > 0 || turns.inStep(start(cell), step));
        search = new SpanSearch(
                scenario,
                link,
                Spans.union(IntStream.range(0, count)
                                .filter(cell -> fast[cell])
                                .mapToObj(cell -> new Interval(start(cell), start(cell + 1))))
                        .within(flight.start(), flight.end()));

        vehicle = Vehicle.of(scenario, List.of(link));
        candidates = vehicle.feeds().get(0).candidates;
        work = new Work(
                progress,
                (1.0 + (link.lockTime() > 0 ? 2 * candidates.size() + 2 : candidates.size()))
                        * (search.pieces() + blocks()));
        asItStands = survey(vehicle);
    }

    /** Under a schedule, with the link's lock time. */
    Cells with(List<Switch> schedule) {
        return survey(vehicle.with(feed -> feed.scheduled(schedule)));
    }

    private int blocks() {
        return (count + FlightSamples.BLOCK - 1) / FlightSamples.BLOCK;
    }

    private Cells survey(Vehicle fitted) {
        List<Observer> observers = fitted.servedObservers();
        Cells cells = new Cells(count);
        Spans closed = search.closedAt(1, observers, work);
        work.share(blocks(), (long) count * observers.size(), 1, block -> {
            // The instants that are looked at, and the cell of each.
            DoubleStream.Builder instants = DoubleStream.builder();
            IntStream.Builder owners = IntStream.builder();
            for (int cell = block * FlightSamples.BLOCK;
                    cell < Math.min(count, (block + 1) * FlightSamples.BLOCK);
                    cell++) {
                for (double time : fast[cell]
                        ? instants(closedIn(closed, cell), search)
                        : new double[] {(first + cell + 0.5) * step}) {
                    instants.add(time);
                    owners.add(cell);
                }
            }
            double[] times = instants.build().toArray();
            int[] cellOf = owners.build().toArray();
            Cells best = atBestStation(observers, FlightSamples.at(flight, times, 0, times.length));
            for (int i = 0; i < times.length; i++) {
                int cell = cellOf[i];
                if (best.share[i] > 0 && (cells.share[cell] == 0 || best.marginDb[i] < cells.marginDb[cell])) {
                    cells.share[cell] = fast[cell] ? closedIn(closed, cell).duration() / step : 1;
                    cells.marginDb[cell] = best.marginDb[i];
                    cells.merit[cell] = best.merit[i];
                }
            }
        });
        return cells;
    }

    private Spans closedIn(Spans closed, int cell) {
        return closed.within(start(cell), start(cell + 1));
    }

    private static double[] instants(Spans spans, SpanSearch search) {
        return spans.parts().stream()
                .flatMapToDouble(part -> Arrays.stream(search.gridIn(part)))
                .toArray();
    }

    /** With a cell for each sample. */
    private Cells atBestStation(List<Observer> observers, FlightSamples samples) {
        Cells best = new Cells(samples.size());
        for (Observer observer : observers) {
            try (Desk desk = Desk.of(observer, flight)) {
                Sightings table = desk.table;
                table.add(samples, 0, samples.size());
                StationLink link = observer.links.get(0);
                double[] inWay = table.get(link.inWay);
                double[] margin = table.get(link.margin);
                double[] beta = table.get(link.choice.columns().beta());
                for (int i = 0; i < samples.size(); i++) {
                    if (inWay[i] == Sightings.CLEAR && (best.share[i] == 0 || margin[i] > best.marginDb[i])) {
                        best.share[i] = 1;
                        best.marginDb[i] = margin[i];
                        best.merit[i] = margin[i] - DB_PER_RADIAN * beta[i];
                    }
                }
            }
        }
        return best;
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

    /** For each that the link may use, with this lock time. */
    List<Cells> antennas(double lockTime) {
        return candidates.stream()
                .map(antenna -> survey(vehicle.with(feed -> feed.through(antenna, lockTime))))
                .toList();
    }

    String name(int antenna) {
        return candidates.get(antenna).name();
    }
}
