package org.ascentlink.aspect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.aspect.AntennaSet.Use;
import org.ascentlink.aspect.Relief.Spot;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.link.Plume;
import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Where, within an attitude's error, a set of antennas serves a link worst. */
public final class WorstDirections {
    /** Outside every beam a direction is worse than any margin (dB). */
    private static final double OPEN = 1e3;

    /** Both sides of a jump are looked at from this far (rad). */
    private static final double ASIDE = 1e-8;

    /** A grid holds for a little beyond its last nodes. */
    private static final double BEYOND_GRID = 1.0001e-4;

    private static final double CURVED_STEP = Math.toRadians(3);

    /** The antenna in use in a direction, and the angles of that. */
    public record Worst(Use use, double alpha, double cone) {}

    private final AntennaSet antennas;
    private final Lowlands margins;

    /** With the plume that burns, if one does. */
    public WorstDirections(AntennaSet antennas, @Nullable Plume plume) {
        this.antennas = antennas;
        List<Crease> rings = new ArrayList<>();
        List<Crease> planes = new ArrayList<>();
        antennas.radiators().forEach(radiator -> addCreases(radiator, rings, planes));
        if (plume != null) {
            double[] nodes = plume.tailAngles();
            double last = nodes[nodes.length - 1];
            rings.add(new Crease(
                    Vector3D.MINUS_I,
                    DoubleStream.concat(DoubleStream.of(nodes), DoubleStream.of(last - ASIDE, last + ASIDE))));
        }
        double peak = antennas.preference().mismatch().worstWave();
        margins = new Lowlands(new Relief(
                towards -> {
                    Use use = antennas.inUse(towards);
                    double loss = plume == null ? 0 : plume.lossWhileBurningDb(Math.PI - BodyDirections.cone(towards));
                    boolean open = use.room() < 0;
                    return new Spot(
                            towards,
                            use.merit() - loss - (open ? OPEN : 0),
                            4 * use.radiator().index() + (open ? 2 : 0) + (use.circularity() > peak ? 1 : 0));
                },
                rings,
                planes,
                CURVED_STEP));
    }

    private static void addCreases(Radiator radiator, List<Crease> rings, List<Crease> planes) {
        MountedAntenna mounted = radiator.mounted();
        if (radiator.hasEdge()) {
            rings.add(
                    new Crease(mounted.boresight(), DoubleStream.of(radiator.edge() - ASIDE, radiator.edge() + ASIDE)));
        }
        GainGrid grid = radiator.grid();
        if (grid != null) {
            boolean whole = GainGrid.coversSphere(grid.polarAngles(), grid.aroundAngles());
            rings.add(new Crease(mounted.direction(0, 0), nodes(grid.polarAngles(), whole)));
            if (!grid.isSymmetric()) {
                nodes(grid.aroundAngles(), whole)
                        .forEach(around ->
                                planes.add(Crease.plane(mounted.direction(Math.PI / 2, around + Math.PI / 2))));
            }
        }
    }

    private static DoubleStream nodes(double[] angles, boolean whole) {
        return DoubleStream.concat(
                DoubleStream.of(angles),
                whole
                        ? DoubleStream.empty()
                        : DoubleStream.of(angles[0] - BEYOND_GRID, angles[angles.length - 1] + BEYOND_GRID));
    }

    public Worst within(AttitudeError error, double alpha, double cone) {
        return at(margins.lowest(error, alpha, cone).towards());
    }

    Worst anywhere() {
        return at(margins.lowest().towards());
    }

    private Worst at(Vector3D towards) {
        return new Worst(antennas.inUse(towards), BodyDirections.alpha(towards), BodyDirections.cone(towards));
    }
}
