package io.actino.api;

/** Gives the effective radius of one phase of cloud where the input does not. */
public interface ParticleSize extends Part {
    /**
     * Gives the effective radius for a row of layers that hold this phase.
     *
     * @param waterContent the phase's mass per volume of cloud, kg m⁻³, positive
     * @param radius the result, m
     */
    void radius(Layers layers, double[] waterContent, double[] radius);

    /** Returns whether this radius is used even when the input gives one. */
    default boolean overridesInput() {
        return false;
    }

    /** The one-value form of a particle size. Implement it beside {@link LiquidRadius} or {@link IceRadius}. */
    interface Simple extends ParticleSize {
        /** Returns the effective radius, m, at a pressure (Pa), temperature (K) and in-cloud water content (kg m⁻³). */
        double radius(double pressure, double temperature, double waterContent);

        @Override
        default void radius(Layers layers, double[] waterContent, double[] radius) {
            double[] pressure = layers.pressure();
            double[] temperature = layers.temperature();
            for (int i = 0; i < layers.size(); i++) {
                radius[i] = radius(pressure[i], temperature[i], waterContent[i]);
            }
        }
    }
}
