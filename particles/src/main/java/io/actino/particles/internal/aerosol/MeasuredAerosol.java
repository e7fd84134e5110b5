package io.actino.particles.internal.aerosol;

import io.actino.api.AerosolOptics;
import io.actino.api.BandAverage;
import io.actino.api.BandWeights;
import io.actino.api.Catalog;
import io.actino.api.Columns;
import io.actino.api.Layers;
import io.actino.api.Notices;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.particles.internal.tables.ColumnValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part {@code measured}: aerosol as a sun photometer gives it. Extinction and absorption each follow Ångström's
 * law, τ = τ₀(λ/λ₀)^−α, and the asymmetry is the same at all wavelengths.
 */
public final class MeasuredAerosol implements AerosolOptics {
    private static final Range EXPONENTS = new Range(-1, 8);
    private static final Setting<Double> DEPTH = Setting.number(
            "measured.optical-depth", "1", new Range(0, 100), "The column's optical depth at the wavelength");
    private static final Setting<Double> WAVELENGTH = Setting.number(
            "measured.wavelength",
            "m",
            new Range(0.2e-6, 4e-6),
            "The wavelength of the measurements; 550 nm by default");
    private static final Setting<Double> ANGSTROM =
            Setting.number("measured.angstrom", "1", EXPONENTS, "The Angstrom exponent; 1.3 by default");
    private static final Setting<Double> ABSORPTION_ANGSTROM = Setting.number(
            "measured.absorption-angstrom",
            "1",
            EXPONENTS,
            "The exponent of absorption; by default that of extinction");
    private static final Setting<Double> ALBEDO = Setting.number(
            "measured.albedo", "1", new Range(0, 1), "The single-scattering albedo at the wavelength; 0.92 by default");
    private static final Setting<Double> ASYMMETRY =
            Setting.number("measured.asymmetry", "1", new Range(0, 0.95), "The asymmetry factor; 0.7 by default");
    private static final Setting<Double> SCALE_HEIGHT = Profile.scaleHeight("measured");

    /** The law is sampled from 0.2 to 4 µm in steps of 2%, and is constant beyond. */
    private static final int STEPS = 150;

    private record Law(double wavelength, double angstrom, double absorptionAngstrom, double albedo) {}

    private final Quantity depth = ColumnValue.inputOf(DEPTH).in(Quantity.Group.AEROSOL);
    private final Quantity layerDepth = Quantity.of(
                    "measured_layer_optical_depth", "1", Place.LAYER, "Optical depth at the measured wavelength")
            .between(0, 100)
            .in(Quantity.Group.AEROSOL);
    private final Quantity wavelength = ColumnValue.inputOf(WAVELENGTH).withDefault(SpeciesRecipe.GREEN);
    private final Quantity angstrom = ColumnValue.inputOf(ANGSTROM).withDefault(1.3);
    private final Quantity absorptionAngstrom = ColumnValue.inputOf(ABSORPTION_ANGSTROM);
    private final Quantity albedo = ColumnValue.inputOf(ALBEDO).withDefault(0.92);
    private final Quantity asymmetry = ColumnValue.inputOf(ASYMMETRY).withDefault(0.7);
    private final Profile profile = new Profile(SCALE_HEIGHT);
    private final Map<Quantity, Double> settled = new LinkedHashMap<>();
    private final List<Quantity> forms;
    private final Region region;
    private final Notices notices;

    MeasuredAerosol(Settings settings, Region region, Notices notices) {
        this.region = region;
        this.notices = notices;
        ColumnValue.settle(DEPTH, depth, settings, settled);
        ColumnValue.settle(WAVELENGTH, wavelength, settings, settled);
        ColumnValue.settle(ANGSTROM, angstrom, settings, settled);
        ColumnValue.settle(ABSORPTION_ANGSTROM, absorptionAngstrom, settings, settled);
        ColumnValue.settle(ALBEDO, albedo, settings, settled);
        ColumnValue.settle(ASYMMETRY, asymmetry, settings, settled);
        ColumnValue.settle(SCALE_HEIGHT, profile.scaleHeight(), settings, settled);
        forms = settled.containsKey(depth) ? List.of(depth) : List.of(layerDepth, depth);
    }

    public static void register(Catalog catalog) {
        catalog.add(
                        AerosolOptics.class,
                        "measured",
                        MeasuredAerosol.class,
                        "Aerosol from a sun photometer's optical depth, Angstrom exponent, albedo and asymmetry")
                .source("Angstrom's law")
                .validity("Sunlight from 0.2 to 4 um; beyond that the end values are used")
                .limit("The law says nothing of thermal radiation, so this aerosol has no effect there.")
                .limit("Photometers measure from 0.34 to 1.64 um. The rest is extrapolated, with a constant asymmetry.")
                .reads(DEPTH, WAVELENGTH, ANGSTROM, ABSORPTION_ANGSTROM, ALBEDO, ASYMMETRY, SCALE_HEIGHT);
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(forms);
        inputs.addAll(List.of(wavelength, angstrom, absorptionAngstrom, albedo, asymmetry, profile.scaleHeight()));
        return region == Region.SHORTWAVE ? inputs : Set.of();
    }

    @Override
    public Map<Quantity, Double> settledInputs() {
        return region == Region.SHORTWAVE ? settled : Map.of();
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        return region == Region.SHORTWAVE && Profile.isGiven(forms, columns, notices);
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(wanted, new InBands(wanted));
    }

    /** The band means of the law. They are kept for as long as the columns have the same law. */
    private final class InBands implements OpticsModel.Kernel<Layers> {
        private final double[] logWavelengths = new double[STEPS + 1];
        private final BandAverage average;
        private @Nullable Law law;
        private double[] extinction = {};
        private double[] absorption = {};

        InBands(Spectrum bands) {
            Arrays.setAll(logWavelengths, i -> Math.log(0.2e-6) + Math.log(20) * i / STEPS);
            average = bands.weighted(BandWeights.exact())
                    .averageAt(Arrays.stream(logWavelengths).map(Math::exp).toArray());
        }

        @Override
        public void compute(int size, Layers layers, OpticalProperties result) {
            for (int band = 0; band < result.bands(); band++) {
                Arrays.fill(result.depth(band), 0, size, 0);
                fill(size, result, band, 0, 0);
            }
            for (Quantity form : forms) {
                if (size > 0 && region == Region.SHORTWAVE && layers.has(form)) {
                    add(size, layers, form, result);
                }
            }
        }

        private void add(int size, Layers layers, Quantity form, OpticalProperties result) {
            follow(new Law(
                    layers.get(wavelength)[0],
                    layers.get(angstrom)[0],
                    layers.get(layers.has(absorptionAngstrom) ? absorptionAngstrom : angstrom)[0],
                    layers.get(albedo)[0]));
            double[] measured = profile.across(size, layers).apply(form);
            for (int band = 0; band < result.bands(); band++) {
                fill(
                        size,
                        result,
                        band,
                        Math.max(1 - absorption[band] / extinction[band], 0),
                        layers.get(asymmetry)[0]);
                double[] inBand = result.depth(band);
                double ratio = extinction[band];
                for (int i = 0; i < size; i++) {
                    inBand[i] += ratio * measured[i];
                }
            }
        }

        private void follow(Law next) {
            if (!next.equals(law)) {
                law = next;
                double origin = Math.log(next.wavelength());
                double[] relative = new double[logWavelengths.length];
                Arrays.setAll(relative, i -> Math.exp(next.angstrom() * (origin - logWavelengths[i])));
                extinction = average.mean(i -> relative[i]);
                absorption = average.mean(i -> Math.min(
                        relative[i],
                        (1 - next.albedo()) * Math.exp(next.absorptionAngstrom() * (origin - logWavelengths[i]))));
            }
        }
    }

    private static void fill(int size, OpticalProperties result, int band, double albedo, double asymmetry) {
        Arrays.fill(result.albedo(band), 0, size, albedo);
        Arrays.fill(result.asymmetry(band), 0, size, asymmetry);
    }
}
