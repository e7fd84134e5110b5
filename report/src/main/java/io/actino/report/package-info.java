/** A comparison as tables and one offline HTML page. {@link io.actino.report.Report} is the way in. */
package io.actino.report;
