package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogCommandsTest {
    static Stream<String> names() {
        Installation installation = Installation.onClassPath();
        return Stream.concat(
                        installation.schemes().stream().map(Scheme::name),
                        installation.parts().stream().map(PartInfo::name))
                .distinct();
    }

    @Test
    void everyInstalledNameIsListedAndDescribed() {
        String list = Outcome.ok("list").out();
        names().forEach(name -> {
            assertThat(list).contains("  " + name + " ");
            assertThat(Outcome.ok("describe", name).out())
                    .startsWith(name + ": ")
                    .contains("Summary", "Plugin");
        });
    }

    @Test
    void everySchemeStatesItsSourceValidityAndLimits() {
        for (Scheme scheme : Installation.onClassPath().schemes()) {
            assertThat(scheme.about().source()).as(scheme.name()).isNotBlank();
            assertThat(scheme.about().validity()).as(scheme.name()).isNotBlank();
            assertThat(scheme.about().limits()).as(scheme.name()).isNotEmpty();
        }
    }

    @Test
    void aSchemeShowsItsPartsAndTheBandsThatItReallyHas() {
        assertThat(Outcome.ok("describe", "sw4").out()).contains("liquid-radius = land-sea", "4: 2.38 to 4 um");
        assertThat(Outcome.ok("describe", "m91").out())
                .contains("continuum = roberts", "1: 0 to 350 cm-1 and 1450 to 1880 cm-1");
    }

    @Test
    void aKindCanBeListedAloneAndMistakesAreCorrected() {
        assertThat(Outcome.ok("list", "overlap", "--json").json().getAsJsonArray())
                .hasSize(4);
        assertThat(Outcome.refused("list", "overlop")).contains("did you mean 'overlap'");
        assertThat(Outcome.refused("describe", "slingi")).contains("did you mean 'slingo'");
    }
}
