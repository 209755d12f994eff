package org.ascentlink.benchmark;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.ascentlink.text.InputException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** JMH's view of the routes. {@link Comparison} runs it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC"})
public class Routes {
    @Param({"1", "10", "1000"})
    public int stations;

    @Param("1")
    public double step;

    @Param("1")
    public int threads;

    private Workload work;
    private Floor floor;
    private ForkJoinPool pool;

    @Setup
    public void prepare() throws InputException {
        work = new Workload(stations, step);
        floor = new Floor(work);
        pool = new ForkJoinPool(threads);
    }

    @TearDown
    public void release() {
        pool.shutdown();
    }

    /** All of it: the columns, and the arcs, verdicts and networks that the other routes lack. */
    @Benchmark
    public Object engine() {
        return RoutesTest.run(work, pool);
    }

    @Benchmark
    public Object orekit() {
        return pool.submit(() -> OrekitRoute.run(work)).join();
    }

    @Benchmark
    public Object orekitWithArcs() {
        return pool.submit(() -> List.of(OrekitRoute.run(work), OrekitArcs.run(work.scenario)))
                .join();
    }

    @Benchmark
    public Object floor() {
        return pool.submit(floor::run).join();
    }
}
