package io.actino.spark.internal.job;

import io.actino.host.internal.slices.PortableExperiment;
import java.io.Serializable;

/** All that an executor needs to take part in the driver's experiment. */
record Job(PortableExperiment experiment, ShippedFiles shipped, String output, Format format) implements Serializable {}
