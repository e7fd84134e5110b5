package io.actino.particles.internal.command;

import io.actino.api.AerosolOptics;
import io.actino.api.CloudOptics;
import io.actino.api.CloudOptics.Particles;
import io.actino.api.Columns;
import io.actino.api.Condensate;
import io.actino.api.Constants;
import io.actino.api.Layers;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Region;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Some particles whose optics can be shown.
 *
 * @param unit that of the extinction
 * @param state the radius of cloud, m, or the relative humidity of aerosol, at which its spectrum is shown
 */
record Specimen(String name, String unit, double state, Optics optics) {
    static final String PER_MASS = "m2 kg-1";

    private static final double WATER_PATH = 0.01;
    private static final double MIXING_RATIO = 1e-8;

    /** The optics at some rising wavelengths, in a state. */
    @FunctionalInterface
    interface Optics {
        List<Particles> at(List<Double> wavelengths, double state);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Cloud(Layers layers, double[] waterPath, double[] radius) implements Condensate {}

    /** Returns cloud, which has no optics at a radius beyond its part's range. */
    static Specimen ofCloud(String name, Map<Region, ? extends CloudOptics> parts, double usualRadius) {
        Layers layers = Probe.layers(Probe.air(parts.values(), 1).build());
        return new Specimen(
                name,
                PER_MASS,
                usualRadius,
                (wavelengths, radius) -> Probe.across(
                        parts,
                        wavelengths,
                        (part, bands) -> part.radiusRange().contains(radius)
                                ? Probe.measure(
                                        part.modelFor(bands),
                                        bands,
                                        new Cloud(layers, new double[] {WATER_PATH}, new double[] {radius}),
                                        WATER_PATH)
                                : Collections.nCopies(bands.size(), Probe.MISSING)));
    }

    /** Returns the aerosol that the settings give, or else each type that the part reads from an input. */
    static List<Specimen> ofAerosol(String name, Map<Region, AerosolOptics> parts, double humidity, boolean alone) {
        List<Quantity> types = types(parts);
        if (types.isEmpty()) {
            return List.of(ofAerosol(name, parts, humidity, Optional.empty()));
        }
        return types.stream()
                .map(type -> ofAerosol(
                        types.size() == 1 ? name : (alone ? "" : name + " ") + distinctPart(type, types),
                        parts,
                        humidity,
                        Optional.of(type)))
                .toList();
    }

    private static Specimen ofAerosol(
            String name, Map<Region, AerosolOptics> parts, double usualHumidity, Optional<Quantity> type) {
        boolean byMass = type.filter(Specimen::isMixingRatio).isPresent();
        double amount = byMass ? MIXING_RATIO * Probe.SURFACE / Constants.GRAVITY : 1;
        return new Specimen(name, byMass ? PER_MASS : "1", usualHumidity, (wavelengths, humidity) -> {
            Columns.Builder air = Probe.air(parts.values(), humidity);
            type.ifPresent(input -> air.set(input, byMass ? MIXING_RATIO : 1));
            Layers layers = Probe.layers(air.build());
            return Probe.across(
                    parts, wavelengths, (part, bands) -> Probe.measure(part.modelFor(bands), bands, layers, amount));
        });
    }

    /** A part may read one type in several forms, so only those of the most telling form are taken. */
    private static List<Quantity> types(Map<Region, AerosolOptics> parts) {
        List<Quantity> amounts = parts.values().stream()
                .flatMap(part -> part.inputs().stream())
                .filter(input -> input.group() == Quantity.Group.AEROSOL)
                .distinct()
                .sorted(Comparator.comparing((Quantity input) -> input.name().replaceAll("\\d+$", ""))
                        .thenComparing(input -> input.name().length())
                        .thenComparing(Quantity::name))
                .toList();
        if (parts.values().stream().anyMatch(part -> amounts.stream().anyMatch(part.settledInputs()::containsKey))) {
            return List.of();
        }
        return Stream.<Predicate<Quantity>>of(Specimen::isMixingRatio, input -> input.place() == Place.LAYER)
                .map(form -> amounts.stream().filter(form).toList())
                .filter(ofForm -> !ofForm.isEmpty())
                .findFirst()
                .orElse(amounts);
    }

    private static boolean isMixingRatio(Quantity input) {
        return input.place() == Place.LAYER && input.unit().matches("kg kg-1|kg/kg");
    }

    /** Returns the words of a type's name that not all the others have. */
    private static String distinctPart(Quantity type, List<Quantity> types) {
        return String.join(
                " ",
                words(type).stream()
                        .filter(word ->
                                !types.stream().allMatch(other -> words(other).contains(word)))
                        .toList());
    }

    private static List<String> words(Quantity input) {
        return List.of(input.name().split("_", -1));
    }
}
