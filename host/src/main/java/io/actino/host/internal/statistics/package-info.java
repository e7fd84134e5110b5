/**
 * Statistics that accumulate as blocks pass. Each takes bounded memory, can be serialised and merged, and gives the
 * same bits in whatever order and grouping its values arrive.
 */
package io.actino.host.internal.statistics;
