package org.ascentlink.chart.pass;

import java.awt.geom.Point2D;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.frames.BodyAngles;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** An antenna's beam on the plane of α (x) and the cone angle (y), in degrees. */
final class BeamOutline {
    private static final int STEPS = 720;

    private final Antenna antenna;
    private final Vector3D boresight;

    BeamOutline(Antenna antenna, BodyAngles mounting) {
        this.antenna = antenna;
        boresight = antenna.boresight(mounting);
    }

    String name() {
        return antenna.name();
    }

    boolean isAllRound() {
        return antenna.halfBeam() > Math.PI - 1e-9;
    }

    Point2D centre() {
        return plane(boresight);
    }

    private static Point2D plane(Vector3D body) {
        double alpha = MathUtils.normalizeAngle(Math.atan2(body.getZ(), body.getY()), Math.PI);
        return new Point2D.Double(Math.toDegrees(alpha), Math.toDegrees(Vector3D.angle(body, Vector3D.PLUS_I)));
    }

    /** Adds the circle of directions at the edge, broken where α wraps. */
    void traceEdge(PixelPath sketch) {
        Vector3D first = new Vector3D(
                Math.cos(antenna.halfBeam()), boresight, Math.sin(antenna.halfBeam()), boresight.orthogonal());
        PlaneTrack.Builder edge = new PlaneTrack.Builder();
        for (int step = 0; step <= STEPS; step++) {
            Rotation turn = new Rotation(boresight, 2 * Math.PI * step / STEPS, RotationConvention.VECTOR_OPERATOR);
            Point2D point = plane(turn.applyTo(first));
            edge.addAround(step, point.getX(), point.getY());
        }
        edge.build().trace(0, STEPS, sketch);
    }

    /** Adds the directions in beam, and their copies a turn to each side. */
    void traceInside(PixelPath sketch) {
        Point2D centre = centre();
        double half = Math.toDegrees(antenna.halfBeam());
        double top = Math.max(0, centre.getY() - half);
        double bottom = Math.min(180, centre.getY() + half);
        for (int turn = -360; turn <= 360; turn += 360) {
            sketch.moveTo(centre.getX() + turn, top);
            for (int step = 0; step < STEPS; step++) {
                double phase = 2 * Math.PI * (step + 0.5) / STEPS;
                double cone = top + (bottom - top) * (1 - Math.cos(phase)) / 2;
                double reach = reach(Math.toRadians(cone), Math.toRadians(centre.getY()));
                sketch.lineTo(centre.getX() + turn + Math.copySign(reach, Math.sin(phase)), cone);
            }
        }
    }

    /** How far α may be from the boresight's at a cone angle, by the spherical law of cosines. */
    private double reach(double cone, double ownCone) {
        double cosine = (Math.cos(antenna.halfBeam()) - Math.cos(cone) * Math.cos(ownCone))
                / Math.max(1e-12, Math.sin(cone) * Math.sin(ownCone));
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }
}
