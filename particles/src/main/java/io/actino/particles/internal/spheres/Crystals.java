package io.actino.particles.internal.spheres;

import io.actino.particles.Efficiencies;
import io.actino.particles.Mie;
import io.actino.particles.RefractiveIndex;
import io.actino.particles.SizeDistribution;
import java.util.HashMap;
import java.util.Map;

/**
 * Rough crystals of ice at one wavelength. Below 4 µm they absorb by geometric optics, and scatter with the asymmetry
 * of Fu (2007, J. Atmos. Sci. 64, 4140–4150). From 4 µm on they are spheres of the same volume over projected area
 * (Grenfell and Warren 1999).
 */
public final class Crystals {
    /** The density of ice, kg m⁻³. */
    public static final double DENSITY = 917;

    private static final double THERMAL = 4e-6;

    /** Light travels n² ≈ 1.7 times its unrefracted path in an irregular grain, but 1.25 times in a sphere. */
    private static final double LONGER_PATH = 1.35;

    /** The wavelength in µm from which a row holds, then Fu's c₀ to c₂ for columns and p₀ to p₂ for plates. */
    private static final double[][] FU = {
        {0, 0.7938904, -0.3987320, 0.1349959, 0.5292852, 0.1140557, 0.003165543},
        {0.70, 0.8030084, -0.3723287, 0.1115697, 0.5425909, 0.1143152, 0.002014810},
        {1.41, 0.8513932, -0.3924784, 0.09853958, 0.5601598, 0.1143814, 0.001780838},
        {1.90, 0.8692241, -0.3259404, 0.05557793, 0.6023407, 0.1071238, 0.0006987734},
        {2.50, 0.7085850, 0.04429054, -0.1233493, 0.6473899, 0.1353873, -0.01882932},
        {3.50, 0.6412701, -0.1726586, 0, 0.4634944, 0.1914431, -0.02277872}
    };

    /** A wavelength that rounding has put just below the start of a row belongs to that row. */
    private static final double ROUNDING = 1 + 1e-9;

    private final RefractiveIndex index;
    private final double wavelength;
    private final Spheres spheres;
    private final Map<Double, Efficiencies> rays = new HashMap<>();

    public Crystals(RefractiveIndex index, double wavelength) {
        this.index = index;
        this.wavelength = wavelength;
        spheres = new Spheres(index, wavelength);
    }

    /** Returns the mean efficiencies of crystals whose width is so many times their length. */
    public Efficiencies mean(SizeDistribution sizes, double aspect) {
        if (wavelength * ROUNDING >= THERMAL) {
            return sizes.mean(spheres);
        }
        double absorption =
                sizes.mean(radius -> rays.computeIfAbsent(radius, this::trace)).absorption();
        double scattering = 2 - absorption;
        double undiffracted = asymmetryWithoutDiffraction(aspect);
        return new Efficiencies(scattering, absorption, undiffracted + (1 - undiffracted) / scattering);
    }

    private Efficiencies trace(double radius) {
        return Rays.sphere(
                Mie.sizeParameter(radius, wavelength),
                new RefractiveIndex(index.real(), LONGER_PATH * index.imaginary()));
    }

    private double asymmetryWithoutDiffraction(double aspect) {
        double[] fit = FU[0];
        for (double[] row : FU) {
            if (1e6 * wavelength * ROUNDING >= row[0]) {
                fit = row;
            }
        }
        double log = Math.log(aspect);
        return aspect <= 1 ? fit[1] + aspect * (fit[2] + aspect * fit[3]) : fit[4] + log * (fit[5] + log * fit[6]);
    }
}
