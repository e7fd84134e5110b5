package io.actino.particles.internal.snow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.kernels.Kernels;
import io.actino.particles.Material;
import io.actino.particles.internal.aerosol.Species;
import io.actino.particles.internal.tables.OpticsTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnowpackTest {
    private static final Steps STEPS = new Steps(new double[0], new double[0]);
    private static final Snowpack SHIPPED = new Snowpack(SnowTables.shipped(false, OpticsTable::read), STEPS.ofSnow);

    private record Albedo(double direct, double diffuse) {}

    private record Key(boolean crystal, double microns) {}

    private static final Map<Key, Snowpack> PACKS = new HashMap<>();

    private static Snowpack at(boolean crystal, double microns) {
        return PACKS.computeIfAbsent(
                new Key(crystal, microns),
                key -> new Snowpack(
                        SnowTables.of(
                                crystal,
                                Material.named("ice"),
                                Species.SOOT.recipe(),
                                Species.DUST.recipe(),
                                recipe -> OpticsTable.compute(recipe, new double[] {1e-6 * microns}, notice -> {})),
                        0));
    }

    /** Returns the mean over the pack's wavelengths, with the given weights. */
    private static Albedo albedo(Snowpack pack, List<SnowLayer> layers, double ground, double sun, double... weights) {
        double[] direct = new double[weights.length];
        Arrays.fill(direct, ground);
        double[] diffuse = direct.clone();
        pack.cover(layers, 1, sun, direct, diffuse);
        return new Albedo(
                IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * direct[i])
                        .sum(),
                IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * diffuse[i])
                        .sum());
    }

    @TestFactory
    Stream<DynamicTest> matchesOtherCodes() {
        Table reference = Tables.beside(Material.class).get("snow-albedo.csv");
        assertThat(reference.distinct("case")).hasSize(67);
        return reference.distinct("case").stream()
                .map(name -> DynamicTest.dynamicTest("case " + name, () -> {
                    List<Table.Row> rows = reference.where("case", name).rows();
                    Albedo albedo = compute(rows);
                    double tolerance = rows.get(0).number("tolerance");
                    assertThat(albedo.direct()).isCloseTo(rows.get(0).number("direct"), within(tolerance));
                    assertThat(albedo.diffuse()).isCloseTo(rows.get(0).number("diffuse"), within(tolerance));
                }));
    }

    private static Albedo compute(List<Table.Row> rows) {
        Table.Row first = rows.get(0);
        boolean spectral = first.text("wavelength_to").isEmpty();
        Snowpack pack = spectral ? at(first.text("shape").equals("crystal"), first.number("wavelength")) : SHIPPED;
        List<SnowLayer> layers = rows.stream()
                .map(row -> new SnowLayer(
                        1e-6 * row.number("radius"),
                        row.number("mass"),
                        1e-9 * row.number("soot"),
                        1e-6 * row.number("dust"),
                        row.number("inside")))
                .toList();
        double[] weights = spectral
                ? new double[] {1}
                : Spectrum.ofIntervals(
                                Region.SHORTWAVE,
                                List.of(List.of(new Range(
                                        1e4 / first.number("wavelength_to"), 1e4 / first.number("wavelength")))))
                        .weightsOfSteps(STEPS.bounds)[0];
        return albedo(pack, layers, first.number("ground_albedo"), first.number("mu0"), weights);
    }

    /** Deep snow of 50 µm at 0.55 µm, by an independent program for the same model. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0.990, 0.990", "0, 1e-6, 0.988, 0.988", "0, 1e-4, 0.945, 0.939", "1e-6, 0, 0.902, 0.872"})
    void darkensMoreFromInside(double soot, double dust, double external, double internal) {
        Snowpack pack = at(false, 0.55);
        assertThat(albedo(pack, List.of(new SnowLayer(50e-6, 1e5, soot, dust, 0)), 0, 0.5, 1)
                        .diffuse())
                .isCloseTo(external, within(0.002));
        assertThat(albedo(pack, List.of(new SnowLayer(50e-6, 1e5, soot, dust, 1)), 0, 0.5, 1)
                        .diffuse())
                .isCloseTo(internal, within(0.002));
    }

    @Property(seed = "17", tries = 500)
    void dividingALayerChangesNothing(
            @ForAll @IntRange(max = 39) int step,
            @ForAll @DoubleRange(min = 30, max = 2000) double microns,
            @ForAll @DoubleRange(min = -3, max = 5) double logMass,
            @ForAll @DoubleRange(min = -9, max = -4) double logSoot,
            @ForAll @DoubleRange(max = 1) double share,
            @ForAll @DoubleRange(min = -0.2, max = 1) double sun) {
        double mass = Math.pow(10, logMass);
        double soot = Math.pow(10, logSoot);
        double[] weights = new double[STEPS.ofSnow.length];
        weights[step] = 1;
        DoubleFunction<SnowLayer> layer = part -> new SnowLayer(1e-6 * microns, part * mass, soot, 100 * soot, share);
        Albedo whole = albedo(SHIPPED, List.of(layer.apply(1)), 0.2, sun, weights);
        Albedo halves = albedo(SHIPPED, List.of(layer.apply(share), layer.apply(1 - share)), 0.2, sun, weights);
        assertThat(whole.diffuse()).isStrictlyBetween(0.0, 1.0).isCloseTo(halves.diffuse(), within(1e-10));
        assertThat(whole.direct()).isBetween(0.0, 1.0).isCloseTo(halves.direct(), within(1e-10));
    }

    @Test
    void aClearLayerOnAWhiteGroundLosesNothingAtAnySun() {
        for (double depth : new double[] {0, 1e-9, 0.1, 10, 1e5}) {
            for (double sun = 1e-6; sun <= 1; sun *= 1.9) {
                Albedo albedo = onWhite(0, depth, 0.89, sun);
                assertThat(albedo.direct()).isCloseTo(1, within(1e-9));
                assertThat(albedo.diffuse()).isCloseTo(1, within(1e-9));
            }
        }
    }

    @Test
    void aSunAlongAStreamOfABlackLayerIsNoSingularity() {
        double sun = 0.5 * (1 + 1 / Math.sqrt(3));
        double low = 1 - sun;
        double backUp = low * Math.exp(-0.5 / low) + sun * Math.exp(-0.5 / sun);
        assertThat(onWhite(0.5, 0, 0, sun).direct()).isCloseTo(Math.exp(-0.5 / sun) * backUp, within(1e-6));
    }

    private static Albedo onWhite(double absorption, double scattering, double asymmetry, double sun) {
        FourStreamStack stack = Kernels.create(FourStreamStack.class, 1);
        double[] direct = {1};
        double[] diffuse = {1};
        stack.ground(direct, diffuse);
        stack.add(new double[] {absorption}, new double[] {scattering}, new double[] {asymmetry}, sun);
        stack.albedo(direct, diffuse);
        return new Albedo(direct[0], diffuse[0]);
    }
}
