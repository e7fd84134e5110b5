package io.actino.schemes.ckd;

import io.actino.testkit.Reference;
import io.actino.testkit.internal.References;
import org.junit.jupiter.api.Test;

/** Holds the aerosol of ECMWF's forecasts, with its real table, to ecRad. */
class CamsAerosolTest {
    @Test
    void matchesEcradOnItsOwnInput() {
        Reference.of(
                        References.shared("data/ecrad/ecrad_meridian.nc"),
                        References.shared("reference/ecrad_meridian-ecckd-aerosol.nc"))
                .check("""
                        scheme = ecckd, aerosol-optics = cams, solver = tripleclouds, overlap = exponential-random
                        longwave.cloud-scattering = true
                        """);
    }
}
