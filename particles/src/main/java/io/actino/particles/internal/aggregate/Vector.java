package io.actino.particles.internal.aggregate;

import java.util.Random;

/** A position or a direction in space. */
public record Vector(double x, double y, double z) {
    static final Vector ORIGIN = new Vector(0, 0, 0);

    /** Returns a unit vector of which every direction is equally likely. */
    static Vector random(Random random) {
        return Frame.at(2 * random.nextDouble() - 1, 2 * Math.PI * random.nextDouble())
                .direction();
    }

    /** A direction, and the two unit vectors across it along which its polar angle and its azimuth grow. */
    record Frame(Vector direction, Vector polar, Vector azimuthal) {
        /** Uses strict functions, so that a seed grows the same aggregate on every machine. */
        static Frame at(double cosine, double azimuth) {
            double sine = Math.sqrt(1 - cosine * cosine);
            double c = StrictMath.cos(azimuth);
            double s = StrictMath.sin(azimuth);
            return new Frame(
                    new Vector(sine * c, sine * s, cosine),
                    new Vector(cosine * c, cosine * s, -sine),
                    new Vector(-s, c, 0));
        }
    }

    Vector plus(Vector v) {
        return new Vector(x + v.x, y + v.y, z + v.z);
    }

    Vector minus(Vector v) {
        return new Vector(x - v.x, y - v.y, z - v.z);
    }

    Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    Vector cross(Vector v) {
        return new Vector(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    double dot(Vector v) {
        return x * v.x + y * v.y + z * v.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
