package io.actino.api;

import io.actino.api.internal.CloudOpticsContract;

/** The optics of ice cloud. */
@Kind(value = "ice-optics", contract = CloudOpticsContract.class)
public interface IceOptics extends CloudOptics {}
