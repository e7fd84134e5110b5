package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What a column has one of: its surface, its sun, and its time and place. */
final class Boundaries {
    private static final List<Field> SURFACE =
            List.of(Field.SKIN_TEMPERATURE, Field.ALBEDO, Field.EMISSIVITY, Field.LAND_FRACTION);
    static final List<Field> COORDINATES = List.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE);

    private final Layout layout;
    private final Findings findings;
    private final String sun;
    private Sun.Position position = Sun.Position.at(0);

    Boundaries(ProfileReader reader, Settings settings, Findings findings) {
        this.layout = reader.layout();
        this.findings = findings;
        Optional<String> asked = settings.find(Options.SUN);
        String rule = hasAngle() ? "none" : asked.orElse(reader.hasMeanTimes() ? "daily-mean" : "instant");
        List<String> lacking = COORDINATES.stream()
                .filter(field -> !rule.equals("none") && !layout.has(field))
                .filter(field -> field != Field.LONGITUDE || rule.equals("instant"))
                .map(Field::label)
                .toList();
        if (asked.isPresent() && !lacking.isEmpty()) {
            throw new InputException(Options.SUN + " = " + rule + " needs the " + String.join(" and ", lacking)
                    + ", which the input does not give; set atmosphere.solar-zenith-angle instead");
        }
        this.sun = lacking.isEmpty() ? rule : "none";
    }

    private boolean hasAngle() {
        return layout.has(Field.SOLAR_ZENITH_ANGLE) || layout.has(Field.COS_SOLAR_ZENITH_ANGLE);
    }

    /** Returns how the sun follows from time and place, as in {@code input-format.sun}. */
    String sun() {
        return sun;
    }

    /** Returns the quantities that {@link #values} gives. */
    List<Quantity> quantities() {
        List<Quantity> quantities = new ArrayList<>();
        Stream.concat(SURFACE.stream(), COORDINATES.stream())
                .filter(layout::has)
                .forEach(field -> quantities.add(field.quantity().orElseThrow()));
        if (hasAngle() || !sun.equals("none")) {
            quantities.add(Inputs.COS_SOLAR_ZENITH_ANGLE);
        }
        if (!sun.equals("none")) {
            quantities.add(Sun.STRENGTH);
        }
        return quantities;
    }

    /** Hands over a profile's values. */
    void values(Levels levels, BiConsumer<Quantity, double[]> out) {
        for (Field field : SURFACE) {
            if (layout.has(field)) {
                Quantity quantity = field.quantity().orElseThrow();
                double lowestAir = levels.get(Field.TEMPERATURE)[levels.size() - 1];
                out.accept(
                        quantity,
                        given(levels.single(field), quantity.defaultValue().orElse(lowestAir)));
            }
        }
        for (Field field : COORDINATES) {
            if (layout.has(field)) {
                if (Double.isNaN(levels.single(field))) {
                    throw new InputException("its " + field.label() + " is missing");
                }
                out.accept(field.quantity().orElseThrow(), levels.get(field));
            }
        }
        if (hasAngle()) {
            double cosine = layout.has(Field.COS_SOLAR_ZENITH_ANGLE)
                    ? levels.single(Field.COS_SOLAR_ZENITH_ANGLE)
                    : Math.sin(Math.toRadians(90 - levels.single(Field.SOLAR_ZENITH_ANGLE)));
            out.accept(
                    Inputs.COS_SOLAR_ZENITH_ANGLE,
                    given(cosine, Inputs.COS_SOLAR_ZENITH_ANGLE.defaultValue().orElseThrow()));
        } else if (!sun.equals("none")) {
            Sun seen = sun(levels);
            out.accept(Inputs.COS_SOLAR_ZENITH_ANGLE, new double[] {seen.cosZenith()});
            out.accept(Sun.STRENGTH, new double[] {seen.strength()});
        }
    }

    private double[] given(double value, double otherwise) {
        if (Double.isNaN(value)) {
            findings.add(Change.SURFACE_ABSENT);
        }
        return new double[] {Double.isNaN(value) ? otherwise : value};
    }

    private Sun sun(Levels levels) {
        if (position.time() != levels.single(Field.TIME)) {
            position = Sun.Position.at(levels.single(Field.TIME));
        }
        double latitude = levels.single(Field.LATITUDE);
        return sun.equals("instant")
                ? position.instant(latitude, levels.single(Field.LONGITUDE))
                : position.dailyMean(latitude);
    }
}
