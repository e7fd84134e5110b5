package io.actino.particles.internal.snow;

import io.actino.api.CloudOptics.Particles;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.particles.internal.spheres.Crystals;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.OpticsTable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The optics of a layer of independent ice grains with soot and dust among or inside them, at a row of wavelengths. */
class GrainOptics {
    /** A grain absorbs at most the light that enters it: 0.93 of its projected area, which is 0.75/(ρr) per mass. */
    private static final double ENTERING = 0.7;

    /** One column of a table at each wavelength of the row: cross-sections per mass, m² kg⁻¹. */
    static final class Row {
        final double[] absorption;
        final double[] scattering;
        final double[] asymmetry;

        Row(OpticsTable table, int parameter, int[] wavelengths) {
            absorption = row(table, parameter, wavelengths, p -> p.massExtinction() * (1 - p.albedo()));
            scattering = row(table, parameter, wavelengths, p -> p.massExtinction() * p.albedo());
            asymmetry = row(table, parameter, wavelengths, Particles::asymmetry);
        }

        private static double[] row(
                OpticsTable table, int parameter, int[] wavelengths, ToDoubleFunction<Particles> property) {
            double[] row = new double[Kernels.padded(wavelengths.length)];
            for (int i = 0; i < row.length; i++) {
                row[i] = property.applyAsDouble(table.get(wavelengths[Math.min(i, wavelengths.length - 1)], parameter));
            }
            return row;
        }
    }

    final double[] radii;
    final Row[] grains;
    final Row sootOutside;
    final Row sootInside;
    final Row dustOutside;
    final Row dustInside;

    /** Takes the places, among the tables' wavelengths, of those of the row. */
    GrainOptics(SnowTables tables, int[] wavelengths) {
        radii = tables.grains().parameters();
        grains = IntStream.range(0, radii.length)
                .mapToObj(radius -> new Row(tables.grains(), radius, wavelengths))
                .toArray(Row[]::new);
        sootOutside = new Row(tables.soot(), ImpurityRecipe.OUTSIDE, wavelengths);
        sootInside = new Row(tables.soot(), ImpurityRecipe.INSIDE, wavelengths);
        dustOutside = new Row(tables.dust(), ImpurityRecipe.OUTSIDE, wavelengths);
        dustInside = new Row(tables.dust(), ImpurityRecipe.INSIDE, wavelengths);
    }

    /**
     * Gives a layer's optical depths and asymmetry. Particles outside the grains simply add. Those inside take δ from
     * the refracted light, whose asymmetry is about 2g − 1.
     */
    void find(SnowLayer layer, double[] absorption, double[] scattering, double[] asymmetry) {
        // A cross-section per mass, times the radius, is nearly linear in the radius.
        int node = Nodes.below(radii, layer.radius());
        double f = (layer.radius() - radii[node]) / (radii[node + 1] - radii[node]);
        double ofSmall = (1 - f) * radii[node] / layer.radius();
        double ofLarge = f * radii[node + 1] / layer.radius();
        Row small = grains[node];
        Row large = grains[node + 1];
        double entering = ENTERING / (Crystals.DENSITY * layer.radius());
        double mass = layer.mass();
        double sootIn = layer.inside() * layer.soot();
        double dustIn = layer.inside() * layer.dust();
        double sootOut = layer.soot() - sootIn;
        double dustOut = layer.dust() - dustIn;
        int size = asymmetry.length;
        for (@Lane int i = 0; i < size; i++) {
            double iceAbsorbs = ofSmall * small.absorption[i] + ofLarge * large.absorption[i];
            double iceScatters = ofSmall * small.scattering[i] + ofLarge * large.scattering[i];
            double g = (1 - f) * small.asymmetry[i] + f * large.asymmetry[i];
            double unshaded = sootIn * sootInside.absorption[i] + dustIn * dustInside.absorption[i];
            double most = Math.max(entering - iceAbsorbs, 1e-30);
            double delta = most * KernelMath.absorptance(unshaded / most);
            double sootScatters = sootOut * sootOutside.scattering[i];
            double dustScatters = dustOut * dustOutside.scattering[i];
            double scatters = iceScatters - delta + sootScatters + dustScatters;
            double impurities = sootOut * sootOutside.absorption[i] + dustOut * dustOutside.absorption[i];
            double forward = sootScatters * sootOutside.asymmetry[i] + dustScatters * dustOutside.asymmetry[i];
            absorption[i] = mass * (iceAbsorbs + delta + impurities);
            scattering[i] = mass * scatters;
            asymmetry[i] = (iceScatters * g - delta * (2 * g - 1) + forward) / scatters;
        }
    }
}
