package io.actino.api;

/** The optics of ice cloud. */
@Kind("ice-optics")
public interface IceOptics extends CloudOptics {}
