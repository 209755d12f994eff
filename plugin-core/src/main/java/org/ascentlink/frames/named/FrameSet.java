package org.ascentlink.frames.named;

import java.time.Instant;
import java.util.List;
import org.ascentlink.frames.LaunchFrameProvider;
import org.ascentlink.frames.LaunchFrames;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/**
 * Every named frame of one launch, through the registered {@link LaunchFrameProvider}. With no launch date, a frame that
 * {@linkplain FrameName#needsT0 needs one} throws {@link IllegalStateException}.
 */
public final class FrameSet {
    private final LaunchSite site;
    private final @Nullable Instant t0;
    private final OrekitData data;
    private final LaunchFrames frames;

    private FrameSet(LaunchSite site, @Nullable Instant t0, OrekitData data) {
        this.site = site;
        this.t0 = t0;
        this.data = data;
        LaunchFrameProvider provider = Lookup.getDefault().lookup(LaunchFrameProvider.class);
        frames = t0 == null ? provider.frames(site) : provider.frames(site, data.itrf(), data.date(t0));
    }

    public static FrameSet of(Scenario scenario) {
        return of(scenario.site(), scenario.t0().orElse(null), scenario.orekitData());
    }

    public static FrameSet of(LaunchSite site, @Nullable Instant t0, OrekitData data) {
        return new FrameSet(site, t0, data);
    }

    /** For a pad on WGS 84, in radians and metres. */
    public static FrameSet of(
            double latitude, double longitude, double height, double azimuth, @Nullable Instant t0, OrekitData data) {
        return of(new LaunchSite(new GeodeticPoint(latitude, longitude, height), azimuth), t0, data);
    }

    /** The latitude, longitude, height and azimuth, as the method above takes them. */
    public static double[] pad(LaunchSite site) {
        GeodeticPoint pad = site.pad();
        return new double[] {pad.getLatitude(), pad.getLongitude(), pad.getAltitude(), site.azimuth()};
    }

    public LaunchFrames launchFrames() {
        return frames;
    }

    public AbsoluteDate date(double flightTime) {
        return frames.date(flightTime);
    }

    public Transform fromEarthFixed(FrameName to, double flightTime) {
        AbsoluteDate date = date(flightTime);
        Frame earth = frames.earthFixed();
        return switch (to) {
            case EARTH_FIXED -> earth.getTransformTo(earth, date);
            case LAUNCH -> earth.getTransformTo(frames.launch(), date);
            case LAUNCH_INERTIAL -> earth.getTransformTo(frames.launchInertial(), date);
            case INERTIAL_AT_T0 -> new Transform(date, site.earth().fixedToInertial(flightTime));
            case GCRF -> toSky(data.frames().getGCRF(), date);
            case EME2000 -> toSky(data.frames().getEME2000(), date);
        };
    }

    /** Into the frame as a trajectory's file has it. */
    public Transform toFile(FileFrame to, double flightTime) {
        if (to != FileFrame.ENU && to != FileFrame.NED) {
            return fromEarthFixed(to.cartesian(), flightTime);
        }
        AbsoluteDate date = date(flightTime);
        Rotation axes = to == FileFrame.ENU ? FileFrame.earthToEnu(site.pad()) : FileFrame.earthToNed(site.pad());
        return new Transform(date, new Transform(date, site.padPosition().negate()), new Transform(date, axes));
    }

    /** Without data Orekit takes UT1 for UTC, which would turn the Earth back at a leap second. */
    private Transform toSky(Frame sky, AbsoluteDate date) {
        Transform transform = frames.earthFixed().getTransformTo(sky, date);
        TimeScale utc = data.timeScales().getUTC();
        double leap =
                utc.offsetFromTAI(date(0)).subtract(utc.offsetFromTAI(date)).toDouble();
        if (leap == 0 || t0 == null || data.hasEarthOrientation(t0)) {
            return transform;
        }
        return new Transform(
                date, new Transform(date, site.earth().fixedToInertial(leap).getRotation()), transform);
    }

    /** Converts x, y, z, vx, vy, vz (m, m/s). A velocity is relative to the frame that it is stated in. */
    public double[] convert(double[] state, FrameName from, FrameName to, double flightTime) {
        PVCoordinates given = new PVCoordinates(
                new Vector3D(state[0], state[1], state[2]), new Vector3D(state[3], state[4], state[5]));
        PVCoordinates fixed = fromEarthFixed(from, flightTime).getInverse().transformPVCoordinates(given);
        PVCoordinates converted = fromEarthFixed(to, flightTime).transformPVCoordinates(fixed);
        Vector3D p = converted.getPosition();
        Vector3D v = converted.getVelocity();
        return new double[] {p.getX(), p.getY(), p.getZ(), v.getX(), v.getY(), v.getZ()};
    }

    /** What a reader should know of a conversion between the Earth and this frame. */
    public List<Message> caveats(FrameName frame) {
        return t0 != null && frame.needsT0()
                ? data.caveat(frame.with(), t0).stream().toList()
                : List.of();
    }
}
