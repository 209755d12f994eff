package org.ascentlink.aspect;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ascentlink.aspect.Relief.Spot;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How far, within an attitude's error, a station is sure to stay inside one or another of some beams. */
public final class BeamReach {
    /** Between the stops of a circle each β only rises or falls, so long steps will do. */
    private static final double STEP = Math.PI / 4;

    /** The antenna whose beam reaches furthest past the worst direction, and by what angle. */
    public record Least(int antenna, double room) {}

    private final Lowlands rooms;

    /** Of one antenna at least. */
    public BeamReach(List<Radiator> radiators) {
        rooms = new Lowlands(new Relief(
                towards -> widest(radiators, towards),
                radiators.stream()
                        .map(each -> new Crease(each.mounted().boresight(), DoubleStream.of(Math.PI)))
                        .toList(),
                List.of(),
                STEP));
    }

    private static Spot widest(List<Radiator> radiators, Vector3D towards) {
        double most = Double.NEGATIVE_INFINITY;
        int antenna = 0;
        for (Radiator each : radiators) {
            double room = each.edge()
                    - BodyDirections.angle(each.mounted().boresight(), towards.getX(), towards.getY(), towards.getZ());
            if (room > most) {
                most = room;
                antenna = each.index();
            }
        }
        return new Spot(towards, most, antenna);
    }

    public Least within(AttitudeError error, double alpha, double cone) {
        Spot lowest = rooms.lowest(error, alpha, cone);
        return new Least(lowest.piece(), lowest.value());
    }
}
