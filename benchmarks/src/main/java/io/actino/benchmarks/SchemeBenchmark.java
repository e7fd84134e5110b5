package io.actino.benchmarks;

import io.actino.api.Columns;
import io.actino.host.Actino;
import io.actino.host.Result;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Microseconds per column of one scheme in a JVM of its own, for tuning with JMH's profilers. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class SchemeBenchmark {
    private static final int BLOCK = 128;

    /** The name of a {@link Subject}. */
    @Param({"SW6", "G00"})
    public String subject = "";

    /** An input file; empty for the standard atmospheres with clouds. */
    @Param("")
    public String input = "";

    @Param("137")
    public int layers;

    private Supplier<Result> computation = () -> {
        throw new IllegalStateException("JMH has not set the benchmark up");
    };

    @Setup
    public void setUp() {
        Subject chosen = Subject.valueOf(subject);
        Actino model = chosen.model(1);
        Columns columns = chosen.workload(
                Workloads.regridded(Workloads.read(input.isEmpty() ? null : Path.of(input)), layers), BLOCK);
        computation = () -> model.compute(columns);
    }

    @Benchmark
    @OperationsPerInvocation(BLOCK)
    public Result column() {
        return computation.get();
    }
}
