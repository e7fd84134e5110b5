package io.actino.host.internal.app;

import io.actino.api.ActinoException;
import io.actino.api.Paper;
import io.actino.host.internal.plugins.Failures;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.Wiring;
import java.util.List;

/** The findings of the papers that plugins supply. */
public final class PluginPapers {
    /** One paper's findings. */
    public record Reproduced(String summary, String source, List<Paper.Finding> findings) {}

    private PluginPapers() {}

    /** Computes them all. A paper that fails is left out with a warning, so that it costs no other. */
    public static List<Reproduced> reproduce(Setup setup) {
        return setup.installation().parts().stream()
                .filter(part -> part.kind().type().equals(Paper.class))
                .map(part -> new Reproduced(part.about().summary(), part.about().source(), findings(setup, part)))
                .filter(paper -> !paper.findings().isEmpty())
                .toList();
    }

    private static List<Paper.Finding> findings(Setup setup, PartInfo part) {
        try {
            Plan plan = Plan.alone(setup.installation(), setup.configuration(), part);
            Paper paper = (Paper) Wiring.build(plan, setup.installation().cache(), setup.listener())
                    .get(0);
            return List.copyOf(paper.findings(setup.threads()));
        } catch (RuntimeException | LinkageError e) {
            setup.listener()
                    .warn("Left out " + part + " of the plugin " + part.plugin() + ": "
                            + (e instanceof ActinoException ? e.getMessage() : Failures.explain(e)));
            return List.of();
        }
    }
}
