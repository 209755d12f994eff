package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.ascentlink.analysis.Check.Bound;
import org.ascentlink.analysis.Gauge.Kind;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.link.Link;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Everything that is watched for one station: what bounds its arcs, and what its verdicts are about. */
final class Gauges {

    /** Words a failure that starts at {@code first}; {@code before} is the instant just before, if that was judged. */
    @FunctionalInterface
    interface Wording {
        Message of(@Nullable Sighting before, Sighting first);
    }

    /** A watch that has a verdict. */
    record Judged(Watch watch, Wording wording) {}

    private final Observer observer;
    private final String station;
    private final List<Watch> all = new ArrayList<>();
    private final List<Judged> judged = new ArrayList<>();
    private final Watch clearance;
    private final Watch summit;
    private final int alwaysRead;

    Gauges(Observer observer) {
        this.observer = observer;
        station = observer.station().name();
        boolean hasTask = observer.station().taskArc().isPresent();
        clearance = watch(visibility(Bound.AT_LEAST, hasTask));
        summit = watch(visibility(Bound.AT_MOST, !hasTask));
        if (observer.looksDown()) {
            // The mask jumps where the Earth starts to hide the vehicle, so a brief dip shows only in this.
            watch(new Gauge(
                    "",
                    Finding.VISIBILITY.with(),
                    Quantity.ELEVATION,
                    0,
                    Kind.OVER_EARTH,
                    Bound.AT_LEAST,
                    new double[1],
                    false));
        }
        alwaysRead = all.size();
        observer.ceilings().forEach(this::addLimit);
        double[] halfBeams =
                observer.antennas().stream().mapToDouble(Antenna::halfBeam).toArray();
        for (int k = 0; k < halfBeams.length; k++) {
            if (halfBeams[k] < Math.PI) {
                watch(new Gauge(
                        "",
                        Finding.BEAM.with(),
                        Quantity.BETA,
                        k,
                        Kind.PLAIN,
                        Bound.AT_MOST,
                        new double[] {halfBeams[k]},
                        false));
            }
        }
        if (observer.links().isEmpty() && halfBeams.length > 0) {
            addBeam("", 0, halfBeams, time -> false);
        }
        for (int l = 0; l < observer.links().size(); l++) {
            int link = l;
            Radio radio = observer.radio(l);
            if (observer.hasAttitude()) {
                addBeam(radio.link().name(), l, halfBeams, radio::isScheduled);
            }
            addMargin(l);
            radio.link().limits().forEach((limit, value) -> addLimit(link, Quantity.valueOf(limit.name()), value));
        }
    }

    List<Watch> all() {
        return all;
    }

    /** So many watches at the head of {@link #all()} have a value while the vehicle is hidden. */
    int alwaysRead() {
        return alwaysRead;
    }

    /** In the order of the verdicts, which start with visibility. */
    List<Judged> judged() {
        return judged;
    }

    /** Keeps the least elevation above the mask in the task arc. */
    Watch clearance() {
        return clearance;
    }

    /** Keeps the greatest elevation above the mask, where there is no task arc. */
    Watch summit() {
        return summit;
    }

    private Gauge visibility(Bound bound, boolean judged) {
        return new Gauge(
                "visibility",
                (observer.station().taskArc().isPresent() ? Finding.VISIBILITY : Finding.SUMMIT).with(),
                Quantity.ELEVATION,
                0,
                Kind.CLEARANCE,
                bound,
                new double[1],
                judged);
    }

    private void addLimit(Observer.Ceiling ceiling) {
        Quantity quantity = ceiling.quantity();
        judge(
                new Gauge(
                        quantity.header(),
                        quantity.with(),
                        quantity,
                        0,
                        Kind.ABSOLUTE,
                        Bound.AT_MOST,
                        new double[] {ceiling.value()},
                        true),
                (before, first) -> Finding.OVER_LIMIT.with(
                        station, ceiling.cause(), quantity.fromSi(ceiling.value()), quantity.unit(), when(first)));
    }

    private void addLimit(int l, Quantity quantity, double limit) {
        String link = observer.links().get(l).name();
        Message title = Finding.LINK_LIMIT.with(link, quantity);
        Kind kind = quantity == Quantity.LEVEL ? Kind.PLAIN : Kind.ABSOLUTE;
        judge(
                new Gauge(
                        Column.name(quantity.header(), link),
                        title,
                        quantity,
                        l,
                        kind,
                        Bound.AT_MOST,
                        new double[] {limit},
                        true),
                (before, first) -> Finding.OVER_LINK_LIMIT.with(station, title, limit, quantity.unit(), when(first)));
    }

    private void addBeam(String link, int l, double[] halfBeams, DoublePredicate scheduled) {
        Message title = link.isEmpty() ? Finding.BEAM.with() : Finding.LINK_BEAM.with(link);
        Gauge gauge = new Gauge(
                Column.name("beam", link), title, Quantity.BETA, l, Kind.IN_USE, Bound.AT_MOST, halfBeams, true);
        judge(gauge, (before, first) -> {
                    // A schedule may switch to an antenna that was never in beam.
                    Sighting leaving = before != null
                                    && scheduled.test(first.time())
                                    && gauge.antenna(before) != gauge.antenna(first)
                            ? null
                            : before;
                    int antenna = gauge.antenna(leaving == null ? first : leaving);
                    Finding finding = leaving == null ? Finding.OUTSIDE_BEAM : Finding.LEAVES_BEAM;
                    return finding.with(
                            station, observer.antennas().get(antenna).name(), when(first));
                })
                .limitUnseen(halfBeams[link.isEmpty() ? 0 : observer.radio(l).candidates()[0]]);
    }

    private void addMargin(int l) {
        Link link = observer.links().get(l);
        judge(
                new Gauge(
                        Column.name(Quantity.MARGIN.header(), link.name()),
                        Finding.LINK_MARGIN.with(link.name()),
                        Quantity.MARGIN,
                        l,
                        Kind.PLAIN,
                        Bound.AT_LEAST,
                        new double[] {link.requiredMarginDb()},
                        true),
                (before, first) -> Finding.LOW_MARGIN.with(station, link.name(), link.requiredMarginDb(), when(first)));
    }

    private static String when(Sighting sighting) {
        return Numerals.flightTime(sighting.time());
    }

    private Watch judge(Gauge gauge, Wording wording) {
        Watch watch = watch(gauge);
        judged.add(new Judged(watch, wording));
        return watch;
    }

    private Watch watch(Gauge gauge) {
        Watch watch = new Watch(gauge);
        all.add(watch);
        return watch;
    }
}
