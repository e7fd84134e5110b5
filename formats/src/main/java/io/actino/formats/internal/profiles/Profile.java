package io.actino.formats.internal.profiles;

import java.util.Optional;
import java.util.function.IntFunction;

/** One profile as its file has it: in the file's order and units, with NaN where the file marks a gap. */
public final class Profile {
    private final FieldRows values = new FieldRows();
    private final IntFunction<String> place;
    private Optional<Period> period = Optional.empty();

    /** Starts a profile, given how to say where a sample is in the file, as in "on line 7". */
    public Profile(IntFunction<String> place) {
        this.place = place;
    }

    /** Gives a field's samples. One that is not {@linkplain Field#isOnLevels on levels} may have a single value. */
    public void put(Field field, double... samples) {
        values.put(field, samples);
    }

    /** Gives the time for which it stands, where that is more than its {@link Field#TIME} says. */
    public void setPeriod(Period known) {
        period = Optional.of(known);
    }

    Optional<Period> period() {
        return period;
    }

    double[] get(Field field) {
        return values.get(field);
    }

    String place(int sample) {
        return place.apply(sample);
    }
}
