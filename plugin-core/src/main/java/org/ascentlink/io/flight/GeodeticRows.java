package org.ascentlink.io.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.table.Qualifiers;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** Latitudes, longitudes and heights as they are written. Their signs and their datum are settled against the pad. */
final class GeodeticRows {
    private static final List<String> KEYS = List.of("latitude", "longitude");

    /** A row stands on the pad if it is this near to it over the ground (m). */
    private static final double ON_PAD = 1000;

    private final Reading reading;
    private final FileTimes times;
    private final List<double[]> columns;
    private final double @Nullable [] velocities;
    private final boolean northEastDown;
    private final FileOptions options;
    private final Heights heights;

    GeodeticRows(
            Reading reading,
            FileTimes times,
            List<double[]> columns,
            double @Nullable [] velocities,
            boolean northEastDown,
            FileOptions options,
            FeetSigns signs) {
        this.reading = reading;
        this.times = times;
        this.columns = columns;
        this.velocities = velocities;
        this.northEastDown = northEastDown;
        this.options = options;
        heights = new Heights(reading.file(), column("height"), options, signs);
    }

    /** As the headers and the options alone have it. */
    StateRows withoutPad() {
        Heights.Choice choice = heights.stated();
        return rows(signs(), choice, 0, List.of()).settledBy(this);
    }

    HeightDatum statedDatum() {
        return heights.stated().datum();
    }

    /** Takes the rows {@link #withoutPad}, which mostly stay as they are. */
    StateRows from(Launch launch, StateRows before) throws InputException {
        double[] flightTimes = times.flightTimes(launch);
        int row = IntStream.range(0, flightTimes.length)
                .filter(at -> flightTimes[at] <= 0)
                .max()
                .orElse(0);
        GeodeticPoint pad = launch.site().pad();
        List<Message> warnings = new ArrayList<>();
        int[] signs = signs();
        for (int axis = 0; axis < 2; axis++) {
            double written = columns.get(axis)[row];
            double wanted = axis == 0 ? pad.getLatitude() : pad.getLongitude();
            // Within a tenth of a degree, since a file may start in flight.
            if (signs[axis] < 0 && isNear(written, wanted) && !isNear(-written, wanted)) {
                String key = KEYS.get(axis);
                String header = column(key).header();
                // A stored scenario that lists the column has always read it as it is written.
                boolean kept = options.table().columns().containsKey(key)
                        && !Qualifiers.isReversed(header.replaceFirst("^[^(\\[（]*", ""), measure(axis));
                signs[axis] = kept ? 1 : -1;
                warnings.add(
                        (kept ? LogText.SIGN_KEPT : LogText.SIGN_FITS).with(Place.of(reading.file()), header, key));
            }
        }
        GeodeticPoint start = point(row, signs);
        double apart = Earth.WGS84
                .position(new GeodeticPoint(start.getLatitude(), start.getLongitude(), pad.getAltitude()))
                .distance(Earth.WGS84.position(pad));
        boolean waits = flightTimes[row] <= 0.5
                || before.state(0).getPosition().distance(before.state(1).getPosition())
                        < 2 * (flightTimes[1] - flightTimes[0]);
        Heights.Choice choice = heights.against(pad, Optional.of(start).filter(point -> apart < ON_PAD && waits));
        boolean same = Arrays.equals(signs, signs())
                && choice.datum() == heights.stated().datum()
                && statedDatum() != HeightDatum.PAD;
        return same ? before.with(told(choice, warnings)) : rows(signs, choice, pad.getAltitude(), warnings);
    }

    private static boolean isNear(double angle, double other) {
        return Math.cos(angle - other) > Math.cos(Math.toRadians(0.1));
    }

    private static Measure measure(int axis) {
        return axis == 0 ? Measure.LATITUDE : Measure.LONGITUDE;
    }

    private int[] signs() {
        return IntStream.of(0, 1)
                .map(axis -> Qualifiers.isReversed(column(KEYS.get(axis)).header(), measure(axis)) ? -1 : 1)
                .toArray();
    }

    private Reading.Column column(String key) {
        return reading.columns().stream()
                .filter(column -> column.name().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private GeodeticPoint point(int row, int[] signs) {
        return new GeodeticPoint(signs[0] * columns.get(0)[row], signs[1] * columns.get(1)[row], columns.get(2)[row]);
    }

    private Reading told(Heights.Choice choice, List<Message> warnings) {
        return reading.with(List.of(choice.assumption()), warnings).with(List.of(), choice.warnings());
    }

    private StateRows rows(int[] signs, Heights.Choice choice, double padHeight, List<Message> warnings) {
        double[] positions = new double[3 * times.size()];
        double[] moving = velocities != null && northEastDown ? new double[positions.length] : velocities;
        for (int row = 0; row < times.size(); row++) {
            GeodeticPoint point = point(row, signs);
            double level = choice.datum().level(point.getLatitude(), point.getLongitude(), padHeight);
            StateRows.put(
                    Earth.WGS84.position(
                            new GeodeticPoint(point.getLatitude(), point.getLongitude(), point.getAltitude() + level)),
                    positions,
                    row);
            if (velocities != null && moving != null && northEastDown) {
                StateRows.put(
                        FileFrame.earthToNed(point).applyInverseTo(StateRows.vector(velocities, row)), moving, row);
            }
        }
        return new StateRows(told(choice, warnings), times, FileFrame.GEODETIC, positions, moving, false);
    }
}
