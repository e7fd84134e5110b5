package io.actino.physics.internal.clouds;

import io.actino.api.AerosolOptics;
import io.actino.api.Catalog;
import io.actino.api.IceRadius;
import io.actino.api.LiquidRadius;
import io.actino.api.Overlap;
import io.actino.api.Plugin;

/** The parts that do not depend on the spectrum: overlap rules, particle sizes, and the absence of aerosol. */
public final class CloudsPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        addOverlapRules(catalog);
        addDropletSizes(catalog);
        addIceSizes(catalog);
        catalog.add(AerosolOptics.class, "none", NoAerosol.class, "Leaves out the input's aerosol");
    }

    private static void addOverlapRules(Catalog catalog) {
        catalog.add(
                        Overlap.class,
                        "maximum-random",
                        MaximumRandomOverlap.class,
                        "Adjacent cloudy layers overlap fully, and separate clouds at random")
                .source("Geleyn and Hollingsworth (1979)");
        catalog.add(Overlap.class, "maximum", MaximumOverlap.class, "All cloud overlaps fully, however far apart")
                .limit("The two-stream and tripleclouds solvers couple only adjacent layers, and refuse it.");
        catalog.add(Overlap.class, "random", RandomOverlap.class, "Each layer's cloud lies independently of the others")
                .limit("The total cover grows as the same cloud is cut into more layers.");
        catalog.add(
                        Overlap.class,
                        "exponential-random",
                        ExponentialRandomOverlap.class,
                        "Overlap decays from maximum to random with the distance between layers")
                .source("Hogan and Illingworth (2000)")
                .reads(ExponentialRandomOverlap.DECORRELATION_LENGTH);
    }

    private static void addDropletSizes(Catalog catalog) {
        catalog.add(
                        LiquidRadius.class,
                        "pressure",
                        DropletSizes.ByPressure.class,
                        "10 um at 1000 hPa, growing to 45 um at the top")
                .source("ECMWF's scheme of 1989 (Morcrette 1991)");
        catalog.add(LiquidRadius.class, "land-sea", DropletSizes.LandSea.class, "10 um over land and 13 um over sea")
                .source("ECMWF's forecast model");
        catalog.add(
                        LiquidRadius.class,
                        "martin",
                        DropletSizes.Martin.class,
                        "From the water content and a fixed droplet number for land or sea, 4 to 16 um")
                .source("Martin, Johnson and Spice (1994)")
                .validity("Warm stratocumulus");
    }

    private static void addIceSizes(Catalog catalog) {
        catalog.add(IceRadius.class, "fixed", IceSizes.Fixed.class, "40 um everywhere")
                .source("ECMWF's scheme of 1989 (Morcrette 1991)");
        catalog.add(IceRadius.class, "ou-liou", IceSizes.OuLiou.class, "From the temperature, 40 to 130 um")
                .source("Ou and Liou (1995)");
        catalog.add(
                        IceRadius.class,
                        "ou-liou-bounded",
                        IceSizes.OuLiouBounded.class,
                        "From the temperature, 30 to 60 um")
                .source("Ou and Liou (1995), as bounded at ECMWF");
        catalog.add(
                        IceRadius.class,
                        "sun-rikus",
                        IceSizes.SunRikus.class,
                        "From the temperature and ice content, 22.5 to 175 um")
                .source("Sun and Rikus (1999); Sun (2001)");
    }
}
