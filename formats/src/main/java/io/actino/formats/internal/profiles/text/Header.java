package io.actino.formats.internal.profiles.text;

import io.actino.formats.internal.profiles.Heading;
import java.util.List;

/**
 * How a table is laid out.
 *
 * @param headings its columns
 * @param separator what stands between cells
 * @param line the line of its header, from 0, or −1 if it has none
 * @param firstRow the line of its first row of numbers
 */
record Header(List<Heading> headings, Separator separator, int line, int firstRow) {}
