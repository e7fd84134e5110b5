package io.actino.api;

/** The effective radius of cloud droplets. */
@Kind("liquid-radius")
public interface LiquidRadius extends ParticleSize {}
