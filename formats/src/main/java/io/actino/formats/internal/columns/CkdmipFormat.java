package io.actino.formats.internal.columns;

import io.actino.api.Columns;
import io.actino.api.InputFile;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.InputFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The concentration files of the Correlated K-Distribution Model Intercomparison Project (Hogan and Matricardi 2020).
 * They have no sun and no surface, so those of the project's line-by-line fluxes are supplied.
 */
public final class CkdmipFormat implements InputFormat {
    /** What {@link ColumnSource#format} says of such a file. */
    public static final String NAME = "CKDMIP concentrations";

    private static final double ALBEDO = 0.15;
    private static final double SOLAR_IRRADIANCE = 1361;

    private static final Setting<List<Double>> SUN_ANGLES = Setting.numbers(
                    "input-format.sun-angles",
                    "1",
                    new Range(-1, 1),
                    "The cosines of the solar zenith angle at which each CKDMIP profile is run")
            .withDefault(List.of(0.1, 0.3, 0.5, 0.7, 0.9));

    @Override
    public String description() {
        return NAME + " (NetCDF with h2o_mole_fraction_fl)";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SUN_ANGLES);
    }

    @Override
    public boolean recognises(InputFile file) {
        return InputFormat.hasVariable(file, "h2o_mole_fraction_fl")
                && !InputFormat.hasVariable(file, Inputs.COS_SOLAR_ZENITH_ANGLE.name());
    }

    @Override
    public ColumnSource open(InputFile file) {
        Settings settings = file.settings();
        Set<Quantity> wanted = file.wanted();
        List<Double> cosines = settings.get(SUN_ANGLES);
        if (cosines.isEmpty()) {
            throw settings.refusal(SUN_ANGLES, "it needs at least one cosine");
        }
        Fields fields = EcradFormat.fields(InputFormat.netcdf(file).orElseThrow(), settings, wanted);
        fields.use("level");
        fields.use("half_level");
        fields.assume("Each profile makes one column for each cosine of the solar zenith angle in " + cosines + " ("
                + SUN_ANGLES.key() + " gives others).");
        Map<Quantity, Double> conditions = new LinkedHashMap<>();
        supply(
                fields,
                conditions,
                Inputs.SOLAR_IRRADIANCE,
                SOLAR_IRRADIANCE,
                "Unless atmosphere.solar-irradiance is set, it is CKDMIP's 1361 W m-2.");
        supply(
                fields,
                conditions,
                Inputs.ALBEDO,
                ALBEDO,
                "Unless atmosphere.surface-albedo is set, it is CKDMIP's 0.15.");
        supply(
                fields,
                conditions,
                Inputs.EMISSIVITY,
                1,
                "Unless atmosphere.surface-emissivity is set, it is CKDMIP's 1.");
        return new Source(fields, cosines, conditions);
    }

    private static void supply(
            Fields fields, Map<Quantity, Double> conditions, Quantity quantity, double value, String sentence) {
        if (!fields.has(quantity)) {
            conditions.put(quantity, value);
            fields.assume(sentence);
        }
    }

    /** Each profile at every angle, then the next profile. */
    private static final class Source extends FieldSource {
        private final List<Double> cosines;
        private final Map<Quantity, Double> conditions;

        Source(Fields fields, List<Double> cosines, Map<Quantity, Double> conditions) {
            super(NAME, fields);
            this.cosines = cosines;
            this.conditions = conditions;
        }

        @Override
        public long columnCount() {
            return (long) columnsInFile() * cosines.size();
        }

        @Override
        Columns assemble(long first, int count) {
            int angles = cosines.size();
            int skipped = (int) (first % angles);
            int[] profiles = new int[count];
            double[] sun = new double[count];
            for (int column = 0; column < count; column++) {
                profiles[column] = (skipped + column) / angles;
                sun[column] = cosines.get((skipped + column) % angles);
            }
            Columns.Builder builder =
                    super.assemble(first / angles, count == 0 ? 0 : profiles[count - 1] + 1)
                            .select(profiles)
                            .toBuilder();
            conditions.forEach(builder::set);
            return builder.set(Inputs.COS_SOLAR_ZENITH_ANGLE, sun).build();
        }

        @Override
        public Optional<String> columnName(long column) {
            return Optional.of(
                    "profile " + (column / cosines.size()) + ", mu0 " + cosines.get((int) (column % cosines.size())));
        }
    }
}
