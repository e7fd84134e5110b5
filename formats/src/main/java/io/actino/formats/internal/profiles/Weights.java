package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * What a column weighs in means. A latitude–longitude grid crowds at the poles, so there it weighs its area; and a mean
 * over time weighs its length.
 */
final class Weights {
    static final String BY_AREA = "cos-latitude";
    static final String EQUAL = "equal";

    private final boolean byArea;
    private final boolean byLength;
    private final boolean mayCrowd;
    private final String rule;

    Weights(ProfileReader reader, Settings settings) {
        boolean placed = reader.layout().has(Field.LATITUDE);
        Optional<String> asked = settings.find(Options.WEIGHTS);
        List<Period> means = reader.meanTimes();
        this.rule = settings.find(Options.SUN).filter("monthly-mean"::equals).orElse(Boundaries.OWN_MEANS);
        this.byArea = asked.map(BY_AREA::equals).orElseGet(reader::hasLatitudeAxis);
        // Even a lone month has its weight, since the next file may hold a shorter one.
        this.byLength = !asked.equals(Optional.of(EQUAL))
                && reader.layout().has(Field.TIME)
                && (!rule.equals(Boundaries.OWN_MEANS)
                        || means.stream()
                                .anyMatch(mean -> mean.days() > 1.01
                                        || Math.abs(mean.days() - means.get(0).days()) > 1e-3));
        this.mayCrowd = placed && reader.gridLevels() > 0 && reader.profileCount() > 1;
        if (byArea && !placed) {
            throw new InputException(
                    Options.WEIGHTS + " = " + BY_AREA + " needs the latitude, which the input does not give");
        }
    }

    /** Returns the quantities that {@link #values} gives. */
    List<Quantity> quantities() {
        return byArea || byLength ? List.of(Inputs.WEIGHT) : List.of();
    }

    /** Hands over a profile's weight. */
    void values(Profile profile, Levels levels, BiConsumer<Quantity, double[]> out) {
        if (byArea || byLength) {
            double area = byArea ? Math.cos(Math.toRadians(levels.single(Field.LATITUDE))) : 1;
            double days = byLength
                    ? profile.period()
                            .orElseGet(() -> Period.instant(levels.single(Field.TIME)))
                            .byRule(rule)
                            .days()
                    : 1;
            out.accept(Inputs.WEIGHT, new double[] {area * days});
        }
    }

    /** Returns what a reader of the means must know. */
    Optional<Notice> notice() {
        String area = byArea
                ? "a column weighs the cosine of its latitude, as its area does on an even grid"
                : mayCrowd ? "all columns weigh the same, whatever their area" : "";
        String both = area + (!byLength ? "" : (area.isEmpty() ? "" : ", and ") + "a time weighs its length in days");
        return Optional.of(Notice.ofDefault("In means " + both + " (" + Options.WEIGHTS + ")."))
                .filter(unused -> !both.isEmpty());
    }
}
