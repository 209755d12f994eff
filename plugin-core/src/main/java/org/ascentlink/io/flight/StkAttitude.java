package org.ascentlink.io.flight;

import java.util.Arrays;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.standard.StkFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An STK attitude (.a). Each form gives the rotation from the reference axes to the body. */
final class StkAttitude {
    private static final String FORMS = "AttitudeTime + Quaternions, QuatScalarFirst, QuatAngVels, EulerAngles,"
            + " EulerAnglesAndRates, YPRAngles, YPRAnglesAndRates, DCM, DCMAngVels";

    private static final int[] IN_ORDER = {0, 1, 2};

    private interface Turn {
        Pose of(double[] numbers, Place place) throws InputException;
    }

    private StkAttitude() {}

    static TurnRows read(StandardFlight flight) throws InputException {
        StkFile.read(flight.text, flight.warnings, (file, form) -> rows(file, form, flight));
        flight.quaternionsAre(QuaternionSense.BODY_TO_FRAME);
        return flight.turns();
    }

    private static StkFile.RowReader rows(StkFile file, StkFile.Value form, StandardFlight flight)
            throws InputException {
        StkHeader header = new StkHeader(file, form, flight);
        String name = form.upper().replaceFirst("^ATTITUDETIME", "");
        String bare = name.replaceFirst("(?:ANGVELS|ANDRATES)$", "");
        boolean withRates = name.endsWith("ANDRATES");
        Turn turn =
                switch (bare) {
                    case "QUATERNIONS", "QUAT" -> {
                        flight.columns("qx qy qz qw", "");
                        yield (q, place) -> quaternion(q[3], q[0], q[1], q[2], place);
                    }
                    case "QUATSCALARFIRST" -> {
                        flight.columns("qw qx qy qz", "");
                        yield (q, place) -> quaternion(q[0], q[1], q[2], q[3], place);
                    }
                    case "EULERANGLES" -> euler(file.get("Sequence", "313"), withRates, flight);
                    case "YPRANGLES" -> yawPitchRoll(file.get("Sequence", "321"), withRates, flight);
                    case "DCM" -> StkAttitude::matrix;
                    default -> throw form.unknown(FORMS);
                };
        // A quaternion's file may carry a sequence that means nothing.
        file.find("Sequence");
        int width = bare.startsWith("QUAT") ? 4 : bare.equals("DCM") ? 9 : 3;
        int count = bare.equals(name) ? width : width + 3;
        Segment segment = new Segment(flight.text.file(), RowKind.TURN, header.frame("CoordinateAxes", "Inertial"));
        flight.add(segment);
        return row -> {
            double[] numbers = header.numbers(row, count);
            Pose pose = turn.of(numbers, row.place());
            if (name.endsWith("ANGVELS")) {
                // In degrees a second, along the body's axes.
                pose = pose.turning(new Vector3D(radians(numbers, width, IN_ORDER)));
            }
            segment.add(header.seconds(row), pose, row.place().line());
        };
    }

    private static Pose quaternion(double w, double x, double y, double z, Place place) throws InputException {
        QuaternionSense.checkLength(w, x, y, z, place);
        return Pose.of(QuaternionSense.BODY_TO_FRAME.frameToBody(w, x, y, z));
    }

    private static Turn euler(StkFile.Value sequence, boolean withRates, StandardFlight flight) throws InputException {
        if (!sequence.text().matches("(?!.*(.)\\1)[123]{3}")) {
            throw sequence.unknown("121, 123, 131, 132, 212, 213, 231, 232, 312, 313, 321, 323");
        }
        flight.detail(sequence.text());
        flight.columns("A B C", "deg");
        return angles(sequence.text(), IN_ORDER, withRates);
    }

    /** Turns about fixed axes are those about the body's own in reverse order. The columns ignore the sequence. */
    private static Turn yawPitchRoll(StkFile.Value sequence, boolean withRates, StandardFlight flight)
            throws InputException {
        if (!sequence.text().matches("(?!.*(.).*\\1)[123]{3}")) {
            throw sequence.unknown("123, 132, 213, 231, 312, 321");
        }
        flight.assumptions.add(StandardText.FIXED_AXES.with(sequence.text()));
        flight.columns("yaw pitch roll", "deg");
        String axes = new StringBuilder(sequence.text()).reverse().toString();
        return angles(axes, axes.chars().map(axis -> '3' - axis).toArray(), withRates);
    }

    /** Takes the body's axes in the order of their turns, and the column of each. The rates follow in like columns. */
    private static Turn angles(String axes, int[] order, boolean withRates) {
        EulerColumns columns = new EulerColumns(
                RotationOrder.valueOf(axes.replace('1', 'X').replace('2', 'Y').replace('3', 'Z')));
        return (numbers, place) ->
                Pose.of(columns, radians(numbers, 0, order), withRates ? radians(numbers, 3, order) : null);
    }

    private static double[] radians(double[] degrees, int first, int[] order) {
        return Arrays.stream(order)
                .mapToDouble(column -> Math.toRadians(degrees[first + column]))
                .toArray();
    }

    /** The matrix's rows are the body's axes in the frame. */
    private static Pose matrix(double[] m, Place place) throws InputException {
        Vector3D x = StateRows.vector(m, 0);
        Vector3D y = StateRows.vector(m, 1);
        Vector3D z = StateRows.vector(m, 2);
        if (!(x.crossProduct(y).distance(z)
                        + y.crossProduct(z).distance(x)
                        + Math.abs(z.getNorm() - 1)
                        + Math.abs(y.getNorm() - 1)
                < 0.01)) {
            throw new InputException(place, StandardText.NOT_ROTATION.with());
        }
        return Pose.of(new Rotation(x, y, Vector3D.PLUS_I, Vector3D.PLUS_J));
    }
}
