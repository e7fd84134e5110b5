package io.actino.schemes.sw4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.ConfigurationException;
import io.actino.host.Actino;
import io.actino.testkit.internal.References;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds SW4 to what ECMWF's original code gives, through configuration alone. */
class ReferenceTest {
    private static final String SHORTWAVE = "longwave.scheme = none, shortwave.scheme = sw4\n";

    /** The files of which the repository holds a few columns. */
    static Stream<Arguments> extracted() {
        return Stream.of(
                Arguments.of("standard-sw4", ""),
                Arguments.of("cloudy-sw4", ""),
                Arguments.of("cloudy-sw4-diagnosed", "atmosphere.diagnose-radii = true"));
    }

    static Stream<Arguments> all() {
        return Stream.concat(extracted(), Stream.of(Arguments.of("ckdmip-sw4", ""), Arguments.of("meridian-sw4", "")));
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
                .containsExactlyInAnyOrderElementsOf(References.matching(".*-sw4.*"));
    }

    @Test
    void sw6WithTheBandsAndTransmissionOfSw4IsSw4() {
        References.extract("cloudy-sw4")
                .check("longwave.scheme = none, shortwave { scheme = sw6, bands = sw4, transmission = sw4 }");
    }

    @Test
    void aTransmissionThatDoesNotFitTheBandsIsRefusedNamingBoth() {
        assertThatThrownBy(() -> Actino.configure("longwave.scheme = none, shortwave { scheme = sw6, bands = sw4 }"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("transmission", "sw6", "bands", "sw4");
    }
}
