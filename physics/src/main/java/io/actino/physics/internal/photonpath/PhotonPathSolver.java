package io.actino.physics.internal.photonpath;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Doubts;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveSolver;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Spectrum;
import io.actino.physics.CloudColumn;
import io.actino.physics.ColumnOverlap;
import io.actino.physics.SurfaceSpectrum;
import io.actino.physics.internal.photonpath.MethodLimits.Symptoms;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The photon-path method of Fouquart and Bonnel (1980). Scattering varies slowly with wavelength and gas absorption
 * quickly, so each band is first solved for scattering alone, and then multiplied by the mean transmission of the gas
 * that its photons have crossed.
 */
final class PhotonPathSolver implements ShortwaveSolver {
    private final BandModel model;
    private final AerosolOptics aerosol;
    private final Spectrum spectrum;
    private final OpticsModel.Kernel<Layers> aerosolKernel;
    private final CloudColumn cloud;
    private final ColumnOverlap overlap;
    private final SurfaceSpectrum diffuseSurface;
    private final SurfaceSpectrum directSurface;
    private final double[] diffuseAlbedo;
    private final double[] directAlbedo;
    private @Nullable ColumnSolver columnSolver;

    /** What was seen in each column of the last block. */
    private Symptoms[] symptoms = {};

    @Inject
    PhotonPathSolver(
            ShortwaveBands bands,
            ShortwaveTransmission gases,
            CloudColumn.Parts cloudParts,
            AerosolOptics aerosol,
            Overlap overlap,
            Settings settings) {
        model = BandModel.of(bands, gases);
        this.aerosol = aerosol;
        this.overlap = new ColumnOverlap(overlap);
        spectrum = ShortwaveBands.spectrumOf(
                bands.bands().stream().map(Band::wavelengths).toList());
        aerosolKernel = aerosol.modelFor(spectrum).in(spectrum);
        cloud = new CloudColumn(cloudParts, spectrum, settings, CloudColumn.Threshold.ANY);
        diffuseSurface = new SurfaceSpectrum(spectrum);
        directSurface = new SurfaceSpectrum(spectrum);
        diffuseAlbedo = new double[spectrum.size()];
        directAlbedo = new double[spectrum.size()];
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new HashSet<>(CloudColumn.INPUTS);
        inputs.addAll(
                List.of(Inputs.SOLAR_IRRADIANCE, Inputs.COS_SOLAR_ZENITH_ANGLE, Inputs.ALBEDO, Inputs.DIRECT_ALBEDO));
        return inputs;
    }

    @Override
    public Spectrum spectrum() {
        return spectrum;
    }

    @Override
    public void solve(Columns columns, Fluxes fluxes) {
        if (columnSolver == null || columnSolver.layerCount() != columns.layerCount()) {
            columnSolver = new ColumnSolver(columns.layerCount(), model, aerosolKernel, cloud, overlap);
        }
        boolean hazy = aerosol.isPresentIn(columns);
        Quantity beamAlbedo = columns.has(Inputs.DIRECT_ALBEDO) ? Inputs.DIRECT_ALBEDO : Inputs.ALBEDO;
        double[][] covers = fluxes.get(Outputs.SHORTWAVE.cloudCover());
        symptoms = new Symptoms[columns.size()];
        Arrays.fill(symptoms, Symptoms.NONE);
        for (int column = 0; column < columns.size(); column++) {
            cloud.select(columns, column);
            overlap.select(columns, column);
            double cover = cloud.count() == 0 ? 0 : overlap.totalCover(cloud.fraction());
            covers[column][0] = cover;
            if (columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column) > 0) {
                columnSolver.select(columns, column, cover, hazy);
                directSurface.average(columns, beamAlbedo, column, directAlbedo);
                diffuseSurface.average(columns, Inputs.ALBEDO, column, diffuseAlbedo);
                symptoms[column] = columnSolver.solve(directAlbedo, diffuseAlbedo, fluxes);
            }
        }
    }

    @Override
    public void review(Columns columns, Fluxes fluxes, Doubts doubts) {
        for (int column = 0; column < columns.size(); column++) {
            MethodLimits.review(columns, fluxes, column, symptoms[column], doubts);
            if (spectrum.size() <= 2) {
                MethodLimits.reviewWideBands(columns, column, doubts);
            }
        }
    }

    @Override
    public Optional<String> causeOfImpossible(Columns columns, Fluxes fluxes, int column, int layer) {
        return MethodLimits.causeOfImpossible(columns, column, layer, symptoms[column]);
    }
}
