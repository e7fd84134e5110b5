/** The scheme {@code ecckd}: gas optics from ecCKD definition files, and cloud optics from scattering tables. */
package io.actino.schemes.ckd;
