package io.actino.formats.internal.profiles;

import io.actino.formats.Units;
import java.util.List;
import java.util.Optional;

/** How a file measures an amount of gas or cloud water. Its unit tells which. */
enum Measure {
    /** Not an amount: the value needs only its unit converted. */
    PLAIN(""),
    MASS_RATIO("kg/kg"),
    MOLE_RATIO("mol/mol"),
    MASS_DENSITY("kg m-3"),
    NUMBER_DENSITY("m-3"),
    PARTIAL_PRESSURE("Pa");

    private final String unit;

    Measure(String unit) {
        this.unit = unit;
    }

    /** Returns the SI unit of a field that is measured so. */
    String unit(Field field) {
        return this == PLAIN ? field.unit() : unit;
    }

    /** Returns how a unit measures a field, if it can. A bare ratio, such as 1 or %, takes the given basis. */
    static Optional<Measure> of(Field field, String unit, Units.Basis basis) {
        if (field.bearing(unit).isPresent()) {
            return Optional.of(PLAIN);
        }
        Units.Basis stated = Units.basis(unit);
        if (!field.isGas() && !field.isCondensate()) {
            boolean fits = stated == Units.Basis.NEITHER && Units.converts(unit, field.unit());
            return fits ? Optional.of(PLAIN) : Optional.empty();
        }
        List<Measure> candidates =
                switch (stated == Units.Basis.NEITHER && Units.converts(unit, "1") ? basis : stated) {
                    case MASS -> List.of(MASS_RATIO);
                    case MOLE -> field.isGas() ? List.of(MOLE_RATIO) : List.of();
                    case NEITHER ->
                        field.isGas() ? List.of(MASS_DENSITY, NUMBER_DENSITY, PARTIAL_PRESSURE) : List.of(MASS_DENSITY);
                };
        return candidates.stream()
                .filter(measure -> Units.converts(unit, measure.unit))
                .findFirst();
    }
}
