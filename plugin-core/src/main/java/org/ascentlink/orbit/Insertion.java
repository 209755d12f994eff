package org.ascentlink.orbit;

import java.util.OptionalDouble;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Phrase;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/**
 * The osculating orbit at the trajectory's last row, before any coast, in metres and radians. Heights are above the
 * equatorial radius.
 */
public final class Insertion {
    /** Where the orbit leads. As a phrase, its name for a reader. */
    public enum Kind implements Phrase {
        ORBIT("Orbit"),
        /** The perigee is below {@link Coast#REENTRY_HEIGHT}. */
        SUBORBITAL("Suborbital"),
        ESCAPE("Escape");

        private final String english;

        Kind(String english) {
            this.english = english;
        }

        @Override
        public String english() {
            return english;
        }
    }

    /** A receiver at rest shows less (m/s). */
    private static final double LEAST_CLIMB = 1;

    private final double time;
    private final double radius;
    private final double semiMajorAxis;
    private final double eccentricity;
    private final double perigee;
    private final boolean down;
    private final Vector3D momentum;
    private final @Nullable Vector3D momentumInGcrf;

    private Insertion(Scenario scenario) {
        Flight flight = scenario.flight();
        Earth earth = scenario.site().earth();
        time = flight.coastStart().orElse(flight.trajectory().end());
        radius = earth.equatorialRadius();
        PVCoordinates last = flight.trajectory().at(time);
        GeodeticPoint below = earth.geodetic(last.getPosition());
        down = flight.coastStart().isEmpty()
                && below.getAltitude() < Coast.REENTRY_HEIGHT
                && last.getVelocity().dotProduct(below.getZenith()) < LEAST_CLIMB;
        // At time 0 the inertial axes are the Earth-fixed ones, so the node comes out as a longitude.
        PVCoordinates state = earth.fixedToInertial(0).applyTo(last);
        Vector3D position = state.getPosition();
        momentum = state.getMomentum();
        semiMajorAxis = 1 / (2 / position.getNorm() - state.getVelocity().getNormSq() / Coast.MU);
        eccentricity = state.getVelocity()
                .crossProduct(momentum)
                .scalarMultiply(1 / Coast.MU)
                .subtract(position.normalize())
                .getNorm();
        perigee = momentum.getNormSq() / Coast.MU / (1 + eccentricity);
        momentumInGcrf = scenario.t0().isEmpty()
                ? null
                : FrameSet.of(scenario).fromEarthFixed(FrameName.GCRF, time).transformVector(momentum);
    }

    public static Insertion of(Scenario scenario) {
        return new Insertion(scenario);
    }

    /** Flight time, in seconds. */
    public double time() {
        return time;
    }

    /** Whether a suborbital flight ends below 100 km and no longer climbs, so that the elements tell a reader nothing. */
    public boolean hasComeDown() {
        return down && kind() == Kind.SUBORBITAL;
    }

    public Kind kind() {
        if (Double.isInfinite(apogeeHeight())) {
            return Kind.ESCAPE;
        }
        return perigeeHeight() < Coast.REENTRY_HEIGHT ? Kind.SUBORBITAL : Kind.ORBIT;
    }

    /** Infinite for an escape. */
    public double apogeeHeight() {
        return semiMajorAxis > 0 ? 2 * semiMajorAxis - perigee - radius : Double.POSITIVE_INFINITY;
    }

    /** Negative where the perigee is inside the Earth. */
    public double perigeeHeight() {
        return perigee - radius;
    }

    /** Negative for an escape. */
    public double semiMajorAxis() {
        return semiMajorAxis;
    }

    public double eccentricity() {
        return eccentricity;
    }

    /** Against the Earth's equator. */
    public double inclination() {
        return inclination(momentum);
    }

    /** The longitude, in [-π, π], that lies under the ascending node at {@link #time()}. */
    public double nodeLongitude() {
        return node(momentum);
    }

    /** Of the ascending node in GCRF, in [0, 2π); empty without T0. */
    public OptionalDouble rightAscension() {
        return momentumInGcrf == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(MathUtils.normalizeAngle(node(momentumInGcrf), Math.PI));
    }

    /** The inclination that goes with {@link #rightAscension()}: GCRF's equator is that of the year 2000. */
    public OptionalDouble inclinationInGcrf() {
        return momentumInGcrf == null ? OptionalDouble.empty() : OptionalDouble.of(inclination(momentumInGcrf));
    }

    private static double inclination(Vector3D normal) {
        return Math.atan2(Math.hypot(normal.getX(), normal.getY()), normal.getZ());
    }

    private static double node(Vector3D normal) {
        return Math.atan2(normal.getX(), -normal.getY());
    }
}
