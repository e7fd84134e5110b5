/**
 * JUnit 5 tests for plugins: {@link io.actino.testkit.PartContract} runs the contract of a part's kind, and {@link
 * io.actino.testkit.Reference} holds a configuration to the fluxes of another code.
 */
package io.actino.testkit;
