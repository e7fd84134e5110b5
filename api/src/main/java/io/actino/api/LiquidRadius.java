package io.actino.api;

import io.actino.api.internal.ParticleSizeContract;

/** The effective radius of cloud droplets. */
@Kind(value = "liquid-radius", contract = ParticleSizeContract.class)
public interface LiquidRadius extends ParticleSize {}
