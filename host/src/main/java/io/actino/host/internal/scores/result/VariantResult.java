package io.actino.host.internal.scores.result;

import java.util.List;
import java.util.Map;

/**
 * All that is known of one distinct set of fluxes. Nobody may change its arrays.
 *
 * @param scores over all columns
 * @param experiments over the columns of each of the input's own experiments
 * @param pressure the mean at each interface, Pa; only the reference has it
 * @param profiles for the reference its own, and for any other its differences from the reference's
 * @param distributions of the further outputs, by name
 * @param topUpByBand the mean upward flux at the top in each band, W m⁻²
 * @param cost in microseconds per column, or NaN if it was not timed
 */
@SuppressWarnings("ArrayRecordComponent")
public record VariantResult(
        Scores scores,
        List<Scores> experiments,
        double[] pressure,
        Map<Profile, Spread> profiles,

        Map<String, Distribution> distributions,
        double[] topUpByBand,
        double[] surfaceDownByBand,
        double cost) {
    /** The mean and the standard deviation at each level. */
    public record Spread(double[] mean, double[] deviation) {}
}
