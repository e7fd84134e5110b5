package io.actino.host.internal.engine;

import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.host.internal.config.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the {@code output} block asks to be computed and written.
 *
 * @param variables the outputs to write
 * @param spectral whether fluxes by band are computed
 * @param boundariesOnly whether profiles keep only the top and the surface
 */
public record OutputChoice(List<Quantity> variables, boolean spectral, boolean boundariesOnly) {
    private static final Setting<Boolean> SPECTRAL =
            Setting.flag("output.spectral", "Adds the fluxes by band").withDefault(false);

    /** The outputs to write, by name; an empty list leaves only the statistics. */
    public static final Setting<List<String>> VARIABLES = Setting.texts("output.variables", "The variables to write");

    private static final Setting<String> LEVELS = Setting.choice(
                    "output.levels", List.of("all", "boundaries"), "The interfaces to write")
            .withDefault("all");

    static final List<Setting<?>> SETTINGS = List.of(SPECTRAL, VARIABLES, LEVELS);

    /** Returns whether profiles keep only the top and the surface. */
    public static boolean boundariesOnly(Settings settings) {
        return settings.get(LEVELS).equals("boundaries");
    }

    static OutputChoice read(Settings settings, Function<Boolean, List<Quantity>> outputs) {
        boolean spectral = settings.get(SPECTRAL);
        boolean boundaries = boundariesOnly(settings);
        Optional<List<String>> names = settings.find(VARIABLES);
        if (names.isEmpty()) {
            return new OutputChoice(outputs.apply(spectral), spectral, boundaries);
        }
        List<Quantity> available = outputs.apply(true);
        List<String> valid = Stream.concat(Stream.of(Inputs.PRESSURE), available.stream())
                .map(Quantity::name)
                .toList();
        for (String name : names.get()) {
            if (!valid.contains(name)) {
                throw settings.refusal(VARIABLES, "this run has no " + name + "; " + Spelling.advice(name, valid));
            }
        }
        List<Quantity> chosen = available.stream()
                .filter(output -> names.get().contains(output.name()))
                .toList();
        for (Quantity output : chosen) {
            if (boundaries && output.place() == Place.LAYER) {
                throw settings.refusal(
                        VARIABLES, output + " belongs to layers, which " + LEVELS + " = boundaries leaves out");
            }
        }
        return new OutputChoice(
                chosen,
                spectral || chosen.stream().anyMatch(output -> output.place() == Place.INTERFACE_BAND),
                boundaries);
    }
}
