package io.actino.formats.internal.results;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.columns.Axis;
import io.actino.formats.internal.columns.CkdmipFormat;
import io.actino.formats.internal.columns.ColumnFile;
import io.actino.formats.internal.columns.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One file of fluxes, matched to the columns of an input. Each column has a profile in the file, and in some files a
 * group as well: a sun angle in CKDMIP's shortwave, an experiment in RFMIP's.
 */
final class FluxFile {
    /** Results are often in single precision, and may have been converted from hPa in it. */
    private static final double RELATIVE_TOLERANCE = 1e-6;

    private static final double COSINE_TOLERANCE = 1e-6;

    private static final Map<String, Quantity> RFMIP_NAMES = new TreeMap<>(Map.of(
            "rlu",
            Outputs.LONGWAVE.up(),
            "rld",
            Outputs.LONGWAVE.down(),
            "rsu",
            Outputs.SHORTWAVE.up(),
            "rsd",
            Outputs.SHORTWAVE.down()));

    private final ColumnFile file;
    private final String inputName;
    private final Field pressure;
    private final List<Field> fields = new ArrayList<>();
    private final int profileCount;
    private final double[] cosines;
    private final int experimentCount;
    private final long columnsPerProfile;

    FluxFile(NetcdfFile netcdf, ColumnSource input) {
        boolean rfmip = netcdf.has("plev") && RFMIP_NAMES.keySet().stream().anyMatch(netcdf::has);
        String pressureName = rfmip ? "plev" : Inputs.PRESSURE.name();
        if (!netcdf.has(pressureName)) {
            throw new InputException(netcdf.name()
                    + ": results need pressure_hl (or RFMIP's plev), to show that they belong to the input");
        }
        file = new ColumnFile(netcdf, pressureName);
        inputName = input.name();
        profileCount = file.columns().length();
        pressure = file.field(Inputs.PRESSURE, netcdf.variable(pressureName), file.usualAxes(Inputs.PRESSURE));
        cosines = netcdf.find("mu0")
                .filter(angles -> angles.dimensions().equals(List.of("mu0")))
                .map(NetcdfVariable::read)
                .orElse(new double[0]);
        experimentCount = rfmip ? takeRfmip() : 0;
        if (!rfmip) {
            takeByName();
        }
        if (fields.isEmpty()) {
            throw file.refusal("there are no fluxes here; expected flux_up_lw, flux_dn_lw, flux_up_sw or flux_dn_sw");
        }
        columnsPerProfile = rfmip || profileCount == 0 ? 1 : Math.max(1, input.columnCount() / profileCount);
        requireShapeOf(input);
    }

    private int takeRfmip() {
        List<String> names =
                RFMIP_NAMES.keySet().stream().filter(file.netcdf()::has).toList();
        int[] shape = file.netcdf().variable(names.get(0)).shape();
        int experiments = Math.max(1, shape.length == 3 ? shape[0] : 0);
        List<Axis> axes = List.of(
                new Axis(Axis.Role.GROUP, "experiments", experiments), file.columns(), file.levels(Place.INTERFACE));
        RFMIP_NAMES.forEach((name, quantity) ->
                file.netcdf().find(name).ifPresent(variable -> fields.add(file.field(quantity, variable, axes))));
        return experiments;
    }

    private void takeByName() {
        for (Region region : Region.values()) {
            for (Quantity quantity : outputs(region)) {
                List<Axis> axes = new ArrayList<>(file.usualAxes(quantity));
                if (region == Region.SHORTWAVE && cosines.length > 0) {
                    axes.add(1, new Axis(Axis.Role.GROUP, "mu0", cosines.length));
                }
                file.netcdf()
                        .find(quantity.name())
                        .ifPresent(variable -> fields.add(file.field(quantity, variable, axes)));
            }
        }
    }

    private static List<Quantity> outputs(Region region) {
        Outputs of = Outputs.of(region);
        List<Quantity> outputs = new ArrayList<>(
                List.of(of.up(), of.down(), of.upClear(), of.downClear(), of.cloudCover(), of.heatingRate()));
        if (region == Region.SHORTWAVE) {
            outputs.addAll(List.of(Outputs.DIRECT, Outputs.DIRECT_CLEAR));
        }
        return outputs;
    }

    private void requireShapeOf(ColumnSource input) {
        if (file.layerCount() != input.layerCount()) {
            throw file.refusal("these results have " + (file.layerCount() + 1)
                    + " interfaces in a column, but the input " + inputName + " has " + (input.layerCount() + 1)
                    + (file.layerCount() == 1 ? ". A comparison needs whole profiles, not only the boundaries" : ""));
        }
        // CKDMIP's input repeats each profile for the sun angles, which only matters to the shortwave.
        boolean sunIsKnown = cosines.length > 0 || Collections.disjoint(quantities(), outputs(Region.SHORTWAVE));
        boolean mayRepeat = input.format().equals(CkdmipFormat.NAME) && sunIsKnown;
        long available = (long) profileCount * Math.max(1, experimentCount);
        boolean someExperiments = experimentCount > 0
                && experimentCount == input.experimentNames().size()
                && profileCount > 0
                && input.columnCount() % profileCount == 0;
        if (input.columnCount() != available * (mayRepeat ? columnsPerProfile : 1) && !someExperiments) {
            throw file.refusal("these results have " + available + " columns, but the input " + inputName + " has "
                    + input.columnCount());
        }
    }

    List<Quantity> quantities() {
        return fields.stream().map(Field::quantity).toList();
    }

    /** Adds this file's quantities to the results for a block. */
    void read(long first, Columns block, Fluxes fluxes) {
        int[] profiles = new int[block.size()];
        Arrays.setAll(profiles, column -> (int) ((first + column) / columnsPerProfile % profileCount));
        requirePressuresOf(first, block, gather(pressure, profiles, new int[block.size()]));
        int[] groups = new int[block.size()];
        Arrays.setAll(groups, column -> group(first, block, column));
        for (Field field : fields) {
            double[][] rows = gather(field, profiles, groups);
            if (field.quantity().equals(Outputs.SHORTWAVE.cloudCover())) {
                for (double[] cover : rows) {
                    cover[0] = cover[0] < 0 ? Double.NaN : cover[0]; // ecRad's McICA marks the night with -1.
                }
            }
            fluxes.put(field.quantity(), rows);
        }
    }

    private int group(long first, Columns block, int column) {
        if (experimentCount > 0) {
            return block.has(Inputs.EXPERIMENT)
                    ? (int) block.value(Inputs.EXPERIMENT, column)
                    : (int) ((first + column) / profileCount);
        }
        if (cosines.length == 0) {
            return 0;
        }
        Quantity sun = Inputs.COS_SOLAR_ZENITH_ANGLE;
        double cosine =
                block.has(sun) ? block.value(sun, column) : sun.defaultValue().orElseThrow();
        for (int angle = 0; angle < cosines.length; angle++) {
            if (Math.abs(cosines[angle] - cosine) <= COSINE_TOLERANCE) {
                return angle;
            }
        }
        throw file.refusal("column " + (first + column) + " of " + inputName + " has a sun whose cosine is "
                + cosine + ", but these results are only for "
                + Arrays.stream(cosines).mapToObj(known -> (float) known).toList());
    }

    /** Reads, for each group, the range of profiles that the block takes from it. */
    private static double[][] gather(Field field, int[] profiles, int[] groups) {
        double[][] rows = new double[profiles.length][];
        for (int group : Arrays.stream(groups).distinct().toArray()) {
            int[] members = IntStream.range(0, groups.length)
                    .filter(column -> groups[column] == group)
                    .toArray();
            int lowest =
                    Arrays.stream(members).map(column -> profiles[column]).min().orElseThrow();
            int highest =
                    Arrays.stream(members).map(column -> profiles[column]).max().orElseThrow();
            double[][] range = field.read(group, lowest, highest - lowest + 1);
            for (int column : members) {
                rows[column] = range[profiles[column] - lowest];
            }
        }
        return rows;
    }

    private void requirePressuresOf(long first, Columns block, double[][] found) {
        double[][] expected = block.get(Inputs.PRESSURE);
        for (int column = 0; column < found.length; column++) {
            for (int level = 0; level < found[column].length; level++) {
                double wanted = expected[column][level];
                if (Math.abs(found[column][level] - wanted) > RELATIVE_TOLERANCE * Math.max(wanted, 1)) {
                    throw file.refusal(
                            "these results are not for the input " + inputName + ": in column " + (first + column)
                                    + ", at interface " + level + " from the top, their pressure is "
                                    + found[column][level] + " Pa and the input's is " + wanted + " Pa");
                }
            }
        }
    }
}
