package io.actino.formats.internal.columns;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.Units;
import io.actino.formats.internal.netcdf.TimeUnits;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Collects what a reader takes from a file, and what it assumed in doing so. */
final class Fields {
    private final ColumnFile file;
    private final Map<Quantity, Field> fields = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<Notice> notices = new LinkedHashSet<>();

    Fields(ColumnFile file) {
        this.file = file;
    }

    ColumnFile file() {
        return file;
    }

    /** Takes a variable as a quantity, and says so if its unit had to be converted. */
    Field take(Quantity quantity, NetcdfVariable variable, List<Axis> axes) {
        Optional<DoubleUnaryOperator> conversion = file.conversion(variable, quantity.unit());
        if (conversion.isPresent()) {
            assume(variable.name() + " was converted from "
                    + variable.attributes().text("units").orElse("") + " to " + quantity.unit()
                    + ", as its units attribute asks.");
        }
        return put(file.field(quantity, variable, axes, conversion));
    }

    /** Takes a variable with the quantity's usual dimensions, or with none if the quantity is not a profile. */
    void take(Quantity quantity, NetcdfVariable variable) {
        List<Axis> usual = file.usualAxes(quantity);
        boolean uniform = variable.dimensions().isEmpty()
                && (usual.size() == 1 || Gas.of(quantity).isPresent());
        take(quantity, variable, uniform ? List.of() : usual);
    }

    /** Takes each quantity not yet taken from the variable of its own name, if there is one. */
    void takeByName(Collection<Quantity> quantities) {
        for (Quantity quantity : quantities) {
            if (!has(quantity)
                    && !used.contains(quantity.name())
                    && !Inputs.COORDINATES.contains(quantity)
                    && file.netcdf().has(quantity.name())) {
                take(quantity, file.netcdf().variable(quantity.name()));
            }
        }
    }

    /** Takes time, latitude and longitude. They only label the columns, so one that makes no sense is left unused. */
    void takeCoordinates() {
        takeLabel(Inputs.LATITUDE, "latitude", "lat");
        takeLabel(Inputs.LONGITUDE, "longitude", "lon");
        takeLabel(Inputs.TIME, "time");
    }

    private void takeLabel(Quantity quantity, String... names) {
        for (String name : names) {
            if (has(quantity) || !file.netcdf().has(name)) {
                continue;
            }
            NetcdfVariable variable = file.netcdf().variable(name);
            List<Axis> axes = variable.dimensions().isEmpty() ? List.of() : List.of(file.columns());
            String units = variable.attributes().text("units").orElse("degrees");
            if (!file.fits(variable, axes)) {
                continue;
            }
            if (quantity.equals(Inputs.TIME)) {
                Optional<DoubleUnaryOperator> seconds = TimeUnits.toEpochSeconds(variable.attributes());
                if (seconds.isPresent()) {
                    put(file.field(quantity, variable, axes, seconds));
                }
            } else if (Units.converts(units, quantity.unit())) {
                take(quantity, variable, axes);
            }
        }
    }

    Field put(Field field) {
        fields.put(field.quantity(), field);
        use(field.variable().name());
        return field;
    }

    /** Notes that a variable was read, though not as a quantity. */
    void use(String variable) {
        used.add(variable);
    }

    /** Records a documented default. */
    void assume(String sentence) {
        tell(Notice.ofDefault(sentence));
    }

    void tell(Notice notice) {
        notices.add(notice);
    }

    /** Returns whether a quantity has been taken; a gas counts in either form. */
    boolean has(Quantity quantity) {
        return find(quantity).isPresent();
    }

    Optional<Field> find(Quantity quantity) {
        Optional<Gas> gas = Gas.of(quantity);
        return Optional.ofNullable(
                gas.isEmpty()
                        ? fields.get(quantity)
                        : fields.getOrDefault(
                                gas.get().massRatio(), fields.get(gas.get().moleFraction())));
    }

    Collection<Field> all() {
        return fields.values();
    }

    List<String> unused() {
        return file.netcdf().variables().stream()
                .map(NetcdfVariable::name)
                .filter(name -> !used.contains(name))
                .toList();
    }

    List<Notice> notices() {
        return List.copyOf(notices);
    }
}
