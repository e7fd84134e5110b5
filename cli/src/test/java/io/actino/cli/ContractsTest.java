package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Contract;
import io.actino.api.DataSet;
import io.actino.api.Kind;
import io.actino.api.Region;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.check.Verdict;
import io.actino.host.internal.check.Verdict.Status;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.KindInfo;
import io.actino.host.internal.plugins.PartInfo;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in parts pass their contracts, and parts that are wrong on purpose fail the check that they should. */
class ContractsTest {
    @TempDir
    private static Path root;

    private static Installation installation;

    @BeforeAll
    static void loadPlugins() throws IOException {
        // These two let the k-distribution solvers run without ecRad's data files.
        for (Region region : Region.values()) {
            Outcome.ok(
                    "new-plugin",
                    "simple",
                    "--kind",
                    "gas-optics",
                    "--region",
                    region.key(),
                    "-o",
                    root.resolve(region.key()));
        }
        try (InputStream wrong = ContractsTest.class.getResourceAsStream("WrongParts.java.txt")) {
            Files.copy(wrong, root.resolve("WrongParts.java"));
        }
        installation = Installation.with(List.of(root));
        assertThat(installation.warnings()).isEmpty();
    }

    static Stream<PartInfo> builtInParts() {
        return installation.parts().stream()
                .filter(part -> !part.plugin().isOutside() && !part.regions().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("builtInParts")
    void aBuiltInPartPassesOrDeclaresItsQuirk(PartInfo part) {
        if (part.settings().contains(DataSet.DIRECTORY)) {
            References.shared("data");
        }
        assertThat(Examination.of(installation, Configuration.EMPTY, part))
                .hasSizeGreaterThan(5)
                .allSatisfy(verdict ->
                        assertThat(verdict.status()).as(verdict.toString()).isIn(Status.PASSED, Status.QUIRK));
    }

    static Stream<PartInfo> wrongParts() {
        return installation.parts().stream().filter(part -> part.name().startsWith("breaks-"));
    }

    /** Each is named after the check that it breaks. */
    @ParameterizedTest
    @MethodSource("wrongParts")
    void aWrongPartFails(PartInfo part) {
        List<Verdict> verdicts = Examination.of(installation, Configuration.EMPTY, part);
        assertThat(verdicts)
                .as(verdicts.toString())
                .filteredOn(verdict -> part.name().equals("breaks-" + verdict.check()))
                .filteredOn(verdict ->
                        verdict.region() == Region.LONGWAVE || !verdict.check().equals("absorbs-heat"))
                .isNotEmpty()
                .allSatisfy(verdict -> {
                    assertThat(verdict.status()).as(verdict.toString()).isEqualTo(Status.FAILED);
                    assertThat(verdict.finding()).doesNotContain("%s", "Format", "ClassCast", "OutOfBounds");
                });
    }

    @Test
    void everyCheckOfEveryKindHasAWrongPart() throws ReflectiveOperationException {
        Map<Class<?>, Set<String>> broken = new HashMap<>();
        for (PartInfo part : wrongParts().toList()) {
            for (Class<?> contract :
                    part.kind().type().getAnnotation(Kind.class).contract()) {
                broken.computeIfAbsent(contract, unused -> new HashSet<>()).add(part.name());
            }
        }
        for (KindInfo kind : builtInParts().map(PartInfo::kind).distinct().toList()) {
            assertThat(kind.type().getAnnotation(Kind.class).contract())
                    .as(kind.key())
                    .isNotEmpty();
            for (Class<? extends Contract<?>> type :
                    kind.type().getAnnotation(Kind.class).contract()) {
                Constructor<? extends Contract<?>> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                assertThat(broken.get(type))
                        .as(type.getName())
                        .containsAll(constructor.newInstance().checks().stream()
                                .map(check -> "breaks-" + check.name())
                                .toList());
            }
        }
    }

    @Test
    void theCommandExplainsAFailureInPhysicalTerms() {
        Outcome outcome = Outcome.of("check", "breaks-joint-cover", "--plugins", root);

        assertThat(outcome.status()).isEqualTo(Main.FAILED);
        assertThat(outcome.out())
                .contains(
                        "FAILED",
                        "at most their sum or the whole sky",
                        "above and",
                        "below cover",
                        "0 of 1 parts pass");
    }

    @Test
    void quirksAreShownAndFalseOnesReported() {
        assertThat(Outcome.ok("check", "quirky", "--plugins", root).out())
                .contains("joint-cover fails by design: Clouds repel")
                .contains("adjacent-only is declared as a quirk, but the part passes")
                .contains("did you mean 'total-cover'");
    }

    @Test
    void aPartThatNoSchemeCanRunDoesNotPass() {
        Outcome outcome = Outcome.of("check", "unwilling", "--plugins", root);

        assertThat(outcome.status()).isEqualTo(Main.FAILED);
        assertThat(outcome.out()).contains("No scheme can run it: It needs a file", "1 could not be tried");
    }

    @Test
    void anUnknownNameOrKeyIsRefused() {
        assertThat(Outcome.refused("check", "randon")).contains("did you mean 'random'");
        assertThat(Outcome.refused("check", "random", "--set", "overlp=random")).contains("unknown key");
    }
}
