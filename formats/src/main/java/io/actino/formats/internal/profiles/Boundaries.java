package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.api.Sun;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What a column has one of: its surface, its sun, its time and place, and any such input of a plugin's own. */
final class Boundaries {
    private static final List<Field> PLAIN =
            List.of(Field.SKIN_TEMPERATURE, Field.ALBEDO, Field.EMISSIVITY, Field.LAND_FRACTION, Field.SOLAR_CONSTANT);
    static final List<Field> COORDINATES = List.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE);

    /** The rule for a file that says for how long each of its means stands. */
    static final String OWN_MEANS = "mean";

    private final Layout layout;
    private final Findings findings;
    private final List<Field> singles;
    private final String rule;
    private final boolean placed;
    private final boolean timed;
    private Period period = Period.instant(0);
    private Sun sun = period.sun();
    private double beamLatitude = Double.NaN;
    private Sun.Beam beam = new Sun.Beam(0, 1);

    Boundaries(ProfileReader reader, Settings settings, Findings findings) {
        this.layout = reader.layout();
        this.findings = findings;
        this.singles = layout.readings().stream()
                .map(Reading::field)
                .filter(field -> PLAIN.contains(field) || (field.isOwn() && !field.isOnLevels()))
                .toList();
        Optional<String> asked = settings.find(Options.SUN);
        List<Period> means = reader.meanTimes();
        this.rule = asked.orElse(!means.isEmpty() ? OWN_MEANS : reader.hasOnlyDates() ? "daily-mean" : "instant");
        boolean needsLongitude = rule.equals("instant")
                || (rule.equals(OWN_MEANS) && means.stream().anyMatch(mean -> mean.sameHour() || mean.days() < 0.995));
        List<String> lacking = COORDINATES.stream()
                .filter(field -> !layout.has(field) && (field != Field.LONGITUDE || needsLongitude))
                .map(Field::label)
                .toList();
        // A file that gives both the angle and the irradiance has said all about its sun.
        this.timed =
                layout.has(Field.TIME) && !(hasAngle() && layout.has(Field.SOLAR_CONSTANT)) && !rule.equals("none");
        this.placed = timed && lacking.isEmpty();
        if (asked.isPresent() && !rule.equals("none") && !placed && !hasAngle()) {
            throw new InputException(Options.SUN + " = " + rule + " needs the " + String.join(" and ", lacking)
                    + ", which the input does not give; set atmosphere.solar-zenith-angle instead");
        }
    }

    private boolean hasAngle() {
        return layout.has(Field.SOLAR_ZENITH_ANGLE) || layout.has(Field.COS_SOLAR_ZENITH_ANGLE);
    }

    /** Returns how the sun's angle follows from time and place, as in {@code input-format.sun}. */
    String sun() {
        return placed && !hasAngle() ? rule : "none";
    }

    /** Returns the quantities that {@link #values} gives. */
    List<Quantity> quantities() {
        List<Quantity> quantities = new ArrayList<>();
        Stream.concat(singles.stream(), COORDINATES.stream().filter(layout::has))
                .forEach(field -> quantities.add(field.quantity()));
        if (hasAngle() || placed) {
            quantities.add(Inputs.COS_SOLAR_ZENITH_ANGLE);
        }
        if (placed || (hasAngle() && timed)) {
            quantities.add(Inputs.SOLAR_STRENGTH);
        }
        return quantities;
    }

    /** Hands over a profile's values. */
    void values(Profile profile, Levels levels, BiConsumer<Quantity, double[]> out) {
        for (Field field : singles) {
            double otherwise = field == Field.SKIN_TEMPERATURE
                    ? levels.interfaceTemperature()[levels.layerCount()]
                    : field.quantity().defaultValue().orElse(Double.NaN);
            out.accept(field.quantity(), given(levels.single(field), otherwise));
        }
        for (Field field : COORDINATES) {
            if (layout.has(field)) {
                if (Double.isNaN(levels.single(field))) {
                    throw new InputException("its " + field.label() + " is missing");
                }
                out.accept(field.quantity(), levels.get(field));
            }
        }
        if (timed) {
            setTime(profile.period().orElseGet(() -> Period.instant(levels.single(Field.TIME))));
        }
        double cosine = layout.has(Field.COS_SOLAR_ZENITH_ANGLE)
                ? levels.single(Field.COS_SOLAR_ZENITH_ANGLE)
                : Math.sin(Math.toRadians(90 - levels.single(Field.SOLAR_ZENITH_ANGLE)));
        // A model writes a cosine of exactly zero until it has first called its radiation.
        if (placed && (Double.isNaN(cosine) || (cosine == 0 && profile.period().isPresent()))) {
            if (!sun.isOfWholeDays() || beamLatitude != levels.single(Field.LATITUDE)) {
                beamLatitude = levels.single(Field.LATITUDE);
                beam = sun.seenFrom(beamLatitude, levels.single(Field.LONGITUDE));
            }
            out.accept(Inputs.COS_SOLAR_ZENITH_ANGLE, new double[] {beam.cosZenith()});
            out.accept(Inputs.SOLAR_STRENGTH, new double[] {beam.strength()});
        } else if (hasAngle()) {
            out.accept(
                    Inputs.COS_SOLAR_ZENITH_ANGLE,
                    given(cosine, Inputs.COS_SOLAR_ZENITH_ANGLE.defaultValue().orElseThrow()));
            if (timed) {
                out.accept(Inputs.SOLAR_STRENGTH, new double[] {sun.distanceFactor()});
            }
        }
    }

    private double[] given(double value, double otherwise) {
        if (Double.isNaN(value)) {
            findings.add(Change.SURFACE_ABSENT);
        }
        return new double[] {Double.isNaN(value) ? otherwise : value};
    }

    private void setTime(Period given) {
        if (!given.equals(period) || Double.isNaN(beamLatitude)) {
            period = given;
            beamLatitude = Double.POSITIVE_INFINITY;
            sun = given.byRule(rule).sun();
        }
    }
}
