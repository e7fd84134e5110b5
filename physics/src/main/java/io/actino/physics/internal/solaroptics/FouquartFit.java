package io.actino.physics.internal.solaroptics;

import io.actino.api.Table;
import io.actino.physics.RowMath;

/**
 * Fouquart's (1987) droplets, whose albedo rises with the layer's optical depth to mimic the saturation of the water's
 * absorption bands.
 */
record FouquartFit(double extinction, double albedoLimit, double albedoDeficit, double albedoDecay, double g)
        implements BandFit {
    static FouquartFit of(Table.Row row) {
        FouquartFit fit = new FouquartFit(
                row.number("extinction_1"),
                row.number("albedo_limit"),
                row.number("albedo_deficit"),
                row.number("albedo_decay"),
                row.number("asymmetry"));
        SolarTables.require(fit.extinction > 0, row, "extinction_1", "a positive number");
        SolarTables.require(
                fit.albedoLimit > 0 && fit.albedoLimit <= 1, row, "albedo_limit", "an albedo above 0, up to 1");
        double thin = fit.albedoLimit - fit.albedoDeficit;
        SolarTables.require(thin > 0 && thin <= 1, row, "albedo_deficit", "what leaves an albedo above 0, up to 1");
        SolarTables.require(fit.albedoDecay >= 0, row, "albedo_decay", "zero or more");
        SolarTables.require(Math.abs(fit.g) < 1, row, "asymmetry", "a number between -1 and 1");
        return fit;
    }

    @Override
    public void compute(int size, double[] path, double[] radius, double[] depth, double[] albedo, double[] asymmetry) {
        for (int i = 0; i < size; i++) {
            depth[i] = extinction * (GRAMS / MICROMETRES) * path[i] / radius[i];
            albedo[i] = albedoDecay * depth[i];
        }
        RowMath.transmittance(size, albedo, albedo);
        for (int i = 0; i < size; i++) {
            albedo[i] = albedoLimit - albedoDeficit * albedo[i];
            asymmetry[i] = g;
        }
    }
}
