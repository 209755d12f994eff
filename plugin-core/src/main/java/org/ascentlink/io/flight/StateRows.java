package org.ascentlink.io.flight;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** A trajectory as its file has it: x, y, z for each row, in metres and in the file's frame. */
public final class StateRows {
    /** Bounds on the distance from the Earth's centre (m): well below the poles, and past the Moon's apogee. */
    static final double LEAST_RADIUS = 6.2e6;

    static final double MOST_RADIUS = 4.1e8;

    private Reading reading;
    private final FileTimes times;
    private final FileFrame frame;
    private final double[] positions;
    private final double @Nullable [] velocities;
    private final boolean standard;
    private List<FlightEvent> events = List.of();
    private @Nullable GeodeticRows geodetic;
    private @Nullable PadHeights heights;
    private boolean frameFixed;

    /** Geodetic rows come as Earth-fixed ones. A {@code standard} format may date a flight that has no T0. */
    StateRows(
            Reading reading,
            FileTimes times,
            FileFrame frame,
            double[] positions,
            double @Nullable [] velocities,
            boolean standard) {
        this.reading = reading;
        this.times = times;
        this.frame = frame;
        this.positions = positions;
        this.velocities = velocities;
        this.standard = standard;
    }

    StateRows settledBy(GeodeticRows written) {
        geodetic = written;
        return this;
    }

    StateRows settledBy(PadHeights counted, boolean byHeaders) {
        frameFixed = byHeaders;
        heights = counted;
        return this;
    }

    /** With a table's signs and datum settled against the pad. */
    public StateRows from(Launch launch) throws InputException {
        if (heights == null) {
            return geodetic == null ? this : geodetic.from(launch, this).withEvents(events);
        }
        Vector3D origin = heights.origin(frame, launch.site().pad());
        double[] fromPad = origin.getNorm() == 0 ? positions : positions.clone();
        for (int row = 0; row < times.size() && origin.getNorm() > 0; row++) {
            put(vector(positions, row).add(origin), fromPad, row);
        }
        Reading told = reading.with(List.of(), heights.warnings(this, launch));
        StateRows settled = new StateRows(told, times, frame, fromPad, velocities, standard).withEvents(events);
        settled.frameFixed = frameFixed;
        return settled;
    }

    /** As the option or a header says for latitudes and longitudes. Heights above the pad are right only {@link #from} it. */
    public HeightDatum statedDatum() {
        return geodetic == null ? HeightDatum.ELLIPSOID : geodetic.statedDatum();
    }

    /** Smoothed where the velocities must be estimated. A geodetic table has been, in the columns that were rounded. */
    StateRows cleaned(FileOptions options) {
        if (geodetic != null) {
            return this;
        }
        Cleaning cleaning = new Cleaning();
        if (velocities == null) {
            cleaning.smooth(times, positions);
        }
        return with(reading.with(List.of(), cleaning.warnings(reading.file()))
                .with(
                        List.of(),
                        options.heightAbove() == null || heights != null
                                ? List.of()
                                : List.of(LogText.NO_HEIGHTS.with(Place.of(reading.file())))));
    }

    StateRows with(Reading other) {
        reading = other;
        return this;
    }

    public Reading reading() {
        return reading;
    }

    public FileTimes times() {
        return times;
    }

    /** Those that the file tells of, in flight time. */
    public List<FlightEvent> events() {
        return events;
    }

    StateRows withEvents(List<FlightEvent> told) {
        events = told;
        return this;
    }

    /** Whether the headers allow no other frame, so that none is worth suggesting. */
    public boolean isFrameFixed() {
        return frameFixed;
    }

    public FileFrame frame() {
        return frame;
    }

    /** In the file's frame, and at rest where the file has no velocities. */
    public PVCoordinates state(int row) {
        return new PVCoordinates(vector(positions, row), velocities == null ? Vector3D.ZERO : vector(velocities, row));
    }

    /** What stands in for a T0 that the scenario lacks: the first epoch of a CCSDS or STK file. */
    public Optional<Instant> firstEpoch(OrekitData data) {
        return times.date(0).filter(date -> standard).map(data::instant);
    }

    public Trajectory trajectory(Launch launch) throws InputException {
        double[] flightTimes = times.flightTimes(launch);
        double[] fixed = positions;
        double[] moving = velocities;
        if (frame.cartesian() != FrameName.EARTH_FIXED || frame.countsFromPad()) {
            FrameSet frames = launch.framesFor(frame, reading.file());
            fixed = new double[positions.length];
            moving = velocities == null ? null : new double[positions.length];
            for (int row = 0; row < flightTimes.length; row++) {
                PVCoordinates state =
                        frames.toFile(frame, flightTimes[row]).getInverse().transformPVCoordinates(state(row));
                put(state.getPosition(), fixed, row);
                if (moving != null) {
                    put(state.getVelocity(), moving, row);
                }
            }
        }
        for (int row = 0; row < flightTimes.length; row++) {
            double radius = vector(fixed, row).getNorm();
            if (!(radius >= LEAST_RADIUS && radius <= MOST_RADIUS)) {
                FlightFault fault = radius < LEAST_RADIUS ? FlightFault.INSIDE_EARTH : FlightFault.BEYOND_MOON;
                throw new InputException(times.place(row), fault.with(Math.rint(radius) / 1e3));
            }
            if (moving != null && !(vector(moving, row).getNorm() < Constants.SPEED_OF_LIGHT / 1000)) {
                throw new InputException(
                        times.place(row),
                        FlightFault.TOO_FAST.with(vector(moving, row).getNorm() / 1e3));
            }
        }
        return moving == null ? Trajectory.ofPositions(flightTimes, fixed) : Trajectory.of(flightTimes, fixed, moving);
    }

    static Vector3D vector(double[] triples, int row) {
        return new Vector3D(triples[3 * row], triples[3 * row + 1], triples[3 * row + 2]);
    }

    static void put(Vector3D vector, double[] triples, int row) {
        System.arraycopy(vector.toArray(), 0, triples, 3 * row, 3);
    }
}
