/** The solution of the two-stream equations in one layer, which several solvers share. */
package io.actino.physics.internal.twostream;
