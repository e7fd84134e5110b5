package io.actino.host.internal.attribution;

import io.actino.api.Notices;
import io.actino.api.Region;
import io.actino.host.internal.engine.Computation;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.scores.result.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Plans which differences between runs are shared out among their causes, within a limit on extra runs. */
public final class Attributions {
    /** A computed run, with its place in the experiment. */
    public record End(int place, Layout.Run run, Engine engine) {}

    private final Workshop workshop;
    private final int limit;
    private final Predicate<Computation> isPlanned;
    private final ToIntFunction<Engine> variantOf;
    private final List<Layout.Attribution> planned = new ArrayList<>();
    private int used;

    /**
     * Starts with none.
     *
     * @param isPlanned tells whether a computation is made anyway
     * @param variantOf adds a mixture to the experiment if it is new, and gives the place of its fluxes
     */
    public Attributions(
            Workshop workshop, int limit, Predicate<Computation> isPlanned, ToIntFunction<Engine> variantOf) {
        this.workshop = workshop;
        this.limit = limit;
        this.isPlanned = isPlanned;
        this.variantOf = variantOf;
    }

    /** Explains each of some runs, which differ in a region, from the first of them. */
    public void add(Region region, List<End> runs, Notices notes) {
        List<String> beyond = new ArrayList<>();
        for (int i = 1; i < runs.size() && limit > 0; i++) {
            Mixtures mixtures = new Mixtures(
                    workshop, region, runs.get(0).engine(), runs.get(i).engine());
            while (!fits(region, runs.get(0), runs.get(i), mixtures, runs.size())) {
                if (!mixtures.coarsen()) {
                    beyond.add(runs.get(i).run().name());
                    break;
                }
            }
        }
        if (!beyond.isEmpty()) {
            notes.add("The " + region.key() + " differences of " + String.join(", ", beyond)
                    + " are not attributed, because that would pass the limit of " + limit
                    + " extra runs (attribution-limit)");
        }
    }

    private boolean fits(Region region, End from, End to, Mixtures mixtures, int runCount) {
        // Mixtures that are planned already cost nothing, and there are at most as many as runs and earlier mixtures.
        Optional<List<Engine>> all = mixtures.all(limit + runCount);
        if (all.isEmpty() || all.get().isEmpty()) {
            return all.isPresent();
        }
        List<Engine> between = all.get().subList(1, all.get().size() - 1);
        long extra = between.stream()
                .map(engine -> engine.computation(region))
                .distinct()
                .filter(isPlanned.negate())
                .count();
        if (used + extra > limit) {
            return false;
        }
        used += (int) extra;
        List<Integer> variants = new ArrayList<>(List.of(from.run().variant(region)));
        between.forEach(engine -> variants.add(variantOf.applyAsInt(engine)));
        variants.add(to.run().variant(region));
        planned.add(new Layout.Attribution(region, from.place(), to.place(), mixtures.describe(), variants));
        return true;
    }

    public List<Layout.Attribution> list() {
        return List.copyOf(planned);
    }
}
