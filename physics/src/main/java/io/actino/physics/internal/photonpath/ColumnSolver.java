package io.actino.physics.internal.photonpath;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.ShortwaveTransmission.Curve;
import io.actino.kernels.Kernels;
import io.actino.physics.CloudColumn;
import io.actino.physics.ColumnOverlap;
import io.actino.physics.internal.photonpath.MethodLimits.Symptoms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves sunlit columns with a given number of layers, one at a time, and sums their bands. */
final class ColumnSolver {
    private static final Outputs OUT = Outputs.SHORTWAVE;

    private final ShortwaveBands bands;
    private final ShortwaveTransmission transmission;
    private final OpticsModel.Kernel<Layers> aerosolKernel;
    private final CloudColumn cloud;
    private final SunlitColumn sunlit;
    private final Streams streams;
    private final CloudLayers clouds;
    private final List<GasPaths> gases;
    private final List<BandSolver> bandSolvers = new ArrayList<>();
    private final Layers layers = new Layers();
    private final OpticalProperties aerosol;
    private final double[][][] amounts;
    private final double[] enrichment;
    private final double[] relative;
    private final double[] total;
    private final int visible;
    private double aerosolDepth;
    private double saturationGain;
    private int column;
    private double incoming;

    ColumnSolver(
            int layerCount,
            BandModel model,
            OpticsModel.Kernel<Layers> aerosolKernel,
            CloudColumn cloud,
            ColumnOverlap overlap) {
        bands = model.bands();
        transmission = model.transmission();
        this.aerosolKernel = aerosolKernel;
        this.cloud = cloud;
        sunlit = new SunlitColumn(layerCount);
        streams = new Streams(Kernels.padded(sunlit.levels));
        gases = transmission.absorbers().stream()
                .map(absorber -> new GasPaths(sunlit, streams, absorber))
                .toList();
        amounts = gases.stream().map(gas -> gas.amounts).toArray(double[][][]::new);
        aerosol = new OpticalProperties(bands.bands().size(), layerCount);
        enrichment = new double[layerCount];
        relative = new double[streams.size(true)];
        total = new double[streams.size(true)];
        visible = bands.bands().stream()
                .filter(band -> band.wavelengths().max() > 550e-9)
                .findFirst()
                .map(Band::index)
                .orElse(0);
        int problems = bands.bands().stream()
                .mapToInt(band -> band.nearInfrared() ? 1 + gases.size() : 1)
                .sum();
        int mostAmounts =
                gases.stream().mapToInt(gas -> gas.amounts.length).max().orElse(0);
        clouds = new CloudLayers(sunlit, problems);
        Adding adding = Kernels.create(Adding.class, sunlit, clouds.row);
        PhotonPaths photonPaths = Kernels.create(PhotonPaths.class, sunlit, streams, adding, mostAmounts);
        BandSolver.Shared shared =
                new BandSolver.Shared(sunlit, streams, clouds, adding, photonPaths, relative, relative.clone());
        for (Band band : bands.bands()) {
            bandSolvers.add(
                    new BandSolver(band, absorbersIn(band, model.curves().get(band.index())), overlap, shared));
        }
    }

    private List<BandAbsorber> absorbersIn(Band band, List<Optional<Curve>> curves) {
        List<BandAbsorber> absorbers = new ArrayList<>();
        for (int i = 0; i < gases.size(); i++) {
            GasPaths gas = gases.get(i);
            curves.get(i).ifPresent(curve -> absorbers.add(new BandAbsorber(gas, curve, band.nearInfrared())));
        }
        return absorbers;
    }

    int layerCount() {
        return sunlit.layers;
    }

    /** Moves to a sunlit column, whose cloud and overlap are already selected, and finds the optics of its layers. */
    void select(Columns columns, int column, double cover, boolean hazy) {
        this.column = column;
        double cosZenith = columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column);
        incoming = cosZenith * columns.value(Inputs.SOLAR_IRRADIANCE, column);
        sunlit.set(columns.get(Inputs.PRESSURE)[column], cosZenith, cloud, cover);
        layers.select(columns, column);
        transmission.amounts(layers, amounts);
        gases.forEach(GasPaths::traceBeam);
        aerosolDepth = 0;
        saturationGain = 0;
        if (hazy) {
            aerosolKernel.compute(sunlit.layers, layers, aerosol);
            for (int k = 0; k < sunlit.layers; k++) {
                aerosolDepth += aerosol.depth(visible)[k];
            }
        }
        for (BandSolver solver : bandSolvers) {
            double rayleighDepth = bands.rayleighDepth(solver.band, sunlit.cosine);
            solver.medium.background.set(rayleighDepth, hazy ? aerosol : null, solver.band.index());
            solver.medium.lightClearSky();
        }
        if (sunlit.isCloudy()) {
            layers.select(columns, column, sunlit.cloudLayer, sunlit.cloudCount);
            solveClouds();
        }
    }

    private void solveClouds() {
        for (int i = 0; i < gases.size(); i++) {
            if (!gases.get(i).absorber.aboveClouds()) {
                transmission.cloudEnrichment(i, layers, enrichment);
                saturationGain = Math.max(saturationGain, gases.get(i).divide(enrichment));
            }
        }
        OpticalProperties optics = cloud.mixture();
        clouds.clear();
        for (BandSolver solver : bandSolvers) {
            solver.medium.lightCloudySky(optics, solver.band.index());
            solver.queueClouds(optics);
        }
        clouds.solve();
    }

    /** Writes the selected column's fluxes. The clear sky sees the direct albedo and the cloudy sky the diffuse one. */
    Symptoms solve(double[] directAlbedo, double[] diffuseAlbedo, Fluxes fluxes) {
        double[] direct = fluxes.get(Outputs.DIRECT)[column];
        int size = streams.size(sunlit.isCloudy());
        Arrays.fill(total, 0);
        int surface = streams.length() + sunlit.layers;
        double trapped = 0;
        for (BandSolver solver : bandSolvers) {
            int band = solver.band.index();
            double sunlight = incoming * solver.band.solarShare();
            solver.solve(directAlbedo[band], diffuseAlbedo[band]);
            Rows.LOOPS.addScaled(size, sunlight, relative, total);
            double brightest =
                    Math.max(relative[streams.clear() + surface], relative[size - 2 * streams.length() + surface]);
            trapped += sunlight * Math.max(brightest - MethodLimits.BRIGHTEST, 0);
            if (sunlit.isCloudy()) {
                Rows.LOOPS.addProduct(sunlit.levels, sunlight, relative, solver.medium.beamPastCloud, direct);
            }
            writeBand(fluxes, OUT.spectralUp(), 0, band, sunlight);
            writeBand(fluxes, OUT.spectralDown(), streams.length(), band, sunlight);
        }
        double[] down = fluxes.get(OUT.down())[column];
        double[] downClear = fluxes.get(OUT.downClear())[column];
        write(0, fluxes.get(OUT.upClear())[column], fluxes.get(OUT.up())[column]);
        write(streams.length(), downClear, down);
        limit(sunlit.isCloudy() ? direct : total, down, direct);
        limit(total, downClear, fluxes.get(Outputs.DIRECT_CLEAR)[column]);
        return new Symptoms(trapped, aerosolDepth, directAlbedo[visible], saturationGain);
    }

    private void write(int direction, double[] clear, double[] allSky) {
        System.arraycopy(total, streams.clear() + direction, clear, 0, sunlit.levels);
        System.arraycopy(total, streams.cloudy() + direction, allSky, 0, sunlit.levels);
        double cover = sunlit.cover;
        for (int i = 0; i < sunlit.levels; i++) {
            allSky[i] = (1 - cover) * clear[i] + cover * allSky[i];
        }
    }

    private void writeBand(Fluxes fluxes, Quantity quantity, int direction, int band, double sunlight) {
        if (!fluxes.has(quantity)) {
            return;
        }
        double[] spectral = fluxes.get(quantity)[column];
        int clear = streams.clear() + direction;
        int cloudy = sunlit.isCloudy() ? streams.cloudy() + direction : clear;
        for (int i = 0; i < sunlit.levels; i++) {
            spectral[i * bandSolvers.size() + band] =
                    sunlight * ((1 - sunlit.cover) * relative[clear + i] + sunlit.cover * relative[cloudy + i]);
        }
    }

    /** The beam is found apart from the total, and with other approximations, but cannot be more than it. */
    private void limit(double[] beam, double[] down, double[] result) {
        for (int i = 0; i < sunlit.levels; i++) {
            result[i] = Math.min(beam[i], down[i]);
        }
    }
}
