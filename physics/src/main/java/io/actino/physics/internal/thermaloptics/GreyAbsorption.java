package io.actino.physics.internal.thermaloptics;

import io.actino.api.Condensate;
import io.actino.api.Constants;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.Notices;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import jakarta.inject.Inject;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cloud that absorbs alike at all wavelengths, with a coefficient that is linear in the effective radius. */
final class GreyAbsorption implements LiquidOptics, IceOptics {
    /**
     * A fit of the mass absorption along the vertical.
     *
     * @param name the configuration that chooses it
     * @param intercept m² kg⁻¹
     * @param slope m² kg⁻¹ for each metre of radius
     * @param downwardEnhancement the coefficient for downward flux divided by that for upward flux
     */
    record Fit(String name, double intercept, double slope, double downwardEnhancement) {
        /** Reads a row, which is for diffuse flux and in m² g⁻¹ and µm. */
        static Fit of(Table.Row row) {
            double vertical = 1e3 * row.number("factor_up") / Constants.DIFFUSIVITY;
            return new Fit(
                    row.text("phase") + "-optics = " + row.text("option"),
                    vertical * row.number("intercept"),
                    vertical * 1e6 * row.number("slope_per_micron"),
                    row.number("factor_down") / row.number("factor_up"));
        }
    }

    private final Fit fit;
    private final Notices notices;
    private @Nullable String vanishingNotice;

    @Inject
    GreyAbsorption(Fit fit, Notices notices) {
        this.fit = fit;
        this.notices = notices;
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return new OpticsModel<>(wanted, this::absorb);
    }

    @Override
    public double downwardEnhancement() {
        return fit.downwardEnhancement();
    }

    private void absorb(int size, Condensate cloud, OpticalProperties result) {
        double[] path = cloud.waterPath();
        double[] radius = cloud.radius();
        double[] depth = result.depth(0);
        boolean vanishes = false;
        for (int i = 0; i < size; i++) {
            double coefficient = fit.intercept() + fit.slope() * radius[i];
            vanishes |= coefficient <= 0;
            depth[i] = Math.max(coefficient, 0) * path[i];
        }
        for (int band = 1; band < result.bands(); band++) {
            System.arraycopy(depth, 0, result.depth(band), 0, size);
        }
        SixIntervals.scatterNothing(size, result);
        if (vanishes) {
            reportVanishing();
        }
    }

    private void reportVanishing() {
        if (vanishingNotice == null) {
            vanishingNotice = String.format(
                    Locale.ROOT,
                    "Some cloud is transparent in the longwave: %s absorbs nothing at radii from %.3g um",
                    fit.name(),
                    -1e6 * fit.intercept() / fit.slope());
        }
        notices.add(vanishingNotice);
    }
}
