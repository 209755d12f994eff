package org.ascentlink.dispersion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** The warnings of many flights, with equal ones told once. No kind of warning is ever crowded out by another. */
public final class FlightWarnings {

    /** So many flights are named, and so many unequal warnings of one kind are told whole. */
    private static final int MOST = 10;

    /** {@code namesFlight} is whether the warning starts with the file that its flight is named after. */
    private record Group(Message warning, boolean namesFlight, Set<String> flights) {
        Message told() {
            Object names = names(List.copyOf(flights));
            if (!namesFlight) {
                return DispersionText.ABOUT.with(names, warning);
            }
            List<Object> arguments = new ArrayList<>(warning.arguments());
            int line = arguments.get(0) instanceof Place place ? place.line() : 0;
            arguments.set(0, line > 0 ? DispersionText.AT_LINE.with(names, line) : names);
            return DispersionText.ITSELF.with(new Message(warning.phrase(), arguments));
        }
    }

    private final Map<Phrase, Map<String, Group>> kinds = new LinkedHashMap<>();

    /** Warnings that differ only in naming each flight's own files are equal. */
    public void add(String flight, List<Message> warnings, List<Path> files) {
        for (Message warning : warnings) {
            String text = warning.toString();
            for (Path file : files) {
                text = text.replace(file.toString(), "").replace(String.valueOf(file.getFileName()), "");
            }
            kinds.computeIfAbsent(kind(warning), kind -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            text, same -> new Group(warning, namesFlight(warning, flight), new LinkedHashSet<>()))
                    .flights()
                    .add(flight);
        }
    }

    private static boolean namesFlight(Message warning, String flight) {
        if (!warning.phrase().english().startsWith("{0}: ")) {
            return false;
        }
        Object first = warning.arguments().get(0);
        String file = String.valueOf(first instanceof Place place ? place.file().getFileName() : first);
        return flight.equals(file) || flight.endsWith("/" + file);
    }

    /** A warning that only puts a place before another is of that one's kind. */
    private static Phrase kind(Message warning) {
        return warning.arguments().size() == 2 && warning.arguments().get(1) instanceof Message inner
                ? kind(inner)
                : warning.phrase();
    }

    public List<Message> grouped() {
        List<Message> told = new ArrayList<>();
        for (Map<String, Group> kind : kinds.values()) {
            kind.values().stream().limit(MOST).forEach(group -> told.add(group.told()));
            List<String> rest = kind.values().stream()
                    .skip(MOST)
                    .flatMap(group -> group.flights().stream())
                    .distinct()
                    .toList();
            if (!rest.isEmpty()) {
                told.add(DispersionText.ALIKE.with(names(rest)));
            }
        }
        return told;
    }

    private static Object names(List<String> flights) {
        return flights.size() <= MOST
                ? flights
                : DispersionText.AND_MORE.with(flights.subList(0, 3), flights.size() - 3);
    }
}
