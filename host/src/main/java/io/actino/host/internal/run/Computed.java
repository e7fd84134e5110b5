package io.actino.host.internal.run;

import io.actino.api.Fluxes;
import java.util.List;

/**
 * A block with its results.
 *
 * @param block the input
 * @param fluxes the pressures and outputs, which are NaN in a skipped column
 * @param notices what was assumed or changed
 * @param refusals the skipped columns
 */
public record Computed(Block block, Fluxes fluxes, List<String> notices, List<Refusal> refusals) {}
