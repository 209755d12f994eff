package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;

/** An attitude in a table: Euler angles or quaternions. */
public final class AttitudeTable {
    private static final Measure ANGLE = Measure.of(Unit.DEGREE);
    private static final Measure PART = Measure.of(Unit.ONE);

    // Greek letters are no names here: φ is the pitch in one country and the roll in another.
    private static final List<Field> ANGLES = List.of(
            Field.of(ANGLE, "pitch 俯仰角 俯仰"), Field.of(ANGLE, "yaw 偏航角 偏航"), Field.of(ANGLE, "roll 滚动角 滚转角 横滚角 滚动 滚转"));
    private static final List<Field> PARTS = List.of(
            Field.of(PART, "qw q0 qs qc w quatw"),
            Field.of(PART, "qx q1 qi quatx"),
            Field.of(PART, "qy q2 qj quaty"),
            Field.of(PART, "qz q3 qk quatz"));

    private static final Shape EULER = Shape.of(Table.TIME, ANGLES.get(0), ANGLES.get(1), ANGLES.get(2));
    private static final Shape QUATERNION =
            Shape.of(Table.TIME, PARTS.get(0), PARTS.get(1), PARTS.get(2), PARTS.get(3));

    private static final Shape PARAMETERS = Shape.of(
            Table.TIME,
            PARTS.get(0).headed("e0"),
            PARTS.get(1).headed("e1"),
            PARTS.get(2).headed("e2"),
            PARTS.get(3).headed("e3"));

    public static final List<Shape> SHAPES = List.of(EULER, QUATERNION, PARAMETERS);

    private AttitudeTable() {}

    static TurnRows read(Path file, FileOptions given, OrekitData data) throws InputException {
        Table table = TableReader.read(
                file,
                given.table(),
                () -> data,
                given.quaternion() == null ? SHAPES : List.of(QUATERNION, EULER, PARAMETERS));
        List<Message> assumed = new ArrayList<>();
        boolean rocketPy = !table.shape().equals(EULER)
                && PadHeaders.isRocketPy(table)
                && table.header(parts(table).get(0)).matches("[Ee][0-3]");
        FileOptions options = rocketPy ? asRocketPy(table, given, assumed) : given;
        QuaternionSense sense = options.quaternion();
        FileTimes times = FileTimes.of(table);
        Optional<FileFrame> stated = NotedFrame.of(table, options, FileFrame.OF_ATTITUDES);
        FileFrame frame = stated.orElse(FileFrame.LAUNCH_INERTIAL);
        BodyAxes axes = Objects.requireNonNullElse(options.bodyAxes(), BodyAxes.Y_UP);
        IntFunction<Pose> poses;
        if (table.shape().equals(EULER)) {
            if (axes == BodyAxes.Z_NOSE) {
                throw new InputException(Place.of(file), FlightFault.NO_ANGLE_ORDER.with());
            }
            fitAngleUnit(table);
            double[] angles = table.interleaved(ANGLES);
            IntFunction<double[]> inRow =
                    row -> axes.inSequence(angles[3 * row], angles[3 * row + 1], angles[3 * row + 2]);
            EulerColumns columns = new EulerColumns(RotationOrder.ZYX);
            IntStream.range(0, times.size()).mapToObj(inRow).forEach(columns::note);
            poses = row -> Pose.of(columns, inRow.apply(row), null);
        } else if (sense == null) {
            throw new InputException(Place.of(file), FlightFault.WHICH_SENSE.with());
        } else {
            double[] q = table.interleaved(parts(table));
            for (int at = 0; at < q.length; at += 4) {
                QuaternionSense.checkLength(q[at], q[at + 1], q[at + 2], q[at + 3], table.place(at / 4));
            }
            poses = row -> Pose.of(sense.frameToBody(q[4 * row], q[4 * row + 1], q[4 * row + 2], q[4 * row + 3]));
        }
        if (stated.isEmpty()) {
            assumed.add(FlightFault.DEFAULT_FRAME.with(frame.key()));
        }
        if (options.bodyAxes() == null) {
            assumed.add(FlightFault.DEFAULT_AXES.with());
        }
        Slews ways = Slews.of(
                times,
                row -> Slew.between(
                        poses.apply(row), poses.apply(row + 1), times.seconds(row + 1) - times.seconds(row)),
                data);
        RateColumns rates = new RateColumns(table, options.table(), data);
        boolean radians = table.shape().equals(EULER) && table.unit(ANGLES.get(0)) == Unit.RADIAN;
        List<Message> lost =
                rates.warnings(times, ways.sweeps(), radians ? Unit.RADIAN_PER_SECOND : Unit.DEGREE_PER_SECOND);
        return new TurnRows(
                table.reading().with(assumed, ways.warnings()).with(rates.assumptions(), lost),
                times,
                frame,
                axes,
                row -> poses.apply(row).frameToBody(),
                ways.sweeps());
    }

    private static List<Field> parts(Table table) {
        return table.shape().required().subList(1, 5);
    }

    /** With RocketPy's conventions, where nothing states others. */
    private static FileOptions asRocketPy(Table table, FileOptions given, List<Message> assumed) throws InputException {
        FileFrame frame = NotedFrame.of(table, given, FileFrame.OF_ATTITUDES).orElse(FileFrame.ENU);
        BodyAxes axes = Objects.requireNonNullElse(given.bodyAxes(), BodyAxes.Z_NOSE);
        QuaternionSense sense = Objects.requireNonNullElse(given.quaternion(), QuaternionSense.BODY_TO_FRAME);
        assumed.add(FlightFault.ROCKETPY_ATTITUDE.with(
                List.of("frame: " + frame.key(), "body_axes: " + axes.key(), "quaternion: " + sense.key())));
        return new FileOptions(given.table(), frame, axes, sense);
    }

    /** A rocket stands on the pad at a pitch of π/2, and never at 1.57°. */
    private static void fitAngleUnit(Table table) {
        table.shareUnit(ANGLES);
        double largest = ANGLES.stream()
                .flatMapToDouble(angle -> Arrays.stream(table.column(angle)))
                .map(angle -> Math.abs(Math.toDegrees(angle)))
                .max()
                .orElseThrow();
        if (table.statesUnit(ANGLES) || largest == 0) {
            return;
        }
        double[] pitch = table.column(ANGLES.get(0));
        // A roll in radians may add up over many turns.
        if (Math.abs(Math.toDegrees(pitch[0]) - Math.PI / 2) < 0.05
                && Arrays.stream(pitch).allMatch(angle -> Math.abs(Math.toDegrees(angle)) <= 2 * Math.PI)) {
            table.assume(Unit.RADIAN, ANGLES, FlightFault.ONLY_UPRIGHT);
        } else if (largest < 2 * Math.PI + 0.01) {
            table.warn(FlightFault.WHICH_ANGLE_UNIT.with(Place.of(table.place(0).file())));
        }
    }
}
