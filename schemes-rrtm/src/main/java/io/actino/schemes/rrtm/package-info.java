/**
 * RRTM_LW and RRTM_SW in their reduced form RRTMG (Mlawer et al. 1997; Iacono et al. 2008). No band has code of its own:
 * a band is a list of terms in a table, and each term is a few rows of AER's coefficients, each times one number.
 */
package io.actino.schemes.rrtm;
