package org.ascentlink.io.flight;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.flight.FlightEvent;

/** The events in OpenRocket's comments. Its sentence may be translated, but the event's name never is. */
final class NotedEvents {
    private static final Pattern EVENT = Pattern.compile(
            "(?<![A-Z_])(LAUNCH|IGNITION|LIFTOFF|LAUNCHROD|BURNOUT|EJECTION_CHARGE|STAGE_SEPARATION|APOGEE"
                    + "|RECOVERY_DEVICE_DEPLOYMENT|TUMBLE|GROUND_HIT|SIM_ABORT|SIMULATION_END)(?![A-Z_])"
                    + "[^=]{1,40}t ?= ?(\\d{1,8}(?:[.,]\\d{1,20})?(?:[eE][-+]?\\d)?)");

    /** Far more than any rocket has, and few enough to mark on a plot. */
    private static final int MOST = 200;

    private NotedEvents() {}

    /** At the file's own times. The motors of a cluster light as one. */
    static List<FlightEvent> of(Stream<String> comments) {
        return comments.map(EVENT::matcher)
                .filter(Matcher::find)
                .map(event -> new FlightEvent(
                        event.group(1), Double.parseDouble(event.group(2).replace(',', '.'))))
                .distinct()
                .limit(MOST)
                .toList();
    }
}
