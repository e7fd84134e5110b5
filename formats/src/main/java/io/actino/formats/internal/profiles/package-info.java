/**
 * The one path from profiles on levels to columns of layers. A reader gives only what its file says: {@link
 * io.actino.formats.internal.profiles.Heading}s and raw numbers. Names, units, order, completion and layers are settled
 * here, alike for every format.
 */
package io.actino.formats.internal.profiles;
