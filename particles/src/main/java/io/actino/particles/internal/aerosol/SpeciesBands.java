package io.actino.particles.internal.aerosol;

import io.actino.api.BandAverage;
import io.actino.api.BandWeights;
import io.actino.api.CloudOptics.Particles;
import io.actino.api.OpticalProperties;
import io.actino.api.Spectrum;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.OpticsTable;

/** One species in a solver's bands, against the wetness h/(1 − h) of the air. It is for one thread. */
final class SpeciesBands {
    private final double[] wetness;
    private final double[] greenExtinction;

    // [band][wetness], m² for each dry kilogram: κ, κω and κωg. The last entry is repeated, for interpolation.
    private final double[][] extinction;
    private final double[][] scattering;
    private final double[][] moment;

    // Each layer's place in the table, and its dry mass shared between the two entries around that place.
    private int[] node = {};
    private double[] drier = {};
    private double[] wetter = {};

    SpeciesBands(OpticsTable table, Spectrum bands) {
        wetness = table.parameters();
        int entries = wetness.length + 1;
        greenExtinction = new double[entries];
        extinction = new double[bands.size()][entries];
        scattering = new double[bands.size()][entries];
        moment = new double[bands.size()][entries];
        BandAverage average = bands.weighted(BandWeights.exact()).averageAt(table.wavelengths());
        int green = Nodes.nearest(table.wavelengths(), SpeciesRecipe.GREEN);
        for (int entry = 0; entry < entries; entry++) {
            int parameter = Math.min(entry, wetness.length - 1);
            greenExtinction[entry] = table.get(green, parameter).massExtinction();
            Particles[] means = average.thin(wavelength -> table.get(wavelength, parameter));
            for (int band = 0; band < means.length; band++) {
                extinction[band][entry] = means[band].massExtinction();
                scattering[band][entry] = extinction[band][entry] * means[band].albedo();
                moment[band][entry] = scattering[band][entry] * means[band].asymmetry();
            }
        }
    }

    /** Returns whether humidity changes it. */
    boolean grows() {
        return wetness.length > 1;
    }

    /**
     * Adds its extinction, scattering, and scattering times asymmetry to the three rows of each band.
     *
     * @param amount in each layer: the dry mass, kg m⁻², or else the optical depth at 550 nm as it is in that air
     * @param air each layer's wetness, which only a species that grows reads
     */
    void add(int size, double[] amount, boolean byMass, double[] air, OpticalProperties sums) {
        if (node.length < size) {
            node = new int[size];
            drier = new double[size];
            wetter = new double[size];
        }
        for (int i = 0; i < size; i++) {
            int k = grows() ? Nodes.below(wetness, air[i]) : 0;
            double f = grows() ? Math.min((air[i] - wetness[k]) / (wetness[k + 1] - wetness[k]), 1) : 0;
            double mass = byMass ? amount[i] : amount[i] / ((1 - f) * greenExtinction[k] + f * greenExtinction[k + 1]);
            node[i] = k;
            drier[i] = (1 - f) * mass;
            wetter[i] = f * mass;
        }
        for (int band = 0; band < extinction.length; band++) {
            add(size, extinction[band], sums.depth(band));
            add(size, scattering[band], sums.albedo(band));
            add(size, moment[band], sums.asymmetry(band));
        }
    }

    private void add(int size, double[] perMass, double[] sum) {
        for (int i = 0; i < size; i++) {
            sum[i] += drier[i] * perMass[node[i]] + wetter[i] * perMass[node[i] + 1];
        }
    }
}
