package io.actino.api;

/** Solves for sunlight. Where the sun is not above the horizon, every flux stays zero. */
@Kind(value = "solver", regions = Region.SHORTWAVE)
public interface ShortwaveSolver extends Solver {}
