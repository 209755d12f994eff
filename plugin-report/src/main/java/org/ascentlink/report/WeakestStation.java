package org.ascentlink.report;

import java.util.Comparator;
import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.link.Link;

/** The station whose check of a link's margin has the least value, over all flights. */
public record WeakestStation(String name, OverallCheck margin) {
    /** Empty if no station sees the vehicle while the link is judged there. */
    public static Optional<WeakestStation> of(AnalysisResult result, Link link) {
        return result.stations().stream()
                .flatMap(station -> OverallCheck.of(result, station).stream()
                        .filter(check -> isMargin(check.worst(), link))
                        .map(check -> new WeakestStation(station.station().name(), check)))
                .min(Comparator.comparingDouble(WeakestStation::marginDb));
    }

    private static boolean isMargin(Check check, Link link) {
        return check.name().equals(Quantity.MARGIN.header() + "[" + link.name() + "]")
                && check.at().isPresent();
    }

    /** Negative infinity with no signal. */
    public double marginDb() {
        return margin.worst().worst().orElse(Double.NEGATIVE_INFINITY);
    }

    public double time() {
        return margin.worst().at().orElseThrow();
    }
}
