package io.actino.particles;

import io.actino.api.CloudOptics;
import io.actino.particles.internal.spheres.Spheres;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The sizes of many particles, described by their effective radius, which is the mean radius weighted by projected
 * area (Hansen and Travis 1974). Radii are in metres.
 *
 * <p>Means are sums over radii 1% apart. Sampling the resonances of clear spheres leaves a noise of 0.15% in the
 * scattering and 0.0015 in the asymmetry, and of 3% in the absorption at k = 10⁻⁴.
 */
public final class SizeDistribution {
    private static final double MICROMETRE = 1e-6;
    private static final double STEP = 0.01;
    private static final double LEAST_SHARE = 1e-8;

    private final double effectiveRadius;
    private final double step;
    private final double logOfMode;
    private final DoubleUnaryOperator logOfArea;

    /** Takes the logarithm of the area per unit of ln s, as a function of ln s, with s = r/rₑ. Its peak is 0. */
    private SizeDistribution(double effectiveRadius, double spread, double logOfMode, DoubleUnaryOperator logOfArea) {
        require(effectiveRadius > 0 && effectiveRadius <= 0.1, "radius", effectiveRadius, "up to 0.1, in metres");
        this.effectiveRadius = effectiveRadius;
        this.step = Math.min(STEP, spread / 4);
        this.logOfMode = logOfMode;
        this.logOfArea = logOfArea;
    }

    /** Returns a gamma distribution with an effective variance from 10⁻⁶ to 0.45. Clouds have 0.1 to 0.2. */
    public static SizeDistribution gamma(double effectiveRadius, double variance) {
        require(variance >= 1e-6 && variance <= 0.45, "effective variance", variance, "1e-6 to 0.45");
        return new SizeDistribution(
                effectiveRadius, Math.sqrt(variance), 0, logS -> (logS + 1 - Math.exp(logS)) / variance);
    }

    /** Returns a lognormal distribution with a geometric standard deviation from 1.001 to 3. */
    public static SizeDistribution lognormal(double effectiveRadius, double deviation) {
        require(deviation >= 1.001 && deviation <= 3, "geometric standard deviation", deviation, "1.001 to 3");
        double spread = Math.log(deviation);
        double mode = -0.5 * spread * spread;
        return new SizeDistribution(
                effectiveRadius, spread, mode, logS -> -0.5 * (logS - mode) * (logS - mode) / (spread * spread));
    }

    /** Returns a lognormal distribution from the median radius by number, as tables of aerosol give it. */
    public static SizeDistribution lognormalOfMedian(double medianRadius, double deviation) {
        double spread = Math.log(deviation);
        return lognormal(medianRadius * Math.exp(2.5 * spread * spread), deviation);
    }

    /** Returns the effective radius, m. */
    public double effectiveRadius() {
        return effectiveRadius;
    }

    /**
     * Returns the optics of a unit mass of homogeneous spheres. Size parameters above 2000 are taken in the limit of
     * rays, which is within 0.5% in scattering and 3% in absorption there.
     *
     * @param wavelength m
     * @param density the density of their material, kg m⁻³
     */
    public CloudOptics.Particles optics(RefractiveIndex index, double wavelength, double density) {
        return mean(new Spheres(index, wavelength)).perMass(effectiveRadius, density);
    }

    /** Returns the mean, weighted by area, of the efficiencies that a function gives for each radius. */
    public Efficiencies mean(DoubleFunction<Efficiencies> ofRadius) {
        // The radii do not depend on the effective radius, so one set of efficiencies serves a whole table.
        double logRadius = Math.log(effectiveRadius / MICROMETRE);
        long j = Math.round((logRadius + logOfMode) / step);
        while (share((j - 1) * step - logRadius) >= LEAST_SHARE) {
            j--;
        }
        double area = 0;
        double scattering = 0;
        double absorption = 0;
        double moment = 0;
        for (double share; (share = share(j * step - logRadius)) >= LEAST_SHARE; j++) {
            Efficiencies one = ofRadius.apply(MICROMETRE * Math.exp(j * step));
            area += share;
            scattering += share * one.scattering();
            absorption += share * one.absorption();
            moment += share * one.scattering() * one.asymmetry();
        }
        return new Efficiencies(scattering / area, absorption / area, scattering > 0 ? moment / scattering : 0);
    }

    private double share(double logS) {
        return Math.exp(logOfArea.applyAsDouble(logS));
    }

    private static void require(boolean holds, String what, double value, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "A size distribution's " + what + " cannot be " + value + "; expected " + expected);
        }
    }
}
