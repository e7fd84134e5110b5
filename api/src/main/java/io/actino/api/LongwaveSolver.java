package io.actino.api;

import io.actino.api.internal.LongwaveSolverContract;
import io.actino.api.internal.SolverContract;

/** Solves for thermal radiation. None enters at the top. */
@Kind(
        value = "solver",
        regions = Region.LONGWAVE,
        contract = {SolverContract.class, LongwaveSolverContract.class})
public interface LongwaveSolver extends Solver {}
