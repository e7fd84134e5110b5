package io.actino.schemes.ckd;

import io.actino.api.CloudOptics;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The optics of one kind of particle against effective radius and wavenumber, δ-scaled for averaging. Immutable. */
final class ScatteringTable {
    private final Axis radii;
    private final double[] wavenumbers;

    // [radius][wavenumber]: κ′, κ′ω′, κ′ω′g′, and the reflectance of an infinitely thick cloud.
    private final double[][] extinction;
    private final double[][] scattering;
    private final double[][] moment;
    private final double[][] reflectance;

    ScatteringTable(TableFile file) {
        radii = file.axis("effective_radius", file.list("effective_radius"));
        wavenumbers = file.list("wavenumber");
        int width = wavenumbers.length;
        for (int i = 1; i < width; i++) {
            if (!(wavenumbers[i] > wavenumbers[i - 1])) {
                throw file.refusal("wavenumber must rise, and does not at index " + i);
            }
        }
        double[] kappa = file.values("mass_extinction_coefficient", Definition.NOT_NEGATIVE, radii.size(), width);
        double[] omega = file.values("single_scattering_albedo", new Range(0, 1), radii.size(), width);
        double[] g = file.values("asymmetry_factor", new Range(-0.5, Math.nextDown(1.0)), radii.size(), width);
        extinction = new double[radii.size()][width];
        scattering = new double[radii.size()][width];
        moment = new double[radii.size()][width];
        reflectance = new double[radii.size()][width];
        for (int i = 0; i < kappa.length; i++) {
            int radius = i / width;
            int node = i % width;
            extinction[radius][node] = kappa[i] * (1 - omega[i] * g[i] * g[i]);
            scattering[radius][node] = kappa[i] * omega[i] * (1 - g[i] * g[i]);
            moment[radius][node] = kappa[i] * omega[i] * g[i] * (1 - g[i]);
            // The similarity parameter is the same with and without δ-scaling.
            double similarity = Math.sqrt((1 - omega[i]) / (1 - omega[i] * g[i]));
            reflectance[radius][node] = (1 - similarity) / (1 + similarity);
        }
    }

    Axis radii() {
        return radii;
    }

    /** Averages the table over some bands, at each of its radii. */
    BandOptics average(Spectrum spectrum) {
        double[][] weights = TentWeights.of(wavenumbers, spectrum);
        CloudOptics.Particles[][] optics = new CloudOptics.Particles[weights.length][radii.size()];
        for (int band = 0; band < weights.length; band++) {
            double[] weight = weights[band];
            int[] nodes = IntStream.range(0, weight.length)
                    .filter(node -> weight[node] > 0)
                    .toArray();
            Arrays.setAll(optics[band], radius -> average(radius, nodes, weight));
        }
        return new BandOptics(radii, optics);
    }

    /** Takes the albedo that keeps the mean reflectance of thick cloud (Edwards and Slingo 1996), and unscales. */
    private CloudOptics.Particles average(int radius, int[] nodes, double[] weight) {
        double kappa = mean(extinction[radius], nodes, weight);
        double scaledG =
                mean(moment[radius], nodes, weight) / (mean(scattering[radius], nodes, weight) + Double.MIN_NORMAL);
        double rho = mean(reflectance[radius], nodes, weight);
        double scaledOmega = 4 * rho / ((1 + rho) * (1 + rho) - scaledG * (1 - rho) * (1 - rho));
        double g = scaledG / (1 - scaledG);
        double omega = Math.min(scaledOmega / (1 - g * g + scaledOmega * g * g), 1);
        return new CloudOptics.Particles(kappa / (1 - omega * g * g), omega, g);
    }

    private static double mean(double[] values, int[] nodes, double[] weight) {
        double sum = 0;
        for (int node : nodes) {
            sum += weight[node] * values[node];
        }
        return sum;
    }
}
