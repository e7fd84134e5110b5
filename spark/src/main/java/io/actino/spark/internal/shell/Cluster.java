package io.actino.spark.internal.shell;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;

/** The Spark jobs of one experiment. */
public final class Cluster {
    private record Shared(String id, Broadcast<byte[]> job, Broadcast<SerializableConfiguration> hadoop)
            implements Serializable {
        Steps.Order order() {
            return new Steps.Order(id, job.value(), hadoop.value().value());
        }
    }

    private final JavaSparkContext spark;
    private final Shared shared;
    private final CollectionAccumulator<Integer> computed;
    private final CollectionAccumulator<Integer> found;

    /** Sends an experiment to the executors. */
    public Cluster(JavaSparkContext spark, byte[] job) {
        this.spark = spark;
        shared = new Shared(
                UUID.randomUUID().toString(),
                spark.broadcast(job),
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
        computed = spark.sc().collectionAccumulator();
        found = spark.sc().collectionAccumulator();
    }

    /** Returns what each of so many inputs holds. */
    public List<byte[]> survey(int inputs) {
        Shared own = shared;
        spark.setJobDescription("Open the inputs");
        return numbers(inputs, Math.min(inputs, Math.max(inputs / 100, spark.defaultParallelism())))
                .map(input -> Bundle.steps().survey(own.order(), input))
                .collect();
    }

    /**
     * Runs a task for each slice, and returns the finished result. Spark takes each slice's result from exactly one
     * attempt, so no retry can count a column twice.
     */
    public byte[] run(byte[] plan, int slices) {
        Shared own = shared;
        Broadcast<byte[]> sent = spark.broadcast(plan);
        CollectionAccumulator<Integer> ownComputed = computed;
        CollectionAccumulator<Integer> ownFound = found;
        spark.setJobDescription("Run the slices");
        byte[] merged = numbers(slices, slices)
                .map(slice -> {
                    Steps.Done done = Bundle.steps().run(own.order(), sent.value(), slice);
                    (done.reused() ? ownFound : ownComputed).add(slice);
                    return done.partial();
                })
                .treeReduce((one, other) -> Bundle.steps().merge(one, other));
        spark.setJobDescription("Time the runs");
        return spark.parallelize(List.of(merged), 1)
                .map(all -> Bundle.steps().finish(own.order(), sent.value(), all))
                .first();
    }

    /** Returns the slices that have been computed so far. */
    public Set<Integer> computed() {
        return Set.copyOf(computed.value());
    }

    /** Returns the slices that were done before this experiment started, of those that tasks have reached. */
    public Set<Integer> reused() {
        Set<Integer> reused = new HashSet<>(found.value());
        reused.removeAll(computed());
        return reused;
    }

    private JavaRDD<Integer> numbers(int count, int partitions) {
        return spark.parallelize(IntStream.range(0, count).boxed().toList(), partitions);
    }
}
