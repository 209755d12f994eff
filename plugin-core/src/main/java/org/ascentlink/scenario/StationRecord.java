package org.ascentlink.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a station recorded in flight, to lay over the prediction. It changes no verdict. */
public final class StationRecord {
    /** What a record may hold. */
    public enum Measured {
        /** In dBm. */
        LEVEL,
        /** In dBHz. */
        CN0,
        /** In Hz. */
        DOPPLER,
        /** In radians, as is the elevation. */
        AZIMUTH,
        ELEVATION,
        /** In metres. */
        RANGE;

        public boolean needsLink() {
            return this == LEVEL || this == CN0 || this == DOPPLER;
        }
    }

    private final String name;
    private final String station;
    private final @Nullable String link;
    private final double timeOffset;
    private final double[] times;
    private final Map<Measured, double[]> columns = new EnumMap<>(Measured.class);

    private StationRecord(Builder builder) {
        name = builder.name;
        station = builder.station;
        link = builder.link;
        timeOffset = builder.timeOffset;
        double[] given = builder.times;
        if (given.length == 0
                || !Double.isFinite(timeOffset)
                || !Arrays.stream(given).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("record '" + name + "' needs rows, and finite times");
        }
        int[] order = inOrder(given);
        times = picked(given, order);
        builder.columns.forEach((measured, values) -> {
            if (values.length != given.length || (measured.needsLink() && link == null)) {
                throw new IllegalArgumentException(
                        "record '" + name + "' needs a value in each row, and a link for " + measured);
            }
            columns.put(measured, picked(values, order));
        });
    }

    private StationRecord(StationRecord rows, String station, @Nullable String link, double timeOffset) {
        if (!Double.isFinite(timeOffset)
                || (link == null && rows.measured().stream().anyMatch(Measured::needsLink))) {
            throw new IllegalArgumentException("record '" + rows.name + "' needs a finite offset, and a link");
        }
        name = rows.name;
        times = rows.times;
        columns.putAll(rows.columns);
        this.station = station;
        this.link = link;
        this.timeOffset = timeOffset;
    }

    /** The same rows, which are not copied, as another station's or link's or with another offset. */
    public StationRecord assignedTo(String station, @Nullable String link, double timeOffset) {
        return new StationRecord(this, station, link, timeOffset);
    }

    private static int[] inOrder(double[] times) {
        IntStream rows = IntStream.range(0, times.length);
        return IntStream.range(1, times.length).allMatch(row -> times[row] >= times[row - 1])
                ? rows.toArray()
                : rows.boxed()
                        .sorted(Comparator.comparingDouble(row -> times[row]))
                        .mapToInt(row -> row)
                        .toArray();
    }

    private static double[] picked(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        Arrays.setAll(picked, row -> values[rows[row]]);
        return picked;
    }

    /** The times are the record's own, in seconds and in any order. */
    public static Builder builder(String name, String station, double[] times) {
        return new Builder(name, station, times);
    }

    /** Such as its file's. */
    public String name() {
        return name;
    }

    public String station() {
        return station;
    }

    /** A record of angles and range alone needs none. */
    public Optional<String> link() {
        return Optional.ofNullable(link);
    }

    /** What is added to the record's own times to make them flight times. */
    public double timeOffset() {
        return timeOffset;
    }

    public int size() {
        return times.length;
    }

    /** The flight time of a row. The rows are in order of time. */
    public double time(int row) {
        return times[row] + timeOffset;
    }

    public List<Measured> measured() {
        return List.copyOf(columns.keySet());
    }

    /** NaN where the row has none. */
    public double value(Measured measured, int row) {
        double[] values = columns.get(measured);
        return values == null || Double.isInfinite(values[row]) ? Double.NaN : values[row];
    }

    /** Starts from no link and no offset. The arrays are copied when the record is built. */
    public static final class Builder {
        private final String name;
        private final String station;
        private final double[] times;
        private final Map<Measured, double[]> columns = new EnumMap<>(Measured.class);
        private @Nullable String link;
        private double timeOffset;

        private Builder(String name, String station, double[] times) {
            this.name = name;
            this.station = station;
            this.times = times;
        }

        public Builder link(String link) {
            this.link = link;
            return this;
        }

        public Builder timeOffset(double timeOffset) {
            this.timeOffset = timeOffset;
            return this;
        }

        /** With a value for each time, or NaN. */
        public Builder column(Measured measured, double[] values) {
            columns.put(measured, values);
            return this;
        }

        public StationRecord build() {
            return new StationRecord(this);
        }
    }
}
