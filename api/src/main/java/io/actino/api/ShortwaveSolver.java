package io.actino.api;

import io.actino.api.internal.ShortwaveSolverContract;
import io.actino.api.internal.SolverContract;

/** Solves for sunlight. Where the sun is not above the horizon, every flux stays zero. */
@Kind(
        value = "solver",
        regions = Region.SHORTWAVE,
        contract = {SolverContract.class, ShortwaveSolverContract.class})
public interface ShortwaveSolver extends Solver {}
