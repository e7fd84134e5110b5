package io.actino.particles.internal.aerosol;

import io.actino.api.BandAverage;
import io.actino.api.BandWeights;
import io.actino.api.Spectrum;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.OpticsTable;
import io.actino.physics.ParticleSum;

/** One species in a solver's bands, against the wetness h/(1 − h) of the air. */
final class SpeciesBands {
    private final double[] wetness;

    // At each wetness, for each dry kilogram.
    private final double[] greenExtinction;
    private final double[][] terms;

    SpeciesBands(OpticsTable table, Spectrum bands) {
        wetness = table.parameters();
        greenExtinction = new double[wetness.length];
        terms = new double[wetness.length][];
        BandAverage average = bands.weighted(BandWeights.exact()).averageAt(table.wavelengths());
        int green = Nodes.nearest(table.wavelengths(), SpeciesRecipe.GREEN);
        for (int node = 0; node < wetness.length; node++) {
            int parameter = node;
            greenExtinction[node] = table.get(green, node).massExtinction();
            terms[node] = ParticleSum.terms(average.thin(wavelength -> table.get(wavelength, parameter)));
        }
    }

    /** Returns whether humidity changes it. */
    boolean grows() {
        return wetness.length > 1;
    }

    /**
     * Adds one layer's amount to a sum.
     *
     * @param amount the dry mass, kg m⁻², or else the optical depth at 550 nm as it is in that air
     * @param air the layer's wetness
     */
    void add(double amount, boolean byMass, double air, ParticleSum sum) {
        if (!grows()) {
            sum.add(byMass ? amount : amount / greenExtinction[0], terms[0]);
            return;
        }
        int k = Nodes.below(wetness, air);
        double f = Math.min((air - wetness[k]) / (wetness[k + 1] - wetness[k]), 1);
        double mass = byMass ? amount : amount / ((1 - f) * greenExtinction[k] + f * greenExtinction[k + 1]);
        sum.add((1 - f) * mass, terms[k]);
        sum.add(f * mass, terms[k + 1]);
    }
}
