package org.ascentlink.antenna;

import org.ascentlink.frames.BodyAngles;
import org.ascentlink.numeric.Arctangent;
import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An antenna's gain towards directions in the rocket's body axes. */
public final class MountedAntenna {
    private final GainPattern pattern;
    private final Vector3D boresight;
    private final Vector3D phiZero;
    private final Vector3D phiQuarter;

    MountedAntenna(Antenna antenna, BodyAngles mounting) {
        pattern = antenna.pattern();
        boresight = antenna.boresight(mounting);
        Vector3D side = pattern instanceof GainPattern.AboutBoresight about && about.phiZero() != null
                ? mounting.rotation().applyInverseTo(about.phiZero())
                : boresight.orthogonal();
        phiQuarter = boresight.crossProduct(side).normalize();
        phiZero = phiQuarter.crossProduct(boresight);
    }

    public Vector3D boresight() {
        return boresight;
    }

    public double gainDbi(double alpha, double cone) {
        Vector3D towards = BodyDirections.of(alpha, cone);
        return gainDbi(towards.getX(), towards.getY(), towards.getZ(), alpha, cone, Vector3D.angle(boresight, towards));
    }

    /** For a caller that has the direction both as a vector of any length and as its three angles. */
    public double gainDbi(double x, double y, double z, double alpha, double cone, double beta) {
        if (pattern instanceof GainPattern.Uniform uniform) {
            return uniform.gainDbi();
        }
        if (pattern instanceof GainPattern.InBodyAxes body) {
            return body.grid().gainDbi(cone, alpha);
        }
        GainGrid grid = ((GainPattern.AboutBoresight) pattern).grid();
        return grid.gainDbi(beta, grid.isSymmetric() ? 0 : phi(x, y, z));
    }

    /** As the gain: by how much the right hand's exceeds the left's. NaN unless the pattern has both. */
    public double rightOverLeftDb(double x, double y, double z, double alpha, double cone, double beta) {
        if (pattern instanceof GainPattern.AboutBoresight about) {
            return about.grid().rightOverLeftDb(beta, about.grid().isSymmetric() ? 0 : phi(x, y, z));
        }
        return pattern instanceof GainPattern.InBodyAxes body ? body.grid().rightOverLeftDb(cone, alpha) : Double.NaN;
    }

    /** The unit vector that has these angles in the pattern's grid. */
    public Vector3D direction(double polar, double around) {
        Vector3D own = BodyDirections.of(around, polar);
        return pattern instanceof GainPattern.InBodyAxes
                ? own
                : new Vector3D(own.getX(), boresight, own.getY(), phiZero, own.getZ(), phiQuarter);
    }

    /** The angle of a direction around the boresight, within a half turn of the pattern's φ = 0. */
    public double phi(double x, double y, double z) {
        return Arctangent.of(along(phiQuarter, x, y, z), along(phiZero, x, y, z));
    }

    private static double along(Vector3D axis, double x, double y, double z) {
        return axis.getX() * x + axis.getY() * y + axis.getZ() * z;
    }
}
