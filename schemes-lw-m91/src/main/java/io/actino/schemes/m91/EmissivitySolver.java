package io.actino.schemes.m91;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Doubts;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveSolver;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.kernels.Kernels;
import io.actino.physics.CloudColumn;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The emissivity method of Morcrette, Smith and Fouquart (1986), for any bands and transmission. */
final class EmissivitySolver implements LongwaveSolver {
    static final Setting<Boolean> REFLECT_CLOUD_EMISSION = Setting.flag(
                    "emissivity.reflect-cloud-emission",
                    "Carry the cloud emission that the surface reflects up through the air; the original loses it in"
                            + " the lowest layer")
            .withDefault(false);

    private final EmissivityParts parts;
    private final AerosolOptics aerosol;
    private final SurfaceTerm surfaceTerm;
    private final Optional<SatelliteView> satellite;
    private final MethodLimits limits;
    private @Nullable EmissivityIntegral scratch;

    /** For each column of the last block, W m⁻². */
    private double[] missedCloudEffect = {};

    @Inject
    EmissivitySolver(
            LongwaveBands bands,
            LongwaveTransmission transmission,
            Continuum continuum,
            SurfaceTerm surfaceTerm,
            CloudColumn.Parts cloud,
            AerosolOptics aerosol,
            Overlap overlap,
            Settings settings) {
        Spectrum spectrum = LongwaveBands.spectrumOf(bands.bands());
        LongwaveTransmission.Model model = transmission
                .modelFor(bands.bands())
                .orElseThrow(() -> new ConfigurationException("The transmission was not fitted to these "
                        + bands.bands().size() + " bands; choose the bands and the transmission of one scheme"));
        parts = new EmissivityParts(
                bands,
                spectrum,
                transmission,
                model,
                new BandFactors(model.factors(), spectrum.size()),
                continuum.modelFor(spectrum).in(spectrum),
                aerosol.modelFor(spectrum).in(spectrum),
                new CloudColumn(cloud, spectrum, settings, CloudColumn.Threshold.ANY),
                cloud,
                overlap,
                settings.get(REFLECT_CLOUD_EMISSION),
                ThinLayers.Treatment.valueOf(settings.get(ThinLayers.TREATMENT).toUpperCase(Locale.ROOT)));
        limits = new MethodLimits(parts.thinLayers(), parts.reflectsCloudEmission(), cloud.notices());
        this.aerosol = aerosol;
        this.surfaceTerm = surfaceTerm;
        satellite = SatelliteView.of(bands, settings, cloud.notices());
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new HashSet<>(CloudColumn.INPUTS);
        inputs.add(Inputs.SKIN_TEMPERATURE);
        inputs.add(Inputs.EMISSIVITY);
        return inputs;
    }

    @Override
    public Spectrum spectrum() {
        return parts.spectrum();
    }

    @Override
    public List<Quantity> outputs() {
        return satellite.isPresent() ? List.of(SatelliteView.CLOUDY, SatelliteView.CLEAR) : List.of();
    }

    @Override
    public void solve(Columns columns, Fluxes fluxes) {
        if (scratch == null || scratch.layers != columns.layerCount()) {
            scratch = Kernels.create(EmissivityIntegral.class, parts, columns.layerCount());
        }
        EmissivityIntegral air = scratch;
        missedCloudEffect = new double[columns.size()];
        boolean withAerosol = aerosol.isPresentIn(columns);
        boolean wantBands = fluxes.has(Outputs.LONGWAVE.spectralUp()) || fluxes.has(Outputs.LONGWAVE.spectralDown());
        for (int column = 0; column < columns.size(); column++) {
            air.column.select(columns, column, withAerosol);
            air.solve(1, surfaceTerm, wantBands);
            store(air, fluxes, column);
            missedCloudEffect[column] = air.column.missedCloudEffect(air.total.upClear[0]);
            if (satellite.isPresent()) {
                satellite.get().look(air, fluxes, column);
            }
        }
    }

    @Override
    public void review(Columns columns, Fluxes fluxes, Doubts doubts) {
        for (int column = 0; column < columns.size(); column++) {
            limits.review(columns, fluxes, column, missedCloudEffect[column], doubts);
        }
    }

    @Override
    public Optional<String> causeOfImpossible(Columns columns, Fluxes fluxes, int column, int layer) {
        return limits.causeOfImpossible(columns, fluxes, column, layer);
    }

    private static void store(EmissivityIntegral air, Fluxes fluxes, int column) {
        Outputs outputs = Outputs.LONGWAVE;
        int levels = air.layers + 1;
        System.arraycopy(air.total.up, 0, fluxes.get(outputs.up())[column], 0, levels);
        System.arraycopy(air.total.down, 0, fluxes.get(outputs.down())[column], 0, levels);
        System.arraycopy(air.total.upClear, 0, fluxes.get(outputs.upClear())[column], 0, levels);
        System.arraycopy(air.total.downClear, 0, fluxes.get(outputs.downClear())[column], 0, levels);
        fluxes.get(outputs.cloudCover())[column][0] = air.column.cloudCover();
        if (fluxes.has(outputs.spectralUp())) {
            interleave(air, band -> band.up, fluxes.get(outputs.spectralUp())[column]);
        }
        if (fluxes.has(outputs.spectralDown())) {
            interleave(air, band -> band.down, fluxes.get(outputs.spectralDown())[column]);
        }
    }

    private static void interleave(EmissivityIntegral air, Function<Profiles, double[]> flux, double[] result) {
        int bands = air.byBand.length;
        for (int band = 0; band < bands; band++) {
            double[] profile = flux.apply(air.byBand[band]);
            for (int level = 0; level <= air.layers; level++) {
                result[level * bands + band] = profile[level];
            }
        }
    }
}
