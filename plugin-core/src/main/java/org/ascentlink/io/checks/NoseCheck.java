package org.ascentlink.io.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.flight.ReferenceAxes;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.flight.BodyAxes;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.QuaternionSense;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Holds an attitude against its {@link NoseDirections} and, if it fails, looks for the reading that would not. */
final class NoseCheck {

    /** A steady sideslip of this much is no wind, if turning the azimuth takes it away. */
    private static final double MOST_SIDESLIP = Math.toRadians(4);

    private static final double AS_WELL = Math.toRadians(1);

    /** Another way to read the file, and the settings that make it so. */
    private record Variant(List<Object> settings, FileOptions options) {
        Variant and(Object setting, FileOptions changed) {
            return new Variant(
                    Stream.concat(settings.stream(), Stream.of(setting)).toList(), changed);
        }
    }

    private final TurnRows rows;
    private final FileOptions options;
    private final Launch launch;
    private final NoseDirections bearings;
    private final FileFrame trajectoryFrame;

    NoseCheck(TurnRows rows, FileOptions options, Launch launch, NoseDirections bearings, FileFrame trajectoryFrame) {
        this.rows = rows;
        this.options = options;
        this.launch = launch;
        this.bearings = bearings;
        this.trajectoryFrame = trajectoryFrame;
    }

    Optional<Message> doubt(boolean trajectoryInDoubt) throws InputException {
        NoseDirections.Nose nose = axis(rows, rows.frame(), rows.bodyAxes().nose());
        Optional<Message> azimuth = otherAzimuth(nose);
        boolean fit = bearings.fit(nose);
        if (fit && azimuth.isEmpty()) {
            return Optional.empty();
        }
        Message cause = Suspect.TRAJECTORY_FIRST.with();
        if (!trajectoryInDoubt) {
            Optional<Message> axis = otherNose();
            // Another option must fit about as well as another azimuth does, since a loose fit can be chance.
            double mostAttack = azimuth.isEmpty() ? Math.PI : bearings.attack(turned(nose)) + AS_WELL;
            cause = (fit ? azimuth : otherOptions(mostAttack))
                    .or(() -> azimuth)
                    .or(() -> axis)
                    .orElse(Suspect.ATTITUDE_OPTIONS.with());
        }
        boolean upright = bearings.standsUp(nose);
        return Optional.of((upright ? Doubt.NOSE_OFF_VELOCITY : Doubt.NOSE_NOT_UP)
                .with(
                        Doubt.name(rows.reading()),
                        Doubt.rough(Math.toDegrees(upright ? bearings.attack(nose) : bearings.tilt(nose))),
                        cause));
    }

    private NoseDirections.Nose axis(TurnRows read, FileFrame frame, Vector3D axis) throws InputException {
        ReferenceAxes axes = read.axes(frame, launch);
        return sample -> axes.fromEarthFixed(sample.time(), sample.state().getPosition())
                .applyInverseTo(read.frameToBody().apply(sample.row()).applyInverseTo(axis));
    }

    /** The azimuth turns whichever file is in a launch frame. Where both or neither are, it cannot show. */
    private Optional<Message> otherAzimuth(NoseDirections.Nose nose) {
        boolean turnsNose = rows.frame().followsAzimuth();
        double veer = bearings.veer(nose);
        NoseDirections.Nose turned = turned(nose);
        if (turnsNose == trajectoryFrame.followsAzimuth()
                || !bearings.fit(turned)
                || bearings.attack(nose) - bearings.attack(turned) < MOST_SIDESLIP) {
            return Optional.empty();
        }
        double azimuth = launch.site().azimuth() + (turnsNose ? veer : -veer);
        return Optional.of(Suspect.AZIMUTH.with(Math.floorMod(Math.round(Math.toDegrees(azimuth)), 360)));
    }

    private NoseDirections.Nose turned(NoseDirections.Nose nose) {
        Rotation turn = new Rotation(bearings.up(), -bearings.veer(nose), RotationConvention.VECTOR_OPERATOR);
        return sample -> turn.applyTo(nose.apply(sample));
    }

    private Optional<Message> otherNose() throws InputException {
        List<String> names = List.of("-x", "y", "-y", "-z");
        List<Vector3D> axes = List.of(Vector3D.MINUS_I, Vector3D.PLUS_J, Vector3D.MINUS_J, Vector3D.MINUS_K);
        for (int each = 0; each < axes.size(); each++) {
            if (bearings.fit(axis(rows, rows.frame(), axes.get(each)))) {
                return Optional.of(Suspect.NOSE_AXIS.with(names.get(each)));
            }
        }
        return Optional.empty();
    }

    /** Those that fit with the fewest changes. */
    private Optional<Message> otherOptions(double mostAttack) {
        List<List<Object>> fitting = new ArrayList<>();
        for (Variant variant : variants()) {
            try {
                TurnRows read = variant.settings().isEmpty()
                        ? rows
                        : FlightFiles.turns(rows.reading().file(), variant.options(), launch.data());
                for (FileFrame frame : FileFrame.OF_ATTITUDES) {
                    if ((launch.t0() != null || !frame.cartesian().needsT0())
                            && bearings.fit(axis(read, frame, read.bodyAxes().nose()))
                            && bearings.attack(axis(read, frame, read.bodyAxes().nose())) <= mostAttack) {
                        fitting.add((frame == rows.frame() ? variant : variant.and("frame: " + frame.key(), options))
                                .settings());
                    }
                }
            } catch (InputException unreadableThatWay) {
                // Then that is not what the file means.
            }
        }
        return fitting.stream()
                .map(List::size)
                .min(Comparator.naturalOrder())
                .map(fewest -> Suspect.anyOf(
                        fitting.stream().filter(each -> each.size() == fewest).toList()));
    }

    private List<Variant> variants() {
        List<Variant> variants = new ArrayList<>(List.of(new Variant(List.of(), options)));
        TableOptions table = options.table();
        Map<String, String> columns = rows.reading().columns().stream()
                .collect(Collectors.toMap(
                        Reading.Column::name, column -> String.valueOf(column.position()), (one, other) -> one));
        boolean quaternions = columns.containsKey("qw");
        if (quaternions) {
            List<String> parts = List.of("qw", "qx", "qy", "qz");
            for (int shift : new int[] {3, 1}) {
                Map<String, String> moved = new HashMap<>(columns);
                IntStream.range(0, 4)
                        .forEach(part -> moved.put(parts.get(part), columns.get(parts.get((part + shift) % 4))));
                variants.add(variants.get(0)
                        .and(shift == 3 ? Suspect.SCALAR_LAST : Suspect.SCALAR_FIRST, with(moved, table.units())));
            }
        } else if (rows.reading().columns().stream().anyMatch(column -> !column.unitStated())
                || !table.units().isEmpty()) {
            Unit unit = table.units().contains(Unit.RADIAN) ? Unit.DEGREE : Unit.RADIAN;
            variants.add(variants.get(0).and("angle_unit: " + unit.symbol(), with(table.columns(), List.of(unit))));
        }
        boolean forward = options.quaternion() != QuaternionSense.FRAME_TO_BODY;
        boolean yUp = rows.bodyAxes() == BodyAxes.Y_UP;
        for (Variant variant : List.copyOf(variants)) {
            TableOptions its = variant.options().table();
            // Only Euler angles, by their order, can tell apart the two kinds of axes with x to the nose.
            variants.add(
                    quaternions
                            ? variant.and(
                                    forward ? "quaternion: frame-to-body" : "quaternion: body-to-frame",
                                    new FileOptions(
                                            its,
                                            options.frame(),
                                            options.bodyAxes(),
                                            forward ? QuaternionSense.FRAME_TO_BODY : QuaternionSense.BODY_TO_FRAME))
                            : variant.and(
                                    yUp ? "body_axes: z-down" : "body_axes: y-up",
                                    new FileOptions(
                                            its,
                                            options.frame(),
                                            yUp ? BodyAxes.Z_DOWN : BodyAxes.Y_UP,
                                            options.quaternion())));
        }
        BodyAxes other = rows.bodyAxes() == BodyAxes.Z_NOSE ? BodyAxes.Y_UP : BodyAxes.Z_NOSE;
        for (Variant variant : List.copyOf(variants)) {
            FileOptions its = variant.options();
            if (its.bodyAxes() == options.bodyAxes()) {
                variants.add(variant.and(
                        "body_axes: " + other.key(),
                        new FileOptions(its.table(), its.frame(), other, its.quaternion())));
            }
        }
        return variants;
    }

    private FileOptions with(Map<String, String> columns, List<Unit> units) {
        TableOptions table = options.table();
        return new FileOptions(table.with(columns, units), options.frame(), options.bodyAxes(), options.quaternion());
    }
}
