package io.actino.testkit;

import io.actino.api.ConfigurationException;
import io.actino.api.Part;
import io.actino.api.Plugin;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.check.Verdict;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The checks of {@code actino check} as JUnit tests, for a part of any kind whose plugin is on the class path.
 *
 * <pre>{@code
 * class HalfwayTest extends PartContract {
 *     HalfwayTest() { super(Overlap.class, "halfway"); }
 * }
 * }</pre>
 *
 * <p>A check that fails as a declared quirk is shown as skipped, with the reason. A declared quirk that the part does
 * not have is a failure, and so is a part that no installed scheme can run.
 */
public abstract class PartContract {
    private final Class<? extends Part> kind;
    private final String name;
    private final String configuration;

    /** Tests the part of a kind and a name. */
    protected PartContract(Class<? extends Part> kind, String name) {
        this(kind, name, "");
    }

    /** Tests the part of a kind and a name, with HOCON that gives settings or chooses the scheme around it. */
    protected PartContract(Class<? extends Part> kind, String name, String configuration) {
        this.kind = kind;
        this.name = name;
        this.configuration = configuration;
    }

    /** Returns one test for each check in each region that the part serves. */
    @TestFactory
    public final Stream<DynamicTest> contract() {
        Installation installation = Installation.onClassPath();
        Configuration user =
                Configuration.EMPTY.overriddenBy(ConfigLayer.of(HoconFiles.parse(configuration, "the configuration")));
        Examination.checkKeys(installation, user);
        List<PartInfo> ofKind = installation.parts().stream()
                .filter(part -> part.kind().type().equals(kind))
                .toList();
        List<PartInfo> parts =
                ofKind.stream().filter(part -> part.name().equals(name)).toList();
        if (parts.isEmpty()) {
            throw new ConfigurationException("No " + kind.getSimpleName() + " on the class path is called '" + name
                    + "'; "
                    + Spelling.advice(name, ofKind.stream().map(PartInfo::name).toList())
                    + ". A plugin's class must be listed in META-INF/services/" + Plugin.class.getName()
                    + installation.whereabouts(name));
        }
        return parts.stream()
                .flatMap(part -> Examination.of(installation, user, part).stream())
                .map(verdict ->
                        DynamicTest.dynamicTest(verdict.region().key() + " " + verdict.check(), () -> report(verdict)));
    }

    private static void report(Verdict verdict) {
        String text = verdict.check() + ": " + verdict.law() + ". But " + verdict.finding();
        switch (verdict.status()) {
            case PASSED -> {}
            case QUIRK -> Assumptions.abort("A declared quirk: " + verdict.finding());
            case FAILED, STALE_QUIRK, NOT_TRIED -> Assertions.fail(text);
        }
    }
}
