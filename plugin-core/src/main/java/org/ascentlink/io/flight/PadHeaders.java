package org.ascentlink.io.flight;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;

/** Headers that give a frame at the pad. Each lists the names of x, y and z, and then those of the velocity. */
enum PadHeaders {
    ENU(
            FileFrame.ENU,
            along("east", "e", "东"),
            along("north", "n", "北"),
            along("up", "u", "天") + " altitude alt height altitudeagl altagl altitudeasl altasl altitudemsl altmsl 高度",
            speed("east", "e", "东"),
            speed("north", "n", "北"),
            speed("up", "u", "天")),
    NED(
            FileFrame.NED,
            along("north", "n", "北"),
            along("east", "e", "东"),
            along("down", "d", "地"),
            speed("north", "n", "北"),
            speed("east", "e", "东"),
            speed("down", "d", "地")),
    LAUNCH(FileFrame.LAUNCH, prefixed("发射系 发射坐标系 launch launchframe")),
    LAUNCH_INERTIAL(FileFrame.LAUNCH_INERTIAL, prefixed("发惯系 发惯 发射惯性系 发射惯性坐标系 launchinertial")),
    OPENROCKET(
            FileFrame.ENU,
            "positioneastoflaunch positionàl'estdulancement posiciónalestedellanzamiento posizioneaestdellancio"
                    + " posiçãoaestedolançamento positietenoostenvanlancering pozycjanawschódodstartu pozicevýchodněodstartu",
            "positionnorthoflaunch positionaunorddulancement posiciónalnortedellanzamiento posizioneanorddilancio"
                    + " posiçãonortedolançamento positietennoordenvanlancering pozycjanapółnocodstartu poziceseverněodstartu",
            altitude(),
            "",
            "",
            ""),
    /** Its Chinese, Japanese and Russian headers still speak of the wind, though the numbers are east and north. */
    OPENROCKET_MISNAMED(
            FileFrame.ENU,
            "平行风位置 風と垂直方向位置 положениеповетру",
            "迎风位置 風上方向位置 положениепротивветра",
            altitude(),
            "",
            "",
            ""),
    /** Its second horizontal axis points to the left, against the launch frame's z. */
    OPENROCKET_BY_WIND(FileFrame.LAUNCH, "positionupwind", altitude(), "positionparalleltowind", "", "", ""),
    /** As MAPLEAF writes them. Over a round Earth they count from its centre. */
    POSITION_XYZ(FileFrame.ENU, "positionx", "positiony", "positionz", "velocityx", "velocityy", "velocityz"),
    ROCKETPY(FileFrame.ENU, "x", "y", "z", "vx", "vy", "vz"),
    ROCKETPY_ABOVE_GROUND(FileFrame.ENU, "x", "y", "altitudeagl", "vx", "vy", "vz"),
    /** A flight in one plane. */
    RASAERO(FileFrame.LAUNCH, "distance", "altitude");

    final FileFrame frame;

    @SuppressWarnings("ImmutableEnumChecker") // of unmodifiable lists
    final Shape shape;

    PadHeaders(FileFrame frame, String... names) {
        this.frame = frame;
        List<Field> fields = IntStream.range(0, names.length)
                .mapToObj(at -> (at < 3 ? CartesianColumns.POSITION : CartesianColumns.VELOCITY)
                        .get(at % 3)
                        .headed(names[at]))
                .toList();
        Shape position = Shape.of(
                Stream.concat(Stream.of(Table.TIME), fields.stream().limit(3)).toArray(Field[]::new));
        shape = fields.size() > 3 ? position.orAlso(fields.subList(3, 6)) : position;
    }

    /** In OpenRocket's languages. */
    private static String altitude() {
        return "altitude höhe altitud altezza hoogte wysokość nadmorskávýška высота 高度";
    }

    private static String along(String word, String letter, String chinese) {
        return "# x# y# z# p# r# pos# position# local# enu# ned# #offset #distance @ p@ pos@ & &向 &向距离 &向位移"
                .replace("#", word)
                .replace("@", letter)
                .replace("&", chinese);
    }

    private static String speed(String word, String letter, String chinese) {
        return "v# vel# #vel velocity# #velocity v@ vel@ &速 &向速度"
                .replace("#", word)
                .replace("@", letter)
                .replace("&", chinese);
    }

    private static String[] prefixed(String frames) {
        return Stream.of("@# #@", "@v# v#@ @速度# @速度v# @#速度 @#向速度")
                .flatMap(forms -> Stream.of("x", "y", "z").map(axis -> forms.replace("#", axis)))
                .map(forms -> String.join(
                        " ",
                        Stream.of(frames.split(" ", -1))
                                .map(frame -> forms.replace("@", frame))
                                .toList()))
                .toArray(String[]::new);
    }

    /** By the headers of the columns that were read, whether they were found or listed. */
    static Optional<PadHeaders> of(Table table) {
        return Stream.of(values()).filter(each -> each.heads(table)).findFirst();
    }

    private boolean heads(Table table) {
        List<Field> read = CartesianColumns.position(table.shape());
        List<Field> own = CartesianColumns.position(shape);
        return read.size() == own.size()
                && IntStream.range(0, own.size()).allMatch(axis -> table.isHeaded(read.get(axis), own.get(axis)))
                && switch (this) {
                    case POSITION_XYZ -> table.header(read.get(0)).startsWith("PositionX");
                    case ROCKETPY, ROCKETPY_ABOVE_GROUND ->
                        table.header(read.get(0)).equals("X (m)") && isRocketPy(table);
                    default -> true;
                };
    }

    /** Its names are common ones, so it is known by its comment mark, or by its Euler parameters. */
    static boolean isRocketPy(Table table) {
        List<String> headers = table.headers();
        return headers.contains("Time (s)")
                && (table.hasHeaderInComment()
                        || (headers.contains("X (m)") && headers.stream().anyMatch("e0"::equalsIgnoreCase)));
    }

    /** Whether a table in another frame may have the same headers. */
    boolean isCommon() {
        return this == POSITION_XYZ || this == ROCKETPY || this == ROCKETPY_ABOVE_GROUND;
    }

    /** The simulator, all of which fly over a flat Earth. */
    Optional<String> tool() {
        return switch (this) {
            case OPENROCKET, OPENROCKET_MISNAMED, OPENROCKET_BY_WIND -> Optional.of("OpenRocket");
            case ROCKETPY, ROCKETPY_ABOVE_GROUND -> Optional.of("RocketPy");
            case POSITION_XYZ -> Optional.of("MAPLEAF");
            case RASAERO -> Optional.of("RASAero II");
            case ENU, NED, LAUNCH, LAUNCH_INERTIAL -> Optional.empty();
        };
    }
}
