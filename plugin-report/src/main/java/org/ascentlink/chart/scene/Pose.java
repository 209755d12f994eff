package org.ascentlink.chart.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.map.GroundTrack;
import org.ascentlink.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/**
 * The vehicle at one moment. Vectors are in Earth-fixed axes.
 *
 * @param velocity over the ground
 * @param toBody empty without an attitude
 */
public record Pose(Vector3D position, GeodeticPoint place, Vector3D velocity, Optional<Rotation> toBody) {

    /** In m/s: a slower vehicle has no direction worth drawing. */
    private static final double AT_REST = 0.5;

    static Pose at(Scenario scenario, double time) {
        PVCoordinates state = scenario.flight().trajectory().at(time);
        Vector3D position = state.getPosition();
        return new Pose(
                position,
                scenario.site().earth().geodetic(position),
                state.getVelocity(),
                scenario.flight().attitude().map(attitude -> attitude.earthToBody(time, position)));
    }

    /** The numbers that the figure states, at the times of the ground track. */
    public static List<DataColumn> data(Scenario scenario) {
        double[] times = new GroundTrack(scenario).times();
        List<Pose> poses =
                Arrays.stream(times).mapToObj(time -> at(scenario, time)).toList();
        return List.of(
                DataColumn.of(Quantity.TIME.header(), times.length, row -> times[row]),
                degrees("nose_elevation_deg", poses, Pose::noseElevation),
                degrees("nose_azimuth_deg", poses, Pose::noseAzimuth),
                degrees("nose_to_velocity_deg", poses, Pose::offVelocity));
    }

    private static DataColumn degrees(String name, List<Pose> poses, ToDoubleFunction<Pose> angle) {
        return DataColumn.of(name, poses.size(), row -> Math.toDegrees(angle.applyAsDouble(poses.get(row))));
    }

    /** NaN without an attitude, as are the angles that follow from it. */
    Vector3D nose() {
        return toBody.map(turn -> turn.applyInverseTo(Vector3D.PLUS_I)).orElse(Vector3D.NaN);
    }

    Optional<Vector3D> heading() {
        return velocity.getNorm() < AT_REST ? Optional.empty() : Optional.of(velocity.normalize());
    }

    double noseElevation() {
        return Math.PI / 2 - Vector3D.angle(nose(), place.getZenith());
    }

    double noseAzimuth() {
        return MathUtils.normalizeAngle(
                Math.atan2(nose().dotProduct(place.getEast()), nose().dotProduct(place.getNorth())), Math.PI);
    }

    /** NaN at rest. */
    double offVelocity() {
        return heading().map(way -> Vector3D.angle(nose(), way)).orElse(Double.NaN);
    }
}
