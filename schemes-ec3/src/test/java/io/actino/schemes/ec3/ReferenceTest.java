package io.actino.schemes.ec3;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.testkit.internal.References;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds EC3 to what ECMWF's original code gives, through configuration alone. Its shortwave is called sw2 there. */
class ReferenceTest {
    private static final String SHORTWAVE = "longwave.scheme = none, shortwave.scheme = ec3\n";
    private static final String LONGWAVE = "shortwave.scheme = none, longwave.scheme = ec3";

    /** The files of which the repository holds a few columns. */
    static Stream<Arguments> extracted() {
        return Stream.of(
                Arguments.of("standard-sw2", ""),
                Arguments.of("cloudy-sw2", ""),
                Arguments.of("cloudy-sw2-diagnosed", "atmosphere.diagnose-radii = true"));
    }

    static Stream<Arguments> all() {
        return Stream.concat(extracted(), Stream.of(Arguments.of("ckdmip-sw2", ""), Arguments.of("meridian-sw2", "")));
    }

    @ParameterizedTest
    @MethodSource("extracted")
    void matchesTheOriginalOnAFewColumns(String reference, String settings) {
        References.extract("shortwave/" + reference).check(SHORTWAVE + settings);
    }

    @ParameterizedTest
    @MethodSource("all")
    void matchesTheOriginalOnEveryColumn(String reference, String settings) {
        References.whole(reference).check(SHORTWAVE + settings);
    }

    @Test
    void noReferenceIsLeftOut() {
        assertThat(all().map(arguments -> arguments.get()[0]))
                .containsExactlyInAnyOrderElementsOf(References.matching(".*-sw2.*"));
    }

    @Test
    void theLongwaveMatchesOnAFewColumns() {
        References.extract("longwave/cloudy-ec3-lw").check(LONGWAVE);
    }

    @Test
    void theLongwaveMatchesOnEveryColumn() {
        References.whole("cloudy-ec3-lw").check(LONGWAVE);
    }
}
