/** Runs the contract of a part's kind as JUnit 5 tests. Start with {@link io.actino.testkit.PartContract}. */
package io.actino.testkit;
