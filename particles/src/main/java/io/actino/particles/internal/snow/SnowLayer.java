package io.actino.particles.internal.snow;

/**
 * A uniform layer of snow.
 *
 * @param radius the grains' effective radius, m
 * @param mass kg m⁻²
 * @param soot its mass over that of the ice
 * @param dust likewise
 * @param inside the share of the soot and dust that lies within the grains
 */
public record SnowLayer(double radius, double mass, double soot, double dust, double inside) {}
