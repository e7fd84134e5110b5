package io.actino.api;

import java.util.stream.IntStream;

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

    /** The one-value form of cloud optics. Implement it beside {@link LiquidOptics} or {@link IceOptics}. */
    interface Simple extends CloudOptics {
        /** Returns the optics at a band's mean wavelength and an effective radius, both in metres. */
        Particles optics(double wavelength, double radius);

        @Override
        default OpticsModel<Condensate> modelFor(Spectrum wanted) {
            double[] wavelengths = IntStream.range(0, wanted.size())
                    .mapToDouble(wanted::wavelength)
                    .toArray();
            return new OpticsModel<>(wanted, (size, cloud, result) -> {
                for (int band = 0; band < wavelengths.length; band++) {
                    for (int i = 0; i < size; i++) {
                        Particles particles = optics(wavelengths[band], cloud.radius()[i]);
                        result.depth(band)[i] = particles.massExtinction() * cloud.waterPath()[i];
                        result.albedo(band)[i] = particles.albedo();
                        result.asymmetry(band)[i] = particles.asymmetry();
                    }
                }
            });
        }
    }
}
