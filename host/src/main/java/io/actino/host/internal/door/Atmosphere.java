package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code atmosphere} block does to the input. Equal atmospheres give equal columns.
 *
 * <p>Inputs are first discarded, then replaced or scaled, then warmed, and the cloud is added last.
 */
public final class Atmosphere {
    /** The block's key. */
    public static final String BLOCK = "atmosphere";

    /** The atmosphere that changes nothing. */
    public static final Atmosphere UNCHANGED = new Atmosphere(Set.of(), List.of());

    private static final String OFFSET = BLOCK + ".temperature-offset";
    private static final String REMOVE_CLOUDS = BLOCK + ".remove-clouds";
    private static final String DIAGNOSE_RADII = BLOCK + ".diagnose-radii";
    private static final List<String> SUN =
            List.of(BLOCK + "." + AtmosphereKey.ZENITH_ANGLE, BLOCK + "." + AtmosphereKey.COSINE);
    private static final List<Quantity> RADII = List.of(Inputs.LIQUID_RADIUS, Inputs.ICE_RADIUS);
    private static final List<Quantity> CLOUD = List.of(Inputs.CLOUD_FRACTION, Inputs.LIQUID_WATER, Inputs.ICE_WATER);

    private final Set<Quantity> removed;
    private final List<Change> changes;
    private final Set<Quantity> replaced = new HashSet<>();

    private Atmosphere(Set<Quantity> removed, List<Change> changes) {
        this.removed = removed;
        this.changes = changes;
        for (Change change : changes) {
            for (Quantity quantity : change.replaced()) {
                replaced.add(quantity);
                Gas.of(quantity).ifPresent(gas -> Collections.addAll(replaced, gas.massRatio(), gas.moleFraction()));
            }
        }
    }

    /** Returns the block's keys, given what the parts read. */
    public static List<String> keys(Set<Quantity> partInputs) {
        List<String> keys = new ArrayList<>(List.of(OFFSET, REMOVE_CLOUDS, DIAGNOSE_RADII));
        AtmosphereKey.all(partInputs).keySet().forEach(key -> keys.add(BLOCK + "." + key));
        AddedCloud.KEYS.forEach(key -> keys.add(AddedCloud.BLOCK + "." + key));
        SpectralSurface.ALL.forEach(surface -> keys.addAll(surface.keys()));
        return keys;
    }

    /** Returns the block's entries in force. Of the two keys for the sun's height, a stronger layer's beats the other. */
    public static List<Entry> entries(Configuration configuration) {
        List<Entry> sun = configuration.layers().stream()
                .map(layer -> layer.filter(entry -> SUN.contains(entry.key())).entries())
                .filter(entries -> !entries.isEmpty())
                .findFirst()
                .orElse(List.of());
        return configuration.block(BLOCK).stream()
                .filter(entry -> !SUN.contains(entry.key()) || sun.contains(entry))
                .toList();
    }

    /** Reads the block, whose keys have been checked, and tells of changes that no part will see. */
    public static Atmosphere read(Configuration configuration, Set<Quantity> partInputs, Notices notices) {
        if (configuration.block(BLOCK).isEmpty()) {
            return UNCHANGED;
        }
        Set<Quantity> removed = new HashSet<>();
        if (configuration.entry(REMOVE_CLOUDS).filter(Entry::flag).isPresent()) {
            removed.addAll(CLOUD);
            removed.addAll(RADII);
        }
        configuration.entry(DIAGNOSE_RADII).filter(Entry::flag).ifPresent(entry -> removed.addAll(RADII));
        List<Change> changes = replacementsAndScalings(configuration, partInputs, notices);
        configuration.entry(OFFSET).ifPresent(entry -> changes.add(new Change.Warm(difference(entry))));
        configuration.block(AddedCloud.BLOCK).stream()
                .findFirst()
                .ifPresent(entry -> changes.add(AddedCloud.read(configuration, entry)));
        return new Atmosphere(removed, changes);
    }

    /** Returns this atmosphere as it acts on inputs whose values the parts' settings have given first. */
    public Atmosphere after(Map<Quantity, Double> settled, Configuration configuration) {
        List<Change> all = new ArrayList<>();
        settled.forEach((input, value) -> {
            configuration.entry(keyOf(input)).filter(entry -> replaces(input)).ifPresent(entry -> {
                throw entry.refusal("a part's own setting gives the same input; keep one of them");
            });
            all.add(new Change.Replace(List.of(input), value));
        });
        all.addAll(changes);
        return new Atmosphere(removed, all);
    }

    private static List<Change> replacementsAndScalings(
            Configuration configuration, Set<Quantity> partInputs, Notices notices) {
        Map<String, AtmosphereKey> atmosphereKeys = AtmosphereKey.all(partInputs);
        Wanted wanted = new Wanted(partInputs);
        Map<List<Quantity>, Entry> changedBy = new HashMap<>();
        List<Change> changes = new ArrayList<>();
        SpectralSurface.ALL.forEach(
                surface -> surface.read(configuration, wanted, notices).ifPresent(changes::add));
        for (Entry entry : entries(configuration)) {
            AtmosphereKey atmosphereKey = atmosphereKeys.get(entry.key().substring(BLOCK.length() + 1));
            if (atmosphereKey == null) {
                continue;
            }
            Entry rival = changedBy.put(atmosphereKey.quantities(), entry);
            if (rival != null) {
                throw entry.refusal("it sets the same input as " + rival + "; keep one of them");
            }
            refuseFactorOnValue(entry, configuration);
            changes.add(atmosphereKey.change(entry));
            if (atmosphereKey.quantities().stream().noneMatch(wanted::contains)) {
                notices.add(entry + " has no effect: none of the chosen parts reads it");
            }
        }
        return changes;
    }

    /** A reader would take the factor to scale the value that it overrides. */
    private static void refuseFactorOnValue(Entry entry, Configuration configuration) {
        for (Entry weaker : configuration.entries()) {
            if (weaker.key().equals(entry.key()) && AtmosphereKey.isFactor(entry) && !AtmosphereKey.isFactor(weaker)) {
                throw entry.refusal("a factor scales the input's own value, and would discard " + weaker
                        + ". Give the value that you mean instead of a factor");
            }
        }
    }

    /** Returns the block's entries in force that can change any of some inputs. */
    public static List<Entry> reaching(Configuration configuration, Set<Quantity> inputs) {
        List<Entry> entries = entries(configuration);
        if (entries.isEmpty()) {
            return entries;
        }
        Map<String, AtmosphereKey> known = AtmosphereKey.all(inputs);
        Wanted wanted = new Wanted(inputs);
        return entries.stream()
                .filter(entry -> Optional.ofNullable(known.get(entry.key().substring(BLOCK.length() + 1)))
                        .map(key -> key.quantities().stream().anyMatch(wanted::contains))
                        .orElseGet(() -> keys(inputs).contains(entry.key())
                                && SpectralSurface.ALL.stream()
                                        .noneMatch(surface ->
                                                entry.isUnder(surface.block()) && !wanted.contains(surface.input()))))
                .toList();
    }

    /** Returns an entry's value as a result records it: a text, a list of them, or an absolute path. */
    public static Object recorded(Entry entry) {
        if (SpectralSurface.ALL.stream().anyMatch(surface -> entry.key().equals(surface.tableKey()))) {
            return entry.path(entry.text()).toAbsolutePath().toString();
        }
        return entry.texts().size() == 1 ? entry.texts().get(0) : entry.texts();
    }

    /** Returns the key of the block that sets an input. */
    public static String keyOf(Quantity input) {
        return BLOCK + "." + AtmosphereKey.of(input).key();
    }

    /** Reads a difference of temperature, for which a degree Celsius is one kelvin. */
    private static double difference(Entry entry) {
        double kelvin = entry.number(entry.text(), "K", Range.FINITE)
                - entry.number("0 " + AtmosphereKey.unitOf(entry), "K", Range.FINITE);
        if (Math.abs(kelvin) > 100) {
            throw entry.refusal("expected -100 to 100 K");
        }
        return kelvin;
    }

    /** Returns whether the input's values of a quantity are replaced. */
    boolean replaces(Quantity quantity) {
        return replaced.contains(quantity);
    }

    /** Returns whether the block itself says what cloud there is. */
    boolean makesCloud() {
        return removed.contains(Inputs.CLOUD_FRACTION)
                || CLOUD.stream().anyMatch(this::replaces)
                || changes.stream().anyMatch(AddedCloud.class::isInstance);
    }

    /** Leaves out what is removed or replaced, so that a fault in it stops nothing. */
    Columns withoutDiscarded(Columns columns) {
        if (removed.isEmpty() && replaced.isEmpty()) {
            return columns;
        }
        Columns.Builder builder = columns.toBuilder();
        removed.forEach(builder::remove);
        replaced.forEach(builder::remove);
        // Air temperatures are replaced at once, because the skin's default follows them.
        changes.stream()
                .filter(change -> change.replaced().contains(Inputs.TEMPERATURE))
                .forEach(change -> {
                    double kelvin = ((Change.Replace) change).value();
                    builder.set(Inputs.TEMPERATURE, kelvin).set(Inputs.LAYER_TEMPERATURE, kelvin);
                });
        return builder.build();
    }

    /** Makes the changes to a complete block, and checks whatever they touched. */
    Columns apply(Columns complete, Notices notices) {
        if (changes.isEmpty()) {
            return complete;
        }
        Columns columns = complete;
        for (Change change : changes) {
            columns = change.apply(columns, notices);
        }
        columns = Checks.ofChanges(complete, columns, "the configuration's 'atmosphere'", notices);
        if (!columns.has(Inputs.CLOUD_FRACTION) && CLOUD.stream().anyMatch(this::replaces)) {
            throw new ConfigurationException(
                    "'atmosphere' sets cloud water, but there is no cloud fraction; set atmosphere.cloud-fraction too, or add a layer with atmosphere.cloud");
        }
        return columns;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Atmosphere that && removed.equals(that.removed) && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(removed, changes);
    }
}
