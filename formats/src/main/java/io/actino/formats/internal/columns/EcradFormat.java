package io.actino.formats.internal.columns;

import io.actino.api.Gas;
import io.actino.api.InputFile;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.InputFormat;
import io.actino.formats.internal.profiles.Options;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The input of the ecRad radiation scheme (Hogan and Bozzo 2018), with a few variables more. */
public final class EcradFormat implements InputFormat {
    private static final Setting<List<String>> HYDROMETEORS = Setting.texts(
            "input-format.hydrometeors", "What each type of an ecRad file's q_hydrometeor is: liquid, ice or unused");

    private static final Pattern GAS =
            Pattern.compile("([a-z][a-z0-9_]*)_(vmr|mmr|mole_fraction_fl)", Pattern.CASE_INSENSITIVE);

    private static final Pattern NUMBERED = Pattern.compile("(.+)_([1-9]\\d{0,3})");

    /** The quantities that are read under their own names, with their usual dimensions. */
    private static final List<Quantity> PLAIN = List.of(
            Inputs.LAYER_TEMPERATURE,
            Inputs.SKIN_TEMPERATURE,
            Inputs.SOLAR_IRRADIANCE,
            Inputs.COS_SOLAR_ZENITH_ANGLE,
            Inputs.LAND_FRACTION,
            Inputs.CLOUD_FRACTION,
            Inputs.LIQUID_WATER,
            Inputs.ICE_WATER,
            Inputs.LIQUID_RADIUS,
            Inputs.ICE_RADIUS,
            Inputs.OVERLAP_PARAMETER,
            Inputs.CONDENSATE_VARIABILITY,
            Inputs.SEED);

    @Override
    public String description() {
        return "ecRad input (NetCDF with pressure_hl)";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                SurfaceBands.ALBEDO.bounds,
                SurfaceBands.ALBEDO.bands,
                SurfaceBands.EMISSIVITY.bounds,
                SurfaceBands.EMISSIVITY.bands,
                HYDROMETEORS,
                Options.SUN);
    }

    @Override
    public boolean recognises(InputFile file) {
        return InputFormat.hasVariable(file, Inputs.PRESSURE.name());
    }

    @Override
    public ColumnSource open(InputFile file) {
        Settings settings = file.settings();
        Set<Quantity> wanted = file.wanted();
        return SunlitSource.of(
                "ecRad input", fields(InputFormat.netcdf(file).orElseThrow(), settings, wanted), settings);
    }

    static Fields fields(NetcdfFile netcdf, Settings settings, Set<Quantity> wanted) {
        Fields fields = new Fields(new ColumnFile(netcdf, Inputs.PRESSURE.name()));
        fields.takeByName(List.of(Inputs.PRESSURE, Inputs.TEMPERATURE));
        takeGases(fields, wanted);
        require(fields, Inputs.TEMPERATURE, "temperature_hl, the temperature at the interfaces in K");
        require(
                fields,
                Gas.H2O.massRatio(),
                "water vapour: q or h2o_mmr in kg/kg, or h2o_vmr in mol/mol (zero for dry air)");
        require(fields, Gas.O3.massRatio(), "ozone: o3_mmr in kg/kg or o3_vmr in mol/mol (zero for none)");
        SurfaceBands.ALBEDO.take(Inputs.ALBEDO, fields, settings);
        SurfaceBands.ALBEDO.take(Inputs.DIRECT_ALBEDO, fields, settings);
        SurfaceBands.EMISSIVITY.take(Inputs.EMISSIVITY, fields, settings);
        takeHydrometeors(fields, settings);
        takeAerosol(fields);
        fields.takeByName(PLAIN);
        fields.takeByName(Inputs.AEROSOLS);
        fields.takeCoordinates();
        netcdf.find(Inputs.WEIGHT.name()).ifPresent(weight -> fields.take(Inputs.WEIGHT, weight));
        fields.takeByName(wanted);
        takeNumberedTypes(fields, wanted);
        if (fields.unused().contains("aerosol_mmr") && Inputs.AEROSOLS.stream().noneMatch(fields::has)) {
            fields.tell(Notice.note(
                    "aerosol_mmr has no effect: the chosen parts do not read aerosol by mass (aerosol-optics)."));
        }
        return fields;
    }

    private static void require(Fields fields, Quantity quantity, String what) {
        if (!fields.has(quantity)) {
            NetcdfFile netcdf = fields.file().netcdf();
            throw fields.file()
                    .refusal(
                            netcdf.variables().stream()
                                            .anyMatch(
                                                    variable -> variable.name().startsWith("flux_"))
                                    ? "this file holds fluxes, not the atmosphere that they came from. To compare with it, name it in an experiment: results = [...]"
                                    : "an ecRad file needs " + what);
        }
    }

    /** Where a file gives a gas twice, ecRad's choice stands: mass for water and ozone, and moles for the rest. */
    private static void takeGases(Fields fields, Set<Quantity> wanted) {
        NetcdfFile netcdf = fields.file().netcdf();
        netcdf.find("q").ifPresent(humidity -> fields.take(Gas.H2O.massRatio(), humidity));
        for (boolean preferred : new boolean[] {true, false}) {
            for (NetcdfVariable variable : netcdf.variables()) {
                Matcher name = GAS.matcher(variable.name());
                if (name.matches()) {
                    Gas gas = Gas.named(name.group(1).toLowerCase(Locale.ROOT));
                    boolean byMass = name.group(2).equalsIgnoreCase("mmr");
                    if (preferred == (byMass == (gas.equals(Gas.H2O) || gas.equals(Gas.O3)))) {
                        takeGas(fields, gas, byMass ? gas.massRatio() : gas.moleFraction(), variable, wanted);
                    }
                }
            }
        }
    }

    private static void takeGas(
            Fields fields, Gas gas, Quantity amount, NetcdfVariable variable, Set<Quantity> wanted) {
        Optional<Field> earlier = fields.find(amount);
        boolean surelyGas = !Double.isNaN(gas.molarMass())
                || wanted.contains(gas.massRatio())
                || wanted.contains(gas.moleFraction());
        ColumnFile file = fields.file();
        if (earlier.isPresent()) {
            fields.tell(Notice.note("The file gives " + gas + " twice; "
                    + earlier.get().variable().name() + " is used and " + variable.name() + " is not."));
        } else if (surelyGas
                || (!gas.name().equals("aerosol")
                        && (file.fits(variable, List.of()) || file.fits(variable, file.usualAxes(amount))))) {
            fields.take(amount, variable);
        }
    }

    private static void takeHydrometeors(Fields fields, Settings settings) {
        ColumnFile file = fields.file();
        Optional<NetcdfVariable> found = file.netcdf().find("q_hydrometeor");
        if (found.isEmpty()) {
            return;
        }
        NetcdfVariable water = found.get();
        Optional<List<String>> given = settings.find(HYDROMETEORS);
        List<String> types = given.orElse(List.of("liquid", "ice"));
        if (!Set.of("liquid", "ice", "unused").containsAll(types)
                || Collections.frequency(types, "liquid") > 1
                || Collections.frequency(types, "ice") > 1) {
            throw settings.refusal(
                    HYDROMETEORS, "each type must be liquid, ice or unused, with at most one liquid and one ice");
        }
        int[] shape = water.shape();
        if (shape.length == 3
                && shape[0] != types.size()
                && shape[1] == file.columns().length()
                && !water.dimensions().get(0).equals(file.columns().label())) {
            throw file.refusal(water + " has " + shape[0] + " types, not the " + types.size() + " of " + types
                    + ". Say what each is (liquid, ice or unused) with " + HYDROMETEORS.key() + " = [...]");
        }
        if (given.isEmpty()) {
            fields.assume("The two types of q_hydrometeor are taken to be liquid, then ice (" + HYDROMETEORS.key()
                    + " names others).");
        }
        for (int type = 0; type < types.size(); type++) {
            if (!types.get(type).equals("unused")) {
                boolean liquid = types.get(type).equals("liquid");
                List<Axis> axes = List.of(
                        new Axis(Axis.Role.CHOSEN, "types", types.size(), type),
                        file.columns(),
                        file.levels(Place.LAYER));
                fields.take(liquid ? Inputs.LIQUID_WATER : Inputs.ICE_WATER, water, axes);
                file.netcdf()
                        .find("re_hydrometeor")
                        .ifPresent(
                                radius -> fields.take(liquid ? Inputs.LIQUID_RADIUS : Inputs.ICE_RADIUS, radius, axes));
            }
        }
    }

    private static void takeAerosol(Fields fields) {
        ColumnFile file = fields.file();
        Optional<NetcdfVariable> depth = file.netcdf().find("aerosol_optical_depth");
        for (int type = 0; depth.isPresent() && type < Inputs.AEROSOLS.size(); type++) {
            Axis types = new Axis(Axis.Role.CHOSEN, "types", Inputs.AEROSOLS.size(), type);
            fields.take(
                    Inputs.AEROSOLS.get(type), depth.get(), List.of(file.columns(), types, file.levels(Place.LAYER)));
        }
    }

    /** A part's input such as aerosol_mmr_3 is the third type of a variable on columns, types and layers. */
    private static void takeNumberedTypes(Fields fields, Set<Quantity> wanted) {
        ColumnFile file = fields.file();
        Map<String, Map<Integer, Quantity>> families = new TreeMap<>();
        for (Quantity quantity : wanted) {
            Matcher name = NUMBERED.matcher(quantity.name());
            if (name.matches()
                    && quantity.place() == Place.LAYER
                    && file.netcdf()
                            .find(name.group(1))
                            .filter(variable -> variable.shape().length == 3)
                            .isPresent()) {
                families.computeIfAbsent(name.group(1), unused -> new TreeMap<>())
                        .put(Integer.valueOf(name.group(2)), quantity);
            }
        }
        families.forEach((name, types) -> {
            NetcdfVariable variable = file.netcdf().variable(name);
            int count = variable.shape()[1];
            // The types have no names, so with another number of them each would be taken for the wrong one.
            if (types.size() != count || Collections.max(types.keySet()) != count) {
                throw file.refusal(variable + " has " + count + " types, but the chosen parts are set up for "
                        + types.size() + " (see 'actino describe')");
            }
            types.forEach((type, quantity) -> fields.take(
                    quantity,
                    variable,
                    List.of(
                            file.columns(),
                            new Axis(Axis.Role.CHOSEN, "types", count, type - 1),
                            file.levels(Place.LAYER))));
        });
    }
}
