package io.actino.particles.internal.snow;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/**
 * The albedo of a stack of layers at a row of wavelengths, built from the ground up, in four-stream discrete ordinates (Liou,
 * Fu and Ackerman 1988) with δ-M scaling (Wiscombe 1977). A flux is a pair, one number for each stream.
 *
 * <p>Without sources, up plus down has the derivative O(up − down) in optical depth, and up minus down has E(up + down).
 * A layer follows from a function of H = OE, which its two eigenvalues give without any eigenvectors.
 */
class FourStreamStack {
    // The streams' cosines (double Gauss), which are also their shares of an isotropic flux.
    private static final double LOW = 0.5 * (1 - 1 / Math.sqrt(3));
    private static final double HIGH = 0.5 * (1 + 1 / Math.sqrt(3));

    /** Turns 0/0 into its limit in an empty or a clear layer. */
    private static final double TINY = 1e-30;

    private static final double RESONANCE = 1e-8;
    private static final double DETUNING = 1 - 1e-7;

    private record Pair(double x, double y) {
        Pair plus(double factor, Pair v) {
            return new Pair(x + factor * v.x, y + factor * v.y);
        }

        Pair times(double factor) {
            return new Pair(factor * x, factor * y);
        }
    }

    private record Matrix(double xx, double xy, double yx, double yy) {
        Matrix times(Matrix m) {
            return new Matrix(
                    xx * m.xx + xy * m.yx, xx * m.xy + xy * m.yy, yx * m.xx + yy * m.yx, yx * m.xy + yy * m.yy);
        }

        Pair times(Pair v) {
            return new Pair(xx * v.x + xy * v.y, yx * v.x + yy * v.y);
        }

        Matrix plus(double factor, Matrix m) {
            return new Matrix(xx + factor * m.xx, xy + factor * m.xy, yx + factor * m.yx, yy + factor * m.yy);
        }

        /** Returns aI + bM. */
        Matrix shifted(double a, double b) {
            return new Matrix(a + b * xx, b * xy, b * yx, a + b * yy);
        }

        double determinant() {
            return xx * yy - xy * yx;
        }

        Matrix inverse() {
            double scale = 1 / determinant();
            return new Matrix(scale * yy, -scale * xy, -scale * yx, scale * xx);
        }
    }

    final int size;

    // The albedo matrix A of all that lies below, and the flux b that it returns of a unit beam.
    final double[] axx;
    final double[] axy;
    final double[] ayx;
    final double[] ayy;
    final double[] bx;
    final double[] by;

    FourStreamStack(int size) {
        this.size = size;
        axx = new double[size];
        axy = new double[size];
        ayx = new double[size];
        ayy = new double[size];
        bx = new double[size];
        by = new double[size];
    }

    /** Starts from a Lambertian ground. */
    void ground(double[] direct, double[] diffuse) {
        for (@Lane int i = 0; i < size; i++) {
            axx[i] = LOW * diffuse[i];
            axy[i] = LOW * diffuse[i];
            ayx[i] = HIGH * diffuse[i];
            ayy[i] = HIGH * diffuse[i];
            bx[i] = LOW * direct[i];
            by[i] = HIGH * direct[i];
        }
    }

    /** Lays a layer on top, given its optical depths of absorption and scattering, its asymmetry and the sun's cosine. */
    void add(double[] absorptions, double[] scatterings, double[] asymmetries, double sun) {
        for (@Lane int i = 0; i < size; i++) {
            double absorption = absorptions[i];
            double scattering = scatterings[i];
            double g = asymmetries[i];
            double peak = g * g * g * g;
            double depth = absorption + scattering * (1 - peak) + TINY;
            double perDepth = 1 / depth;
            double c0 = scattering * perDepth * (1 - peak);
            double c1 = scattering * perDepth * 3 * (g - peak);
            double c2 = scattering * perDepth * 5 * (g * g - peak);
            double c3 = scattering * perDepth * 7 * (g * g * g - peak);
            Matrix even = exchange(evenPhase(c0, c2, LOW), evenPhase(c0, c2, HIGH));
            Matrix odd = exchange(oddPhase(c1, c3, LOW), oddPhase(c1, c3, HIGH));
            Matrix coupling = odd.times(even);

            // The determinant comes from its factors, which keeps the faint absorption of clean ice.
            double determinant = 6 * absorption * perDepth * (1 - 3.0 / 16 * c2) * odd.determinant();
            double mean = 0.5 * (coupling.xx + coupling.yy);
            double large = mean + Math.sqrt(mean * mean - determinant);
            double small = determinant / large;

            // Φ = tanh(x)/x for the matrix x = (τ/2)√H, and the responses V and W to the sum and difference of the
            // sides.
            double smallPhi = tanhOverArgument(0.5 * depth * Math.sqrt(small));
            double slope = (tanhOverArgument(0.5 * depth * Math.sqrt(large)) - smallPhi) / (large - small);
            Matrix phi = coupling.shifted(smallPhi - slope * small, slope);
            Matrix symmetric = even.times(phi).shifted(1, 0.5 * depth).inverse();
            Matrix antisymmetric = phi.times(odd).shifted(1, 0.5 * depth).inverse();

            // The sum u and difference v of the diffuse fluxes that would accompany the beam in an endless layer.
            double offResonance = Math.min(Math.abs(1 - large * sun * sun), Math.abs(1 - small * sun * sun));
            double mu = offResonance < RESONANCE ? DETUNING * sun : sun;
            Pair e = evenPhase(c0, c2, mu);
            Pair u = coupling.shifted(-1, mu * mu)
                    .inverse()
                    .times(oddPhase(c1, c3, mu).plus(mu, odd.times(e)));
            Pair v = e.plus(-mu, even.times(u));
            Pair up = u.plus(1, v).times(0.5);
            Pair down = u.plus(-1, v).times(0.5);

            // The layer's R and T for diffuse light, and what it makes of a unit beam: t₀ unscattered, r up and t down.
            Matrix r = symmetric.plus(-1, antisymmetric);
            Matrix t = symmetric.plus(1, antisymmetric).shifted(-1, 1);
            double beam = KernelMath.transmittance(depth / mu);
            Pair sentUp = up.plus(-1, r.times(down)).plus(-beam, t.times(up));
            Pair sentDown = down.times(beam).plus(-1, t.times(down)).plus(-beam, r.times(up));

            // With d = (I − RA)⁻¹, A becomes R + TAdT, and b becomes r + T[t₀b + Ad(t₀Rb + t)].
            Matrix below = new Matrix(axx[i], axy[i], ayx[i], ayy[i]);
            Pair returned = new Pair(beam * bx[i], beam * by[i]);
            Matrix echo = below.times(r.times(below).shifted(1, -1).inverse());
            Matrix a = r.plus(1, t.times(echo).times(t));
            Pair b = sentUp.plus(1, t.times(returned.plus(1, echo.times(sentDown.plus(1, r.times(returned))))));
            axx[i] = a.xx;
            axy[i] = a.xy;
            ayx[i] = a.yx;
            ayy[i] = a.yy;
            bx[i] = b.x;
            by[i] = b.y;
        }
    }

    /** Gives the albedo of the stack for the beam, and for isotropic light. */
    void albedo(double[] direct, double[] diffuse) {
        for (@Lane int i = 0; i < size; i++) {
            direct[i] = Math.min(Math.max(bx[i] + by[i], 0), 1);
            diffuse[i] = Math.min(Math.max((axx[i] + ayx[i]) * LOW + (axy[i] + ayy[i]) * HIGH, 0), 1);
        }
    }

    /** Returns the even part of the scattering from the cosine μ into each stream. */
    private static Pair evenPhase(double c0, double c2, double mu) {
        double second = c2 * legendre2(mu);
        return new Pair(0.5 * (c0 + second * legendre2(LOW)), 0.5 * (c0 + second * legendre2(HIGH)));
    }

    private static Pair oddPhase(double c1, double c3, double mu) {
        double third = c3 * legendre3(mu);
        return new Pair(
                0.5 * (c1 * mu * LOW + third * legendre3(LOW)), 0.5 * (c1 * mu * HIGH + third * legendre3(HIGH)));
    }

    /** Returns (δᵢⱼ − pᵢ(μⱼ))/μⱼ, from the scattering p out of each stream. */
    private static Matrix exchange(Pair fromLow, Pair fromHigh) {
        return new Matrix(
                (1 - fromLow.x) * (1 / LOW),
                -fromHigh.x * (1 / HIGH),
                -fromLow.y * (1 / LOW),
                (1 - fromHigh.y) * (1 / HIGH));
    }

    private static double legendre2(double mu) {
        return 1.5 * mu * mu - 0.5;
    }

    private static double legendre3(double mu) {
        return mu * (2.5 * mu * mu - 1.5);
    }

    /** With a = 1 − exp(−2x), which is accurate however small x is, tanh x = a/(2 − a). */
    private static double tanhOverArgument(double x) {
        double twice = 2 * x + TINY;
        double a = KernelMath.absorptance(twice);
        return a / ((1 - 0.5 * a) * twice);
    }
}
