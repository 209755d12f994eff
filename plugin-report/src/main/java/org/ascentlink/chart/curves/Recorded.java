package org.ascentlink.chart.curves;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;

/** What a station recorded of one curve's quantity. */
record Recorded(Trace curve, Dots dots) {

    /** Of all the station's records, for the curves of a panel. */
    static List<Recorded> over(Panel panel, AnalysisResult result, StationResult station) {
        List<Recorded> all = new ArrayList<>();
        for (RecordComparison each : result.records(station)) {
            for (Residuals residuals : each.residuals()) {
                panel.traces().stream()
                        .filter(trace -> trace.column().quantity() == residuals.quantity()
                                && residuals.size() > 0
                                && (trace.column().subject().isEmpty()
                                        || each.record()
                                                .link()
                                                .equals(Optional.of(
                                                        trace.column().subject()))))
                        .findFirst()
                        .ifPresent(trace -> all.add(
                                new Recorded(trace, new Dots(residuals.size(), residuals::time, residuals::recorded))));
            }
        }
        return all;
    }

    /** Between its curve's and the ink's, so that it shows over that curve and is known for its. */
    Color colour(Theme theme) {
        Color own = theme.colour(curve.pen());
        Color ink = theme.ink();
        return new Color(
                (own.getRed() + 2 * ink.getRed()) / 3,
                (own.getGreen() + 2 * ink.getGreen()) / 3,
                (own.getBlue() + 2 * ink.getBlue()) / 3);
    }

    String label() {
        return Caption.RECORDED_OF.text(curve.name());
    }
}
