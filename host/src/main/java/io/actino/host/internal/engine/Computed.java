package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.Fluxes;

/**
 * What the engine makes of some columns.
 *
 * @param columns as the solvers were given them
 * @param fluxes the pressures and all the outputs
 * @param notices what was doubted, assumed or changed
 */
public record Computed(Columns columns, Fluxes fluxes, NoticeList notices) {}
