package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** The options that a GMAT report's headers amount to. Each is Owner.Parameter, or Owner.System.Parameter. */
final class GmatReport {
    /** In the order in which they are preferred. */
    private static final List<String> TIMES = List.of(
            "elapsedsecs",
            "utcgregorian",
            "(?:utc|tai|a1|tt|tdb)modjulian",
            "(?:tai|a1|tt|tdb)gregorian",
            "elapseddays");

    private static final Pattern SIGN =
            Pattern.compile("(?i)\\w\\.(?:" + String.join("|", TIMES) + ")\\b|\\w\\.Earth\\w+\\.X\\b");
    private static final Pattern NAME = Pattern.compile("(\\w+)\\.(?:(\\w+)\\.)?(\\w+)");
    private static final List<String> SYSTEMS = List.of("earthfixed", "earthmj2000eq", "", "earthicrf");
    private static final List<FileFrame> FRAMES =
            List.of(FileFrame.EARTH_FIXED, FileFrame.EME2000, FileFrame.EME2000, FileFrame.GCRF);

    /** The position counts from 1, and the system is empty where none is named. */
    private record Column(int position, String header, String owner, String system, String parameter) {

        Optional<FileFrame> frame() {
            int at = SYSTEMS.indexOf(system.toLowerCase(Locale.ROOT));
            return at < 0 ? Optional.empty() : Optional.of(FRAMES.get(at));
        }

        boolean isInSystemOf(Column other) {
            return system.equals(other.system) || (frame().isPresent() && frame().equals(other.frame()));
        }
    }

    private final Place place;
    private final FileOptions options;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, String> mapping;

    private GmatReport(Path file, FileOptions options, List<String> headers) {
        place = Place.of(file);
        this.options = options;
        mapping = new LinkedHashMap<>(options.table().columns());
        for (int at = 0; at < headers.size(); at++) {
            Matcher name = NAME.matcher(headers.get(at));
            if (headers.get(at).length() < 200 && name.matches()) {
                String system = name.group(2) == null ? "" : name.group(2);
                columns.add(new Column(at + 1, name.group(), name.group(1), system, name.group(3)));
            }
        }
    }

    /** The user's options and what the headers add to them; for any other table, the user's alone. */
    static FileOptions options(Path file, FileOptions options) throws InputException {
        TableOptions table = options.table();
        List<String> headers;
        try {
            if (!TableReader.isWorkbook(file)
                    && !SIGN.matcher(TextFile.of(file, table.encoding()).start())
                            .find()) {
                return options;
            }
            headers = TableReader.headers(file, table.with(Map.of(), List.of()), Shape.of());
        } catch (InputException noReport) {
            // The table's reader says what is wrong with it.
            return options;
        }
        return headers.stream().anyMatch(header -> SIGN.matcher(header).find())
                ? new GmatReport(file, options, headers).completed()
                : options;
    }

    private FileOptions completed() throws InputException {
        boolean whole = TrajectoryTable.SHAPES.stream()
                .anyMatch(shape -> shape.required().stream().allMatch(field -> mapping.containsKey(field.name())));
        boolean geodetic = options.frame() == FileFrame.GEODETIC || mapping.containsKey("latitude");
        Optional<Column> x = geodetic ? Optional.empty() : lead("x");
        Optional<Column> lead = x.isPresent() || mapping.containsKey("x") ? x : lead("latitude");
        if (lead.isEmpty()) {
            return options;
        }
        if (!whole) {
            TIMES.stream()
                    .flatMap(time -> ofOwner(lead.get(), time).stream())
                    .findFirst()
                    .ifPresent(time -> map("time", time));
            if (x.isPresent()) {
                mapAll(lead.get(), "x y z", "x y z");
                mapAll(lead.get(), "vx vy vz", "vx vy vz");
            } else {
                mapAll(lead.get(), "latitude longitude height", "latitude longitude altitude");
            }
        }
        if (x.isEmpty() && !lead.get().system().matches("(?i)|earth")) {
            throw new InputException(
                    place, FlightFault.GMAT_UNREAD.with(lead.get().header()));
        }
        List<Unit> units = new ArrayList<>(options.table().units());
        if (units.stream().noneMatch(unit -> unit.dimension() == Dimension.LENGTH)) {
            units.addAll(List.of(Unit.KILOMETRE, Unit.KILOMETRE_PER_SECOND));
        }
        return new FileOptions(
                options.table().with(mapping, units),
                x.isPresent() ? frame(x.get()) : options.frame(),
                options.bodyAxes(),
                options.quaternion(),
                x.isEmpty() && options.heightAbove() == null ? HeightDatum.ELLIPSOID : options.heightAbove());
    }

    /** The column that the others go with: the listed one, or that in the stated frame, or that in the plainest. */
    private Optional<Column> lead(String field) throws InputException {
        if (mapping.containsKey(field)) {
            return listed(field);
        }
        List<Column> found = columns.stream()
                .filter(column -> column.parameter().equalsIgnoreCase(field))
                .sorted(Comparator.comparingInt(this::rank))
                .toList();
        for (Column other : found) {
            Column best = found.get(0);
            if (rank(other) == rank(best) && !(other.owner().equals(best.owner()) && other.isInSystemOf(best))) {
                throw new InputException(
                        place,
                        FlightFault.GMAT_WHICH.with(
                                best.header(), best.position(), other.header(), other.position(), field));
            }
        }
        return found.stream().findFirst();
    }

    private int rank(Column column) {
        if (column.frame().isEmpty()) {
            return column.system().equalsIgnoreCase("earth") ? 0 : options.frame() == null ? 9 : 1;
        }
        return column.frame().get() == options.frame()
                ? 0
                : 2 + FRAMES.indexOf(column.frame().get());
    }

    private Optional<Column> listed(String field) {
        String listed = mapping.get(field);
        return columns.stream()
                .filter(column -> column.header().equalsIgnoreCase(listed)
                        || String.valueOf(column.position()).equals(listed))
                .findFirst();
    }

    private List<Column> ofOwner(Column lead, String parameter) {
        return columns.stream()
                .filter(column -> column.owner().equals(lead.owner())
                        && column.parameter().matches("(?i)" + parameter))
                .toList();
    }

    /** Only what stands in the lead's system is taken, so that no velocity comes from another frame. */
    private void mapAll(Column lead, String fields, String parameters) throws InputException {
        List<String> names = List.of(fields.split(" ", -1));
        List<Column> found = new ArrayList<>();
        for (String parameter : parameters.split(" ", -1)) {
            ofOwner(lead, parameter).stream()
                    .filter(column -> column.isInSystemOf(lead) || (column.system() + lead.system()).equals("Earth"))
                    .findFirst()
                    .ifPresent(found::add);
        }
        if (found.size() == names.size()) {
            names.forEach(name -> map(name, found.get(names.indexOf(name))));
        } else if (found.contains(lead) && !mapping.keySet().containsAll(names)) {
            throw new InputException(place, FlightFault.GMAT_PART.with(lead.header(), names));
        }
    }

    private void map(String field, Column column) {
        mapping.putIfAbsent(field, String.valueOf(column.position()));
    }

    private FileFrame frame(Column x) throws InputException {
        FileFrame stated = options.frame();
        if (x.system().equalsIgnoreCase("EarthMJ2000Ec")) {
            throw new InputException(place, FlightFault.GMAT_UNREAD.with(x.header()));
        }
        Optional<FileFrame> named = x.frame();
        if (stated == null) {
            return named.orElseThrow(() -> new InputException(place, FlightFault.WHICH_FRAME.with(x.system())));
        }
        if (named.isPresent() && named.get() != stated && !x.system().isEmpty()) {
            throw new InputException(
                    place, FlightFault.OTHER_FRAME.with(named.get().key(), stated.key()));
        }
        return stated;
    }
}
