package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.ConfigurationException;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The photon-path schemes against ECMWF's original program, through configuration alone. */
class ShortwaveReferenceTest {
    private static final List<String> SCHEMES = List.of("ec3", "sw4", "sw6");
    private static final String DIAGNOSED = "atmosphere.diagnose-radii = true";
    private static final Path EXTRACTS = Path.of(System.getProperty("actino.root"), "cli/src/test/resources/shortwave");

    /** A case, a scheme, the suffix of the variant's file, and the variant's settings. */
    record Reference(String input, String scheme, String suffix, String settings) {
        String name() {
            return input + "-" + scheme + suffix;
        }

        /** The original calls EC3's shortwave sw2. */
        String originalName() {
            return name().replace("ec3", "sw2");
        }

        String configuration() {
            return "longwave.scheme = none, shortwave.scheme = " + scheme + "\n" + settings;
        }

        @Override
        public String toString() {
            return name();
        }
    }

    static List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        for (String scheme : SCHEMES) {
            for (String input : List.of("standard", "cloudy", "ckdmip", "meridian")) {
                references.add(new Reference(input, scheme, "", ""));
            }
            references.add(new Reference("cloudy", scheme, "-diagnosed", DIAGNOSED));
        }
        references.addAll(List.of(
                new Reference("cloudy", "sw6", "-slingo", "shortwave.liquid-optics = slingo"),
                new Reference("cloudy", "sw6", "-fu-liou", "shortwave.ice-optics = fu-liou"),
                new Reference("cloudy", "sw6", "-fu", "shortwave.ice-optics = fu"),
                new Reference("cloudy", "sw6", "-inhomogeneous", "inhomogeneity = 0.7"),
                new Reference("cloudy", "sw6", "-maximum", "overlap = maximum"),
                new Reference("cloudy", "sw6", "-random", "overlap = random")));
        return references;
    }

    static Stream<Reference> extracts() {
        return references().stream().filter(reference -> reference.input().matches("standard|cloudy"));
    }

    @ParameterizedTest
    @MethodSource("extracts")
    void matchesTheExtract(Reference reference) {
        References.check(
                EXTRACTS.resolve(reference.input() + ".nc"),
                EXTRACTS.resolve(reference.name() + ".nc"),
                reference.configuration());
    }

    @ParameterizedTest
    @MethodSource("references")
    void matchesTheWholeCase(Reference reference) {
        References.check(reference.originalName(), reference.configuration());
    }

    @Test
    void noReferenceIsLeftOut() throws IOException {
        try (Stream<Path> files = Files.list(References.shared("reference"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.matches(".*-sw[246].*")))
                    .containsExactlyInAnyOrderElementsOf(references().stream()
                            .map(reference -> reference.originalName() + ".nc")
                            .toList());
        }
    }

    @Test
    void sw6WithTheBandsAndTransmissionOfSw4IsSw4() {
        References.check(
                EXTRACTS.resolve("cloudy.nc"),
                EXTRACTS.resolve("cloudy-sw4.nc"),
                "longwave.scheme = none, shortwave { scheme = sw6, bands = sw4, transmission = sw4 }");
    }

    @Test
    void aTransmissionThatDoesNotFitTheBandsIsRefusedNamingBoth() {
        assertThatThrownBy(() -> Actino.configure("shortwave { scheme = sw6, bands = sw4 }"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("transmission", "sw6", "bands", "sw4");
    }
}
