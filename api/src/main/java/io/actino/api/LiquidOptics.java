package io.actino.api;

/** The optics of cloud droplets. */
@Kind("liquid-optics")
public interface LiquidOptics extends CloudOptics {}
