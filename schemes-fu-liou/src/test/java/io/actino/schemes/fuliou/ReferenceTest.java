package io.actino.schemes.fuliou;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.testkit.Reference;
import io.actino.testkit.internal.References;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the scheme, with its real tables, to the authors' code. */
class ReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"standard-fu-liou", "cloudy-fu-liou"})
    void everyTermsDepthMatches(String name) throws IOException {
        Columns columns = References.whole(name).columns();
        byte[] text = Files.readAllBytes(References.shared("data/fu-liou/ckd.dat"));
        List<Gases> regions = List.of(
                new SolarGases(new GasTables(Bands.SOLAR, new Words(text))),
                new ThermalGases(new GasTables(Bands.THERMAL, new Words(text))));
        double[] expected;
        try (NetcdfFile file = NetcdfFile.open(References.shared("reference/" + name + ".nc"))) {
            expected = file.variable("column_absorption_depth").read();
        }
        Layers layers = new Layers();
        int index = 0;
        for (int column = 0; column < columns.size(); column++) {
            layers.select(columns, column);
            for (Gases gases : regions) {
                double[][] depth = new double[layers.size()][gases.gPoints().size()];
                gases.absorption(layers, depth);
                for (int g = 0; g < gases.gPoints().size(); g++) {
                    int term = g;
                    assertThat(Stream.of(depth)
                                    .mapToDouble(layer -> layer[term])
                                    .sum())
                            .as("column %d, term %d", column, index % 121)
                            .isCloseTo(expected[index++], withinPercentage(1e-4));
                }
            }
        }
        assertThat(index).isEqualTo(expected.length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standard-fu-liou               | liou-2008    | moments           | two-four-stream
            cloudy-fu-liou                 | fu-liou-1993 | henyey-greenstein | four-stream
            cloudy-fu-liou-ice-2008        | liou-2008    | henyey-greenstein | four-stream
            cloudy-fu-liou-moments         | fu-liou-1993 | moments           | four-stream
            cloudy-fu-liou-two-four-stream | fu-liou-1993 | henyey-greenstein | two-four-stream
            """)
    void fluxesMatch(String name, String ice, String phaseFunction, String solver) {
        Reference reference = References.whole(name).within(0.005);
        reference.check(Actino.builder()
                .config("scheme = fu-liou, aerosol-optics = none")
                .set("ice-optics", ice)
                .set("fu-liou.phase-function", phaseFunction)
                .set("longwave.solver", solver)
                .build()
                .compute(overcast(reference.columns()))
                .fluxes());
    }

    /** The original was run with every cloud overcast, so that overlap does not enter. */
    private static Columns overcast(Columns columns) {
        if (!columns.has(Inputs.CLOUD_FRACTION)) {
            return columns;
        }
        double[][] fractions = Stream.of(columns.get(Inputs.CLOUD_FRACTION))
                .map(column -> Arrays.stream(column).map(Math::signum).toArray())
                .toArray(double[][]::new);
        return columns.toBuilder().set(Inputs.CLOUD_FRACTION, fractions).build();
    }
}
