/**
 * All that Spark's own class loader sees of Actino. It may name only the JDK, Spark and Hadoop, so what passes through
 * it is bytes. The rest of Actino has a loader of its own, and so its own Guava and Guice, whichever a cluster has.
 */
package io.actino.spark.internal.shell;
