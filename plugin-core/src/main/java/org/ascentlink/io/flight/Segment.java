package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Rows of a standard file that are in one frame and in order of time, in SI units. */
final class Segment {
    /** Times that are closer than this (s) differ only in how they were rounded. */
    static final double SAME_TIME = 1e-6;

    final RowKind kind;
    final NamedFrame frame;
    private final Path file;
    private double[] seconds = new double[4];
    private int[] lines = new int[4];
    private double[] values;
    private int size;

    /** For each row of an attitude, the file's row that it is or that it was cut after. Empty for a trajectory. */
    private final List<TimedPose> origins = new ArrayList<>();

    Segment(Path file, RowKind kind, NamedFrame frame) {
        this.file = file;
        this.kind = kind;
        this.frame = frame;
        values = new double[4 * kind.width];
    }

    void add(double time, double[] row, int line) throws InputException {
        if (!Double.isFinite(time) || !Arrays.stream(row).allMatch(Double::isFinite)) {
            throw new InputException(Place.of(file, line), StandardText.INCOMPLETE.with());
        }
        if (size > 0 && time < end() - SAME_TIME) {
            throw new InputException(Place.of(file, line), FlightFault.TIME_BACKWARDS.with(end(), time));
        }
        if (size == seconds.length) {
            int room = size + size / 2;
            seconds = Arrays.copyOf(seconds, room);
            lines = Arrays.copyOf(lines, room);
            values = Arrays.copyOf(values, room * kind.width);
        }
        seconds[size] = size > 0 && time < end() + SAME_TIME ? end() : time;
        lines[size] = line;
        System.arraycopy(row, 0, values, size++ * kind.width, kind.width);
    }

    void add(double time, Pose pose, int line) throws InputException {
        add(time, RowKind.of(pose.frameToBody()), line);
        origins.add(new TimedPose(end(), pose, origins.isEmpty() ? null : origins.get(origins.size() - 1)));
    }

    /** Adds what has become of a row of another segment. */
    void add(double time, double[] values, Segment source, int row) throws InputException {
        add(time, values, source.lines[row]);
        if (kind == RowKind.TURN) {
            origins.add(source.origins.get(row));
        }
    }

    /** Of an attitude, from a row to the next. */
    Slew wayAfter(int row) {
        return origins.get(row)
                .way(
                        time(row),
                        RowKind.turn(values, row),
                        origins.get(row + 1),
                        time(row + 1),
                        RowKind.turn(values, row + 1));
    }

    int size() {
        return size;
    }

    double time(int row) {
        return seconds[row];
    }

    double start() {
        return seconds[0];
    }

    double end() {
        return seconds[size - 1];
    }

    double longestStep() {
        return IntStream.range(1, size)
                .mapToDouble(row -> seconds[row] - seconds[row - 1])
                .max()
                .orElse(0);
    }

    double[] row(int row) {
        return columns(row, row + 1, 0, kind.width);
    }

    Place place(int row) {
        return Place.of(file, lines[row]);
    }

    /** Some of the numbers of each row, row after row. */
    double[] columns(int first, int count) {
        return columns(0, size, first, count);
    }

    private double[] columns(int fromRow, int toRow, int first, int count) {
        double[] part = new double[(toRow - fromRow) * count];
        Arrays.setAll(part, at -> values[(fromRow + at / count) * kind.width + first + at % count]);
        return part;
    }

    double[] seconds() {
        return Arrays.copyOf(seconds, size);
    }

    /** With these times for its rows. */
    FileTimes times(double[] times, @Nullable AbsoluteDate epoch) throws InputException {
        Path path = file;
        int[] numbers = lines;
        return new FileTimes(times, epoch, row -> Place.of(path, numbers[row]));
    }

    int rowsOutside(double from, double until) {
        return (int) IntStream.range(0, size)
                .filter(row -> seconds[row] < from - SAME_TIME || seconds[row] > until + SAME_TIME)
                .count();
    }

    /** The part between two times, with an interpolated row at an end that falls between rows. */
    Segment within(double from, double until) throws InputException {
        Segment part = new Segment(file, kind, frame);
        for (int row = 0; row < size; row++) {
            for (double cut : new double[] {from, until}) {
                if (row > 0 && cut > seconds[row - 1] + SAME_TIME && cut < seconds[row] - SAME_TIME && from < until) {
                    double step = seconds[row] - seconds[row - 1];
                    if (kind == RowKind.TURN) {
                        part.add(cut, RowKind.of(origins.get(row - 1).at(cut)), this, row - 1);
                    } else {
                        part.add(cut, kind.between(row(row - 1), row(row), step, cut - seconds[row - 1]), this, row);
                    }
                }
            }
            if (seconds[row] >= from - SAME_TIME && seconds[row] <= until + SAME_TIME) {
                part.add(seconds[row], row(row), this, row);
            }
        }
        return part;
    }
}
