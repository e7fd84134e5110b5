package io.actino.api;

import java.util.List;

/** Planck's function integrated over wavenumber. */
public final class BlackBody {
    /** The sun's effective temperature, K. */
    static final double SUN = 5777;

    /** One over the integral of x³/(eˣ − 1) from zero to infinity. */
    private static final double NORM = 15 / Math.pow(Math.PI, 4);

    private BlackBody() {}

    /** Returns the flux, W m⁻², that a black body at a temperature (K) emits in some intervals (cm⁻¹). */
    public static double flux(List<Range> intervals, double temperature) {
        double scale = Constants.SECOND_RADIATION_CONSTANT / temperature;
        double share = 0;
        for (Range interval : intervals) {
            share += shareAbove(scale * interval.min()) - shareAbove(scale * interval.max());
        }
        return share * Constants.STEFAN_BOLTZMANN * Math.pow(temperature, 4);
    }

    /** Returns the share of the emission at x = hcν/kT and above, by whichever series converges quickly. */
    private static double shareAbove(double x) {
        double square = x * x;
        if (x < 0.5) {
            double even = 1.0 / 60 - square * (1.0 / 5040 - square * (1.0 / 272_160 - square / 13_305_600));
            return 1 - NORM * x * square * (1.0 / 3 - x / 8 + square * even);
        }
        double ratio = Math.exp(-x);
        double sum = 0;
        double power = ratio;
        for (int n = 1; power > 1e-15 * ratio; n++) {
            double inverse = 1.0 / n;
            sum += power * inverse * (x * square + inverse * (3 * square + 6 * inverse * (x + inverse)));
            power *= ratio;
        }
        return NORM * sum;
    }
}
