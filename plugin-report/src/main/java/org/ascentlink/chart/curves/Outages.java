package org.ascentlink.chart.curves;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.arcs.Spans;
import org.ascentlink.chart.Caption;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.jfree.data.Range;

/** Where a station sees the vehicle while a link is open, and why. It is read off the arcs, so it knows what falls between rows. */
public final class Outages {
    /** In seconds. Edges that are nearer than this are one edge, found twice. */
    private static final double EDGE = 1e-4;

    private final StationResult station;
    private final Link link;
    private final Spans open;
    private final List<Range> pieces = new ArrayList<>();
    private final List<Cause> causes = new ArrayList<>();
    private final Set<Cause> kinds = EnumSet.noneOf(Cause.class);

    Outages(StationResult station, Link link) {
        this.station = station;
        this.link = link;
        open = ArcTable.open(station, link);
        // The cause can change only where another arc begins or ends, at a switch of antennas, or where locking starts.
        double[] cuts = Stream.of(
                        Stream.concat(Stream.of(station.trackableArcs()), station.beamArcs().values().stream())
                                .flatMapToDouble(arcs -> Spans.of(arcs).edges()),
                        link.schedule().stream().mapToDouble(Switch::from),
                        ArcTable.closed(station, link.name()).arcs().stream()
                                .filter(arc -> arc.startCause() == Cause.LOCK)
                                .mapToDouble(arc -> arc.start() - link.lockTime()))
                .flatMapToDouble(times -> times)
                .sorted()
                .toArray();
        int cut = 0;
        for (Range span : open.ranges()) {
            double start = span.getLowerBound();
            for (; cut < cuts.length && cuts[cut] < span.getUpperBound() - EDGE; cut++) {
                if (cuts[cut] > start + EDGE) {
                    add(start, cuts[cut]);
                    start = cuts[cut];
                }
            }
            add(start, span.getUpperBound());
        }
    }

    private void add(double start, double end) {
        station.inWay(link, (start + end) / 2).or(() -> opener(start)).ifPresent(cause -> {
            int last = pieces.size() - 1;
            if (last >= 0 && causes.get(last) == cause && pieces.get(last).getUpperBound() == start) {
                pieces.set(last, new Range(pieces.get(last).getLowerBound(), end));
            } else {
                pieces.add(new Range(start, end));
                causes.add(cause);
                kinds.add(cause);
            }
        });
    }

    /** For an outage so short that its middle is lost in the error of its edges. */
    private Optional<Cause> opener(double time) {
        return ArcTable.closed(station, link.name()).arcs().stream()
                .filter(arc -> arc.end() == time)
                .map(Arc::endCause)
                .findFirst();
    }

    /** In order of time, each with one cause. */
    List<Range> pieces() {
        return pieces;
    }

    /** What to write on a piece, from the longest wording to the shortest. */
    List<String> wordings(int piece) {
        Cause cause = causes.get(piece);
        String name = Caption.fit(link.name(), Caption.SUBJECT_LENGTH);
        return List.of(
                text(List.of(cause)), Caption.HEADING.text(name, cause.state()), Caption.IS_OPEN.text(name), name);
    }

    /** Each once, in the order in which a link meets them. */
    public List<Cause> causes() {
        return List.copyOf(kinds);
    }

    public Optional<Cause> at(double time) {
        return open.contains(time) ? station.inWay(link, time) : Optional.empty();
    }

    public Optional<String> explain(Range during) {
        List<Cause> met = IntStream.range(0, pieces.size())
                .filter(piece -> pieces.get(piece).intersects(during))
                .mapToObj(causes::get)
                .distinct()
                .toList();
        return met.isEmpty() ? Optional.empty() : Optional.of(text(met));
    }

    /** Such as "TM open: out of beam, margin". */
    String text(List<Cause> some) {
        return Caption.LINK_OPEN.text(
                Caption.fit(link.name(), Caption.SUBJECT_LENGTH),
                some.stream().map(cause -> cause.state().text()).collect(Collectors.joining(", ")));
    }
}
