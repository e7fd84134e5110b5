package io.actino.host;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.files.Progress;
import java.nio.file.Path;
import java.util.List;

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

    Experiment(Schedule schedule, int threads) {
        this.schedule = schedule;
        this.threads = threads;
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
        return schedule.run(threads, null, false, Progress.NONE, notice -> {}, refusal -> {});
    }

    /**
     * Runs the experiment, and also writes one NetCDF file for each run into a folder, which is made if need be.
     *
     * @throws InputException if the input or another code's results cannot be used
     */
    public Comparison run(Path folder) {
        return schedule.run(threads, folder, false, Progress.NONE, notice -> {}, refusal -> {});
    }
}
