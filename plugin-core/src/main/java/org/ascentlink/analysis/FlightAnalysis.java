package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/** The analysis of one flight at all stations, which counts for one unit of the work. */
final class FlightAnalysis {

    private final Scenario scenario;
    private final Flight flight;
    private final Work work;
    private final Vehicle vehicle;
    private final Omissions omissions;
    private final double[] rowTimes;
    private final double[] grid;

    /** Where every row's time is on the search grid, as is usual, the search's sightings serve the rows too. */
    private final boolean rowsOnGrid;

    /** Over all stations. */
    private final long samples;

    private final Observer[] observers;
    private final Rows[] rows;
    private final Search[] searches;
    private final StationResult[] results;

    FlightAnalysis(Vehicle vehicle, double[] rowTimes, Work work) {
        this.vehicle = vehicle;
        scenario = vehicle.scenario();
        this.rowTimes = rowTimes;
        this.work = work;
        flight = scenario.flight();
        omissions = vehicle.omissions();
        grid = SearchGrid.times(scenario);
        rowsOnGrid = isWithin(rowTimes, grid);
        int count = scenario.stations().size();
        samples = (long) count * (grid.length - 1 + (rowsOnGrid ? 0 : rowTimes.length));
        observers = new Observer[count];
        rows = new Rows[count];
        searches = new Search[count];
        results = new StationResult[count];
    }

    private static boolean isWithin(double[] some, double[] all) {
        int found = 0;
        for (int index = 0; index < all.length && found < some.length; index++) {
            found += all[index] == some[found] ? 1 : 0;
        }
        return found == some.length;
    }

    Analysis.Outcome run() {
        for (int first = 0; !rowsOnGrid && first < rowTimes.length; first += FlightSamples.BLOCK) {
            fillRows(first, Math.min(rowTimes.length, first + FlightSamples.BLOCK));
        }
        for (int first = 0; first + 1 < grid.length; first += FlightSamples.BLOCK - 1) {
            search(first, Math.min(grid.length, first + FlightSamples.BLOCK));
        }
        List<StationResult> stations = List.of(results);
        List<Link> links = scenario.links().stream()
                .filter(link -> Network.isJudged(link) || omissions.isAnalysed(link))
                .toList();
        Network[] networks = new Network[links.size()];
        work.share(
                networks.length,
                samples,
                0,
                link -> networks[link] = HandoverPlanner.of(links.get(link), vehicle, stations));
        return new Analysis.Outcome(stations, List.of(networks));
    }

    private void fillRows(int from, int to) {
        FlightSamples block = FlightSamples.at(flight, rowTimes, from, to);
        work.share(observers.length, samples, (double) block.size() / samples, station -> {
            try (Desk desk = Desk.of(observer(station), flight)) {
                desk.table.add(block, 0, block.size());
                rows[station].copy(desk.table, 0, block.size(), from);
            }
        });
    }

    private void search(int from, int to) {
        FlightSamples block = FlightSamples.at(flight, grid, from, to);
        work.share(observers.length, samples, (block.size() - 1.0) / samples, station -> {
            Observer observer = observer(station);
            try (Desk desk = Desk.of(observer, flight)) {
                desk.table.add(block, 0, block.size());
                if (rowsOnGrid) {
                    copyRows(desk.table, rows[station], from, to);
                }
                searches[station].through(desk.table, desk.probe);
            }
            if (to == grid.length) {
                StationResult.Histories histories = searches[station].histories(flight);
                for (int link = 0; link < observer.links.size(); link++) {
                    if (observer.links.get(link).link.lockTime() > 0) {
                        rows[station].awaitLock(
                                observer.links.get(link).link.name(),
                                histories.links().get(link));
                    }
                }
                results[station] = new StationResult(
                        observer,
                        flight,
                        rows[station].columns(),
                        histories,
                        searches[station].checks(flight, histories),
                        omissions.isWhole(observer.station()));
            }
        });
    }

    /** Each run of rows that stand side by side in the grid is copied at once. */
    private void copyRows(Sightings table, Rows result, int from, int to) {
        int found = Arrays.binarySearch(rowTimes, grid[from]);
        int row = found >= 0 ? found : -found - 1;
        for (int node = from; node < to && row < rowTimes.length; node++) {
            int run = 0;
            while (node + run < to && row + run < rowTimes.length && grid[node + run] == rowTimes[row + run]) {
                run++;
            }
            if (run > 0) {
                result.copy(table, node - from, run, row);
            }
            row += run;
            node += run;
        }
    }

    /** A station is set up by the thread that first works on it. */
    private Observer observer(int station) {
        if (observers[station] == null) {
            observers[station] = new Observer(vehicle, scenario.stations().get(station));
            rows[station] = new Rows(scenario, observers[station], rowTimes.length);
            searches[station] = new Search(observers[station]);
        }
        return observers[station];
    }
}
