package org.ascentlink.arcs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Verdict;

/** One link's services, handovers and gaps, for every output.  */
public record NetworkTable(Network network) {
    public enum Kind {
        SERVICE,
        HANDOVER,
        GAP,
        /** Fewer stations have the link than its cover asks for. Where that is one, the gaps tell it, and this has no rows. */
        TOO_FEW;

        /** Its name in result files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A service, a handover, a gap, or a time with too few stations.
     *
     * @param station the one that serves, that hands over, or that comes nearest in a gap; empty if none has the link
     * @param next the one that takes over; empty but for a handover
     */
    public record Row(Kind kind, double start, double end, String station, String next, Optional<Network.Gap> gap) {
        public double duration() {
            return end - start;
        }

        /** As result files name it; empty but for a gap. */
        public String cause() {
            return gap.map(each -> each.cause().key()).orElse("");
        }
    }

    /** In order of time. */
    public List<Row> rows(Kind kind) {
        Stream<Row> rows =
                switch (kind) {
                    case SERVICE ->
                        network.services().stream()
                                .map(turn ->
                                        new Row(kind, turn.start(), turn.end(), turn.station(), "", Optional.empty()));
                    case HANDOVER ->
                        network.handovers().stream()
                                .map(each -> new Row(
                                        kind, each.start(), each.end(), each.from(), each.to(), Optional.empty()));
                    case GAP ->
                        network.gaps().stream()
                                .map(gap -> new Row(kind, gap.start(), gap.end(), gap.station(), "", Optional.of(gap)));
                    case TOO_FEW ->
                        network.shortfalls().stream()
                                .filter(any -> network.link().coverStations() > 1)
                                .map(time -> new Row(kind, time.from(), time.until(), "", "", Optional.empty()));
                };
        return rows.toList();
    }

    /** What is in the way during a gap, in order of time. */
    public List<Network.Hindrance> causes(Row row) {
        return row.gap().map(network::causes).orElse(List.of());
    }

    public Optional<Verdict> verdict(AnalysisResult result) {
        return Verdicts.shown(result, network);
    }

    /** False for a link that was left out, which is not to read as one with no gap. */
    public boolean isAnalysed() {
        return !network.services().isEmpty() || !network.gaps().isEmpty();
    }

    public static DoubleStream durations(List<Row> rows) {
        return rows.stream().mapToDouble(Row::duration);
    }
}
