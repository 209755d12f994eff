package org.ascentlink.report;

import org.ascentlink.analysis.Check;
import org.ascentlink.chart.Amounts;
import org.ascentlink.flight.Flight;

/** The parts of a verdict as a reader sees them, in the report, on the terminal and in the workbench. */
public final class CheckText {
    /** Stands for a value that does not exist, as when the vehicle is never in sight. */
    static final String NONE = "–";

    private CheckText() {}

    /** Such as {@code ≥ 6 dB}. */
    public static String limit(Check check) {
        return (check.bound() == Check.Bound.AT_LEAST ? "≥ " : "≤ ") + Amounts.stated(check.limit(), check.quantity());
    }

    /** Such as {@code 5.97 dB}, with as many decimals as it takes to show its side of the limit; or "no signal", or a dash. */
    public static String worst(Check check) {
        if (check.worst().isEmpty()) {
            return check.at().isPresent() && !check.passed() ? ReportText.NO_SIGNAL.text() : NONE;
        }
        double worst = check.worst().getAsDouble();
        return check.passed()
                ? Amounts.kept(worst, check.limit(), check.quantity())
                : Amounts.measured(worst, check.limit(), check.quantity());
    }

    /** When the worst value occurs, such as {@code T0+491.3 s}, marked if that is in the coast; or a dash. */
    public static String time(Check check, Flight flight) {
        return check.at().isEmpty() ? NONE : CoastText.time(flight, check.at().getAsDouble());
    }
}
