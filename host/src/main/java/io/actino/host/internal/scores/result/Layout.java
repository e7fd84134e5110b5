package io.actino.host.internal.scores.result;

import io.actino.api.Notice;
import io.actino.api.Region;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison is of: all that is known before any column is computed.
 *
 * @param title the experiment's name
 * @param input the input's name
 * @param columnCount the number of columns in the whole input
 * @param experimentNames the input's own experiments, if it has any
 * @param runs in the user's order
 * @param variants the distinct sets of fluxes; runs that agree in a region share one
 * @param references for each region that any run has, the place in {@code runs} of its reference
 * @param sweep the swept keys, if any
 * @param notes what the user should know of how the experiment was understood
 * @param biases those of the notes which say that a scheme answers wrongly to something that the runs vary
 */
public record Layout(
        String title,
        String input,
        long columnCount,
        int layerCount,
        List<String> experimentNames,
        List<Run> runs,
        List<Variant> variants,
        Map<Region, Integer> references,
        List<Axis> sweep,
        List<Attribution> attributions,
        List<Notice> notes,
        List<String> biases)
        implements Serializable {

    /**
     * One run.
     *
     * @param variants for each region that it has, the place of its fluxes in {@link Layout#variants}
     * @param family the name of the run from which a sweep made it; otherwise its own
     * @param sweepPoint which value it takes on each axis of the sweep; empty if it is not swept
     * @param configuration resolved, as HOCON
     * @param schemes none for another code's results
     */
    public record Run(
            String name,
            Map<Region, Integer> variants,
            String family,
            List<Integer> sweepPoint,
            String configuration,
            List<Scheme> schemes)
            implements Serializable {
        /** Returns the place of its fluxes in a region, or −1 if it has none. */
        public int variant(Region region) {
            return variants.getOrDefault(region, -1);
        }
    }

    /** What a run's scheme says of itself. A reconstruction is rebuilt from its papers, not checked against its code. */
    public record Scheme(
            Region region, String name, String summary, String source, List<String> limits, boolean reconstruction)
            implements Serializable {}

    /**
     * One distinct set of fluxes in one region.
     *
     * @param mixture whether it serves attribution alone, so that only its means are kept
     * @param bands null if its fluxes by band are not kept
     */
    public record Variant(
            Region region, boolean mixture, @Nullable Bands bands) implements Serializable {}

    /** One swept key, with its values as the user wrote them, and whether it changes the air and not the model. */
    public record Axis(String key, List<String> values, boolean ofAtmosphere) implements Serializable {}

    /**
     * How the difference between two runs in one region is to be shared out.
     *
     * @param from the place in {@link Layout#runs} of the run to start from
     * @param to that of the run to explain
     * @param mixtures 2ⁿ places in {@link Layout#variants}; bit i of the index says whether cause i is as in {@code to}
     */
    public record Attribution(Region region, int from, int to, List<Cause> causes, List<Integer> mixtures)
            implements Serializable {}

    /**
     * Something in which two runs differ.
     *
     * @param name its keys, such as {@code bands + transmission}
     * @param change its values, such as {@code sw4 → sw6}
     */
    public record Cause(String name, String change) implements Serializable {}

    /** Returns the regions that any run has. */
    public List<Region> regions() {
        return Arrays.stream(Region.values()).filter(references::containsKey).toList();
    }

    /** Returns the reference of a region that some run has. */
    public Run reference(Region region) {
        return runs.get(Objects.requireNonNull(references.get(region)));
    }

    /** Returns the first run of a swept run's family, against which its forcing is measured. */
    public Run sweepStart(Run run) {
        return runs.stream()
                .filter(other -> other.family().equals(run.family()))
                .findFirst()
                .orElseThrow();
    }
}
