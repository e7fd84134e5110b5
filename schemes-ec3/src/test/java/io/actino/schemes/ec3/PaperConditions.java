package io.actino.schemes.ec3;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import java.util.List;
import java.util.Map;

/** The standard atmospheres as Morcrette ran them: 300 ppm of CO₂, no trace gases, and a black surface. */
final class PaperConditions {
    private PaperConditions() {}

    static Columns column(String atmosphere) {
        try (ColumnSource source = StandardAtmospheres.open(List.of(atmosphere))) {
            Columns.Builder column = source.read(0, 1).toBuilder()
                    .set(Gas.CO2.moleFraction(), 300e-6)
                    .set(Inputs.SOLAR_IRRADIANCE, 1360.4)
                    .set(Inputs.EMISSIVITY, 1);
            for (Gas gas : List.of(Gas.CH4, Gas.N2O, Gas.CFC11, Gas.CFC12)) {
                column.set(gas.moleFraction(), 0);
            }
            return column.build();
        }
    }

    static Columns sunlit(String atmosphere, double zenithDegrees, double albedo) {
        return column(atmosphere).toBuilder()
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, Math.cos(Math.toRadians(zenithDegrees)))
                .set(Inputs.ALBEDO, albedo)
                .build();
    }

    /** Returns the interface of the top, the surface, or the tropopause, where the temperature stops falling. */
    static int level(String atmosphere, String level) {
        return switch (level) {
            case "top" -> 0;
            case "surface" -> 65;
            default ->
                Map.of("tropical", 31, "midlatitude-summer", 39, "subarctic-winter", 47)
                        .get(atmosphere);
        };
    }

    static double netUpward(Fluxes fluxes, Outputs region, int level) {
        return fluxes.get(region.up())[0][level] - fluxes.get(region.down())[0][level];
    }
}
