package org.ascentlink.io.flight;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.standard.StkFile;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/** An STK ephemeris (.e). */
final class StkEphemeris {
    private static final Pattern FORM = Pattern.compile("EPHEMERIS(|ECI|ECF|LLA|LLR)TIMEPOS(VEL(ACC)?)?");
    private static final Earth SPHERE = new Earth(Earth.WGS84.equatorialRadius(), 0, Earth.WGS84.spin());

    private StkEphemeris() {}

    static StateRows read(StandardFlight flight) throws InputException {
        StkFile.read(flight.text, flight.warnings, (file, form) -> rows(file, form, flight));
        return flight.states();
    }

    private static StkFile.RowReader rows(StkFile file, StkFile.Value form, StandardFlight flight)
            throws InputException {
        StkHeader header = new StkHeader(file, form, flight);
        Matcher parts = FORM.matcher(form.upper());
        if (!parts.matches()) {
            throw form.unknown("EphemerisTimePos, EphemerisLLATimePos, EphemerisLLRTimePos (+Vel, +VelAcc)");
        }
        String coordinates = parts.group(1);
        boolean angular = coordinates.startsWith("LL");
        NamedFrame frame = frame(file, header, form, coordinates);
        Unit unit = unit(file, flight);
        RowKind kind = parts.group(2) == null ? RowKind.POSITION : RowKind.STATE;
        int count = parts.group(3) == null ? kind.width : 9;
        flight.columns(angular ? "latitude longitude" : "x y", angular ? "deg" : unit.symbol());
        flight.columns(angular ? coordinates.equals("LLA") ? "height" : "radius" : "z", unit.symbol());
        if (kind == RowKind.STATE && !angular) {
            flight.columns("vx vy vz", unit.symbol() + "/s");
        }
        Segment segment = new Segment(flight.text.file(), kind, frame);
        flight.add(segment);
        return row -> {
            double[] numbers = Arrays.copyOf(header.numbers(row, count), 6);
            Arrays.setAll(numbers, i -> angular && i % 3 < 2 ? numbers[i] : unit.toSi(numbers[i]));
            segment.add(
                    header.seconds(row),
                    angular ? cartesian(row, numbers, coordinates.equals("LLR")) : numbers,
                    row.place().line());
        };
    }

    /** Some forms name their frame, and the keyword must then agree. */
    private static NamedFrame frame(StkFile file, StkHeader header, StkFile.Value form, String coordinates)
            throws InputException {
        boolean inertial = coordinates.equals("ECI");
        if (!coordinates.isEmpty() && file.find("CoordinateSystem").isEmpty()) {
            return inertial
                    ? new NamedFrame("J2000", FileFrame.EME2000, null)
                    : new NamedFrame("Fixed", FileFrame.EARTH_FIXED, null);
        }
        NamedFrame frame = header.frame("CoordinateSystem", "Fixed");
        if (!coordinates.isEmpty() && frame.is(FileFrame.EARTH_FIXED) == inertial) {
            throw new InputException(form.place(), StandardText.FORM_AND_FRAME.with(form.text(), frame.name()));
        }
        return frame;
    }

    private static Unit unit(StkFile file, StandardFlight flight) throws InputException {
        Optional<StkFile.Value> stated = file.find("DistanceUnit");
        if (stated.isEmpty()) {
            return flight.optedUnit(Dimension.LENGTH).orElse(Unit.METRE);
        }
        Unit unit = Unit.spelled(stated.get().text().replaceFirst("(?i)^nautical ?miles?$", "nmi"), Dimension.LENGTH)
                .orElseThrow(() -> stated.get().unknown("Meters, Kilometers, Feet, NauticalMiles"));
        flight.lengthsAreIn(unit.symbol());
        return unit;
    }

    /** From latitude, longitude (deg) and height or radius (m), and their rates. With a radius, the latitude is geocentric. */
    private static double[] cartesian(DataLine row, double[] given, boolean geocentric) throws InputException {
        Earth earth = geocentric ? SPHERE : Earth.WGS84;
        double latitude = row.fromEquator(given[0]);
        double height = geocentric ? given[2] - earth.equatorialRadius() : given[2];
        GeodeticPoint point = new GeodeticPoint(latitude, Math.toRadians(given[1]), height);
        Vector3D position = earth.position(point);
        double e2 = earth.flattening() * (2 - earth.flattening());
        double meridianRadius =
                earth.equatorialRadius() * (1 - e2) / Math.pow(1 - e2 * Math.pow(Math.sin(latitude), 2), 1.5);
        Vector3D velocity = new Vector3D(
                (meridianRadius + height) * Math.toRadians(given[3]),
                point.getNorth(),
                Math.hypot(position.getX(), position.getY()) * Math.toRadians(given[4]),
                point.getEast(),
                given[5],
                point.getZenith());
        return RowKind.of(new PVCoordinates(position, velocity));
    }
}
