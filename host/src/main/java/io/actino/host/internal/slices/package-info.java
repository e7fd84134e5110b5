/**
 * Running part of an input, here or on a cluster. Each block passes through all the runs of an experiment into a tally,
 * and the tallies of the slices merge into the result.
 */
package io.actino.host.internal.slices;
