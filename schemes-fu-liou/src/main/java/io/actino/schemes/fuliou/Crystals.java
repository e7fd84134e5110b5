package io.actino.schemes.fuliou;

import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;

/** Ice, from cubics in the mean effective size Dₑ, which is twice the effective radius (Fu and Liou 1993). */
final class Crystals implements IceOptics {
    static final Setting<String> PHASE_FUNCTION = Setting.choice(
                    "fu-liou.phase-function",
                    List.of("moments", "henyey-greenstein"),
                    "Whether ice gives four-stream solvers four moments of its phase function, or only its asymmetry")
            .withDefault("moments");

    private static final double SIZE_PER_RADIUS = 2e6;
    private static final double GRAMS = 1000;

    private final Bands bands;
    private final boolean withMoments;

    // [band][power]
    private final double[][] extinction;
    private final double[][] coAlbedo;

    /** In sunlight the share of the δ-peak that passes through parallel faces, and else the asymmetry. */
    private final double[][] forward;

    /** In sunlight, the Legendre coefficients of the rest of the phase function, as {@code [order − 1][band][power]}. */
    private final double[][][] legendre;

    /** Takes the rows of one set. */
    @Inject
    Crystals(Table set, Region region, Settings settings) {
        bands = Bands.of(region);
        withMoments = settings.get(PHASE_FUNCTION).equals("moments");
        extinction = cubics(set, "extinction");
        coAlbedo = cubics(set, "coalbedo");
        forward = cubics(set, bands == Bands.SOLAR ? "forward" : "asymmetry");
        legendre = IntStream.rangeClosed(1, bands == Bands.SOLAR ? OpticalProperties.MOMENTS : 0)
                .mapToObj(order -> cubics(set, "moment" + order))
                .toArray(double[][][]::new);
    }

    private double[][] cubics(Table set, String quantity) {
        Table rows = set.where("quantity", quantity);
        return IntStream.rangeClosed(bands.first + 1, bands.first + bands.size())
                .mapToObj(band ->
                        rows.where("band", String.valueOf(band)).rows().get(0).series("c"))
                .toArray(double[][]::new);
    }

    @Override
    public Range radiusRange() {
        return new Range(7.5e-6, 75e-6);
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return new OpticsModel<>(bands.spectrum(), this::compute);
    }

    private void compute(int size, Condensate cloud, OpticalProperties result) {
        if (withMoments) {
            result.keepMoments();
        }
        for (int band = 0; band < bands.size(); band++) {
            for (int i = 0; i < size; i++) {
                double d = SIZE_PER_RADIUS * cloud.radius()[i];
                result.depth(band)[i] = GRAMS * cloud.waterPath()[i] * cubic(extinction[band], 1 / d);
                result.albedo(band)[i] = 1 - cubic(coAlbedo[band], d);
                double f = cubic(forward[band], d);
                double moment = 1;
                for (int order = 1; order <= (withMoments ? OpticalProperties.MOMENTS : 1); order++) {
                    moment = bands == Bands.SOLAR
                            ? f + (1 - f) * cubic(legendre[order - 1][band], d) / (2 * order + 1)
                            : moment * f;
                    result.moment(order, band)[i] = moment;
                }
            }
        }
    }

    private static double cubic(double[] c, double x) {
        return c[0] + x * (c[1] + x * (c[2] + x * c[3]));
    }
}
