package io.actino.api;

/** Solves for thermal radiation. None enters at the top. */
@Kind(value = "solver", regions = Region.LONGWAVE)
public interface LongwaveSolver extends Solver {}
