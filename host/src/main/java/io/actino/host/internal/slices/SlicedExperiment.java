package io.actino.host.internal.slices;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.engine.Pipeline;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.files.ComparisonFolder;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.OverwriteGuard;
import io.actino.host.internal.files.Survey;
import io.actino.host.internal.scores.Tally;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** An experiment whose slices are run apart, as on a cluster. Any number of threads may use it. */
public final class SlicedExperiment {
    /** Says which of an output's folders holds which run. */
    public static final String INDEX = ComparisonFolder.INDEX;

    /** The files of the report. */
    public static final List<String> REPORT = ComparisonFolder.REPORT;

    private static final long MOST_SLICES = 1_000_000;

    /** What each input holds, and how they are cut. */
    public static final class Cut implements Serializable {
        private static final long serialVersionUID = 1;

        private final List<Survey> surveys;
        private final List<Slice> slices;

        private Cut(List<Survey> surveys, List<Slice> slices) {
            this.surveys = surveys;
            this.slices = slices;
        }

        public List<Slice> slices() {
            return slices;
        }
    }

    private final Schedule schedule;
    private final InputList inputs;

    SlicedExperiment(Schedule schedule, InputList inputs) {
        this.schedule = schedule;
        this.inputs = inputs;
    }

    InputList inputs() {
        return inputs;
    }

    /** Returns the number of inputs, each of which is surveyed apart. */
    public int inputCount() {
        return inputs.size();
    }

    /** Returns the files of one input. */
    public List<Path> files(int input) {
        return inputs.only(input).files();
    }

    /** Returns a name that is safe for a folder for each run that writes results. */
    public Collection<String> runFolders() {
        return RunFiles.stems(schedule).values();
    }

    /** Returns the text of the index of those folders. */
    public String index() {
        return ComparisonFolder.index(RunFiles.runsByFile(schedule, ""));
    }

    /** Returns the folders that an earlier index names. */
    public static List<String> foldersIn(String index) {
        return ComparisonFolder.filesIn(index);
    }

    /** Refuses an output in which the report, or the folders that are replaced or removed, would destroy an input. */
    public void checkOutput(Path output, Collection<String> folders) {
        OverwriteGuard guard =
                new OverwriteGuard(inputs, schedule.configuration(), schedule.computed(), schedule.results());
        folders.forEach(name -> guard.checkFolder(output.resolve(name)));
        Stream.concat(REPORT.stream(), Stream.of(INDEX)).forEach(name -> guard.check(output.resolve(name)));
    }

    /** Opens one input, and returns what {@link #cut} must know of it. */
    public Serializable survey(int input) {
        try (InputSet one =
                inputs.only(input).open(schedule.installation(), schedule.configuration(), schedule.inputs())) {
            return one.surveys().get(0);
        }
    }

    /** Cuts the surveyed inputs into slices of at most so many columns. It opens none of them. */
    public Cut cut(List<Serializable> found, long mostColumns) {
        List<Survey> surveys = found.stream().map(Survey.class::cast).toList();
        try (InputSet input =
                inputs.open(schedule.installation(), schedule.configuration(), schedule.inputs(), surveys)) {
            if (input.columnCount() == 0) {
                throw new InputException(input.name() + " has no columns, so there is nothing to compare");
            }
            if (input.columnCount() / mostColumns > MOST_SLICES) {
                throw new ConfigurationException("Slices of " + mostColumns + " columns would be more than "
                        + MOST_SLICES + ", which is the limit; raise --slice-columns");
            }
            return new Cut(surveys, Slice.cut(schedule, inputs, input, mostColumns));
        }
    }

    /**
     * Runs one slice and writes its files.
     *
     * @param opener starts a file, given its run's folder
     * @param listener hears of progress and of skipped columns
     */
    public SliceResult run(
            Cut cut,
            Slice slice,
            int threads,
            BiFunction<String, ResultLayout, ResultWriter> opener,
            Notices listener) {
        InputList source = inputs.only(slice.input());
        try (OpenExperiment open = open(cut, threads, listener);
                RunFiles files = new RunFiles(open, source, slice, opener)) {
            SliceResult result =
                    open.run(slice, Optional.of(files), done -> listener.progress(Pipeline.WORK, done, slice.size()));
            if (!slice.isCurrent(inputs)) {
                throw new InputException(source.files().get(0) + " changed while the experiment was running");
            }
            files.commit(result.tally());
            return result;
        }
    }

    /** Completes the merged result of all the slices. */
    public SliceResult finish(Cut cut, SliceResult merged) {
        try (OpenExperiment open = open(cut, 1, notice -> {})) {
            // Stored slices may be of an input that has since grown, so their layout will not do.
            Tally tally = new Tally(open.layout());
            tally.merge(merged.tally());
            open.finish(tally);
            return new SliceResult(merged.slice(), tally, merged.skipped());
        }
    }

    private OpenExperiment open(Cut cut, int threads, Notices listener) {
        return new OpenExperiment(
                schedule,
                inputs.open(schedule.installation(), schedule.configuration(), schedule.inputs(), cut.surveys),
                threads,
                listener);
    }
}
