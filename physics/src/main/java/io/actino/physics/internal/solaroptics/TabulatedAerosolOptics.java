package io.actino.physics.internal.solaroptics;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The optics of a mixture of the six aerosol types, from a table of each type's properties in each band. */
final class TabulatedAerosolOptics implements AerosolOptics {
    static final int TYPES = Inputs.AEROSOLS.size();

    /** One type in one band, for each unit of its optical depth at 550 nm. */
    private record Type(double extinction, double scattering, double moment) {}

    private final OpticsTable table;

    @Inject
    TabulatedAerosolOptics(OpticsTable table) {
        this.table = table;
    }

    @Override
    public Set<Quantity> inputs() {
        return Set.copyOf(Inputs.AEROSOLS);
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        return Inputs.AEROSOLS.stream().anyMatch(columns::has);
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        OpticsTable.Edition edition = table.editionFor(wanted);
        Type[][] types =
                edition.bands().stream().map(TabulatedAerosolOptics::read).toArray(Type[][]::new);
        return new OpticsModel<>(edition.spectrum(), (size, layers, result) -> mix(types, size, layers, result));
    }

    private static Type[] read(List<Table.Row> rows) {
        Type[] types = new Type[TYPES];
        for (Table.Row row : rows) {
            int type = SolarTables.index(row, "type", TYPES);
            double extinction = row.number("optical_depth_relative_to_550nm");
            double albedo = row.number("single_scattering_albedo");
            double asymmetry = row.number("asymmetry");
            SolarTables.require(types[type] == null, row, "type", "each type once in an interval");
            SolarTables.require(extinction >= 0, row, "optical_depth_relative_to_550nm", "zero or more");
            SolarTables.require(albedo >= 0 && albedo <= 1, row, "single_scattering_albedo", "a number from 0 to 1");
            SolarTables.require(Math.abs(asymmetry) < 1, row, "asymmetry", "a number between -1 and 1");
            types[type] = new Type(extinction, extinction * albedo, extinction * albedo * asymmetry);
        }
        return types;
    }

    private static void mix(Type[][] types, int size, Layers layers, OpticalProperties result) {
        for (int band = 0; band < types.length; band++) {
            Arrays.fill(result.depth(band), 0, size, 0);
            Arrays.fill(result.albedo(band), 0, size, 0);
            Arrays.fill(result.asymmetry(band), 0, size, 0);
        }
        for (int type = 0; type < TYPES; type++) {
            if (layers.has(Inputs.AEROSOLS.get(type))) {
                double[] given = layers.get(Inputs.AEROSOLS.get(type));
                for (int band = 0; band < types.length; band++) {
                    add(
                            size,
                            types[band][type],
                            given,
                            result.depth(band),
                            result.albedo(band),
                            result.asymmetry(band));
                }
            }
        }
        for (int band = 0; band < types.length; band++) {
            normalise(size, result.depth(band), result.albedo(band), result.asymmetry(band));
        }
    }

    private static void add(int size, Type type, double[] given, double[] depth, double[] scattering, double[] moment) {
        for (int i = 0; i < size; i++) {
            double amount = given[i];
            depth[i] += type.extinction * amount;
            scattering[i] += type.scattering * amount;
            moment[i] += type.moment * amount;
        }
    }

    /** Turns the sums into an albedo and an asymmetry. The tiny terms only turn 0/0 into 0. */
    private static void normalise(int size, double[] depth, double[] scattering, double[] moment) {
        for (int i = 0; i < size; i++) {
            moment[i] /= scattering[i] + Double.MIN_NORMAL;
            scattering[i] /= depth[i] + Double.MIN_NORMAL;
        }
    }
}
