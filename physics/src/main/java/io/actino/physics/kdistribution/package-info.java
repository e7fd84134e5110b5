/**
 * The pieces from which the k-distribution solvers are made, for solvers of your own. Extend {@link MonteCarloSolver}
 * and give it a {@link Transfer}, which solves one horizontally uniform column. The optics, the partial cloud, the
 * surface and the outputs are then done for you.
 */
package io.actino.physics.kdistribution;
