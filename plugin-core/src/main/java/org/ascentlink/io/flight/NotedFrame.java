package org.ascentlink.io.flight;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Table;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A table's frame: as the scenario states it, or as a comment such as our own exports have, {@code # frame: ned}. */
final class NotedFrame {
    private static final Pattern NOTE = Pattern.compile("(?i)frame\\s*[:=]\\s*([\\w-]+)");

    private static final Pattern OTHER = Pattern.compile(
            "(?i)(?<![a-z])(?:eci|m?j2000|eme2000|gcrf|icrf|teme|inertial|launch[ -]frame)(?![a-z])|惯性|发惯|发射(?:坐标)?系");
    private static final Pattern FIXED = Pattern.compile("(?i)ecef|itrf|earth.?fixed|地固");

    private NotedFrame() {}

    /** Where no frame is stated: refuses headers that name another than the default, and warns of such a title. */
    static void checkEarthFixed(Table table, List<Field> position) throws InputException {
        Place place = Place.of(table.place(0).file());
        Matcher header = OTHER.matcher(position.stream().map(table::header).collect(Collectors.joining(" ")));
        if (header.find()) {
            throw new InputException(place, FlightFault.WHICH_FRAME.with(header.group()));
        }
        // The header is among the notes, and its other columns can be in any frame.
        String notes = table.notes().stream()
                .filter(line -> !line.contains(table.header(position.get(0)) + " " + table.header(position.get(1))))
                .collect(Collectors.joining("\n"));
        Matcher note = OTHER.matcher(notes);
        if (note.find() && !FIXED.matcher(notes).find()) {
            table.warn(FlightFault.FRAME_IN_NOTE.with(place, note.group()));
        }
    }

    static Optional<FileFrame> of(Table table, FileOptions options, List<FileFrame> allowed) throws InputException {
        Optional<FileFrame> noted = table.notes().stream()
                .map(NOTE::matcher)
                .filter(Matcher::matches)
                .flatMap(note -> allowed.stream().filter(frame -> frame.key().equalsIgnoreCase(note.group(1))))
                .findFirst();
        FileFrame stated = options.frame();
        if (stated != null && noted.isPresent() && noted.get() != stated) {
            throw new InputException(
                    Place.of(table.place(0).file()),
                    FlightFault.OTHER_FRAME.with(noted.get().key(), stated.key()));
        }
        return noted.or(() -> Optional.ofNullable(stated));
    }
}
