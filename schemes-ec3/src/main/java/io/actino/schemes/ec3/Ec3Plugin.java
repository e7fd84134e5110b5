package io.actino.schemes.ec3;

import io.actino.api.Catalog;
import io.actino.api.Gas;
import io.actino.api.IceOptics;
import io.actino.api.IceRadius;
import io.actino.api.LiquidRadius;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Plugin;
import io.actino.api.Range;
import io.actino.api.Registration;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveTransmission;
import java.util.stream.Stream;

/** The EC series. EC3 is only tables, which lie beside this class, and presets; EC1 and EC2 are reconstructions. */
public final class Ec3Plugin implements Plugin {
    private static final String GELEYN = "Geleyn (1977); Geleyn and Hollingsworth (1979)";
    private static final String SOLAR_ROWS = "the six rows of Morcrette's table 3";
    private static final String THERMAL_ROWS =
            "the tropical and subarctic-winter rows of Morcrette's table 2; its midlatitude-summer rows are the test";
    private static final String UNREAD = "The gas is not read, though this much changes the fluxes by 5 W m-2 or more";
    private static final String NO_FORCING = "The gas is not read, so it has no forcing";
    private static final String BEYOND_THE_FITS = "This is more of the gas than the fits were made for";
    private static final String FAR_FROM_TODAY = "The change from today's fluxes is off by more than 5 W m-2";

    /** Makes the plugin. */
    public Ec3Plugin() {}

    @Override
    public void register(Catalog catalog) {
        for (Reconstruction scheme : Reconstruction.values()) {
            addShortwave(catalog, scheme);
        }
        addLongwave(catalog);
        addFog(catalog);
    }

    private static void addShortwave(Catalog catalog, Reconstruction scheme) {
        Registration bands = catalog.add(
                ShortwaveBands.class,
                scheme.key(),
                CalibratedSolarBands.class,
                "Reconstruction: EC3's two intervals, with calibrated Rayleigh scattering");
        calibrated(bands, scheme, SOLAR_ROWS).source("Morcrette (1991)");
        Registration transmission = catalog.add(
                ShortwaveTransmission.class,
                scheme.key(),
                GeleynShortwave.class,
                "Reconstruction: Geleyn's formula in two intervals, the same in ec1 and ec2");
        calibrated(transmission, scheme, SOLAR_ROWS)
                .requires(ShortwaveBands.class, scheme.key())
                .source(GELEYN)
                .validity(
                        "The Earth's troposphere and stratosphere; the coefficients are constant beyond 200 and 320 K")
                .limit("CO2 stands for all the mixed gases, so changing it also scales the absorption by oxygen.")
                .validFor(
                        Gas.CO2.moleFraction(),
                        new Range(10e-6, 1500e-6),
                        "CO2 stands for oxygen too, so the surface flux is off by more than 10 W m-2")
                .validFor(Gas.CH4.moleFraction(), new Range(0, 15e-6), UNREAD)
                .biased(
                        Gas.CO2.moleFraction(),
                        "CO2 stands for all the mixed gases, oxygen included, so its forcing at the surface is 3.4"
                                + " times ecCKD's")
                .biased(Gas.CH4.moleFraction(), NO_FORCING);
        withinTheFits(transmission);
    }

    private static void addLongwave(Catalog catalog) {
        catalog.add(
                        LongwaveBands.class,
                        "ec1",
                        JoinedBands.class,
                        "Reconstruction: EC3's six intervals joined into the water bands, the CO2 band and the window")
                .given(Reconstruction.class, () -> Reconstruction.EC1)
                .quirk("black-body", "The fitted polynomials are 1.1% low at 150 K")
                .source("Geleyn and Hollingsworth (1979); Morcrette (1991)")
                .validity("150 to 350 K")
                .limit("The window includes the ozone band, so it gives no brightness temperature.");
        Registration geleyn = catalog.add(
                LongwaveTransmission.class,
                "ec1",
                GeleynLongwave.class,
                "Reconstruction: Geleyn's formula in three intervals, with the foreign continuum");
        calibrated(geleyn, Reconstruction.EC1, THERMAL_ROWS)
                .requires(LongwaveBands.class, "ec1")
                .source(GELEYN)
                .validity("150 to 350 K; the coefficients are constant beyond 200 and 320 K")
                .limit("It holds the foreign continuum, which any continuum part but none counts a second time.")
                .validFor(Gas.CO2.moleFraction(), new Range(10e-6, 1500e-6), FAR_FROM_TODAY)
                .biased(Gas.CO2.moleFraction(), "The forcing of doubled CO2 at the top is 1.8 times ecCKD's");
        withoutTraceGases(geleyn);
        Registration sums = catalog.add(
                LongwaveGasOptics.class,
                "ec2",
                ExponentialSumOptics.class,
                "Reconstruction: sums of exponentials in five intervals; it needs no outside file");
        calibrated(sums, Reconstruction.EC2, THERMAL_ROWS)
                .reads(ExponentialSumOptics.SELF_CONTINUUM)
                .source("Wiscombe and Evans (1977); Ritter (1984)")
                .validity("150 to 350 K, below 1 hPa, and gas amounts near the Earth's today")
                .validFor(Gas.CO2.moleFraction(), new Range(50e-6, 10_000e-6), FAR_FROM_TODAY)
                .biased(Gas.CO2.moleFraction(), "The forcing of doubled CO2 at the top is half of ecCKD's");
        withoutTraceGases(sums);
    }

    private static void withoutTraceGases(Registration longwave) {
        withinTheFits(longwave);
        longwave.limit("CH4, N2O and the CFCs are not read.")
                .validFor(Gas.CH4.moleFraction(), new Range(0, 15e-6), UNREAD)
                .validFor(Gas.N2O.moleFraction(), new Range(0, 1.5e-6), UNREAD)
                .validFor(Gas.CFC11.moleFraction(), new Range(0, 10e-9), UNREAD)
                .validFor(Gas.CFC12.moleFraction(), new Range(0, 10e-9), UNREAD);
        Stream.of(Gas.CH4, Gas.N2O, Gas.CFC11, Gas.CFC12)
                .forEach(gas -> longwave.biased(gas.moleFraction(), NO_FORCING));
    }

    private static void withinTheFits(Registration gases) {
        gases.validFor(Gas.H2O.moleFraction(), new Range(0, 0.065), BEYOND_THE_FITS)
                .validFor(Gas.O3.moleFraction(), new Range(0, 40e-6), BEYOND_THE_FITS)
                .biased(
                        Gas.H2O.moleFraction(),
                        "The calibration multiplies the water vapour, and the surface flux answers a change of it"
                                + " wrongly by half or more");
    }

    private static Registration calibrated(Registration part, Reconstruction scheme, String rows) {
        return part.given(Reconstruction.class, () -> scheme)
                .reads(scheme.calibrated())
                .limit("A reconstruction: the original coefficients are not available. These come from EC3, and were"
                        + " calibrated on " + rows + ".");
    }

    private static void addFog(Catalog catalog) {
        String fog = "2.25 um whatever radius the input gives: the fog of the reconstructions ec1 and ec2";
        String source = "Zdunkowski et al. (1967), as described by Morcrette";
        catalog.add(LiquidRadius.class, "fog", FogRadius.class, fog).source(source);
        catalog.add(IceRadius.class, "fog", FogRadius.class, fog).source(source);
        catalog.add(
                        IceOptics.class,
                        "as-liquid",
                        IceAsLiquid.class,
                        "Gives ice the chosen liquid optics, at the ice's radius")
                .limit("The two phases of a layer are still computed apart, which matters a little to optics whose"
                        + " albedo depends on the optical depth.");
    }
}
