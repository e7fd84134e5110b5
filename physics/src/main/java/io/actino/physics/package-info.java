/** What the author of a solver may reuse: a column's cloud, its overlap, and exponentials for whole rows. */
package io.actino.physics;
