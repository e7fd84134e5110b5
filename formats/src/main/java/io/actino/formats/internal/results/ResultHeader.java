package io.actino.formats.internal.results;

import io.actino.api.ConfigurationException;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** The dimensions, variables and attributes of a NetCDF result: ecRad's names, with CF's attributes. */
final class ResultHeader {
    private static final List<Quantity> COORDINATES = List.of(Inputs.TIME, Inputs.LATITUDE, Inputs.LONGITUDE);

    private ResultHeader() {}

    static NetcdfWriter describe(ResultLayout layout, List<ResultVariable> variables) {
        if (layout.columnCount() > Integer.MAX_VALUE) {
            throw new ConfigurationException("One NetCDF output holds at most " + Integer.MAX_VALUE + " columns, not "
                    + layout.columnCount() + ". Write one for each input, or only the statistics");
        }
        NetcdfWriter file = new NetcdfWriter()
                .recordDimension("column", (int) layout.columnCount())
                .attribute("Conventions", "CF-1.8")
                .attribute("title", "Radiative fluxes and heating rates")
                .attribute("source", "Actino " + layout.provenance().actinoVersion());
        ResultFiles.recordProvenance(file, layout.provenance());
        StringJoiner coordinates = new StringJoiner(" ");
        for (Quantity coordinate : COORDINATES) {
            if (layout.variables().contains(coordinate)) {
                coordinates.add(coordinate.name());
            }
        }
        for (ResultVariable variable : variables) {
            describe(file, variable, coordinates.toString());
            variable.region()
                    .ifPresent(region -> describeBands(
                            file,
                            region,
                            Objects.requireNonNull(layout.spectra().get(region))));
        }
        describeExperiments(file, layout.experimentNames());
        return file;
    }

    private static void describe(NetcdfWriter file, ResultVariable variable, String coordinates) {
        Quantity quantity = variable.quantity();
        List<String> dimensions = new ArrayList<>(List.of("column"));
        String vertical = switch (quantity.place()) {
            case COLUMN, SURFACE_BAND -> "";
            case LAYER -> "level";
            case INNER_INTERFACE -> "level_interface";
            case INTERFACE, INTERFACE_BAND -> "half_level";
        };
        if (!vertical.isEmpty()) {
            file.dimension(vertical, variable.levels());
            dimensions.add(vertical);
        }
        variable.region().ifPresent(region -> dimensions.add("band_" + region.abbreviation()));
        NetcdfWriter.Variable entry = file.variable(quantity.name(), dimensions.toArray(new String[0]))
                .attribute("long_name", quantity.description())
                .attribute("units", quantity.unit())
                .attribute("_FillValue", NetcdfType.DOUBLE, Double.NaN);
        String standardName = standardName(quantity);
        if (!standardName.isEmpty()) {
            entry.attribute("standard_name", standardName);
        }
        if (quantity.equals(Inputs.TIME)) {
            entry.attribute("calendar", "proleptic_gregorian");
        }
        if (!coordinates.isEmpty() && !COORDINATES.contains(quantity)) {
            entry.attribute("coordinates", coordinates);
        }
    }

    private static String standardName(Quantity quantity) {
        for (Region region : Region.values()) {
            Outputs outputs = Outputs.of(region);
            String flux = "welling_" + region.key() + "_flux_in_air";
            String name = Map.of(
                            outputs.up(),
                            "up" + flux,
                            outputs.down(),
                            "down" + flux,
                            outputs.upClear(),
                            "up" + flux + "_assuming_clear_sky",
                            outputs.downClear(),
                            "down" + flux + "_assuming_clear_sky",
                            outputs.cloudCover(),
                            "cloud_area_fraction",
                            outputs.heatingRate(),
                            "tendency_of_air_temperature_due_to_" + region.key() + "_heating",
                            Outputs.DIRECT,
                            "direct_downwelling_shortwave_flux_in_air",
                            Inputs.PRESSURE,
                            "air_pressure")
                    .get(quantity);
            if (name != null) {
                return name;
            }
        }
        return COORDINATES.contains(quantity) ? quantity.name() : "";
    }

    /** A band may be several intervals or a g-point, so its limits are those of all its energy. */
    private static void describeBands(NetcdfWriter file, Region region, Spectrum spectrum) {
        double[] lowest = new double[spectrum.size()];
        double[] highest = new double[spectrum.size()];
        double[] wavelength = new double[spectrum.size()];
        for (int band = 0; band < spectrum.size(); band++) {
            List<Range> intervals = spectrum.intervals(band);
            lowest[band] = intervals.get(0).min();
            highest[band] = intervals.get(intervals.size() - 1).max();
            wavelength[band] = spectrum.wavelength(band);
        }
        String mark = region.abbreviation();
        String bands = "band_" + mark;
        file.dimension(bands, spectrum.size());
        file.variable("band_wavenumber1_" + mark, bands)
                .attribute("long_name", "Lowest wavenumber of the band")
                .attribute("units", "cm-1")
                .values(lowest);
        file.variable("band_wavenumber2_" + mark, bands)
                .attribute("long_name", "Highest wavenumber of the band")
                .attribute("units", "cm-1")
                .values(highest);
        file.variable("band_wavelength_" + mark, bands)
                .attribute("long_name", "Wavelength of the band's mean wavenumber")
                .attribute("units", "m")
                .values(wavelength);
    }

    private static void describeExperiments(NetcdfWriter file, List<String> names) {
        if (names.isEmpty()) {
            return;
        }
        int longest = names.stream()
                .mapToInt(name -> name.getBytes(StandardCharsets.UTF_8).length)
                .max()
                .orElse(0);
        file.dimension("expt", names.size()).dimension("label_length", Math.max(1, longest));
        file.variable("expt_label", NetcdfType.CHAR, "expt", "label_length")
                .attribute("long_name", "Name of each value of experiment, from 0")
                .attribute("_Encoding", "utf-8")
                .strings(names);
    }
}
