package org.ascentlink.analysis;

import static org.ascentlink.analysis.Sightings.CLEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.Station;

/** Whether a station sees the vehicle, and whether it can track it. Each is defined by what stands in its way. */
final class Visibility {

    /** A stated limit on an absolute value, in SI units and radians. */
    record TrackingLimit(Quantity quantity, Series series, Cause cause, double most) {}

    private final Station station;
    private final LookAngles look;
    private final Horizon horizon;
    private final List<TrackingLimit> limits = new ArrayList<>();

    private final List<Skyline> skylines = new ArrayList<>(0);

    final Series mask;

    /** The elevation above the mask; for a relay, its angle above the Earth's limb as the vehicle sees it. */
    final Series clearance;

    /** How far (m) the line of sight clears the Earth; only where the station {@link #looksDown()}. */
    private final Series overEarth;

    private final Series beyondSkyline;

    final Series inWayOfSight;
    final Series inWayOfTracking;

    /** In the first of a run of rows that are all visible or all hidden: the row after its last. */
    private final Series runEnd;

    Visibility(Station station, LookAngles look, Horizon horizon, Stage.Layout layout) {
        this.station = station;
        this.look = look;
        this.horizon = horizon;
        station.limits().forEach((limit, most) -> limits.add(of(limit, most)));
        Stage sight = layout.stage(station.isRelay() ? this::fromOrbit : this::fromGround);
        mask = sight.series();
        clearance = sight.series();
        overEarth = sight.series();
        inWayOfSight = sight.series();
        runEnd = sight.series();
        inWayOfTracking = layout.series(this::tracking);
        beyondSkyline = layout.series(this::beyondSkyline);
        station.skyline().ifPresent(skylines::add);
        station.terrain().map(Ridges::skyline).ifPresent(skylines::add);
    }

    private TrackingLimit of(Limit limit, double most) {
        return switch (limit) {
            case RANGE -> new TrackingLimit(Quantity.RANGE, look.range, Cause.RANGE, most);
            case RANGE_RATE -> new TrackingLimit(Quantity.RANGE_RATE, look.rangeRate, Cause.RANGE_RATE, most);
            case AZIMUTH_RATE -> new TrackingLimit(Quantity.AZIMUTH_RATE, look.azimuthRate, Cause.AZIMUTH_RATE, most);
            case ELEVATION_RATE ->
                new TrackingLimit(Quantity.ELEVATION_RATE, look.elevationRate, Cause.ELEVATION_RATE, most);
            case AZIMUTH_ACCELERATION ->
                new TrackingLimit(
                        Quantity.AZIMUTH_ACCELERATION, look.azimuthAcceleration, Cause.AZIMUTH_ACCELERATION, most);
            case ELEVATION_ACCELERATION ->
                new TrackingLimit(
                        Quantity.ELEVATION_ACCELERATION,
                        look.elevationAcceleration,
                        Cause.ELEVATION_ACCELERATION,
                        most);
        };
    }

    List<TrackingLimit> limits() {
        return limits;
    }

    /** A line that leaves the station level or rising never meets the Earth. */
    private boolean looksDown() {
        return station.minElevation() < 0;
    }

    boolean isVisible(Sightings table, int row) {
        return table.get(inWayOfSight, row) == CLEAR;
    }

    /** A run starts where the one before it ends, and at the first of the rows that were last added. */
    int endOfRun(Sightings table, int start) {
        return (int) table.get(runEnd, start);
    }

    double horizonAt(double azimuth) {
        return horizon.elevation(horizon.floor(), azimuth);
    }

    /** The largest mask in any direction, and 0 at least. */
    double highestMask() {
        double highest = Math.max(0, station.minElevation());
        for (Skyline skyline : skylines) {
            highest = Math.max(highest, skyline.highest());
        }
        return highest;
    }

    boolean hasSkyline() {
        return !skylines.isEmpty();
    }

    /** The share of the way between two azimuths that lies before a node of the mask; NaN if it meets none. */
    double bendBetween(double azimuth, double other) {
        for (int index = 0; index < skylines.size(); index++) {
            double share = skylines.get(index).bendBetween(azimuth, other);
            if (!Double.isNaN(share)) {
                return share;
            }
        }
        return Double.NaN;
    }

    /** What a search must follow besides the clearance, since the mask jumps where each passes zero. */
    List<Series> jumps() {
        List<Series> jumps = new ArrayList<>();
        if (!station.isRelay() && looksDown()) {
            jumps.add(overEarth);
        }
        if (station.skyline().filter(Skyline::hasDistances).isPresent()) {
            jumps.add(beyondSkyline);
        }
        return jumps;
    }

    private void beyondSkyline(Sightings table, int from, int to) {
        Skyline skyline = station.skyline().orElseThrow();
        double[] azimuth = table.get(look.azimuth);
        double[] range = table.get(look.range);
        double[] beyond = table.room(beyondSkyline);
        for (int i = from; i < to; i++) {
            beyond[i] = range[i] - skyline.distanceAt(azimuth[i]);
        }
    }

    private void fromGround(Sightings table, int from, int to) {
        double[] elevation = table.get(look.elevation);
        double[] masks = table.room(mask);
        double[] above = table.room(clearance);
        double[] inWay = table.room(inWayOfSight);
        double least = station.minElevation();
        if (hasSkyline()) {
            double[] azimuth = table.get(look.azimuth);
            double[] range = table.get(look.range);
            for (int i = from; i < to; i++) {
                masks[i] = station.maskAt(azimuth[i], range[i]);
            }
        } else {
            Arrays.fill(masks, from, to, least);
        }
        double skyline = Sightings.code(Cause.SKYLINE);
        double tooLow = Sightings.code(Cause.MIN_ELEVATION);
        for (int i = from; i < to; i++) {
            inWay[i] = elevation[i] >= masks[i] ? CLEAR : masks[i] > least ? skyline : tooLow;
        }
        if (looksDown()) {
            hideBehindEarth(table, from, to);
        }
        for (int i = from; i < to; i++) {
            above[i] = elevation[i] - masks[i];
        }
        markRuns(table, from, to);
    }

    private void fromOrbit(Sightings table, int from, int to) {
        double[] states = table.flight().states();
        double[] above = table.room(clearance);
        double[] inWay = table.room(inWayOfSight);
        for (int i = from; i < to; i++) {
            double floor = horizon.floor(states[9 * i], states[9 * i + 1], states[9 * i + 2]);
            boolean hidden = horizon.clearance(floor, states[9 * i], states[9 * i + 1], states[9 * i + 2]) < 0;
            double angle = horizon.fromLimb(floor, states[9 * i], states[9 * i + 1], states[9 * i + 2]);
            above[i] = hidden ? Math.nextDown(-angle) : angle;
            inWay[i] = hidden ? Sightings.code(Cause.EARTH) : CLEAR;
        }
        markRuns(table, from, to);
    }

    private void markRuns(Sightings table, int from, int to) {
        double[] inWay = table.room(inWayOfSight);
        for (int start = from, end = from; start < to; start = end) {
            boolean visible = inWay[start] == CLEAR;
            while (end < to && (inWay[end] == CLEAR) == visible) {
                end++;
            }
            table.room(runEnd)[start] = end;
        }
    }

    private void hideBehindEarth(Sightings table, int from, int to) {
        double[] states = table.flight().states();
        double[] azimuth = table.get(look.azimuth);
        double[] elevation = table.get(look.elevation);
        double[] masks = table.room(mask);
        double[] over = table.room(overEarth);
        double[] inWay = table.room(inWayOfSight);
        for (int i = from; i < to; i++) {
            double floor = horizon.floor(states[9 * i], states[9 * i + 1], states[9 * i + 2]);
            over[i] = horizon.clearance(floor, states[9 * i], states[9 * i + 1], states[9 * i + 2]);
            if (over[i] < 0 && masks[i] < 0) {
                // Rounding must not leave a hidden vehicle on the horizon.
                double limb = Math.max(horizon.elevation(floor, azimuth[i]), Math.nextUp(elevation[i]));
                if (limb > masks[i]) {
                    masks[i] = limb;
                    inWay[i] = Sightings.code(Cause.EARTH);
                }
            }
        }
    }

    private void tracking(Sightings table, int from, int to) {
        double[] inWay = table.room(inWayOfTracking);
        System.arraycopy(table.get(inWayOfSight), from, inWay, from, to - from);
        for (TrackingLimit limit : limits) {
            double[] values = table.get(limit.series());
            double most = limit.most();
            double cause = Sightings.code(limit.cause());
            for (int i = from; i < to; i++) {
                if (Math.abs(values[i]) > most && inWay[i] == CLEAR) {
                    inWay[i] = cause;
                }
            }
        }
    }
}
