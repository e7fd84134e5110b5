package io.actino.particles;

import io.actino.particles.internal.spheres.Complex;

/**
 * A refractive index m = n + ik, and the rules that give the index of a mixture.
 *
 * @param real n, which is positive
 * @param imaginary k, which is zero for a clear material and positive for one that absorbs
 */
public record RefractiveIndex(double real, double imaginary) {
    /** Checks the signs. */
    public RefractiveIndex {
        if (!(real > 0 && imaginary >= 0 && Double.isFinite(real + imaginary))) {
            throw new IllegalArgumentException("A refractive index cannot be n = " + real + ", k = " + imaginary
                    + "; expected m = n + ik with n above 0 and k of 0 or more");
        }
    }

    /** Returns this index as seen from inside a clear medium. Multiply the size parameter by the same real index. */
    public RefractiveIndex relativeTo(double medium) {
        return new RefractiveIndex(real / medium, imaginary / medium);
    }

    /** Returns the index of a solution of another material in this one, which is the mean by volume. */
    public RefractiveIndex dissolving(RefractiveIndex solute, double volumeFraction) {
        double f = fraction(volumeFraction);
        return new RefractiveIndex(f * solute.real + (1 - f) * real, f * solute.imaginary + (1 - f) * imaginary);
    }

    /** Returns the index of this material with separate inclusions, much smaller than the wavelength. */
    public RefractiveIndex maxwellGarnett(RefractiveIndex inclusions, double volumeFraction) {
        Complex host = Complex.of(this).squared();
        Complex guest = Complex.of(inclusions).squared();
        Complex beta = guest.minus(host).over(guest.plus(host.times(2))).times(fraction(volumeFraction));
        return ofPermittivity(host.times(beta.times(2).plus(1)).over(Complex.ONE.minus(beta)));
    }

    /** Returns the index of a mixture in which this material and another are on an equal footing. */
    public RefractiveIndex bruggeman(RefractiveIndex other, double volumeFraction) {
        double f = fraction(volumeFraction);
        Complex product = Complex.of(other).times(Complex.of(this));
        Complex b = Complex.of(other)
                .squared()
                .times(3 * f - 1)
                .plus(Complex.of(this).squared().times(2 - 3 * f));
        Complex root = b.squared().plus(product.squared().times(8)).sqrt();
        return ofPermittivity((root.over(product).re() > 0 ? b.plus(root) : b.minus(root)).times(0.25));
    }

    private static RefractiveIndex ofPermittivity(Complex permittivity) {
        Complex index = permittivity.sqrt();
        // Rounding can leave a clear mixture with a k just below zero.
        return new RefractiveIndex(index.re(), Math.max(index.im(), 0));
    }

    private static double fraction(double volumeFraction) {
        if (!(volumeFraction >= 0 && volumeFraction <= 1)) {
            throw new IllegalArgumentException("A volume fraction cannot be " + volumeFraction + "; expected 0 to 1");
        }
        return volumeFraction;
    }
}
