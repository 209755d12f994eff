package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.atmosphere.Refraction;
import org.ascentlink.budget.LinkEquation;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.frames.Earth;
import org.ascentlink.link.Link;
import org.ascentlink.numeric.Decibels;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** One station towards the vehicle, as the formulas of all columns of its {@link Sightings}. It holds no state. */
final class Observer {

    /** What a relay has no value for. */
    private static final Set<Quantity> OF_THE_GROUND = EnumSet.of(
            Quantity.AZIMUTH,
            Quantity.ELEVATION,
            Quantity.APPARENT_ELEVATION,
            Quantity.MASK,
            Quantity.AZIMUTH_RATE,
            Quantity.ELEVATION_RATE,
            Quantity.AZIMUTH_ACCELERATION,
            Quantity.ELEVATION_ACCELERATION);

    private final Vehicle vehicle;
    private final Station station;
    private final Stage.Layout layout = new Stage.Layout();

    private final Horizon horizon;
    final LookAngles look;
    final Visibility sight;
    final AspectAngles aspect;
    final List<AntennaView> views = new ArrayList<>();
    final List<StationLink> links = new ArrayList<>();

    /** Without a link, the beam's verdict is about the best of all antennas. */
    final @Nullable AntennaChoice bestOfAll;

    /** 20 log10 of the range in metres, while the vehicle is visible. */
    final Series rangeDb;

    /** The line's end in the air, which for a relay is the vehicle: its height, and the line's elevation there. */
    final Series airHeight;

    final Series airElevation;

    private final Series time;
    private final Series bearing;
    private final Series coast;
    private final Series apparentElevation;

    Observer(Vehicle vehicle, Station station) {
        this.vehicle = vehicle;
        this.station = station;
        Scenario scenario = vehicle.scenario();
        Vector3D position = scenario.site().earth().position(station.location());
        look = new LookAngles(station.location(), position, layout);
        horizon = new Horizon(scenario.site().earth(), station, position);
        sight = new Visibility(station, look, horizon, layout);
        aspect = new AspectAngles(position, layout);
        rangeDb = layout.stageWhileVisible(sight, this::rangeDb).series();
        Stage clock = layout.stage(this::clock);
        time = clock.series();
        coast = clock.series();
        apparentElevation = layout.series(this::refract);
        bearing = layout.series(this::bearing);
        Stage air = layout.stageWhileVisible(sight, this::air);
        airHeight = air.series();
        airElevation = station.isRelay() ? air.series() : look.elevation;
        for (Radiator radiator : vehicle.radiators()) {
            views.add(new AntennaView(radiator, vehicle.hasAttitude() ? aspect : null, layout));
        }
        for (Feed feed : vehicle.feeds()) {
            Link link = Objects.requireNonNull(feed.link);
            if (link.reaches(station)) {
                links.add(new StationLink(
                        link, new LinkEquation(link, station, scenario), AntennaChoice.of(feed, this), this));
            }
        }
        bestOfAll = links.isEmpty() && vehicle.hasKnownBeams()
                ? AntennaChoice.of(Feed.ofAll(vehicle.radiators()), this)
                : null;
    }

    /** Without an attitude, only links that no direction matters to are analysed. */
    AttitudeError attitudeError() {
        return hasAttitude() ? vehicle.scenario().attitudeError() : AttitudeError.NONE;
    }

    SphereSurveys surveys() {
        return vehicle.surveys();
    }

    Station station() {
        return station;
    }

    Stage.Layout layout() {
        return layout;
    }

    boolean hasAttitude() {
        return vehicle.hasAttitude();
    }

    /** Those whose angles are known. */
    List<AntennaView> antennas() {
        return hasAttitude() ? views : List.of();
    }

    /** All of the station's own, whether or not they have a column. */
    Reading reading(Quantity quantity) {
        if ((station.isRelay() && OF_THE_GROUND.contains(quantity))
                || (quantity == Quantity.BEARING && station.heading().isEmpty())) {
            return new Reading(time, Reading.Kind.EMPTY);
        }
        return switch (quantity) {
            case TIME -> Reading.of(time);
            case AZIMUTH -> Reading.of(look.azimuth);
            case BEARING -> Reading.of(bearing);
            case ELEVATION -> Reading.of(look.elevation);
            case MASK -> Reading.of(sight.mask);
            case VISIBLE -> Reading.isClear(sight.inWayOfSight);
            case TRACKABLE -> Reading.isClear(sight.inWayOfTracking);
            case RANGE -> Reading.of(look.range);
            case RANGE_RATE -> Reading.of(look.rangeRate);
            case RANGE_ACCELERATION -> Reading.of(look.rangeAcceleration);
            case AZIMUTH_RATE -> Reading.of(look.azimuthRate);
            case ELEVATION_RATE -> Reading.of(look.elevationRate);
            case AZIMUTH_ACCELERATION -> Reading.of(look.azimuthAcceleration);
            case ELEVATION_ACCELERATION -> Reading.of(look.elevationAcceleration);
            case APPARENT_ELEVATION -> Reading.of(apparentElevation);
            case ALPHA -> Reading.of(aspect.alpha);
            case CONE -> Reading.of(aspect.cone);
            case COAST -> Reading.of(coast);
            default -> throw new IllegalArgumentException(quantity + " is about an antenna or a link");
        };
    }

    private void rangeDb(Sightings table, int from, int to) {
        double[] range = table.get(look.range);
        double[] decibels = table.room(rangeDb);
        for (int i = from; i < to; i++) {
            decibels[i] = 2 * Decibels.of(range[i]);
        }
    }

    private void clock(Sightings table, int from, int to) {
        double[] times = table.flight().times();
        double[] coasting = table.room(coast);
        double start = vehicle.scenario().flight().coastStart().orElse(Double.POSITIVE_INFINITY);
        System.arraycopy(times, from, table.room(time), from, to - from);
        for (int i = from; i < to; i++) {
            coasting[i] = times[i] > start ? 1 : 0;
        }
    }

    private void bearing(Sightings table, int from, int to) {
        double[] azimuth = table.get(look.azimuth);
        double[] fromBow = table.room(bearing);
        for (int i = from; i < to; i++) {
            double turn = azimuth[i] - station.heading().orElse(0);
            fromBow[i] = LookAngles.bearing(Math.sin(turn), Math.cos(turn));
        }
    }

    private void air(Sightings table, int from, int to) {
        double[] heights = table.room(airHeight);
        if (!station.isRelay()) {
            Arrays.fill(heights, from, to, station.location().getAltitude());
            return;
        }
        Earth earth = vehicle.scenario().site().earth();
        Vector3D relay = earth.position(station.location());
        double[] states = table.flight().states();
        for (int i = from; i < to; i++) {
            Vector3D position = new Vector3D(states[9 * i], states[9 * i + 1], states[9 * i + 2]);
            GeodeticPoint place = earth.geodetic(position);
            double rise = Math.PI / 2 - Vector3D.angle(place.getZenith(), relay.subtract(position));
            heights[i] = place.getAltitude();
            // The air lies on a sphere, so a line that dips is given the slope that brings it as low as it truly gets.
            table.room(airElevation)[i] = rise >= 0
                    ? rise
                    : GasLoss.elevationDownTo(
                            heights[i], earth.geodetic(horizon.lowest(position)).getAltitude());
        }
    }

    private void refract(Sightings table, int from, int to) {
        double[] elevation = table.get(look.elevation);
        double[] range = table.get(look.range);
        double[] apparent = table.room(apparentElevation);
        for (int i = from; i < to; i++) {
            apparent[i] = Refraction.apparentElevation(station.location().getAltitude(), elevation[i], range[i]);
        }
    }
}
