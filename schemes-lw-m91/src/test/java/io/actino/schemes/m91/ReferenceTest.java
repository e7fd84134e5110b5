package io.actino.schemes.m91;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Inputs;
import io.actino.host.Actino;
import io.actino.testkit.Reference;
import io.actino.testkit.internal.References;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds M91 and G00 to what ECMWF's original code gives, through configuration alone. */
class ReferenceTest {
    /** The files of which the repository holds a few columns. */
    static Stream<Arguments> extracted() {
        return Stream.of(
                Arguments.of("standard-g00", "scheme = g00"),
                Arguments.of("standard-m91", "scheme = m91"),
                continuum("a", "roberts"),
                continuum("b", "planck-270"),
                continuum("c", "echam4"),
                continuum("burch", "burch"),
                continuum("gamma-0.005", "mccoy"),
                continuum("planck-250", "planck-250"),
                continuum("planck-290", "planck-290"),
                continuum("uniform", "uniform"),
                Arguments.of("cloudy-g00", "scheme = g00"),
                Arguments.of("cloudy-m91", "scheme = m91"),
                Arguments.of("cloudy-g00-maximum", "scheme = g00, overlap = maximum"),
                Arguments.of("cloudy-g00-random", "scheme = g00, overlap = random"),
                Arguments.of("cloudy-g00-ice-smith-shi", "scheme = g00, ice-optics = smith-shi"),
                Arguments.of("cloudy-g00-ice-stephens", "scheme = g00, ice-optics = stephens"),
                Arguments.of("cloudy-g00-liquid-savijarvi", "scheme = g00, liquid-optics = savijarvi"),
                Arguments.of("cloudy-g00-liquid-stephens", "scheme = g00, liquid-optics = stephens"));
    }

    static Stream<Arguments> all() {
        return Stream.concat(
                extracted(),
                Stream.of("ckdmip-g00", "ckdmip-m91", "meridian-g00", "meridian-m91")
                        .map(file -> Arguments.of(file, "scheme = " + file.substring(file.indexOf('-') + 1))));
    }

    private static Arguments continuum(String set, String name) {
        return Arguments.of("standard-m91-continuum-" + set, "scheme = m91, continuum = " + name);
    }

    @ParameterizedTest
    @MethodSource("extracted")
    void matchesTheOriginalOnAFewColumns(String reference, String longwave) {
        checkExtract(reference, longwave);
    }

    @ParameterizedTest
    @MethodSource("all")
    void matchesTheOriginalOnEveryColumn(String reference, String longwave) {
        References.whole(reference).check(configuration(longwave));
    }

    @Test
    void noReferenceIsLeftOut() {
        assertThat(all().map(arguments -> arguments.get()[0]))
                .containsExactlyInAnyOrderElementsOf(References.matching(".*-(m91|g00).*"));
    }

    @Test
    void m91WithThePartsOfG00IsG00() {
        checkExtract(
                "cloudy-g00",
                "scheme = m91, transmission = g00, continuum = g00, surface-term = spectral, ice-optics = ebert-curry");
    }

    @Test
    void aCustomContinuumWithEcham4sCoefficientsIsEcham4() {
        checkExtract("standard-m91-continuum-c", """
                scheme = m91, continuum = custom
                custom { self = [47.7, 8.31, 0.587 m2 kg-1, 209], gamma = [0.017, 0.0025, 0.0018, 0.059] }
                """);
        checkExtract(
                "standard-m91-continuum-gamma-0.005",
                "scheme = m91, continuum = custom, custom.self = [47.7, 8.31, 5.87, 209], custom.gamma = 0.005");
    }

    @ParameterizedTest
    @CsvSource({"1, cloudy-g00", "0, cloudy-g00-random"})
    void exponentialRandomOverlapReachesBothItsLimits(double parameter, String reference) {
        Reference limit = References.extract(reference);
        limit.check(Actino.configure(configuration("scheme = g00, overlap = exponential-random"))
                .compute(limit.columns().toBuilder()
                        .set(Inputs.OVERLAP_PARAMETER, parameter)
                        .build())
                .fluxes());
    }

    private static void checkExtract(String reference, String longwave) {
        References.extract(reference).check(configuration(longwave));
    }

    private static String configuration(String longwave) {
        return "shortwave.scheme = none, longwave {\n" + longwave + "\n}";
    }
}
