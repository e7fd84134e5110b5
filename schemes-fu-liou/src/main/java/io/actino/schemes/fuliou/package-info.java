/** The Fu-Liou-Gu scheme: the gas optics of Fu and Liou (1992), and the cloud and aerosol optics in its 18 bands. */
package io.actino.schemes.fuliou;
