package org.ascentlink.io.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.flight.turn.Sweep;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.ndm.adm.aem.AemMetadata;
import org.orekit.utils.AngularCoordinates;

/** The angles and rates in a segment of an AEM. Orekit's parser drops their whole turns, and ANGVEL_FRAME. */
final class AemRows {
    private static final int RATES = 3;

    /** Three angles and three rates for each row, in rad and rad/s. */
    private final List<double[]> rows = new ArrayList<>();

    private double[] open = blank();
    private @Nullable EulerColumns columns;

    /** EULER_ROT_SEQ in letters, and empty where there is none. */
    String sequence = "";

    boolean angVelInBody = true;

    /** Takes a line of text, with its numbers in degrees. */
    void add(String type, double[] numbers) {
        int skipped = type.startsWith("QUATERNION") ? 4 : 0;
        for (int at = skipped, slot = skipped == 0 ? 0 : RATES; at < numbers.length && slot < open.length; at++) {
            open[slot++] = Math.toRadians(numbers[at]);
        }
        endRow();
    }

    /** Where an element of XML belongs in its row, or -1 if it is not kept. */
    int slot(String name) {
        return switch (name) {
            case "ANGLE_1", "SPIN_ALPHA" -> 0;
            case "ANGLE_2", "SPIN_DELTA" -> 1;
            case "ANGLE_3", "SPIN_ANGLE" -> 2;
            case "ANGLE_1_DOT", "ANGVEL_X", "SPIN_ANGLE_VEL" -> RATES;
            case "ANGLE_2_DOT", "ANGVEL_Y" -> RATES + 1;
            case "ANGLE_3_DOT", "ANGVEL_Z" -> RATES + 2;
            case "X_ANGLE", "Y_ANGLE", "Z_ANGLE" -> freeSlot(0, name.charAt(0));
            case "X_RATE", "Y_RATE", "Z_RATE" -> freeSlot(RATES, name.charAt(0));
            default -> -1;
        };
    }

    void put(int slot, double value) {
        open[slot] = value;
    }

    void endRow() {
        rows.add(open);
        open = blank();
    }

    int size() {
        return rows.size();
    }

    /** Takes the row as Orekit parsed it, which is from the frame to the body. */
    Pose pose(int row, AngularCoordinates parsed, AemMetadata about) {
        double[] numbers = rows.get(row);
        double[] angles = Arrays.copyOf(numbers, RATES);
        double[] rates = Arrays.copyOfRange(numbers, RATES, RATES + 3);
        boolean forward = about.getEndpoints().isExternal2SpacecraftBody();
        Pose bare = Pose.of(parsed.getRotation());
        Vector3D rate = parsed.getRotationRate();
        return switch (about.getAttitudeType()) {
            case QUATERNION -> bare;
            case QUATERNION_DERIVATIVE -> bare.turning(rate);
            case QUATERNION_EULER_RATES ->
                sequence.isEmpty() ? turning(bare, rates, about.isSpacecraftBodyRate(), forward) : bare.turning(rate);
            case QUATERNION_ANGVEL -> turning(bare, rates, angVelInBody, forward);
            case EULER_ANGLE -> euler(about.getEulerRotSeq(), angles, null, forward);
            case EULER_ANGLE_DERIVATIVE -> euler(about.getEulerRotSeq(), angles, rates, forward);
            case EULER_ANGLE_ANGVEL ->
                turning(euler(about.getEulerRotSeq(), angles, null, forward), rates, angVelInBody, forward);
            case SPIN ->
                euler(
                        RotationOrder.ZXZ,
                        new double[] {
                            MathUtils.normalizeAngle(angles[0] + Math.PI / 2, 0), Math.PI / 2 - angles[1], angles[2]
                        },
                        new double[] {0, 0, rates[0]},
                        forward);
            case SPIN_NUTATION, SPIN_NUTATION_MOMENTUM -> {
                // The body spins about its z, which precesses about the angular momentum.
                Vector3D spin = new Vector3D(0, 0, rates[0]);
                yield forward
                        ? new Pose(parsed.getRotation(), null, new Sweep(List.of(rate.subtract(spin), spin)))
                        : bare.turning(rate);
            }
        };
    }

    /** The angular velocity is that of the frame in which the rotation ends, against the one in which it starts. */
    private static Pose turning(Pose pose, double[] rates, boolean inBody, boolean forward) {
        Vector3D rate = new Vector3D(rates).scalarMultiply(forward ? 1 : -1);
        return pose.turning(inBody ? rate : pose.frameToBody().applyTo(rate));
    }

    /** Angles from the body to the frame are undone, the last one first. */
    private Pose euler(RotationOrder order, double[] angles, double @Nullable [] rates, boolean forward) {
        if (columns == null) {
            columns = new EulerColumns(
                    forward
                            ? order
                            : RotationOrder.valueOf(
                                    new StringBuilder(order.name()).reverse().toString()));
        }
        return forward
                ? Pose.of(columns, angles, rates)
                : Pose.of(columns, undone(angles), rates == null ? null : undone(rates));
    }

    private static double[] undone(double[] angles) {
        return new double[] {-angles[2], -angles[1], -angles[0]};
    }

    private int freeSlot(int first, char axis) {
        String axes = sequence.isEmpty() ? "XYZ" : sequence;
        return IntStream.range(0, Math.min(3, axes.length()))
                .filter(column -> axes.charAt(column) == axis && Double.isNaN(open[first + column]))
                .map(column -> first + column)
                .findFirst()
                .orElse(-1);
    }

    private static double[] blank() {
        double[] row = new double[RATES + 3];
        Arrays.fill(row, Double.NaN);
        return row;
    }
}
