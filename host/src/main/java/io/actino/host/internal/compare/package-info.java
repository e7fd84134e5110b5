/**
 * Runs side by side. An experiment becomes a {@code Schedule} of distinct computations, with a {@code Layout} that
 * describes it; each block of the input passes through them all into a {@code Tally}; layout and tally make the
 * {@code Outcome}.
 */
package io.actino.host.internal.compare;
