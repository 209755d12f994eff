package org.ascentlink.analysis;

import java.util.Arrays;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;

/** Where the body turns too fast for one sample to stand for a step of time, since even steps would alias a spin. */
final class FastTurns {

    private final Flight flight;
    private final double[] times;

    /** The whole angle that the body has turned through by each row. A jump at staging is no turn. */
    private final double[] turned;

    FastTurns(Flight flight) {
        this.flight = flight;
        Attitude attitude = flight.attitude().orElse(null);
        times = attitude == null ? new double[] {flight.start(), flight.end()} : attitude.times();
        turned = new double[times.length];
        for (int row = 1; attitude != null && row < times.length; row++) {
            turned[row] = turned[row - 1] + (times[row] > times[row - 1] ? attitude.turnAfter(row - 1) : 0);
        }
    }

    /** In the step from this time; or in the flight's first or last whole step, where that one reaches outside. */
    boolean inStep(double from, double step) {
        double start = Math.max(flight.start(), Math.min(from, flight.end() - step));
        return turnedBy(Math.min(start + step, flight.end())) - turnedBy(start) > SearchGrid.LARGEST_TURN + 1e-9;
    }

    private double turnedBy(double time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return turned[found];
        }
        int row = -found - 2;
        return turned[row] + (turned[row + 1] - turned[row]) * (time - times[row]) / (times[row + 1] - times[row]);
    }
}
