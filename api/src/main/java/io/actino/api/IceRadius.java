package io.actino.api;

import io.actino.api.internal.ParticleSizeContract;

/** The effective radius of ice crystals. */
@Kind(value = "ice-radius", contract = ParticleSizeContract.class)
public interface IceRadius extends ParticleSize {}
