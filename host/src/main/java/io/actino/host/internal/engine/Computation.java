package io.actino.host.internal.engine;

import io.actino.api.Quantity;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.door.Wanted;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What decides one region's fluxes. Equal computations give equal fluxes, so each is made once.
 *
 * @param preparations only those whose work reaches the region's parts
 * @param inputs what the region's parts and those preparations read
 * @param atmosphere only those changes that reach the inputs
 */
public record Computation(RegionPlan plan, List<Plan> preparations, Set<Quantity> inputs, Atmosphere atmosphere) {
    static Computation of(
            RegionEngine region, List<Stage> all, Map<Quantity, Double> settled, Configuration configuration) {
        List<Declaration> read = new ArrayList<>(region.inputs());
        List<Plan> preparations = reaching(all, read).stream().map(Stage::plan).toList();
        Set<Quantity> inputs = Declaration.agreed(read);
        Configuration seen = new Configuration(List.of(new ConfigLayer(Atmosphere.reaching(configuration, inputs))));
        Map<Quantity, Double> reaching = new LinkedHashMap<>(settled);
        reaching.keySet().retainAll(inputs);
        return new Computation(
                region.plan(),
                preparations,
                inputs,
                Atmosphere.read(seen, inputs, notice -> {}).after(reaching, seen));
    }

    /** Returns the preparations whose work reaches some inputs, and adds to those what the preparations read. */
    static List<Stage> reaching(List<Stage> preparations, List<Declaration> inputs) {
        List<Stage> reaching = new ArrayList<>();
        for (int i = preparations.size() - 1; i >= 0; i--) {
            Wanted wanted = new Wanted(Declaration.agreed(inputs));
            if (preparations.get(i).products().stream().anyMatch(provided -> wanted.contains(provided.quantity()))) {
                reaching.add(0, preparations.get(i));
                inputs.addAll(preparations.get(i).inputs());
            }
        }
        return reaching;
    }
}
