package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.text.time.Moment;
import org.orekit.utils.PVCoordinates;

/** The times of an ascent of which a flight's files do not tell enough. Time on the pad before lift-off is none of them. */
final class BlindTimes {

    /** Two files that are written at different rates may start or end this far apart (s). */
    private static final double RAGGED_END = 1;

    /** A dispersed flight may be shorter than the nominal one by this share, as when it cuts off early. */
    private static final double SHORTER = 0.1;

    /** A flight that ends this close above the pad's height (m), and does not climb, has come down. */
    private static final double LANDING_HEIGHT = 1000;

    private record Blind(double from, double until, Message sentence) {}

    private final List<Blind> times = new ArrayList<>();

    BlindTimes(Scenario scenario, Flight nominal, boolean attitudeMatters) {
        Flight flight = scenario.flight();
        double start = flight.trajectory().start();
        double end = flight.trajectory().end();
        Message shortAttitude = Finding.SHORT_ATTITUDE.with(flight.start(), Moment.seconds(flight.end()), start, end);
        add(Math.max(0, start), flight.start(), RAGGED_END, shortAttitude);
        add(flight.end(), end, RAGGED_END, shortAttitude);

        double lastRow = flight.attitude().map(Attitude::statedEnd).orElse(end);
        if (attitudeMatters && flight.coastStart().isPresent()) {
            add(
                    lastRow,
                    poweredEnd(flight),
                    RAGGED_END,
                    Finding.LAW_BEFORE_COAST.with(Moment.seconds(lastRow), poweredEnd(flight)));
        }

        double liftOff = Math.max(0, nominal.trajectory().start());
        double leeway = Math.max(RAGGED_END, SHORTER * (poweredEnd(nominal) - liftOff));
        Message shortFlight =
                Finding.SHORT_FLIGHT.with(start, Moment.seconds(poweredEnd(flight)), liftOff, poweredEnd(nominal));
        add(liftOff, start, leeway, shortFlight);
        if (poweredEnd(flight) < poweredEnd(nominal) && !comesDown(flight, scenario.site())) {
            add(poweredEnd(flight), poweredEnd(nominal), leeway, shortFlight);
        }
    }

    private void add(double from, double until, double leeway, Message sentence) {
        if (until - from > leeway) {
            times.add(new Blind(from, until, sentence));
        }
    }

    private static double poweredEnd(Flight flight) {
        return flight.coastStart().orElse(flight.trajectory().end());
    }

    private static boolean comesDown(Flight flight, LaunchSite site) {
        PVCoordinates last = flight.trajectory().at(poweredEnd(flight));
        return last.getPosition().dotProduct(last.getVelocity()) <= 0
                && site.earth().geodetic(last.getPosition()).getAltitude()
                        < site.pad().getAltitude() + LANDING_HEIGHT;
    }

    /** Of those that reach into a time which is judged: why, and what to add. */
    List<Message> within(Interval judged) {
        return times.isEmpty()
                ? List.of()
                : times.stream()
                        .filter(blind -> judged.from() < blind.until() - Warnings.LEAST_CUT
                                && judged.until() > blind.from() + Warnings.LEAST_CUT)
                        .map(Blind::sentence)
                        .toList();
    }
}
