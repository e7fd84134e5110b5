package io.actino.api;

/** The optical properties of one phase of cloud, from its water path and effective radius. */
public interface CloudOptics extends Part {
    /**
     * Returns the model to use with a solver's bands; a solver asks once. The model may be in those bands or in any
     * others, from which it is then remapped.
     */
    OpticsModel<Condensate> modelFor(Spectrum wanted);

    /** Returns the effective radii, m, for which the optics hold. Others are limited to them, and the user is told. */
    default Range radiusRange() {
        return new Range(0, Double.MAX_VALUE);
    }

    /**
     * Returns the factor by which the emissivity method strengthens the cloud's absorption for the downward flux, to
     * mimic its reflection of warm radiation from below. Other solvers do not use it.
     */
    default double downwardEnhancement() {
        return 1;
    }

    /**
     * The optics of a unit mass of particles.
     *
     * @param massExtinction extinction cross-section per mass, m² kg⁻¹
     * @param albedo single-scattering albedo
     * @param asymmetry asymmetry factor
     */
    record Particles(double massExtinction, double albedo, double asymmetry) {}

    /**
     * The one-value form of cloud optics, for a formula or a table. Implement it beside {@link LiquidOptics} or
     * {@link IceOptics}. Actino takes its {@linkplain BandAverage#thick mean} over each of a solver's bands.
     */
    interface Simple extends CloudOptics {
        /** Returns the optics at a wavelength and an effective radius, both in metres. */
        Particles optics(double wavelength, double radius);

        /**
         * Returns a table's wavelengths, m, in order. {@link #optics} is then asked only at these. By default there are
         * none, and it is asked from 0.2 to 100 µm in steps of 2%, as far as the bands need.
         */
        default double[] wavelengths() {
            return new double[0];
        }

        /**
         * Returns a table's rising effective radii, m. {@link #optics} is then asked only at these, and the band means
         * are linear between them. By default there are none, and it is asked in steps of 0.5%.
         */
        default double[] radii() {
            return new double[0];
        }

        @Override
        default Range radiusRange() {
            double[] radii = radii();
            // The margin keeps a radius at the end of a table of 32-bit numbers from being reported as beyond it.
            return radii.length == 0
                    ? CloudOptics.super.radiusRange()
                    : new Range(radii[0] * (1 - 1e-5), radii[radii.length - 1] * (1 + 1e-5));
        }

        @Override
        default OpticsModel<Condensate> modelFor(Spectrum wanted) {
            return new OpticsModel<>(wanted, new SampledOptics(this, wanted));
        }
    }
}
