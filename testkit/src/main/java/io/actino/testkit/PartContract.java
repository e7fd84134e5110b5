package io.actino.testkit;

import io.actino.api.Part;
import io.actino.host.internal.app.Setup;
import io.actino.host.internal.app.Trials;
import io.actino.host.internal.check.Verdict;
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
        Setup setup = Setup.onClassPath();
        setup.config(configuration);
        return new Trials(setup)
                .of(kind, name)
                .flatMap(part -> part.verdicts().stream())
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
