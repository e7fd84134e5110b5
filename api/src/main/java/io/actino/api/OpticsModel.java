package io.actino.api;

/**
 * A way to compute optical properties, and the bands in which it gives them.
 *
 * @param <M> the matter whose properties it gives
 * @param spectrum the bands
 * @param kernel the computation
 */
public record OpticsModel<M>(Spectrum spectrum, Kernel<M> kernel) {
    /**
     * Computes optical properties for a row.
     *
     * @param <M> the matter whose properties it gives
     */
    @FunctionalInterface
    public interface Kernel<M> {
        /** Sets all three properties of the first {@code size} layers, in every band. */
        void compute(int size, M matter, OpticalProperties result);

        /** Does the same with a row of bands for each layer. By default it turns {@link #compute}'s result round. */
        default void computeRows(int size, M matter, OpticalRows result) {
            result.set(size, matter, this);
        }
    }

    /**
     * Returns a kernel that gives the properties in other bands. Extinction, scattering and scattering times asymmetry
     * are each averaged by spectral overlap, weighted by the source. The kernel is for one thread.
     */
    public Kernel<M> in(Spectrum wanted) {
        return wanted.equals(spectrum) ? kernel : new RemappedOptics<>(this, wanted);
    }
}
