package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.Transfer;

/** A way to treat layers that cloud fills only in part. It is made for columns of one depth. */
interface PartialCloud {
    /** Returns the transfer that solves the clear sky. */
    Transfer clearSky();

    /**
     * Moves to a column that has some cloud, at which the cloud and the overlap already point.
     *
     * @param cover the column's total cloud cover
     * @return the weight of {@link #solve}'s fluxes in the all-sky fluxes; the clear sky has the rest
     */
    double select(Columns columns, int column, double cover);

    /** Adds the cloudy fluxes of the present group of g-points, just after its clear sky was solved. */
    void solve(FluxSums sums);
}
