package org.ascentlink.station.library;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ascentlink.io.files.WholeFile;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;

/** A file of stations. Each change reads it first, so a file that is damaged or newer is never overwritten. */
public record StationLibrary(Path file) {

    /** None until the first station is kept. */
    public List<PortableStation> stations() throws InputException {
        return Files.notExists(file) ? List.of() : read(file);
    }

    public boolean has(String name) throws InputException {
        return names(stations()).contains(name);
    }

    /** Takes the place of any station of the same name. */
    public void keep(PortableStation station) throws InputException {
        List<PortableStation> stations = new ArrayList<>(stations());
        int index = names(stations).indexOf(station.name());
        if (index < 0) {
            stations.add(station);
        } else {
            stations.set(index, station);
        }
        export(stations, file);
    }

    public void remove(List<PortableStation> unwanted) throws InputException {
        export(stations().stream().filter(each -> !unwanted.contains(each)).toList(), file);
    }

    /**
     * Adds the stations of an export that are not here yet. One that differs from its namesake gets a number.
     *
     * @return how many were added
     */
    public int importFrom(Path export) throws InputException {
        List<PortableStation> stations = new ArrayList<>(stations());
        int before = stations.size();
        for (PortableStation offered : read(export)) {
            if (stations.stream().noneMatch(own -> isCopy(own, offered))) {
                stations.add(offered.namedApartFrom(names(stations)));
            }
        }
        export(stations, file);
        return stations.size() - before;
    }

    /** Writes stations with their masks as one file, in place of any that is there. */
    public static void export(List<PortableStation> stations, Path file) throws InputException {
        String text = LibraryFormat.write(stations);
        // What cannot be read back must not take the place of what can.
        LibraryFormat.read(text, file);
        WholeFile.replace(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Also under the numbered name that an earlier import gave it. */
    private static boolean isCopy(PortableStation own, PortableStation offered) {
        return own.name().matches(Pattern.quote(offered.name()) + "( \\d+)?") && own.equals(offered.named(own.name()));
    }

    private static List<PortableStation> read(Path file) throws InputException {
        return LibraryFormat.read(TextFile.read(file), file);
    }

    private static List<String> names(List<PortableStation> stations) {
        return stations.stream().map(PortableStation::name).toList();
    }
}
