/**
 * The contracts that Actino's host defines and its plugins implement: columns in, fluxes out, and the kinds of part.
 *
 * <p>Everything is in SI units and double precision, and profiles start at the top of the atmosphere. A column of N
 * layers has N + 1 interfaces; layer k lies between interfaces k and k + 1. The one exception to SI is the wavenumber,
 * which is in cm⁻¹.
 *
 * <p>A <em>row</em> is an array of independent values, of which only the first {@code size} count. Parts are called
 * for rows, so that swapping one costs next to nothing. Arrays handed to a part are lent: it writes only to those
 * named as results, and keeps none.
 *
 * <p>Start with {@link io.actino.api.Plugin}.
 */
package io.actino.api;
