package io.actino.formats.internal.profiles;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The columns of any {@link ProfileReader}. A profile that is at fault becomes a column of NaN. */
public final class ProfileSource implements ColumnSource {
    /** How many of a grid's columns are tried when it is opened. */
    private static final int SURVEYED = 256;

    /** More layers are merged, unless the user asks for them. */
    private static final int MOST_LAYERS = 200;

    private final String name;
    private final ProfileReader reader;
    private final Layout layout;
    private final Settings settings;
    private final Findings findings = new Findings();
    private final LevelMaker levelMaker;
    private final Amounts amounts;
    private final Completion completion;
    private final Boundaries boundaries;
    private final Weights weights;
    private final List<Reading> inCloudWater;
    private final List<Notice> setAside = new ArrayList<>();
    private final Map<Field, Quantity> onLayers = new TreeMap<>();
    private final List<Quantity> quantities = new ArrayList<>(List.of(Inputs.PRESSURE, Inputs.TEMPERATURE));
    private final int layerCount;

    private ProfileSource(String name, ProfileReader reader, Settings settings) {
        this.name = name;
        this.reader = reader;
        this.layout = reader.layout();
        this.settings = settings;
        this.levelMaker = new LevelMaker(reader, settings, findings);
        this.amounts = new Amounts(reader, settings, findings);
        this.completion = new Completion(settings, findings);
        this.inCloudWater = layout.inCloudWater();
        int needed = survey();
        this.layerCount = settings.find(Options.LAYERS)
                .map(layers -> (int) Math.round(layers))
                .orElse(Math.min(needed, MOST_LAYERS));
        this.boundaries = new Boundaries(reader, settings, findings);
        this.weights = new Weights(reader, settings);
        chooseQuantities();
    }

    /**
     * Opens a file. It puts the file's name before any refusal.
     *
     * @throws InputException if the file as a whole is at fault, or every profile in it
     */
    public static ColumnSource open(String name, Supplier<ProfileReader> opener, Settings settings) {
        try {
            ProfileReader reader = opener.get();
            try {
                ProfileSource source = new ProfileSource(name, reader, settings);
                source.rehearse();
                return source;
            } catch (RuntimeException e) {
                reader.close();
                throw e;
            }
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(name) ? e : new InputException(name + ": " + message, e);
        }
    }

    private long surveyed() {
        return reader.gridLevels() > 0 ? Math.min(SURVEYED, columnCount()) : columnCount();
    }

    /** Returns the layers that the longest profile needs, and sets aside a time or place that some profiles lack. */
    private int survey() {
        if (columnCount() == 0) {
            throw new InputException("it holds no profiles");
        }
        int most = 0;
        InputException firstFault = null;
        Set<Field> lacking = new TreeSet<>();
        for (long i = 0; i < surveyed(); i++) {
            Profile profile = reader.profile(i);
            try {
                Levels levels = levels(profile);
                most = Math.max(most, completion.column(levels).layerCount());
                Boundaries.COORDINATES.stream()
                        .filter(field -> layout.has(field) && Double.isNaN(levels.single(field)))
                        .forEach(lacking::add);
            } catch (InputException fault) {
                firstFault = firstFault == null ? fault : firstFault;
            }
        }
        if (firstFault != null && most == 0 && surveyed() == columnCount()) {
            throw columnCount() == 1
                    ? firstFault
                    : new InputException(
                            "none of its " + columnCount() + " profiles can be used. In the first, "
                                    + firstFault.getMessage(),
                            firstFault);
        }
        if (reader.sharedLevels().isPresent()) {
            double[] shared = reader.sharedLevels().get();
            return Math.max(
                    1,
                    shared.length
                            - (layout.has(Field.SURFACE_PRESSURE) ? 0 : 1)
                            + completion.mostAdded(Arrays.stream(shared).min().orElse(0)));
        }
        if (surveyed() < columnCount()) {
            return reader.gridLevels() + completion.mostAdded(findings.lowestTop());
        }
        if (!findings.has(Change.FROM_HEIGHTS)) {
            layout.setAside(Field.HEIGHT);
        }
        for (Field field : lacking) {
            layout.setAside(field);
            setAside.add(
                    Notice.note(
                            "The " + field.label()
                                    + " is missing from a profile, so the sun does not follow from time and place (atmosphere.solar-zenith-angle)."));
        }
        return most;
    }

    /** Makes the surveyed columns once, so that the assumptions are known before the first block is read. */
    private void rehearse() {
        for (long i = 0; i < surveyed(); i++) {
            make(i, (quantity, values) -> {});
        }
    }

    private void chooseQuantities() {
        if (reader.isOnLayers()) {
            onLayers.put(Field.TEMPERATURE, Inputs.LAYER_TEMPERATURE);
        }
        Stream.concat(
                        Stream.of(Field.SPECIFIC_HUMIDITY, Field.OZONE),
                        layout.readings().stream()
                                .map(Reading::field)
                                .filter(field ->
                                        field.isOtherGas() || field.isCloud() || (field.isOwn() && field.isOnLevels())))
                .map(field -> field == Field.SNOW ? Field.ICE_WATER : field)
                .forEach(field -> onLayers.put(field, field.quantity()));
        quantities.addAll(onLayers.values());
        quantities.addAll(boundaries.quantities());
        quantities.addAll(weights.quantities());
    }

    private Levels levels(Profile profile) {
        Levels levels = levelMaker.levels(profile, height -> 0);
        amounts.convert(levels);
        if (levels.has(Field.HEIGHT)) {
            // Moist air is lighter, and the humidity could not be known without a first guess of the pressure.
            levels = levelMaker.levels(profile, Hydrostatics.humidity(levels));
            amounts.convert(levels);
        }
        for (Reading water : inCloudWater) {
            CloudLayers.spreadOverGridBox(levels, water.field());
        }
        Plausibility.noteDoubts(levels, !layout.humidities().isEmpty(), findings);
        if (!reader.isOnLayers()) {
            LevelMaker.addGround(levels);
        }
        if (levels.size() < 2) {
            throw new InputException("it has no level above the ground");
        }
        if (reader.isOnLayers()) {
            Interfaces.place(levels, findings);
        }
        return levels;
    }

    /** Returns a field's values in the layers, or for an input of a plugin's own at the interfaces if it lives there. */
    private static double[] placed(Field field, Quantity quantity, Levels levels, Column column) {
        if (quantity.place() == Place.LAYER) {
            return column.get(field);
        }
        double[] values = Gaps.resampled(levels.get(Field.PRESSURE), levels.get(field), column.pressure());
        return quantity.place() == Place.INTERFACE ? values : Arrays.copyOfRange(values, 1, values.length - 1);
    }

    /** Hands over one column's quantities, or returns its fault. */
    private Optional<String> make(long index, BiConsumer<Quantity, double[]> out) {
        Profile profile = reader.profile(index);
        try {
            Levels levels = levels(profile);
            Column column = regridded(completion.column(levels));
            boundaries.values(profile, levels, out);
            weights.values(profile, levels, out);
            out.accept(Inputs.PRESSURE, column.pressure());
            out.accept(Inputs.TEMPERATURE, column.temperature());
            onLayers.forEach((field, quantity) -> out.accept(quantity, placed(field, quantity, levels, column)));
            return Optional.empty();
        } catch (InputException fault) {
            keepCoordinates(profile, out);
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }

    /** A skipped column of a grid still has its place on the map. */
    private void keepCoordinates(Profile profile, BiConsumer<Quantity, double[]> out) {
        for (Field field : Boundaries.COORDINATES) {
            if (layout.has(field) && profile.get(field).length > 0) {
                out.accept(field.quantity(), new double[] {layout.get(field).toSi(profile.get(field)[0])});
            }
        }
    }

    private Column regridded(Column column) {
        if (column.layerCount() == layerCount) {
            return column;
        }
        boolean thin = column.layerCount() > layerCount;
        findings.add(thin ? Change.THINNED : Change.PADDED);
        return thin ? Regridding.thinned(column, layerCount) : Regridding.padded(column, layerCount);
    }

    @Override
    public Columns read(long first, int count) {
        Objects.checkFromIndexSize(first, count, columnCount());
        Map<Quantity, double[][]> rows = new LinkedHashMap<>();
        for (Quantity quantity : quantities) {
            double[] missing = new double[quantity.place().size(layerCount, 1)];
            Arrays.fill(missing, Double.NaN);
            double[][] block = new double[count][];
            Arrays.fill(block, missing);
            rows.put(quantity, block);
        }
        for (int i = 0; i < count; i++) {
            int column = i;
            make(first + i, (quantity, values) -> Objects.requireNonNull(rows.get(quantity))[column] = values);
        }
        Columns.Builder block = Columns.builder(count, layerCount);
        rows.forEach(block::set);
        return block.build();
    }

    @Override
    public Optional<String> fault(long column) {
        return make(column, (quantity, values) -> {});
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String format() {
        return reader.format();
    }

    @Override
    public long columnCount() {
        return reader.profileCount();
    }

    @Override
    public int layerCount() {
        return layerCount;
    }

    private Optional<Reading> origin(Quantity quantity) {
        Quantity wanted = quantity.equals(Inputs.LAYER_TEMPERATURE) ? Inputs.TEMPERATURE : quantity;
        return layout.readings().stream()
                .filter(reading -> reading.field().gives(wanted))
                .findFirst();
    }

    @Override
    public String variableName(Quantity quantity) {
        return origin(quantity).map(Reading::name).orElse(quantity.name());
    }

    @Override
    public Optional<String> variableUnit(Quantity quantity) {
        return origin(quantity).map(Reading::unit);
    }

    @Override
    public boolean isDerived(Quantity quantity) {
        return origin(quantity).isEmpty();
    }

    @Override
    public boolean surfaceFirst() {
        return findings.has(Change.SURFACE_FIRST);
    }

    @Override
    public List<String> unusedVariables() {
        return Stream.concat(layout.unused().stream(), reader.unread().stream()).toList();
    }

    @Override
    public List<String> assumptions() {
        return notices().stream().map(Notice::text).toList();
    }

    @Override
    public List<Notice> notices() {
        return Stream.of(
                        Assumptions.of(reader, settings, findings, boundaries.sun(), layerCount),
                        weights.notice().stream().toList(),
                        setAside)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Optional<String> columnName(long column) {
        return reader.profileName(column);
    }

    @Override
    public void close() {
        reader.close();
    }
}
