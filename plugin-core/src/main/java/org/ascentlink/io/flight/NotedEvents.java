package org.ascentlink.io.flight;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.io.table.LiftOff;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.text.InputException;

/** The events in OpenRocket's comments. Its sentence may be translated, but the event's name never is. */
final class NotedEvents {
    private static final Pattern EVENT =
            Pattern.compile("^\\S+ (LAUNCH|IGNITION|LIFTOFF|LAUNCHROD|BURNOUT|EJECTION_CHARGE|STAGE_SEPARATION|APOGEE"
                    + "|RECOVERY_DEVICE_DEPLOYMENT|TUMBLE|GROUND_HIT|SIM_ABORT|SIMULATION_END)(?![A-Z_])"
                    + "[^=]{1,40}t ?= ?(\\d{1,8}(?:[.,]\\d{1,20})?(?:[eE][-+]?\\d)?)");

    /** Far more than any rocket has, and few enough to mark on a plot. */
    private static final int MOST = 200;

    private NotedEvents() {}

    /** Takes comments without their marks. */
    static boolean areIn(Stream<String> comments) {
        return comments.anyMatch(EVENT.asPredicate());
    }

    /** In flight time. The motors of a cluster light as one. */
    static List<FlightEvent> of(Table table, TableOptions options) throws InputException {
        if (table.epoch().isPresent()) {
            return List.of();
        }
        List<Matcher> events = table.comments().stream()
                .map(comment -> EVENT.matcher(comment.text()))
                .filter(Matcher::find)
                .toList();
        LiftOff liftOff = options.liftOff();
        double zero = liftOff == null || events.isEmpty() ? 0 : liftOff.amongNumbers();
        return events.stream()
                .map(event -> new FlightEvent(
                        event.group(1),
                        Math.rint(1e9 * (Double.parseDouble(event.group(2).replace(',', '.')) - zero)) / 1e9))
                .distinct()
                .limit(MOST)
                .toList();
    }
}
