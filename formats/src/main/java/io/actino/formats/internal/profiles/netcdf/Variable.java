package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.Settings;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Bearing;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A variable of one of an input's files, with what CF's attributes say about it. */
record Variable(NetcdfFile file, NetcdfVariable data) {
    private static final Pattern NOMINAL =
            Pattern.compile("(?i)hybrid|sigma|model.?l|\\bref(?:erence)?\\b|nominal|approx|\\beta\\b");

    /** Returns the variables of some files, in order. */
    static List<Variable> in(List<NetcdfFile> files) {
        return files.stream()
                .flatMap(file -> file.allVariables().stream().map(data -> new Variable(file, data)))
                .toList();
    }

    String name() {
        return data.name();
    }

    List<String> dimensions() {
        return data.dimensions();
    }

    double size() {
        return Arrays.stream(data.shape()).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    int length(String dimension) {
        return file.dimensions().getOrDefault(dimension, 0);
    }

    String attribute(String name) {
        return data.attributes().text(name).orElse("").strip();
    }

    /** Returns whether it has a name, with or without its group and in any case. */
    boolean isCalled(String name) {
        return name.equalsIgnoreCase(name()) || name.equalsIgnoreCase(data.localName());
    }

    boolean isCoordinate() {
        return dimensions().equals(List.of(name()));
    }

    /** Returns a variable of the same file. */
    Optional<Variable> neighbour(String name) {
        return file.find(data.group() + "/" + name).or(() -> file.find(name)).map(found -> new Variable(file, found));
    }

    /** Returns the variable that numbers or measures one of its dimensions. */
    Optional<Variable> coordinate(String dimension) {
        return neighbour(dimension)
                .filter(found -> found.data.isNumeric() && found.dimensions().equals(List.of(dimension)));
    }

    Heading heading() {
        String place = Bearing.of(attribute("units"))
                .filter(unused -> isCoordinate() && attribute("units").matches("(?i)deg.*"))
                .map(bearing -> bearing.field().key())
                .orElse("");
        String part = attribute("cell_methods").contains("where cloud") ? "in cloud" : "";
        Stream<String> described = Stream.of("standard_name", "long_name", "var_desc", "description")
                .map(this::attribute);
        return new Heading(
                data.localName(),
                attribute("units"),
                Stream.concat(described, Stream.of(place, part))
                        .filter(text -> !text.isEmpty())
                        .toList(),
                data.group());
    }

    /** Returns the heading by name alone. At the surface, CF's air_temperature is not the profile's temperature. */
    Heading surfaceHeading() {
        Heading described = heading();
        boolean aloft = described.fields().stream().anyMatch(field -> field.isOnLevels() && !field.isOtherGas());
        return aloft ? new Heading(described.name(), described.unit(), List.of(), described.group()) : described;
    }

    /** Returns whether it is a model's vertical coordinate, which may be in hPa but is not the pressure of its levels. */
    boolean isNominal() {
        String standard = attribute("standard_name");
        return dimensions().size() == 1
                && (!attribute("formula_terms").isEmpty()
                        || (!standard.equals("air_pressure")
                                && NOMINAL.matcher(standard + " " + attribute("long_name") + " " + attribute("units"))
                                        .find())
                        || (isCalled("pfull") && (standard + attribute("long_name")).isEmpty()));
    }

    /** Returns whether it is the pressure of some levels. */
    boolean isPressure(Settings settings) {
        if (settings.find(Options.name(Field.PRESSURE)).isPresent()) {
            return heading().is(Field.PRESSURE, settings);
        }
        boolean levelWithStatedUnit = name().startsWith("lev")
                && settings.find(Options.unit(Field.PRESSURE)).isPresent();
        return !isNominal()
                && (heading().is(Field.PRESSURE, settings)
                        || (isCoordinate() && (levelWithStatedUnit || Units.converts(attribute("units"), "Pa"))));
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
