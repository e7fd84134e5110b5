package io.actino.schemes.sw6;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.testkit.internal.References;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds SW6 to what ECMWF's original code gives, through configuration alone. */
class ReferenceTest {
    private static final String SHORTWAVE = "longwave.scheme = none, shortwave.scheme = sw6\n";

    /** The files of which the repository holds a few columns. */
    static Stream<Arguments> extracted() {
        return Stream.of(
                Arguments.of("standard-sw6", ""),
                Arguments.of("cloudy-sw6", ""),
                Arguments.of("cloudy-sw6-diagnosed", "atmosphere.diagnose-radii = true"),
                Arguments.of("cloudy-sw6-slingo", "shortwave.liquid-optics = slingo"),
                Arguments.of("cloudy-sw6-fu-liou", "shortwave.ice-optics = fu-liou"),
                Arguments.of("cloudy-sw6-fu", "shortwave.ice-optics = fu"),
                Arguments.of("cloudy-sw6-inhomogeneous", "inhomogeneity = 0.7"),
                Arguments.of("cloudy-sw6-maximum", "overlap = maximum"),
                Arguments.of("cloudy-sw6-random", "overlap = random"));
    }

    static Stream<Arguments> all() {
        return Stream.concat(extracted(), Stream.of(Arguments.of("ckdmip-sw6", ""), Arguments.of("meridian-sw6", "")));
    }

    @ParameterizedTest
    @MethodSource("extracted")
    void matchesTheOriginalOnAFewColumns(String reference, String settings) {
        References.extract(reference).check(SHORTWAVE + settings);
    }

    @ParameterizedTest
    @MethodSource("all")
    void matchesTheOriginalOnEveryColumn(String reference, String settings) {
        References.whole(reference).check(SHORTWAVE + settings);
    }

    @Test
    void noReferenceIsLeftOut() {
        assertThat(all().map(arguments -> arguments.get()[0]))
                .containsExactlyInAnyOrderElementsOf(References.matching(".*-sw6.*"));
    }
}
