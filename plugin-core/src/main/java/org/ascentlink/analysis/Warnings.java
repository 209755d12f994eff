package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.text.time.Moment;

/** What a reader should know before trusting a result. */
final class Warnings {

    /** Rows this many usual steps apart leave a gap. */
    private static final double GAP_STEPS = 5;

    /** A shorter cut (s) is a rounding error in a time. */
    static final double LEAST_CUT = 1e-6;

    private Warnings() {}

    static List<Message> about(Vehicle vehicle) {
        Scenario scenario = vehicle.scenario();
        List<Message> warnings = new ArrayList<>(scenario.warnings());
        Flight flight = scenario.flight();
        warnings.addAll(about(flight));
        if (scenario.step().rowCount(flight) == 0) {
            warnings.add(Finding.NO_ROWS.with());
        }
        warnings.addAll(Models.warnings(scenario));
        warnings.addAll(Equipment.warnings(vehicle));
        return warnings;
    }

    static List<Message> about(Flight flight) {
        List<Message> warnings = new ArrayList<>();
        if (flight.trajectory().velocitiesEstimated()) {
            warnings.add(Finding.VELOCITIES_ESTIMATED.with());
        }
        aboutRows(
                Finding.TRAJECTORY,
                flight.trajectory().times(),
                flight.coastStart().orElse(flight.trajectory().end()),
                flight,
                warnings);
        flight.attitude()
                .filter(attitude -> attitude.basis() == Attitude.Basis.STATED)
                .ifPresent(attitude -> aboutRows(
                        Finding.ATTITUDE,
                        attitude.times(),
                        Math.min(attitude.statedEnd(), flight.coastStart().orElse(attitude.end())),
                        flight,
                        warnings));
        return warnings;
    }

    private static void aboutRows(Finding table, double[] times, double coast, Flight flight, List<Message> warnings) {
        double start = times[0];
        double end = times[times.length - 1];
        if (start < flight.start() - LEAST_CUT || end > flight.end() + LEAST_CUT) {
            boolean endsEarly = end > flight.end() + LEAST_CUT;
            warnings.add(Finding.CUT.with(
                    table,
                    start,
                    end,
                    endsEarly ? flight.start() : Moment.seconds(flight.start()),
                    Moment.seconds(flight.end())));
        }
        // A coast's rows are as far apart as its smooth motion allows.
        int rows = times.length;
        while (times[rows - 1] > coast && rows > 1) {
            rows--;
        }
        aboutGaps(table, Arrays.copyOf(times, rows), flight, warnings);
    }

    /** Even steps of a second or less are a table's rate, though it has denser rows where the vehicle spins. */
    private static boolean isCalmRate(double[] times, int row) {
        double step = times[row] - times[row - 1];
        return step <= 1.05
                && IntStream.of(row - 1, row + 1)
                        .anyMatch(beside -> beside > 0
                                && beside < times.length
                                && Math.abs(times[beside] - times[beside - 1] - step) < 0.05 * step);
    }

    private static void aboutGaps(Finding table, double[] times, Flight flight, List<Message> warnings) {
        double[] steps = new double[times.length];
        int count = 0;
        for (int row = 1; row < times.length; row++) {
            steps[count] = times[row] - times[row - 1];
            count += steps[count] > 0 ? 1 : 0;
        }
        Arrays.sort(steps, 0, count);
        double usual = steps[Math.max(0, count - 1) / 2];
        int gaps = 0;
        int widest = 0;
        for (int row = 1; row < times.length; row++) {
            double step = times[row] - times[row - 1];
            if (step > GAP_STEPS * usual
                    && !isCalmRate(times, row)
                    && times[row] > flight.start()
                    && times[row - 1] < flight.end()) {
                gaps++;
                if (widest == 0 || step > times[widest] - times[widest - 1]) {
                    widest = row;
                }
            }
        }
        if (gaps > 0) {
            warnings.add(Finding.GAP.with(table, Moment.seconds(times[widest - 1]), times[widest], usual, gaps));
        }
    }
}
