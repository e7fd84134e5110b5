package io.actino.schemes.rrtm;

import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.api.Tables;
import io.actino.formats.NetcdfFile;
import jakarta.inject.Inject;
import java.util.Arrays;

/** Cloud optics from a fit in RRTMG's bands, with the coefficients in ecRad's file. */
final class FittedCloud implements LiquidOptics, IceOptics {
    private final CloudFit fit;
    private final Region region;
    private final Spectrum bands;
    private final double[][] coefficients;

    @Inject
    FittedCloud(CloudFit fit, Region region, Settings settings) {
        this.fit = fit;
        this.region = region;
        bands = Band.spectrum(Band.readAll(Tables.beside(Band.class), region), region);
        // Reading the bytes checks their sum, which vouches for the layout.
        RrtmPlugin.DATA.read(settings, fit.file);
        try (NetcdfFile file = NetcdfFile.open(RrtmPlugin.DATA.locate(settings, fit.file))) {
            double[] all = file.variable("coeff_" + region.abbreviation()).read();
            int width = all.length / bands.size();
            coefficients = new double[bands.size()][];
            Arrays.setAll(coefficients, band -> Arrays.copyOfRange(all, band * width, (band + 1) * width));
        }
    }

    @Override
    public Range radiusRange() {
        return fit.radii(region);
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return new OpticsModel<>(bands, this::compute);
    }

    private void compute(int size, Condensate cloud, OpticalProperties result) {
        for (int band = 0; band < coefficients.length; band++) {
            for (int i = 0; i < size; i++) {
                Particles particles = fit.optics(region, coefficients[band], cloud.radius()[i]);
                result.depth(band)[i] = particles.massExtinction() * cloud.waterPath()[i];
                result.albedo(band)[i] = particles.albedo();
                result.asymmetry(band)[i] = particles.asymmetry();
            }
        }
    }
}
