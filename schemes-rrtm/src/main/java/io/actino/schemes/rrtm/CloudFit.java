package io.actino.schemes.rrtm;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Range;
import io.actino.api.Region;

/** The formulas that give cloud optics in one of RRTMG's bands, from that band's coefficients c and the radius. */
@SuppressWarnings("ImmutableEnumChecker") // A range is immutable.
enum CloudFit {
    /** Slingo (1989) for sunlight, and Lindner and Li (2000) for thermal radiation. */
    SLINGO("slingo_droplet_scattering_rrtm.nc", new Range(4.2e-6, 16.6e-6), new Range(2e-6, 40e-6)) {
        @Override
        Particles optics(Region region, double[] c, double radius) {
            double r = radius * MICROMETRES;
            if (region == Region.SHORTWAVE) {
                return limited(GRAMS * (c[0] + c[1] / r), polynomial(c, 2, 3, r), polynomial(c, 4, 5, r));
            }
            return limited(
                    GRAMS * (c[0] + c[1] * r + polynomial(c, 2, 4, 1 / r) / r),
                    c[5] + c[6] / r + r * polynomial(c, 7, 8, r),
                    c[9] + c[10] / r + r * polynomial(c, 11, 12, r));
        }
    },

    /** The Padé fits of SOCRATES (Edwards and Slingo 1996). */
    SOCRATES("socrates_droplet_scattering_rrtm.nc", new Range(1.2e-6, 50e-6), new Range(1.2e-6, 50e-6)) {
        @Override
        Particles optics(Region region, double[] c, double r) {
            return limited(
                    polynomial(c, 0, 2, r) / (1 + r * polynomial(c, 3, 5, r)),
                    polynomial(c, 6, 8, r) / (1 + r * polynomial(c, 9, 10, r)),
                    polynomial(c, 11, 13, r) / (1 + r * polynomial(c, 14, 15, r)));
        }
    },

    /** Fu (1996) for sunlight, and Fu et al. (1998) for thermal radiation, whose fit is unphysical below 7 µm. */
    FU("fu_ice_scattering_rrtm.nc", new Range(7e-6, 100e-6), new Range(7e-6, 100e-6)) {
        @Override
        Particles optics(Region region, double[] c, double radius) {
            double size = radius * MICROMETRES / RADIUS_PER_SIZE;
            if (region == Region.SHORTWAVE) {
                return limited(GRAMS * (c[0] + c[1] / size), polynomial(c, 2, 5, size), polynomial(c, 6, 9, size));
            }
            double extinction = GRAMS * polynomial(c, 0, 2, 1 / size);
            return limited(
                    extinction, GRAMS * polynomial(c, 3, 6, size) / (size * extinction), polynomial(c, 7, 10, size));
        }
    };

    private static final double MICROMETRES = 1e6;
    private static final double GRAMS = 1000;

    /** The effective radius over Fu's generalised effective size. */
    private static final double RADIUS_PER_SIZE = 0.64952;

    private static final Range ALBEDO = new Range(0, 1);

    /** Ice does reach 1 in the far infrared, where δ-scaling would then leave nothing to divide by. */
    private static final Range ASYMMETRY = new Range(0, 1 - 1e-12);

    final String file;

    private final Range solarRadii;
    private final Range thermalRadii;

    CloudFit(String file, Range solarRadii, Range thermalRadii) {
        this.file = file;
        this.solarRadii = solarRadii;
        this.thermalRadii = thermalRadii;
    }

    /** Returns the optics at an effective radius, m. */
    abstract Particles optics(Region region, double[] c, double radius);

    /** Returns the effective radii, m, for which the fit holds. */
    Range radii(Region region) {
        return region == Region.SHORTWAVE ? solarRadii : thermalRadii;
    }

    private static Particles limited(double extinction, double coAlbedo, double asymmetry) {
        return new Particles(extinction, ALBEDO.limit(1 - coAlbedo), ASYMMETRY.limit(asymmetry));
    }

    /** Returns c[first] + c[first + 1] x + … up to c[last]. */
    private static double polynomial(double[] c, int first, int last, double x) {
        double sum = c[last];
        for (int n = last - 1; n >= first; n--) {
            sum = sum * x + c[n];
        }
        return sum;
    }
}
