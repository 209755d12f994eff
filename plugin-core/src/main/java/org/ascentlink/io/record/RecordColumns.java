package org.ascentlink.io.record;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.io.table.Excerpt;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.scenario.StationRecord.Measured;

/** What a record's columns may be called, and which of a table's they are. */
public final class RecordColumns {

    private static final Field LEVEL = Field.of(
            Measure.of(Unit.DBM),
            "level rssi signallevel signalstrength signalpower receivedlevel receivedpower receivedsignallevel"
                    + " receivedsignalstrength rxlevel rxpower rsl 电平 接收电平 信号电平 信号强度 接收功率 接收信号强度 接收信号电平");

    private static final Field CN0 = Field.of(Measure.of(Unit.DBHZ), "cn0 c/n0 cno c/no 载噪比 载噪密度比 载噪谱密度比");

    private static final Field DOPPLER =
            Field.of(Measure.of(Unit.HERTZ), "doppler dopplershift dopplerfrequency dopplerfreq 多普勒 多普勒频移 多普勒频率 多普勒频偏");

    private static final Field AZIMUTH = Field.of(Measure.bare(Unit.DEGREE), "azimuth az azi azim 方位角 方位");

    private static final Field ELEVATION = Field.of(Measure.bare(Unit.DEGREE), "elevation el elev 俯仰角 俯仰 仰角 高低角");

    private static final Field RANGE = Field.of(Measure.of(Unit.METRE), "range slantrange distance 斜距 距离");

    /** Often in volts or counts, and then no level. */
    private static final Field AGC = LEVEL.headed("agc agclevel agc电平 自动增益控制");

    /** Ratios in some bandwidth, or for a bit. */
    private static final Field RATIO =
            Field.of(Measure.of(Unit.DB), "snr s/n cnr c/n cn ebn0 eb/n0 ebno eb/no esn0 es/n0 信噪比");

    public static final List<Shape> SHAPES = List.of(shape(List.of(Measured.values())));

    private RecordColumns() {}

    static Field field(Measured measured) {
        return switch (measured) {
            case LEVEL -> LEVEL;
            case CN0 -> CN0;
            case DOPPLER -> DOPPLER;
            case AZIMUTH -> AZIMUTH;
            case ELEVATION -> ELEVATION;
            case RANGE -> RANGE;
        };
    }

    /** Its key under {@code columns}. */
    public static String key(Measured measured) {
        return field(measured).name();
    }

    static Shape shape(Collection<Measured> quantities) {
        return new Shape(
                List.of(Table.TIME),
                quantities.stream().map(each -> List.of(field(each))).toList(),
                true);
    }

    /** Whether the option names the time and a quantity, so that the headers add none. */
    public static boolean areAllStated(TableOptions options) {
        return options.columns().containsKey(Table.TIME.name())
                && options.columns().size() > 1;
    }

    /** The columns, from 0, whose headers name a quantity and state no unit of another kind. */
    public static List<Integer> found(Excerpt excerpt, Measured measured) {
        Field field = field(measured);
        List<Integer> named = excerpt.naming(field).stream()
                .filter(column -> excerpt.suits(column, field))
                .toList();
        return named.isEmpty() && measured == Measured.LEVEL
                ? excerpt.naming(AGC).stream()
                        .filter(column -> excerpt.statesUnit(column, AGC))
                        .toList()
                : named;
    }

    /** The headers that look like a quantity's, and may be taken for it by the user though they are not. */
    static List<String> lookAlikes(Excerpt excerpt, Measured measured) {
        Field field = field(measured);
        return Stream.concat(Stream.of(field, new Field(RATIO.measure(), field.names())), kin(measured).stream())
                .flatMap(each -> excerpt.naming(each).stream())
                .distinct()
                .map(excerpt.headers()::get)
                .toList();
    }

    /** What is this quantity only if it has its unit. */
    static Optional<Field> kin(Measured measured) {
        return Optional.ofNullable(measured == Measured.LEVEL ? AGC : measured == Measured.CN0 ? RATIO : null);
    }
}
