package io.actino.host.internal.run;

import java.io.Serializable;

/**
 * A column that was skipped.
 *
 * @param column its number in the whole input, from 0
 * @param message where it lies and what is wrong with it
 */
public record Refusal(long column, String message) implements Serializable {}
