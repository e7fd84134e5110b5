package io.actino.host;

import io.actino.api.ActinoException;
import io.actino.api.Noted;
import io.actino.api.Notice;
import io.actino.api.Region;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What came of running an experiment. The module {@code actino-report} turns it into tables and a page. Only Actino
 * implements this interface, and later versions may add to it.
 */
public interface Comparison extends Noted {
    /**
     * One quantity of one run, over the columns and with their weights. A figure that does not apply is NaN.
     *
     * @param reference the run against which it is measured
     * @param experiment one of the input's own experiments, as in RFMIP, or an empty string for all columns
     * @param quantity such as {@code top_up}, {@code surface_down} or {@code heating_below_4hPa_weighted}
     * @param bias the mean of the run minus the reference
     * @param largestError the difference of largest size, with its sign
     * @param largestErrorColumn its column, from 0, or −1 if no column differs
     */
    record Score(
            String run,
            String reference,
            String experiment,
            Region region,
            String quantity,
            String unit,
            double mean,
            double bias,
            double rmse,
            double largestError,
            long largestErrorColumn) {}

    /**
     * One cause's share of the mean difference between two runs. The shares of a quantity add up to that difference.
     *
     * @param cause the keys that differ, such as {@code bands + transmission}
     * @param change their values, such as {@code sw4 → sw6}
     * @param value W m⁻²
     */
    record Share(
            String run, String reference, Region region, String quantity, String cause, String change, double value) {}

    /** Returns the names of the runs, in the experiment's order. */
    List<String> runs();

    /** Returns the number of columns that were compared. */
    long columnCount();

    /** Returns every score: the rows of {@code summary.csv}. */
    List<Score> scores();

    /**
     * Returns one score over all columns.
     *
     * @throws ActinoException if there is none
     */
    default Score score(String run, Region region, String quantity) {
        List<Score> candidates = scores().stream()
                .filter(score -> score.run().equals(run)
                        && score.region() == region
                        && score.experiment().isEmpty())
                .toList();
        return candidates.stream()
                .filter(score -> score.quantity().equals(quantity))
                .findFirst()
                .orElseThrow(() -> new ActinoException("There is no " + region.key() + " " + quantity + " of '" + run
                        + "'. The runs are " + runs() + ", and that one has "
                        + candidates.stream().map(Score::quantity).toList()));
    }

    /** Returns the attribution of the differences between runs: the rows of {@code attribution.csv}. */
    List<Share> shares();

    /** Returns a run's processor time in a region, in microseconds per column, if it was timed. */
    OptionalDouble cost(String run, Region region);

    /** Returns one sentence for each thing that was doubted, assumed, changed or left out. */
    @Override
    List<String> notices();

    @Override
    default List<Notice> allNotices() {
        return notices().stream().map(Notice::note).toList();
    }
}
