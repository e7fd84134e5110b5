/**
 * Solvers for any k-distribution: two-stream with two or three regions, McICA, and four-stream.
 *
 * <p>A solver takes one column at a time, and its g-points in groups of 32. {@code GPointGroup} says why.
 */
package io.actino.physics.internal.kdistribution;
