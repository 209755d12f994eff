package org.ascentlink.ui.workspace;

import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;

/** The station that the windows show, the result that it belongs to, and any that is pinned behind it. */
public record Selection(AnalysisResult result, StationResult station, Optional<AnalysisResult> pinned) {
    /** The pinned result, unless that is this very one, with its station of the same name or else its first. */
    public Optional<Selection> inPinned() {
        return pinned.filter(earlier -> !earlier.equals(result))
                .map(earlier -> new Selection(
                        earlier,
                        earlier.stations().stream()
                                .filter(each -> each.station()
                                        .name()
                                        .equals(station.station().name()))
                                .findFirst()
                                .orElse(earlier.stations().get(0)),
                        Optional.empty()));
    }
}
