package io.actino.formats.internal.columns;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.InputFile;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.InputFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The clear-sky conditions of the Radiative Forcing Model Intercomparison Project (Pincus, Forster and Stevens 2016).
 * Each pair of experiment and site is a column: all the sites of one experiment, then those of the next.
 */
public final class RfmipFormat implements InputFormat {
    private static final Setting<List<String>> EXPERIMENTS = Setting.texts(
            "input-format.experiments", "The RFMIP experiments to run, by number from 0 or by label; otherwise all");

    @Override
    public String description() {
        return "RFMIP conditions (NetCDF with pres_level and temp_level)";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(EXPERIMENTS);
    }

    @Override
    public boolean recognises(InputFile file) {
        return InputFormat.hasVariable(file, "pres_level") && InputFormat.hasVariable(file, "temp_level");
    }

    @Override
    public ColumnSource open(InputFile input) {
        Settings settings = input.settings();
        Set<Quantity> wanted = input.wanted();
        NetcdfFile netcdf = InputFormat.netcdf(input).orElseThrow();
        ColumnFile file = new ColumnFile(netcdf, "pres_level");
        int[] shape = netcdf.variable("temp_level").shape();
        if (shape.length != 3 || shape[0] > 10_000) {
            throw file.refusal(netcdf.variable("temp_level")
                    + " has the wrong shape; expected experiments (at most 10000), sites and levels");
        }
        Reader reader = new Reader(
                new Fields(file),
                new Axis(
                        Axis.Role.GROUP,
                        netcdf.variable("temp_level").dimensions().get(0),
                        shape[0]));
        reader.takeAll(wanted);
        List<String> labels = reader.labels();
        return new Source(reader.fields(), labels, chosen(labels, settings));
    }

    private static int[] chosen(List<String> labels, Settings settings) {
        Optional<List<String>> given = settings.find(EXPERIMENTS);
        if (given.isEmpty()) {
            return IntStream.range(0, labels.size()).toArray();
        }
        if (given.get().isEmpty()) {
            throw settings.refusal(EXPERIMENTS, "it needs at least one experiment");
        }
        return given.get().stream()
                .mapToInt(name -> IntStream.range(0, labels.size())
                        .filter(number ->
                                name.equals(Integer.toString(number)) || name.equalsIgnoreCase(labels.get(number)))
                        .findFirst()
                        .orElseThrow(() -> settings.refusal(
                                EXPERIMENTS,
                                "there is no experiment '" + name + "'; the file has "
                                        + IntStream.range(0, labels.size())
                                                .mapToObj(number -> number + " (" + labels.get(number) + ")")
                                                .collect(Collectors.joining(", ")))))
                .distinct()
                .sorted()
                .toArray();
    }

    private record Reader(Fields fields, Axis experiments) {
        void takeAll(Set<Quantity> wanted) {
            take(Inputs.PRESSURE, "pres_level");
            take(Inputs.TEMPERATURE, "temp_level");
            take(Gas.H2O.moleFraction(), "water_vapor");
            take(Gas.O3.moleFraction(), "ozone");
            takeIfPresent(Inputs.LAYER_TEMPERATURE, "temp_layer");
            takeIfPresent(Inputs.SKIN_TEMPERATURE, "surface_temperature");
            takeIfPresent(Inputs.ALBEDO, "surface_albedo");
            takeIfPresent(Inputs.EMISSIVITY, "surface_emissivity");
            takeIfPresent(Inputs.SOLAR_IRRADIANCE, "total_solar_irradiance");
            takeIfPresent(Inputs.WEIGHT, "profile_weight");
            takeSun();
            takeWellMixed("co2", "carbon_dioxide");
            takeWellMixed("ch4", "methane");
            takeWellMixed("n2o", "nitrous_oxide");
            takeWellMixed("o2", "oxygen");
            takeWellMixed("cfc11", "cfc11eq");
            takeWellMixed("cfc12", "cfc12");
            fields.assume(
                    "The halocarbons are RFMIP's set 2: CFC-12, and cfc11eq_GM as CFC-11 to stand for all the others (atmosphere.cfc11 gives another amount).");
            fields.takeCoordinates();
            for (Quantity quantity : wanted) {
                if (!fields.has(quantity) && !Inputs.COORDINATES.contains(quantity)) {
                    takeIfPresent(quantity, quantity.name());
                }
            }
        }

        private void take(Quantity quantity, String name) {
            NetcdfVariable variable = fields.file().netcdf().variable(name);
            fields.take(quantity, variable, axes(quantity, variable));
        }

        private void takeIfPresent(Quantity quantity, String name) {
            if (fields.file().netcdf().has(name)) {
                take(quantity, name);
            }
        }

        /** A variable without the dimension of experiments is the same in all of them. */
        private List<Axis> axes(Quantity quantity, NetcdfVariable variable) {
            List<Axis> axes = new ArrayList<>(fields.file().usualAxes(quantity));
            if (variable.dimensions().contains(experiments.label())) {
                axes.add(0, experiments);
            }
            return axes;
        }

        private void takeSun() {
            ColumnFile file = fields.file();
            NetcdfVariable angle = file.netcdf().variable("solar_zenith_angle");
            DoubleUnaryOperator degrees = file.conversion(angle, "degree").orElse(DoubleUnaryOperator.identity());
            Quantity cosine = Inputs.COS_SOLAR_ZENITH_ANGLE;
            fields.put(file.field(
                    cosine,
                    angle,
                    axes(cosine, angle),
                    Optional.of(degrees.andThen(value -> StrictMath.cos(Math.toRadians(value))))));
        }

        /** The unit of a global mean is a number written as text, such as {@code 1.e-6}. */
        private void takeWellMixed(String gas, String name) {
            ColumnFile file = fields.file();
            NetcdfVariable variable = file.netcdf().variable(name + "_GM");
            Quantity amount = Gas.named(gas).moleFraction();
            OptionalDouble scale = variable.attributes().number("units");
            Optional<DoubleUnaryOperator> conversion = scale.isPresent()
                    ? Optional.of(value -> value * scale.getAsDouble())
                    : file.conversion(variable, amount.unit());
            fields.put(file.field(amount, variable, List.of(experiments), conversion));
        }

        List<String> labels() {
            List<String> labels = fields.file()
                    .netcdf()
                    .find("expt_label")
                    .filter(NetcdfVariable::isText)
                    .map(NetcdfVariable::readStrings)
                    .orElse(List.of());
            if (labels.size() != experiments.length()) {
                return IntStream.range(0, experiments.length())
                        .mapToObj(number -> "Experiment " + number)
                        .toList();
            }
            fields.use("expt_label");
            return labels;
        }
    }

    private static final class Source extends FieldSource {
        private final List<String> labels;
        private final int[] experiments;

        Source(Fields fields, List<String> labels, int[] experiments) {
            super("RFMIP conditions", fields);
            this.labels = labels;
            this.experiments = experiments;
        }

        @Override
        public long columnCount() {
            return (long) columnsInFile() * experiments.length;
        }

        @Override
        Columns assemble(long first, int count) {
            double[] numbers = new double[count];
            Arrays.setAll(numbers, column -> experiment(first + column));
            return builder(count, field -> rows(field, first, count))
                    .set(Inputs.EXPERIMENT, numbers)
                    .build();
        }

        private double[][] rows(Field field, long first, int count) {
            double[][] rows = new double[count][];
            int done = 0;
            while (done < count) {
                int site = (int) ((first + done) % columnsInFile());
                int sites = Math.min(count - done, columnsInFile() - site);
                System.arraycopy(field.read(experiment(first + done), site, sites), 0, rows, done, sites);
                done += sites;
            }
            return rows;
        }

        private int experiment(long column) {
            return experiments[(int) (column / columnsInFile())];
        }

        @Override
        public List<String> experimentNames() {
            return labels;
        }

        @Override
        public Optional<String> columnName(long column) {
            return Optional.of(labels.get(experiment(column)) + ", site " + (column % columnsInFile()));
        }
    }
}
