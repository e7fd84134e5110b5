package io.actino.api;

/** The effective radius of ice crystals. */
@Kind("ice-radius")
public interface IceRadius extends ParticleSize {}
