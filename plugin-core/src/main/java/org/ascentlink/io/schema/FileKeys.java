package org.ascentlink.io.schema;

import static org.ascentlink.io.schema.Key.optional;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.flight.AttitudeTable;
import org.ascentlink.io.flight.BodyAxes;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.QuaternionSense;
import org.ascentlink.io.flight.TrajectoryTable;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.pattern.PatternTable;
import org.ascentlink.io.schema.Key.Block;
import org.ascentlink.io.schema.Key.Value;
import org.ascentlink.io.table.DecimalMark;
import org.ascentlink.io.table.Encoding;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.LiftOff;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.jspecify.annotations.Nullable;

/** The keys that say how a file is to be read, and what they come to. */
public final class FileKeys {

    /** Speeds are in the same unit for each second. */
    public enum LengthUnit {
        M,
        KM,
        FT
    }

    public enum AngleUnit {
        DEG,
        RAD
    }

    public static final Value<FileFrame> TRAJECTORY_FRAME = choice("frame", FileFrame.OF_TRAJECTORIES);
    public static final Value<FileFrame> ATTITUDE_FRAME = choice("frame", FileFrame.OF_ATTITUDES);
    public static final Value<HeightDatum> HEIGHT_ABOVE = choice("height_above", List.of(HeightDatum.values()));
    public static final Value<BodyAxes> BODY_AXES = choice("body_axes", List.of(BodyAxes.values()));
    public static final Value<QuaternionSense> QUATERNION = choice("quaternion", List.of(QuaternionSense.values()));
    public static final Value<LengthUnit> LENGTH_UNIT = choice("length_unit", List.of(LengthUnit.values()));
    public static final Value<AngleUnit> ANGLE_UNIT = choice("angle_unit", List.of(AngleUnit.values()));
    public static final Value<String> SHEET = optional("sheet", new Syntax.Text());
    public static final Value<String> MASK_SHEET = optional(MaskTable.SHEET_KEY, new Syntax.Text());
    public static final Value<Encoding> ENCODING = choice("encoding", List.of(Encoding.values()));
    public static final Value<DecimalMark> DECIMAL = choice("decimal", List.of(DecimalMark.values()));
    public static final Value<LiftOff> LIFT_OFF = optional("lift_off", new Syntax.FileTime());
    public static final Value<Map<String, String>> WHERE = optional("where", new Syntax.Pairs());
    public static final Block TRAJECTORY_COLUMNS = columns("columns", TrajectoryTable.SHAPES);
    public static final Block ATTITUDE_COLUMNS = columns("columns", AttitudeTable.SHAPES);
    public static final Block MASK_COLUMNS = columns(MaskTable.COLUMNS_KEY, MaskTable.SHAPES);
    public static final Block PATTERN_COLUMNS = columns(PatternTable.COLUMNS_KEY, PatternTable.SHAPES);

    public static final List<Key> OF_TRAJECTORY = List.of(
            TRAJECTORY_FRAME,
            HEIGHT_ABOVE,
            LENGTH_UNIT,
            ANGLE_UNIT,
            TRAJECTORY_COLUMNS,
            WHERE,
            LIFT_OFF,
            SHEET,
            ENCODING,
            DECIMAL);
    public static final List<Key> OF_ATTITUDE = List.of(
            ATTITUDE_FRAME,
            BODY_AXES,
            QUATERNION,
            ANGLE_UNIT,
            ATTITUDE_COLUMNS,
            WHERE,
            LIFT_OFF,
            SHEET,
            ENCODING,
            DECIMAL);

    private FileKeys() {}

    public static FileOptions ofTrajectory(Section section) throws InputException {
        return new FileOptions(
                table(section, TRAJECTORY_COLUMNS),
                section.find(TRAJECTORY_FRAME).orElse(null),
                null,
                null,
                section.find(HEIGHT_ABOVE).orElse(null));
    }

    public static FileOptions ofAttitude(Section section) throws InputException {
        return new FileOptions(
                table(section, ATTITUDE_COLUMNS),
                section.find(ATTITUDE_FRAME).orElse(null),
                section.find(BODY_AXES).orElse(null),
                section.find(QUATERNION).orElse(null));
    }

    public static TableOptions ofMask(Section station) throws InputException {
        return new TableOptions(
                listed(station, MASK_COLUMNS),
                List.of(),
                station.find(MASK_SHEET).orElse(null),
                null,
                null);
    }

    /** What a section lists under one of the blocks of columns. */
    public static Map<String, String> listed(Section section, Block columnKeys) throws InputException {
        Map<String, String> columns = new LinkedHashMap<>();
        Optional<Section> listed = section.find(columnKeys);
        for (Key key : columnKeys.keys()) {
            if (listed.isPresent() && listed.get().has(key)) {
                columns.put(key.name(), listed.get().get(column(key.name())));
            }
        }
        return columns;
    }

    private static TableOptions table(Section section, Block columnKeys) throws InputException {
        Optional<Section> launch = section.top().find(Keys.LAUNCH);
        return table(
                section,
                columnKeys,
                launch.isPresent() ? launch.get().find(Keys.T0).orElse(null) : null);
    }

    static TableOptions table(Section section, Block columnKeys, @Nullable Instant t0) throws InputException {
        List<Unit> units = Stream.concat(
                        section.find(LENGTH_UNIT).stream().flatMap(unit -> Stream.of(unit.name(), unit.name() + "/s")),
                        section.find(ANGLE_UNIT).stream().map(AngleUnit::name))
                .map(symbol -> Unit.spelled(symbol).orElseThrow())
                .toList();
        return new TableOptions(
                listed(section, columnKeys),
                units,
                section.find(SHEET).orElse(null),
                section.find(ENCODING).map(Encoding::charset).orElse(null),
                section.find(DECIMAL).orElse(null),
                section.find(WHERE).orElse(Map.of()),
                section.find(LIFT_OFF).orElse(null),
                t0);
    }

    static Block columns(String name, List<Shape> shapes) {
        return new Block(
                name,
                false,
                shapes.stream()
                        .flatMap(shape -> shape.fields().stream())
                        .map(Field::name)
                        .distinct()
                        .<Key>map(FileKeys::column)
                        .toList());
    }

    private static Value<String> column(String name) {
        return optional(name, new Syntax.Text());
    }

    private static <E extends Enum<E>> Value<E> choice(String name, List<E> choices) {
        return optional(name, new Syntax.Choice<>(choices));
    }
}
