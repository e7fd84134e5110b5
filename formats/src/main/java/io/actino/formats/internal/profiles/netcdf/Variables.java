package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.Settings;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Options;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What CF's attributes say about a variable. */
final class Variables {
    /** A forecast's file has the time of its start too; CF calls only the valid time "time". */
    static final Comparator<NetcdfVariable> VALID_TIME_FIRST = Comparator.comparing(
            variable -> !attribute(variable, "standard_name").equals("time"));

    private Variables() {}

    static String attribute(NetcdfVariable variable, String name) {
        return variable.attributes().text(name).orElse("").strip();
    }

    static Heading heading(NetcdfVariable variable) {
        List<String> descriptions = Stream.of("standard_name", "long_name")
                .map(name -> attribute(variable, name))
                .filter(text -> !text.isEmpty())
                .toList();
        return new Heading(variable.name(), attribute(variable, "units"), descriptions);
    }

    /** Returns the heading by name alone. At the surface, CF's air_temperature is not the profile's temperature. */
    static Heading surfaceHeading(NetcdfVariable variable) {
        Heading described = heading(variable);
        return described.fields().stream().anyMatch(Field::isOnLevels)
                ? new Heading(described.name(), described.unit())
                : described;
    }

    /** Returns whether it is a pressure. A hybrid coordinate may be in hPa too, but is not the pressure of its levels. */
    static boolean isPressure(NetcdfVariable variable, Settings settings) {
        if (settings.find(Options.name(Field.PRESSURE)).isPresent()) {
            return heading(variable).is(Field.PRESSURE, settings);
        }
        String unit = attribute(variable, "units");
        String described = attribute(variable, "standard_name") + " " + attribute(variable, "long_name");
        if (variable.attributes().names().contains("formula_terms")
                || described.contains("hybrid")
                || described.contains("sigma")) {
            return false;
        }
        boolean coordinate = variable.dimensions().equals(List.of(variable.name()));
        boolean levelWithStatedUnit = variable.name().startsWith("lev")
                && settings.find(Options.unit(Field.PRESSURE)).isPresent();
        return heading(variable).is(Field.PRESSURE, settings)
                || (coordinate && (levelWithStatedUnit || Units.converts(unit, "Pa")));
    }

    /** Returns whether its values are means over time, by CF's account or by that of ERA5's GRIB attributes. */
    static boolean isTimeMean(NetcdfVariable variable) {
        return attribute(variable, "cell_methods").matches("(?s).*time: *(?:\\w+: *)?mean.*")
                || attribute(variable, "GRIB_stepType").startsWith("avg");
    }
}
