package io.actino.api;

import io.actino.api.internal.CloudOpticsContract;

/** The optics of cloud droplets. */
@Kind(value = "liquid-optics", contract = CloudOpticsContract.class)
public interface LiquidOptics extends CloudOptics {}
