package org.ascentlink.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares jobs among threads, and keeps the caller's {@link Progress} told, by one thread at a time. */
final class Work {
    /** Fewer samples than this are done before more threads would have started. */
    private static final long WORTH_THREADS = 20_000;

    private final Progress progress;
    private final double whole;
    private double done;

    Work(Progress progress, double whole) {
        this.progress = progress;
        this.whole = whole;
    }

    /** What is left of this work, counted in a unit that is worth so much of the present one. */
    synchronized Work countedIn(double unit) {
        Work rest = new Work(progress, whole / unit);
        rest.done = done / unit;
        return rest;
    }

    /** Runs each job once. Each is worth a part of the whole, and all that is like them observes so many samples. */
    void share(int jobs, long samples, double worth, IntConsumer job) {
        IntStream all = IntStream.range(0, jobs);
        (samples < WORTH_THREADS ? all : all.parallel()).forEach(index -> {
            advance(0);
            job.accept(index);
            advance(worth);
        });
    }

    /** Counts so much as done, and stops the work if it is cancelled. */
    synchronized void advance(double worth) {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        if (worth > 0) {
            done += worth;
            progress.reached(done > whole * (1 - 1e-9) ? 1 : done / whole);
        }
    }
}
