/**
 * The optics of spheres from their refractive indices, for the authors of plugins. Lengths are in metres.
 *
 * <pre>{@code
 * RefractiveIndex water = Material.named("water").at(0.55e-6);
 * CloudOptics.Particles cloud = SizeDistribution.gamma(10e-6, 0.2).optics(water, 0.55e-6, 1000);
 * }</pre>
 */
package io.actino.particles;
