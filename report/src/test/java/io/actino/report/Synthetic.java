package io.actino.report;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.scores.RunNotices;
import io.actino.host.internal.scores.ScoredColumns;
import io.actino.host.internal.scores.Tally;
import io.actino.host.internal.scores.result.Bands;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A comparison with known answers. Run k has the first run's fluxes plus k (1 + column mod 3) W m⁻² upward and minus
 * twice that downward. Of the second run's longwave difference, one cause makes a quarter and the other the rest.
 */
record Synthetic(List<String> names, int columns, int layers) {
    private static final Quantity BRIGHTNESS = Quantity.of(
                    "brightness_temperature", "K", Place.COLUMN, "Brightness temperature")
            .in(Region.LONGWAVE);

    Outcome outcome() {
        Tally tally = new Tally(layout());
        for (int first = 0; first < columns; first += 64) {
            long[] numbers = IntStream.range(first, Math.min(columns, first + 64))
                    .asLongStream()
                    .toArray();
            ScoredColumns scene = new ScoredColumns(block(numbers), numbers, 0, row -> "site " + numbers[row]);
            List<Fluxes> results = new ArrayList<>();
            for (int run = 0; run < names.size(); run++) {
                results.add(fluxes(numbers, Region.SHORTWAVE, run));
                results.add(fluxes(numbers, Region.LONGWAVE, run));
            }
            results.add(fluxes(numbers, Region.LONGWAVE, 0.25));
            results.add(fluxes(numbers, Region.LONGWAVE, 0.75));
            tally.add(scene, results);
        }
        IntStream.range(0, 2 * names.size()).forEach(variant -> tally.setCost(variant, 40 + 25 * variant));
        NoticeList notices = new NoticeList();
        notices.add("The input has no <aerosol>");
        notices.warn("Column <b>3</b> is doubtful");
        tally.notices().add(RunNotices.INPUT, notices);
        return tally.outcome(output -> {});
    }

    private Layout layout() {
        List<Layout.Run> runs = new ArrayList<>();
        List<Layout.Variant> variants = new ArrayList<>();
        for (String name : names) {
            Map<Region, Integer> own = Map.of(Region.SHORTWAVE, variants.size(), Region.LONGWAVE, variants.size() + 1);
            Layout.Scheme scheme =
                    new Layout.Scheme(Region.LONGWAVE, "lw" + runs.size(), "A test", "", List.of(), runs.size() == 1);
            runs.add(new Layout.Run(
                    name, own, "", List.of(runs.size()), "# " + name + "\noverlap = random", List.of(scheme)));
            variants.add(new Layout.Variant(Region.SHORTWAVE, false, bands(Region.SHORTWAVE, 4000, 14_500, 50_000)));
            variants.add(new Layout.Variant(Region.LONGWAVE, false, bands(Region.LONGWAVE, 0, 800, 2500)));
        }
        List<Integer> mixtures = List.of(1, variants.size(), variants.size() + 1, 3);
        variants.addAll(Collections.nCopies(2, new Layout.Variant(Region.LONGWAVE, true, null)));
        List<Layout.Cause> causes =
                List.of(new Layout.Cause("continuum", "a → b"), new Layout.Cause("ice-optics", "c → d"));
        return new Layout(
                names.get(names.size() - 1),
                "synthetic.nc",
                columns,
                layers,
                List.of(),
                runs,
                variants,
                Map.of(Region.SHORTWAVE, 0, Region.LONGWAVE, 0),
                List.of(new Layout.Axis(
                        "atmosphere.co2",
                        IntStream.rangeClosed(1, names.size())
                                .mapToObj(i -> 280 * i + " ppm")
                                .toList(),
                        true)),
                List.of(new Layout.Attribution(Region.LONGWAVE, 0, 1, causes, mixtures)),
                List.of(),
                List.of());
    }

    private static Bands bands(Region region, double from, double middle, double to) {
        return Bands.of(Spectrum.ofIntervals(
                region, List.of(List.of(new Range(from, middle)), List.of(new Range(middle, to)))));
    }

    private Columns block(long[] numbers) {
        return Columns.builder(numbers.length, layers)
                .set(
                        Inputs.PRESSURE,
                        IntStream.rangeClosed(0, layers)
                                .mapToDouble(i -> 1e5 * Math.pow((double) i / layers, 3))
                                .toArray())
                .set(Inputs.TEMPERATURE, 250)
                .set(
                        Inputs.TIME,
                        Arrays.stream(numbers)
                                .mapToDouble(number -> 1.7e9 + 3600.0 * (number % 97))
                                .toArray())
                .build();
    }

    private Fluxes fluxes(long[] numbers, Region region, double run) {
        Outputs outputs = Outputs.of(region);
        Fluxes fluxes = new Fluxes(numbers.length, layers);
        List.of(outputs.up(), outputs.down(), outputs.heatingRate(), outputs.spectralUp(), outputs.spectralDown())
                .forEach(quantity -> fluxes.add(quantity, 2));
        double[][] brightness = region == Region.LONGWAVE ? fluxes.add(BRIGHTNESS, 1) : new double[numbers.length][1];
        for (int row = 0; row < numbers.length; row++) {
            double offset = run * (double) (1 + numbers[row] % 3);
            double phase = (double) numbers[row];
            Arrays.setAll(fluxes.get(outputs.up())[row], i -> 200 + 100.0 * i / layers + offset);
            Arrays.setAll(fluxes.get(outputs.down())[row], i -> 100 + 300.0 * i / layers - 2 * offset);
            Arrays.setAll(
                    fluxes.get(outputs.heatingRate())[row],
                    i -> Math.sin(phase + 9.0 * i / layers) + 0.1 * offset * Math.cos(0.2 * i));
            Arrays.fill(fluxes.get(outputs.spectralUp())[row], 100 + offset / 2);
            Arrays.fill(fluxes.get(outputs.spectralDown())[row], 200 - offset);
            brightness[row][0] = 270 + 25 * Math.sin(phase % 97 / 4) + 20 * Math.sin(phase * phase) + offset / 20;
        }
        return fluxes;
    }
}
