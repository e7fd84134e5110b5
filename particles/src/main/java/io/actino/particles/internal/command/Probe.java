package io.actino.particles.internal.command;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Saturation;
import io.actino.api.Spectrum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Asks any part for its optics at single wavelengths, as a solver with very narrow bands would. */
final class Probe {
    /** The air's pressure at the ground, Pa. Its one layer holds the whole column. */
    static final double SURFACE = 100_000;

    /** What a part has at a wavelength that it does not serve. */
    static final Particles MISSING = new Particles(Double.NaN, Double.NaN, Double.NaN);

    private static final double TEMPERATURE = 263.15;
    private static final double LONGEST_SOLAR = 4e-6;
    private static final double HALF_WIDTH = 1e-5;

    private Probe() {}

    /** Returns a column of one layer with the defaults and the settings of some parts. */
    static Columns.Builder air(Collection<? extends Part> parts, double relativeHumidity) {
        Columns.Builder air = Columns.builder(1, 1)
                .set(Inputs.PRESSURE, new double[] {0, SURFACE})
                .set(Inputs.TEMPERATURE, TEMPERATURE)
                .set(Inputs.LAYER_TEMPERATURE, TEMPERATURE)
                .set(Inputs.SKIN_TEMPERATURE, TEMPERATURE)
                .set(Gas.H2O.massRatio(), Saturation.specificHumidityAt(relativeHumidity, TEMPERATURE, SURFACE / 2));
        for (Part part : parts) {
            for (Quantity input : part.inputs()) {
                if (input.defaultValue().isPresent() && input.group() != Quantity.Group.GAS) {
                    air.set(input, input.defaultValue().getAsDouble());
                }
            }
            part.settledInputs().forEach(air::set);
        }
        return air;
    }

    static Layers layers(Columns air) {
        Layers layers = new Layers();
        layers.select(air, 0);
        return layers;
    }

    /** Returns the optics at each of some rising wavelengths, from the part of the region in which it lies. */
    static <P> List<Particles> across(
            Map<Region, P> parts, List<Double> wavelengths, BiFunction<P, Spectrum, List<Particles>> optics) {
        List<Particles> all = new ArrayList<>();
        for (Region region : List.of(Region.SHORTWAVE, Region.LONGWAVE)) {
            List<Double> within = wavelengths.stream()
                    .filter(wavelength -> (wavelength < LONGEST_SOLAR) == (region == Region.SHORTWAVE))
                    .toList();
            P part = parts.get(region);
            if (part == null || within.isEmpty()) {
                within.forEach(wavelength -> all.add(MISSING));
            } else {
                all.addAll(optics.apply(part, lines(within)));
            }
        }
        return all;
    }

    /** Returns a narrow band at each of some rising wavelengths. */
    static Spectrum lines(List<Double> wavelengths) {
        int count = wavelengths.size();
        double[] edges = new double[2 * count];
        double[][] energy = new double[count][2 * count - 1];
        for (int band = 0; band < count; band++) {
            int cell = 2 * (count - 1 - band);
            edges[cell] = 0.01 / wavelengths.get(band) * (1 - HALF_WIDTH);
            edges[cell + 1] = 0.01 / wavelengths.get(band) * (1 + HALF_WIDTH);
            energy[band][cell] = 1;
        }
        return Spectrum.ofCells(edges, energy);
    }

    /** Returns the optics of one layer in each band, with the optical depth divided by an amount of matter. */
    static <M> List<Particles> measure(OpticsModel<M> model, Spectrum bands, M matter, double amount) {
        OpticalProperties result = new OpticalProperties(bands.size(), 1);
        model.in(bands).compute(1, matter, result);
        return IntStream.range(0, bands.size())
                .mapToObj(band -> result.depth(band)[0] == 0
                        ? new Particles(0, Double.NaN, Double.NaN)
                        : new Particles(
                                result.depth(band)[0] / amount, result.albedo(band)[0], result.asymmetry(band)[0]))
                .toList();
    }
}
