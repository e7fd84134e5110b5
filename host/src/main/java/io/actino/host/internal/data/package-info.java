/** Keeps the data sets, and gets them. It is the only code in Actino that opens a connection. */
package io.actino.host.internal.data;
