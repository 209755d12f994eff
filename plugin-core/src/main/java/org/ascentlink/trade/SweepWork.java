package org.ascentlink.trade;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Progress;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.scenario.Step;
import org.ascentlink.text.InputException;
import org.jspecify.annotations.Nullable;

/** Shares a sweep's runs among threads. Those with the same flight come together, and have one reader that remembers it. */
final class SweepWork {
    /** Verdicts, gaps and margins do not depend on the rows, so a run has one at most. */
    private static final Step NO_ROWS = Step.every(1e9);

    private record Job(int turn, int run, ScenarioReader reader) {}

    private final Sweep sweep;
    private final Progress progress;
    private final int[] order;
    private final Run[] runs;

    /** By turn, so that the threads have no say in which one is told of. */
    private final NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

    private ScenarioReader reader;
    private int taken;
    private int done;

    SweepWork(Sweep sweep, ScenarioReader reader, Progress progress) {
        this.sweep = sweep;
        this.reader = reader.withoutRecords().remembering();
        this.progress = progress;
        runs = new Run[sweep.size()];
        int[] flights = IntStream.range(0, runs.length).map(this::flightOf).toArray();
        order = IntStream.range(0, runs.length)
                .boxed()
                .sorted(Comparator.comparingInt(run -> flights[run]))
                .mapToInt(run -> run)
                .toArray();
    }

    private int flightOf(int run) {
        return sweep.flightOf(sweep.point(run));
    }

    List<Run> run() throws InputException {
        // A range that is refused is most likely refused at its far end, which would be reached last.
        sweep.read(sweep.point(runs.length - 1), reader);
        // Threads of their own, since each analysis shares out the common pool.
        Stream.generate(() ->
                        CompletableFuture.runAsync(this::work, task -> new Thread(task, "Ascent Link sweep").start()))
                .limit(Math.min(runs.length, Runtime.getRuntime().availableProcessors()))
                .toList()
                .forEach(CompletableFuture::join);
        Throwable failure = failures.isEmpty() ? null : failures.firstEntry().getValue();
        if (failure instanceof InputException refused) {
            throw refused;
        } else if (failure instanceof RuntimeException fault) {
            throw fault;
        } else if (failure instanceof Error fault) {
            throw fault;
        }
        return List.of(runs);
    }

    private void work() {
        Progress cancelling = new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
        for (Job job = take(); job != null; job = take()) {
            try {
                List<Integer> point = sweep.point(job.run);
                AnalysisResult result = Analysis.run(
                        sweep.read(point, job.reader).toBuilder().step(NO_ROWS).build(), cancelling);
                finish(job, new Run(point, result.verdict(), LinkFigures.of(result)));
            } catch (InputException | RuntimeException | Error failure) {
                failures.put(job.turn, failure);
            }
        }
    }

    private synchronized @Nullable Job take() {
        if (taken == order.length || !failures.isEmpty()) {
            return null;
        }
        if (taken > 0 && flightOf(order[taken]) != flightOf(order[taken - 1])) {
            reader = reader.remembering();
        }
        int turn = taken++;
        return new Job(turn, order[turn], reader);
    }

    private synchronized void finish(Job job, Run run) {
        runs[job.run] = run;
        done++;
        progress.reached((double) done / runs.length);
    }
}
