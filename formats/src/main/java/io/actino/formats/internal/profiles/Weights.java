package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import java.util.List;
import java.util.function.BiConsumer;

/** What a column weighs in means. A latitude–longitude grid crowds at the poles, so there it weighs its area. */
final class Weights {
    static final String BY_AREA = "cos-latitude";
    static final String EQUAL = "equal";

    private final boolean byArea;
    private final boolean mayCrowd;

    Weights(ProfileReader reader, Settings settings) {
        boolean placed = reader.layout().has(Field.LATITUDE);
        this.byArea = settings.find(Options.WEIGHTS).map(BY_AREA::equals).orElseGet(reader::hasLatitudeAxis);
        this.mayCrowd = placed && reader.sharedLevels().isPresent() && reader.profileCount() > 1;
        if (byArea && !placed) {
            throw new InputException(
                    Options.WEIGHTS + " = " + BY_AREA + " needs the latitude, which the input does not give");
        }
    }

    /** Returns the quantities that {@link #values} gives. */
    List<Quantity> quantities() {
        return byArea ? List.of(Inputs.WEIGHT) : List.of();
    }

    /** Hands over a profile's weight. */
    void values(Levels levels, BiConsumer<Quantity, double[]> out) {
        if (byArea) {
            out.accept(Inputs.WEIGHT, new double[] {Math.cos(Math.toRadians(levels.single(Field.LATITUDE)))});
        }
    }

    /** Returns what a reader of the means must know. */
    List<String> assumptions() {
        if (byArea) {
            return List.of("In means a column weighs the cosine of its latitude, as its area does on an even grid ("
                    + Options.WEIGHTS + ").");
        }
        return mayCrowd
                ? List.of("In means all columns weigh the same, whatever their area (" + Options.WEIGHTS + ").")
                : List.of();
    }
}
