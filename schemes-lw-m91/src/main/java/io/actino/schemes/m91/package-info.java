/**
 * The emissivity method of Morcrette, Smith and Fouquart (1986), with the schemes M91 and G00. It declares two kinds of
 * part of its own, {@link io.actino.schemes.m91.Continuum} and {@link io.actino.schemes.m91.SurfaceTerm}.
 */
package io.actino.schemes.m91;
