package org.ascentlink.io.units;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A unit and its spellings, the usual one first. Values become SI units and radians, and powers dBW. */
public enum Unit {
    ONE(Dimension.NUMBER, 1, "1"),

    DEGREE(Dimension.ANGLE, Math.PI / 180, "deg ° degree degrees degs 度"),
    RADIAN(Dimension.ANGLE, 1, "rad radian radians rads 弧度"),
    MILLIRADIAN(Dimension.ANGLE, 1e-3, "mrad"),
    ARCMINUTE(Dimension.ANGLE, Math.PI / 10_800, "arcmin"),
    ARCSECOND(Dimension.ANGLE, Math.PI / 648_000, "arcsec"),

    SECOND(Dimension.TIME, 1, "s sec secs second seconds 秒"),
    MILLISECOND(Dimension.TIME, 1e-3, "ms msec millisecond milliseconds 毫秒"),
    MICROSECOND(Dimension.TIME, 1e-6, "us μs usec microsecond microseconds 微秒"),
    MINUTE(Dimension.TIME, 60, "min mins minute minutes 分钟"),
    HOUR(Dimension.TIME, 3600, "h hr hrs hour hours 小时"),
    DAY(Dimension.TIME, 86_400, "day days 天"),

    METRE(Dimension.LENGTH, 1, "m metre metres meter meters 米"),
    KILOMETRE(Dimension.LENGTH, 1e3, "km kilometre kilometres kilometer kilometers 千米 公里"),
    FOOT(Dimension.LENGTH, 0.3048, "ft foot feet 英尺"),
    NAUTICAL_MILE(Dimension.LENGTH, 1852, "nmi 海里"),
    KILOFOOT(Dimension.LENGTH, 304.8, "kft"),
    MILE(Dimension.LENGTH, 1609.344, "mi mile miles"),

    METRE_PER_SECOND(Dimension.SPEED, 1, "m/s mps"),
    KILOMETRE_PER_SECOND(Dimension.SPEED, 1e3, "km/s kmps kps"),
    FOOT_PER_SECOND(Dimension.SPEED, 0.3048, "ft/s fps ftps"),
    KILOMETRE_PER_HOUR(Dimension.SPEED, 1 / 3.6, "km/h km/hr kph"),
    KILOFOOT_PER_SECOND(Dimension.SPEED, 304.8, "kft/s"),

    DEGREE_PER_SECOND(Dimension.ANGULAR_RATE, Math.PI / 180, "deg/s dps"),
    RADIAN_PER_SECOND(Dimension.ANGULAR_RATE, 1, "rad/s"),
    MILLIRADIAN_PER_SECOND(Dimension.ANGULAR_RATE, 1e-3, "mrad/s"),

    DEGREE_PER_SECOND2(Dimension.ANGULAR_ACCELERATION, Math.PI / 180, "deg/s2 deg/s/s"),
    RADIAN_PER_SECOND2(Dimension.ANGULAR_ACCELERATION, 1, "rad/s2 rad/s/s"),
    MILLIRADIAN_PER_SECOND2(Dimension.ANGULAR_ACCELERATION, 1e-3, "mrad/s2"),

    MEGAHERTZ(Dimension.FREQUENCY, 1e6, "MHz"),
    GIGAHERTZ(Dimension.FREQUENCY, 1e9, "GHz"),
    KILOHERTZ(Dimension.FREQUENCY, 1e3, "kHz"),
    HERTZ(Dimension.FREQUENCY, 1, "Hz"),

    HERTZ_PER_SECOND(Dimension.FREQUENCY_RATE, 1, "Hz/s"),
    KILOHERTZ_PER_SECOND(Dimension.FREQUENCY_RATE, 1e3, "kHz/s"),

    BIT_PER_SECOND(Dimension.DATA_RATE, 1, "bit/s bps bits/s"),
    KILOBIT_PER_SECOND(Dimension.DATA_RATE, 1e3, "kbit/s kbps kbits/s"),
    MEGABIT_PER_SECOND(Dimension.DATA_RATE, 1e6, "Mbit/s Mbps Mbits/s"),

    KELVIN(Dimension.TEMPERATURE, 1, "K"),
    PERCENT(Dimension.SHARE, 0.01, "% percent"),
    MILLIMETRE_PER_HOUR(Dimension.RAIN_RATE, 1, "mm/h mm/hr 毫米/小时"),

    DBW(Dimension.POWER, 1, "dBW"),
    DBM(Dimension.POWER, 1e-3, "dBm dBmW"),
    WATT(Dimension.POWER, 1, "W watt watts"),
    MILLIWATT(Dimension.POWER, 1e-3, "mW"),
    KILOWATT(Dimension.POWER, 1e3, "kW"),
    MEGAWATT(Dimension.POWER, 1e6, "MW"),

    DBI(Dimension.GAIN, 1, "dBi dBic"),
    DB(Dimension.RATIO, 1, "dB"),
    DB_PER_KELVIN(Dimension.G_OVER_T, 1, "dB/K dBi/K"),
    DBHZ(Dimension.CN0, 1, "dBHz dB-Hz dB/Hz");

    private static final int LONGEST = 40;

    private static final Pattern INVERSE_SECOND = Pattern.compile("(?i)[\\s._·⋅*]*s(?:ec)?\\^?\\(?-(?:1|(2))\\)?$");
    private static final Pattern PER = Pattern.compile("(?i)[\\s_/]+per[\\s_/]+|每|_");
    private static final Pattern PER_SECOND = Pattern.compile("(?i)/\\s*(?:seconds?|sec|秒)");
    private static final Pattern FILLER = Pattern.compile("[\\s^·⋅*]|\\.$");

    private static final Map<String, Set<Unit>> SPELLED_ALIKE = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        for (Unit unit : values()) {
            unit.spellings.forEach(spelling -> SPELLED_ALIKE
                    .computeIfAbsent(spelling, any -> EnumSet.noneOf(Unit.class))
                    .add(unit));
        }
    }

    private final Dimension dimension;
    private final double factor;

    @SuppressWarnings("ImmutableEnumChecker") // from List.of
    private final List<String> spellings;

    Unit(Dimension dimension, double factor, String spellings) {
        this.dimension = dimension;
        this.factor = factor;
        this.spellings = List.of(spellings.split(" ", -1));
    }

    /** The unit so spelled. Case counts only where it tells two units apart, as in mW and MW. */
    public static Optional<Unit> spelled(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .replace('−', '-');
        plain = INVERSE_SECOND.matcher(plain).replaceAll("/s$1");
        plain = PER.matcher(plain).replaceAll("/");
        plain = PER_SECOND.matcher(plain).replaceAll("/s");
        plain = FILLER.matcher(plain).replaceAll("");
        int slash = plain.indexOf("/s");
        if (slash > 0) {
            // Any spelling of a length or an angle will do before the stroke.
            plain = spelled(plain.substring(0, slash)).map(Unit::symbol).orElse(plain.substring(0, slash))
                    + plain.substring(slash);
        }
        return named(plain);
    }

    /** As {@link #spelled(String)}, but only of one kind. Where a speed is wanted, ms and kms are speeds. */
    public static Optional<Unit> spelled(String text, Dimension kind) {
        return spelled(kind == Dimension.SPEED ? text.strip().replaceFirst("(?i)^(k?m|k?ft) ?s(?:ec)?$", "$1/s") : text)
                .filter(unit -> unit.dimension == kind);
    }

    private static Optional<Unit> named(String plain) {
        List<Unit> alike = List.copyOf(SPELLED_ALIKE.getOrDefault(plain, Set.of()));
        return alike.stream()
                .filter(unit -> alike.size() == 1 || unit.spellings.contains(plain))
                .findFirst();
    }

    /** The units of one kind, for a message. */
    public static String listOf(Dimension dimension) {
        return Arrays.stream(values())
                .filter(unit -> unit.dimension == dimension)
                .map(Unit::symbol)
                .collect(Collectors.joining(", "));
    }

    public Dimension dimension() {
        return dimension;
    }

    public String symbol() {
        return spellings.get(0);
    }

    public double toSi(double value) {
        if (dimension != Dimension.POWER) {
            return value * factor;
        }
        return (this == DBW || this == DBM ? value : decibels(value)) + decibels(factor);
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
