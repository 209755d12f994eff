package org.ascentlink.chart.path;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A point that moves over a figure's plane, straight from each sample to the next unless there is a gap. */
public final class PlaneTrack {
    private final double[] times;

    /** NaN at a gap. */
    private final double[] xs;

    private final double[] ys;

    private PlaneTrack(Builder built) {
        times = built.times.build().toArray();
        xs = built.xs.build().toArray();
        ys = built.ys.build().toArray();
    }

    /** Takes samples in order of time. */
    public static final class Builder {
        private final DoubleStream.Builder times = DoubleStream.builder();
        private final DoubleStream.Builder xs = DoubleStream.builder();
        private final DoubleStream.Builder ys = DoubleStream.builder();
        private double lastTime;
        private double lastX = Double.NaN;
        private double lastY;

        public void add(double time, Point2D point) {
            add(time, point.getX(), point.getY());
        }

        private void add(double time, double x, double y) {
            times.add(time);
            xs.add(x);
            ys.add(y);
            lastTime = time;
            lastX = x;
            lastY = y;
        }

        /** Where x is an angle from 0° to 360°: goes the short way, out by one side and in by the other if need be. */
        public void addAround(double time, double x, double y) {
            if (Math.abs(x - lastX) > 180) {
                double side = x < lastX ? 360 : 0;
                double before = Math.abs(side - lastX);
                double share = before == 0 ? 0 : before / (360 - Math.abs(x - lastX));
                double crossing = Math.min(time, lastTime + share * (time - lastTime));
                double height = lastY + share * (y - lastY);
                add(crossing, side, height);
                gap();
                add(crossing, 360 - side, height);
            }
            add(time, x, y);
        }

        public void gap() {
            if (!Double.isNaN(lastX)) {
                add(lastTime, Double.NaN, Double.NaN);
            }
        }

        public PlaneTrack build() {
            return new PlaneTrack(this);
        }
    }

    /** Takes a straight piece of the track. */
    public interface Pieces {
        void accept(double start, double end, Line2D piece);
    }

    public Optional<Point2D> at(double time) {
        for (int i = firstEndingAt(time); i < times.length && times[i - 1] <= time; i++) {
            if (joins(i)) {
                return Optional.of(between(i, time));
            }
        }
        return Optional.empty();
    }

    public void forEach(double start, double end, Pieces pieces) {
        for (int i = firstEndingAt(start); i < times.length && times[i - 1] < end; i++) {
            if (joins(i)) {
                double from = Math.max(start, times[i - 1]);
                double to = Math.min(end, times[i]);
                pieces.accept(from, to, new Line2D.Double(between(i, from), between(i, to)));
            }
        }
    }

    /** Adds what lies between two times. */
    public void trace(double start, double end, PixelPath sketch) {
        forEach(start, end, (from, to, piece) -> sketch.add(piece));
    }

    private boolean joins(int i) {
        return !Double.isNaN(xs[i - 1] + ys[i - 1] + xs[i] + ys[i]);
    }

    private Point2D between(int i, double time) {
        if (time >= times[i]) {
            return new Point2D.Double(xs[i], ys[i]);
        }
        double share = (time - times[i - 1]) / (times[i] - times[i - 1]);
        return new Point2D.Double(xs[i - 1] + share * (xs[i] - xs[i - 1]), ys[i - 1] + share * (ys[i] - ys[i - 1]));
    }

    /** The first sample, after the very first, that is no earlier than a time. */
    private int firstEndingAt(double time) {
        int found = Arrays.binarySearch(times, time);
        int first = found < 0 ? ~found : found;
        while (first > 0 && times[first - 1] == time) {
            first--;
        }
        return Math.max(1, first);
    }
}
