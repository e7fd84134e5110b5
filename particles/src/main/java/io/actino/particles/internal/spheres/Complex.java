package io.actino.particles.internal.spheres;

import io.actino.particles.RefractiveIndex;

/** A complex number. It has no special cases for infinities, so the compiler keeps it in registers. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex I = new Complex(0, 1);

    public static Complex of(RefractiveIndex index) {
        return new Complex(index.real(), index.imaginary());
    }

    /** Returns exp(i·angle). */
    public static Complex phase(double angle) {
        return new Complex(Math.cos(angle), Math.sin(angle));
    }

    public Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    public Complex plus(double x) {
        return new Complex(re + x, im);
    }

    public Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    public Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    public Complex times(double x) {
        return new Complex(re * x, im * x);
    }

    public Complex over(Complex z) {
        return times(z.inverse());
    }

    public Complex inverse() {
        double scale = 1 / norm();
        return new Complex(re * scale, -im * scale);
    }

    public Complex squared() {
        return times(this);
    }

    /** Returns the root with a real part of zero or more. */
    public Complex sqrt() {
        double larger = Math.sqrt(0.5 * (Math.sqrt(norm()) + Math.abs(re)));
        double smaller = larger == 0 ? 0 : 0.5 * im / larger;
        return re >= 0 ? new Complex(larger, smaller) : new Complex(Math.abs(smaller), Math.copySign(larger, im));
    }

    /** Returns the square of the modulus. */
    public double norm() {
        return re * re + im * im;
    }

    /** Returns the real part of this times the conjugate of another. */
    public double dot(Complex z) {
        return re * z.re + im * z.im;
    }
}
