package io.actino.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the modules to the dependencies that docs/architecture.md states. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.actino");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("io.actino.api..")
                .layer("kernels")
                .definedBy("io.actino.kernels..")
                .layer("physics")
                .definedBy("io.actino.physics..")
                .layer("formats")
                .definedBy("io.actino.formats..")
                .layer("shortwave")
                .definedBy("io.actino.schemes.sw4..", "io.actino.schemes.sw6..")
                .layer("m91")
                .definedBy("io.actino.schemes.m91..")
                .layer("ec3")
                .definedBy("io.actino.schemes.ec3..")
                .layer("ckd")
                .definedBy("io.actino.schemes.ckd..")
                .layer("rrtm")
                .definedBy("io.actino.schemes.rrtm..")
                .layer("fu-liou")
                .definedBy("io.actino.schemes.fuliou..")
                .layer("particles")
                .definedBy("io.actino.particles..")
                .layer("host")
                .definedBy("io.actino.host..")
                .layer("report")
                .definedBy("io.actino.report..")
                .layer("cli")
                .definedBy("io.actino.cli..")
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("kernels")
                .mayNotAccessAnyLayer()
                .whereLayer("physics")
                .mayOnlyAccessLayers("api", "kernels")
                .whereLayer("formats")
                .mayOnlyAccessLayers("api", "kernels")
                .whereLayer("shortwave")
                .mayOnlyAccessLayers("api", "kernels", "physics")
                .whereLayer("m91")
                .mayOnlyAccessLayers("api", "kernels", "physics")
                .whereLayer("ec3")
                .mayOnlyAccessLayers("api", "kernels", "physics", "m91")
                .whereLayer("ckd")
                .mayOnlyAccessLayers("api", "kernels", "physics", "formats")
                .whereLayer("rrtm")
                .mayOnlyAccessLayers("api", "kernels", "formats")
                .whereLayer("fu-liou")
                .mayOnlyAccessLayers("api", "kernels", "physics")
                .whereLayer("particles")
                .mayOnlyAccessLayers("api", "kernels", "physics")
                .whereLayer("host")
                .mayOnlyAccessLayers("api", "formats")
                .whereLayer("report")
                .mayOnlyAccessLayers("api", "formats", "host")
                .whereLayer("cli")
                .mayOnlyAccessLayers("api", "formats", "host", "report")
                .check(CLASSES);
    }

    @Test
    void builtInSchemesUseNothingThatAnOutsidePluginCannot() {
        noClasses()
                .that()
                .resideInAnyPackage("io.actino.schemes..", "io.actino.particles..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.actino.api.internal..", "io.actino.physics.internal..", "io.actino.formats.internal..")
                .check(CLASSES);
    }

    /** The modules that are built after this one are not on its class path, so their sources are read. */
    @Test
    void outsideTheHostOnlyItsOperationsSlicesAndResultsAreSeen() throws IOException {
        Pattern hidden = Pattern.compile(
                "io\\.actino\\.host\\.internal\\.(?!app\\.|slices\\.|scores\\.result\\.|check\\.Verdict)\\S+");
        noClasses()
                .that()
                .resideOutsideOfPackage("io.actino.host..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(hidden.pattern())
                .check(CLASSES);
        for (String module : List.of("spark", "benchmarks", "testkit")) {
            try (Stream<Path> files = Files.walk(Path.of(System.getProperty("actino.root"), module, "src/main/java"))) {
                assertThat(files.filter(Files::isRegularFile))
                        .isNotEmpty()
                        .allSatisfy(source -> assertThat(source).content().doesNotContainPattern(hidden));
            }
        }
    }

    @Test
    void onlyTheHostKnowsGuice() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.actino.host.internal.wiring..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(CLASSES);
    }

    @Test
    void onlyGettingDataOpensAConnection() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.actino.host.internal.data..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|HttpURLConnection)")
                .check(CLASSES);
    }

    @Test
    void librariesNeverPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.actino.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void theHostsPackagesHaveNoCycles() {
        slices().matching("io.actino.host.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
