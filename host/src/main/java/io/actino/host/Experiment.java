package io.actino.host;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.slices.LocalComparison;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Several runs to be compared on one input. It is immutable, and may be run any number of times.
 *
 * <pre>{@code
 * Comparison comparison = Experiment.configure("""
 *         runs { old { shortwave.scheme = sw4 }, new { shortwave.scheme = sw6 } }
 *         """).run();
 * double bias = comparison.score("new", Region.SHORTWAVE, "surface_down").bias();
 * }</pre>
 *
 * <p>{@link Actino.Builder#buildExperiment} makes one from files, single settings and a number of threads.
 */
public final class Experiment {
    private final Schedule schedule;
    private final int threads;
    private final Notices listener;

    Experiment(Schedule schedule, int threads, Notices listener) {
        this.schedule = schedule;
        this.threads = threads;
        this.listener = listener;
    }

    /**
     * Returns the experiment that some HOCON describes. Without {@code runs} or {@code sweep} it compares the installed
     * schemes, and without {@code input} it does so on the standard atmospheres.
     *
     * @throws ConfigurationException if any run cannot work
     */
    public static Experiment configure(String hocon) {
        return Actino.builder().config(hocon).buildExperiment();
    }

    /** Returns the names of the runs, in order. */
    public List<String> runs() {
        return schedule.names();
    }

    /**
     * Runs the experiment and keeps only its statistics.
     *
     * @throws InputException if the input or another code's results cannot be used
     */
    public Comparison run() {
        return LocalComparison.inMemory(schedule, threads, listener);
    }

    /**
     * Runs the experiment, and also writes one NetCDF file for each run into a folder, which is made if need be. The
     * results and the report of an earlier comparison there are removed once the new results are complete.
     *
     * @throws InputException if the input or another code's results cannot be used
     * @throws ConfigurationException if another comparison is writing into the folder
     */
    public Comparison run(Path folder) {
        return run(folder, comparison -> {});
    }

    /** Does the same, and takes a last step, such as writing the report, before others may use the folder. */
    public Comparison run(Path folder, Consumer<Comparison> lastStep) {
        return LocalComparison.into(schedule, threads, listener, folder, false, lastStep);
    }

    /** Does the same, but passes over the input files that the folder already holds, from the same configuration. */
    public Comparison resume(Path folder, Consumer<Comparison> lastStep) {
        return LocalComparison.into(schedule, threads, listener, folder, true, lastStep);
    }
}
