package io.actino.particles.internal.aerosol;

import io.actino.api.AerosolOptics;
import io.actino.api.Cache;
import io.actino.api.Catalog;
import io.actino.api.Columns;
import io.actino.api.Exhibit;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.Notices;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Registration;
import io.actino.api.Saturation;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.particles.Material;
import io.actino.particles.internal.tables.ColumnValue;
import io.actino.particles.internal.tables.OpticsTable;
import io.actino.particles.internal.tables.OwnIndex;
import io.actino.physics.ParticleSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The part {@code species}: an external mixture of six kinds of aerosol, which swell with the humidity. */
public final class SpeciesOptics implements AerosolOptics {
    private static final Setting<Double> SCALE_HEIGHT = Profile.scaleHeight("species");

    /** The four ways to give a species: the column's or each layer's optical depth, or its mass or mixing ratio. */
    private record Amount(Species species, Quantity depth, Quantity layerDepth, Quantity mass, Quantity mixingRatio) {
        static Amount of(Species species) {
            String name = "species_" + species.key().replace('-', '_');
            return new Amount(
                    species,
                    ColumnValue.inputOf(species.keys().opticalDepth()).in(Quantity.Group.AEROSOL),
                    Quantity.of(
                                    name + "_layer_optical_depth",
                                    "1",
                                    Place.LAYER,
                                    "Optical depth at 550 nm of " + species.key())
                            .between(0, 100)
                            .in(Quantity.Group.AEROSOL),
                    ColumnValue.inputOf(species.keys().mass()).in(Quantity.Group.AEROSOL),
                    Quantity.of(
                                    name + "_mixing_ratio",
                                    "kg kg-1",
                                    Place.LAYER,
                                    "Dry mass mixing ratio of " + species.key())
                            .between(0, 1e-3)
                            .in(Quantity.Group.AEROSOL));
        }

        List<Quantity> forms() {
            return List.of(mixingRatio, layerDepth, mass, depth);
        }
    }

    private final Cache cache;
    private final Notices notices;
    private final Profile profile = new Profile(SCALE_HEIGHT);
    private final List<Amount> amounts = new ArrayList<>();
    private final Set<Quantity> inputs = new LinkedHashSet<>();
    private final Map<Quantity, Double> settled = new LinkedHashMap<>();
    private final Map<Species, Material> ownMaterials = new EnumMap<>(Species.class);
    private final Map<Species, OpticsTable> ownTables = new EnumMap<>(Species.class);
    private final Optional<SootAggregate> aggregate;

    SpeciesOptics(Settings settings, Cache cache, Notices notices) {
        this.cache = cache;
        this.notices = notices;
        aggregate = SootAggregate.read(settings);
        for (Species species : Species.values()) {
            Amount amount = Amount.of(species);
            Species.Keys keys = species.keys();
            ColumnValue.settle(keys.opticalDepth(), amount.depth(), settings, settled);
            ColumnValue.settle(keys.mass(), amount.mass(), settings, settled);
            List<Quantity> configured =
                    amount.forms().stream().filter(settled::containsKey).toList();
            if (configured.size() > 1) {
                throw settings.refusal(keys.mass(), keys.opticalDepth().key() + " gives the same aerosol; keep one");
            }
            amounts.add(amount);
            inputs.addAll(configured.isEmpty() ? amount.forms() : configured);
            ownTable(species, settings, notices).ifPresent(table -> ownTables.put(species, table));
        }
        inputs.add(Gas.H2O.massRatio());
        inputs.add(profile.scaleHeight());
        ColumnValue.settle(SCALE_HEIGHT, profile.scaleHeight(), settings, settled);
    }

    public static void register(Catalog catalog) {
        Registration part = catalog.add(
                        AerosolOptics.class,
                        "species",
                        SpeciesOptics.class,
                        "Sulphate, sea salt, dust, organic matter and soot by Mie theory, swelling with humidity")
                .source(
                        "Sizes and indices of Hess, Koepke and Schult (1998), Balkanski et al. (2007) and Flanner et al."
                                + " (2012); growth of Petters and Kreidenweis (2007)")
                .validity("Wavelengths from 0.2 to 100 um; particles stop growing at a relative humidity of 95%")
                .limit("All particles but aggregates are spheres, and the species do not mix within a particle.")
                .limit("At a humidity of 80%, Hess et al. have 1.45 times our extinction for sulphate and 1.26 times"
                        + " for fine sea salt, because they let them grow more.")
                .limit("Aggregates are solved by coupled dipoles, not by the geometric optics with surface waves of"
                        + " Liou's talk. They absorb 5 to 10% too little in visible light, 15% at 2.5 um, and 37% or"
                        + " more in the thermal infrared.")
                .reads(SCALE_HEIGHT);
        for (Species species : Species.values()) {
            part.reads(
                    species.keys().opticalDepth(),
                    species.keys().mass(),
                    species.keys().index());
            species.keys().ofParticles().forEach(part::reads);
        }
        SootAggregate.SETTINGS.forEach(part::reads);
    }

    /** Computes the table of a species whose particles the user has changed. */
    private Optional<OpticsTable> ownTable(Species species, Settings settings, Notices notices) {
        Optional<Material> own = OwnIndex.read(species.keys().index(), settings, notices);
        own.ifPresent(material -> ownMaterials.put(species, material));
        if (species == Species.SOOT && aggregate.isPresent()) {
            notices.add("The aggregate's optics are by coupled dipoles, which absorb 5 to 10% too little in visible"
                    + " light and 37% or more in the thermal infrared");
            Material sulphate = OwnIndex.read(Species.SULPHATE.keys().index(), settings, notices)
                    .orElseGet(Species.SULPHATE::material);
            // The recipe reports the progress of its own slow part.
            return Optional.of(OpticsTable.of(
                    new AggregateRecipe(aggregate.get(), own.orElseGet(species::material), sulphate, notices),
                    cache,
                    notice -> {}));
        }
        return own.isEmpty() && species.hasUsualParticles(settings)
                ? Optional.empty()
                : Optional.of(
                        OpticsTable.of(species.recipe(own.orElseGet(species::material), settings), cache, notices));
    }

    /** Returns a drawing of the soot, if it is an aggregate. */
    public Optional<Exhibit> picture() {
        return aggregate.map(SootAggregate::picture);
    }

    @Override
    public Set<Quantity> inputs() {
        return inputs;
    }

    @Override
    public Map<Quantity, Double> settledInputs() {
        return settled;
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        boolean present = false;
        for (Amount amount : amounts) {
            present |= Profile.isGiven(
                    amount.forms().stream().filter(inputs::contains).toList(), columns, notices);
        }
        return present;
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(wanted, new Mixture(wanted));
    }

    /** One species in each layer of a row, as a dry mass or as an optical depth. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Load(SpeciesBands species, double[] amounts, boolean byMass) {}

    /** Sums the species that are present. Each is read and averaged over the bands when it is first met. */
    private final class Mixture implements OpticsModel.Kernel<Layers> {
        private final Spectrum bands;
        private final ParticleSum sum;
        private final Map<Species, SpeciesBands> inBands = new EnumMap<>(Species.class);

        Mixture(Spectrum bands) {
            this.bands = bands;
            sum = new ParticleSum(bands.size());
        }

        @Override
        public void compute(int size, Layers layers, OpticalProperties result) {
            List<Load> loads = loads(size, layers);
            boolean grows = loads.stream().anyMatch(load -> load.species().grows());
            double[] humidity = layers.get(Gas.H2O.massRatio());
            double[] temperature = layers.temperature();
            double[] pressure = layers.pressure();
            for (int i = 0; i < size; i++) {
                double wetness = grows
                        ? SpeciesRecipe.wetness(Saturation.relativeHumidity(humidity[i], temperature[i], pressure[i]))
                        : 0;
                for (Load load : loads) {
                    load.species().add(load.amounts()[i], load.byMass(), wetness, sum);
                }
                sum.moveTo(result, i);
            }
        }

        private List<Load> loads(int size, Layers layers) {
            Function<Quantity, double[]> spread = profile.across(size, layers);
            List<Load> loads = new ArrayList<>();
            for (Amount amount : amounts) {
                for (Quantity form : amount.forms()) {
                    if (inputs.contains(form) && layers.has(form)) {
                        double[] values = spread.apply(form);
                        if (form.equals(amount.mixingRatio())) {
                            double[] air = layers.mass();
                            Arrays.setAll(values, i -> values[i] * air[i]);
                        }
                        loads.add(new Load(
                                inBands.computeIfAbsent(amount.species(), this::average),
                                values,
                                form.equals(amount.mass()) || form.equals(amount.mixingRatio())));
                    }
                }
            }
            return loads;
        }

        private SpeciesBands average(Species species) {
            Material material = ownMaterials.get(species);
            if (material != null) {
                OwnIndex.checkCover(species.keys().index(), material, bands, notices);
            }
            OpticsTable own = ownTables.get(species);
            return new SpeciesBands(own != null ? own : OpticsTable.shipped(species.key(), cache), bands);
        }
    }
}
