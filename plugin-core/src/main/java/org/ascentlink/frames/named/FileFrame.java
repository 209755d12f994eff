package org.ascentlink.frames.named;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** A frame that a trajectory or an attitude file can be in. */
public enum FileFrame {
    EARTH_FIXED(FrameName.EARTH_FIXED),
    LAUNCH(FrameName.LAUNCH),
    LAUNCH_INERTIAL(FrameName.LAUNCH_INERTIAL),
    INERTIAL_AT_T0(FrameName.INERTIAL_AT_T0),
    /** Latitude, longitude and height; for a trajectory only. */
    GEODETIC(FrameName.EARTH_FIXED),
    /** East, north and up, fixed at the pad. */
    ENU(FrameName.EARTH_FIXED),
    /** North, east and down: fixed at the pad for a trajectory, and at the vehicle for an attitude. */
    NED(FrameName.EARTH_FIXED),
    GCRF(FrameName.GCRF),
    EME2000(FrameName.EME2000);

    public static final List<FileFrame> OF_TRAJECTORIES = List.of(values());
    public static final List<FileFrame> OF_ATTITUDES =
            Stream.of(values()).filter(frame -> frame != GEODETIC).toList();

    private final FrameName cartesian;

    FileFrame(FrameName cartesian) {
        this.cartesian = cartesian;
    }

    public static FileFrame of(FrameName frame) {
        return switch (frame) {
            case EARTH_FIXED -> EARTH_FIXED;
            case LAUNCH -> LAUNCH;
            case LAUNCH_INERTIAL -> LAUNCH_INERTIAL;
            case INERTIAL_AT_T0 -> INERTIAL_AT_T0;
            case GCRF -> GCRF;
            case EME2000 -> EME2000;
        };
    }

    /** The frame itself, or the Earth-fixed one for those that the ellipsoid defines. */
    public FrameName cartesian() {
        return cartesian;
    }

    /** Whether a trajectory's positions count from the pad. */
    public boolean countsFromPad() {
        return followsAzimuth() || this == ENU || this == NED;
    }

    public boolean followsAzimuth() {
        return this == LAUNCH || this == LAUNCH_INERTIAL;
    }

    /** As a scenario or a command line spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Turns Earth-fixed coordinates into east, north and up. */
    public static Rotation earthToEnu(GeodeticPoint point) {
        return new Rotation(point.getEast(), point.getNorth(), Vector3D.PLUS_I, Vector3D.PLUS_J);
    }

    /** Turns Earth-fixed coordinates into north, east and down. */
    public static Rotation earthToNed(GeodeticPoint point) {
        return new Rotation(
                RotationOrder.ZYX,
                RotationConvention.FRAME_TRANSFORM,
                point.getLongitude(),
                -point.getLatitude() - Math.PI / 2,
                0);
    }
}
