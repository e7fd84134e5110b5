package io.actino.host;

import io.actino.api.Fluxes;
import java.util.List;

/** The fluxes of some columns, with what was assumed or changed on the way to them. */
public final class Result {
    private final Fluxes fluxes;
    private final List<String> notices;

    Result(Fluxes fluxes, List<String> notices) {
        this.fluxes = fluxes;
        this.notices = notices;
    }

    /** Returns the pressures and the {@link io.actino.api.Outputs} of each region that was computed, top first. */
    public Fluxes fluxes() {
        return fluxes;
    }

    /** Returns one sentence for each default, repair, limit, unused input and skipped column. */
    public List<String> notices() {
        return notices;
    }
}
