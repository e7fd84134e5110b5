package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigUtil;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.host.Actino;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cloud optics of the band schemes and of ecCKD, each in the other's scheme. */
class CloudFamiliesTest {
    private static Fluxes run(String configuration, Columns columns) {
        return Actino.configure(configuration).compute(columns).fluxes();
    }

    private static double[] at(Fluxes fluxes, Quantity flux, int level) {
        return Stream.of(fluxes.get(flux)).mapToDouble(row -> row[level]).toArray();
    }

    private static double rmsDifference(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .average()
                .orElseThrow());
    }

    private static String parts(String scheme, String liquid, String ice) {
        return " { scheme = %s, liquid-optics = %s, ice-optics = %s }".formatted(scheme, liquid, ice);
    }

    /** Different fits to the same clouds must agree on most of what the clouds do. */
    @ParameterizedTest
    @CsvSource({
        "SHORTWAVE, ecckd, slingo, fu",
        "LONGWAVE,  ecckd, smith-shi, ebert-curry",
        "SHORTWAVE, sw6, slingo, fu",
        "LONGWAVE,  g00, smith-shi, ebert-curry"
    })
    void cloudOpticsOfEitherFamilyServeTheOther(Region region, String scheme, String liquid, String ice) {
        Columns columns = References.read(References.shared("cases/cloudy.nc"));
        String key = "ecckd.directory = "
                + ConfigUtil.quoteString(References.shared("data/ecckd").toString()) + ", " + region.key();
        Fluxes before = run(key + parts(scheme, "mie", "fu-muskatel"), columns);
        Fluxes after = run(key + parts(scheme, liquid, ice), columns);
        Outputs outputs = Outputs.of(region);
        double cloudEffect = rmsDifference(at(before, outputs.up(), 0), at(before, outputs.upClear(), 0));
        assertThat(rmsDifference(at(after, outputs.up(), 0), at(before, outputs.up(), 0)))
                .isStrictlyBetween(0.0, 0.2 * cloudEffect);
        assertThat(after.get(outputs.upClear())).isDeepEqualTo(before.get(outputs.upClear()));
    }
}
