package io.actino.particles.internal.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** The ways in which equal spheres, the monomers, stick together at random. Lengths are in monomer radii. */
public enum Growth {
    /** Monomers arrive singly along straight lines, which makes a compact aggregate. */
    BALLISTIC,
    /** Monomers arrive singly by random walks, which makes branches (Witten and Sander 1981). */
    DIFFUSION_LIMITED,
    /** Clusters of equal size collide along straight lines. This is the most open kind, and most like fresh soot. */
    CLUSTER_CLUSTER;

    private static final double SHORTEST_STEP = 0.25;
    private static final double LOST = 100;
    private static final List<Vector> MONOMER = List.of(Vector.ORIGIN);

    /** Returns its name in the configuration. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the centres of so many monomers, about their centroid. */
    public List<Vector> grow(int monomers, Random random) {
        if (this == CLUSTER_CLUSTER && monomers > 1) {
            List<Vector> target = grow(monomers / 2, random);
            return joined(target, fire(grow(monomers - monomers / 2, random), target, random));
        }
        List<Vector> cluster = MONOMER;
        while (cluster.size() < monomers) {
            cluster = joined(cluster, this == BALLISTIC ? fire(MONOMER, cluster, random) : walk(cluster, random));
        }
        return cluster;
    }

    /** Fires one cluster at another, from any direction and anywhere across it, until it hits. */
    private static List<Vector> fire(List<Vector> projectile, List<Vector> target, Random random) {
        double reach = 2 + farthest(projectile) + farthest(target);
        while (true) {
            Vector.Frame frame = Vector.Frame.at(2 * random.nextDouble() - 1, 2 * Math.PI * random.nextDouble());
            double across = 2 * random.nextDouble() - 1;
            double above = 2 * random.nextDouble() - 1;
            Vector start = frame.polar()
                    .times(across)
                    .plus(frame.azimuthal().times(above))
                    .minus(frame.direction())
                    .times(reach);
            double flight = Double.POSITIVE_INFINITY;
            for (Vector centre : projectile) {
                flight = Math.min(flight, contact(start.plus(centre), frame.direction(), target));
            }
            if (Double.isFinite(flight)) {
                return moved(projectile, start.plus(frame.direction().times(flight)));
            }
        }
    }

    /** Walks a monomer until it touches. Each step is as long as the gap to the cluster, which it so cannot cross. */
    private static List<Vector> walk(List<Vector> cluster, Random random) {
        double reach = 2 + farthest(cluster);
        Vector at = Vector.random(random).times(reach + 1);
        while (true) {
            double gap = Double.POSITIVE_INFINITY;
            for (Vector centre : cluster) {
                gap = Math.min(gap, centre.minus(at).length() - 2);
            }
            Vector direction = Vector.random(random);
            double flight = gap < SHORTEST_STEP ? contact(at, direction, cluster) : Double.POSITIVE_INFINITY;
            if (flight <= SHORTEST_STEP) {
                return List.of(at.plus(direction.times(flight)));
            }
            at = at.plus(direction.times(Math.max(gap, SHORTEST_STEP)));
            if (at.length() > LOST * reach) {
                at = Vector.random(random).times(reach + 1);
            }
        }
    }

    /** Returns how far a monomer moves before it touches the cluster, or infinity if it misses. */
    private static double contact(Vector from, Vector direction, List<Vector> cluster) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Vector centre : cluster) {
            Vector toCentre = centre.minus(from);
            double ahead = toCentre.dot(direction);
            double discriminant = 4 - toCentre.dot(toCentre) + ahead * ahead;
            if (ahead > 0 && discriminant >= 0) {
                nearest = Math.min(nearest, ahead - Math.sqrt(discriminant));
            }
        }
        return nearest;
    }

    private static List<Vector> joined(List<Vector> one, List<Vector> other) {
        return centred(Stream.concat(one.stream(), other.stream()).toList());
    }

    /** Returns the centres as seen from their centroid. */
    static List<Vector> centred(List<Vector> centres) {
        return moved(
                centres, centres.stream().reduce(Vector.ORIGIN, Vector::plus).times(-1.0 / centres.size()));
    }

    private static List<Vector> moved(List<Vector> centres, Vector shift) {
        List<Vector> moved = new ArrayList<>(centres);
        moved.replaceAll(shift::plus);
        return moved;
    }

    /** Returns the distance of the farthest centre from the origin. */
    static double farthest(List<Vector> centres) {
        return centres.stream().mapToDouble(Vector::length).max().orElse(0);
    }
}
