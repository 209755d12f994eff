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

/** The warnings of many flights, with equal ones told once. No kind of warning is ever crowded out by another. */
public final class FlightWarnings {

    /** So many flights are named, and so many unequal warnings of one kind are told whole. */
    private static final int MOST = 10;

    private record Group(Message warning, Set<String> flights) {}

    private final Map<Phrase, Map<String, Group>> kinds = new LinkedHashMap<>();

    /** Warnings that differ only in naming each flight's own files are equal. */
    public void add(String flight, List<Message> warnings, List<Path> files) {
        for (Message warning : warnings) {
            String text = warning.toString();
            for (Path file : files) {
                text = text.replace(file.toString(), "").replace(String.valueOf(file.getFileName()), "");
            }
            kinds.computeIfAbsent(kind(warning), kind -> new LinkedHashMap<>())
                    .computeIfAbsent(text, same -> new Group(warning, new LinkedHashSet<>()))
                    .flights()
                    .add(flight);
        }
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
            kind.values().stream()
                    .limit(MOST)
                    .forEach(group ->
                            told.add(DispersionText.ABOUT.with(names(List.copyOf(group.flights())), group.warning())));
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
