/** The library's front door: {@link io.actino.host.Actino} turns a configuration and columns into fluxes. */
package io.actino.host;
