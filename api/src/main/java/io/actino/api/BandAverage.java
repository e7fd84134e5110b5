package io.actino.api;

import io.actino.api.CloudOptics.Particles;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Averages what is sampled at some wavelengths over each band of a spectrum, with the spectrum's own
 * {@link BandWeights}. {@link Spectrum#averageAt} makes one. It is immutable.
 *
 * <p>Each method takes a function of the sample's index among those wavelengths, and calls it once for each sample that
 * some band needs.
 */
public final class BandAverage {
    private final int sampleCount;
    private final int[] needed;

    // [band][k]: the samples that have a weight in the band, and their weights, which sum to 1.
    private final int[][] samples;
    private final double[][] weights;

    BandAverage(Spectrum bands, BandWeights rule, double[] wavelengths) {
        sampleCount = wavelengths.length;
        if (sampleCount == 0) {
            throw new ConfigurationException("An average over bands needs at least one wavelength");
        }
        boolean rising = wavelengths[0] < wavelengths[sampleCount - 1];
        double[] wavenumbers = new double[sampleCount];
        for (int node = 0; node < sampleCount; node++) {
            double wavelength = wavelengths[rising ? sampleCount - 1 - node : node];
            // ecRad's weights jump where a sample meets a band's edge, so rounding must not move one across it.
            wavenumbers[node] = (float) (Spectrum.METRES_PER_CENTIMETRE / wavelength);
            if (!(wavenumbers[node] > (node == 0 ? 0 : wavenumbers[node - 1])) || wavelength == 0) {
                throw new ConfigurationException("A table has the wavelength " + wavelength
                        + " m out of order; expected positive wavelengths that all rise or all fall");
            }
        }
        double[][] all = rule.ofSamples(bands, wavenumbers);
        samples = new int[all.length][];
        weights = new double[all.length][];
        boolean[] isNeeded = new boolean[sampleCount];
        for (int band = 0; band < all.length; band++) {
            double[] row = sum(all[band]) > 0 ? all[band] : BandWeights.exact().ofSamples(bands, wavenumbers)[band];
            double total = sum(row);
            int count = 0;
            samples[band] = new int[sampleCount];
            weights[band] = new double[sampleCount];
            for (int node = 0; node < sampleCount; node++) {
                if (row[node] > 0) {
                    int sample = rising ? sampleCount - 1 - node : node;
                    isNeeded[sample] = true;
                    samples[band][count] = sample;
                    weights[band][count++] = row[node] / total;
                }
            }
            samples[band] = Arrays.copyOf(samples[band], count);
            weights[band] = Arrays.copyOf(weights[band], count);
        }
        needed = IntStream.range(0, sampleCount).filter(i -> isNeeded[i]).toArray();
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Returns the rising indices of the samples that some band needs. */
    public int[] neededSamples() {
        return needed.clone();
    }

    /** Returns the mean of a quantity in each band. */
    public double[] mean(IntToDoubleFunction quantity) {
        double[] values = new double[sampleCount];
        for (int i : needed) {
            values[i] = quantity.applyAsDouble(i);
        }
        double[] means = new double[samples.length];
        Arrays.setAll(means, band -> mean(band, values));
        return means;
    }

    /**
     * Returns the optics in each band that keep the mean extinction, scattering, and scattering times asymmetry. That is
     * exact for thin layers, so it suits aerosol.
     */
    public Particles[] thin(IntFunction<Particles> optics) {
        Particles[] given = sample(optics);
        Particles[] means = new Particles[samples.length];
        Arrays.setAll(means, band -> thin(band, given));
        return means;
    }

    /**
     * Returns the optics in each band that keep the mean reflectance of an infinitely thick layer (Edwards and Slingo
     * 1996), which suits cloud. The extinction and the asymmetry are averaged after δ-Eddington scaling, which is then
     * undone.
     */
    public Particles[] thick(IntFunction<Particles> optics) {
        Particles[] given = sample(optics);
        // κ′, κ′ω′, κ′ω′g′, and the reflectance ρ.
        double[] extinction = new double[sampleCount];
        double[] scattering = new double[sampleCount];
        double[] moment = new double[sampleCount];
        double[] reflectance = new double[sampleCount];
        for (int i : needed) {
            double kappa = given[i].massExtinction();
            double omega = given[i].albedo();
            double g = given[i].asymmetry();
            extinction[i] = kappa * (1 - omega * g * g);
            scattering[i] = kappa * omega * (1 - g * g);
            moment[i] = kappa * omega * g * (1 - g);
            // The similarity parameter is the same with and without δ-scaling.
            double similarity = Math.sqrt((1 - omega) / (1 - omega * g));
            boolean possible = omega >= 0 && omega <= 1 && g > -1 && g <= 1;
            reflectance[i] = possible ? (1 - similarity) / (1 + similarity) : Double.NaN;
        }
        Particles[] means = new Particles[samples.length];
        for (int band = 0; band < means.length; band++) {
            double rho = mean(band, reflectance);
            double scaledG = mean(band, moment) / (mean(band, scattering) + Double.MIN_NORMAL);
            double scaledOmega = 4 * rho / ((1 + rho) * (1 + rho) - scaledG * (1 - rho) * (1 - rho));
            double g = scaledG / (1 - scaledG);
            double omega = Math.min(scaledOmega / (1 - g * g + scaledOmega * g * g), 1);
            // Impossible optics have no reflectance. Their plain mean lets a check show what is wrong with them.
            means[band] = Double.isNaN(rho)
                    ? thin(band, given)
                    : new Particles(mean(band, extinction) / (1 - omega * g * g), omega, g);
        }
        return means;
    }

    private Particles[] sample(IntFunction<Particles> optics) {
        Particles[] given = new Particles[sampleCount];
        for (int i : needed) {
            given[i] = optics.apply(i);
        }
        return given;
    }

    private Particles thin(int band, Particles[] given) {
        double extinction = 0;
        double scattering = 0;
        double moment = 0;
        for (int k = 0; k < samples[band].length; k++) {
            Particles sample = given[samples[band][k]];
            double part = weights[band][k] * sample.massExtinction();
            extinction += part;
            scattering += part * sample.albedo();
            moment += part * sample.albedo() * sample.asymmetry();
        }
        return new Particles(
                extinction, extinction == 0 ? 0 : scattering / extinction, scattering == 0 ? 0 : moment / scattering);
    }

    private double mean(int band, double[] values) {
        double sum = 0;
        for (int k = 0; k < samples[band].length; k++) {
            sum += weights[band][k] * values[samples[band][k]];
        }
        return sum;
    }
}
