package io.actino.host.internal.check;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.door.Naming;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionEngine;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.Wiring;

/** A part in a scheme that can run it. */
final class Bench {
    private static final Notices SILENCE = notice -> {};

    private final Installation installation;
    private final PartInfo part;
    private final RegionPlan plan;
    private final Run run;
    private final Range temperatures;

    /** Starts the one region of a configuration, which uses the part. */
    Bench(Installation installation, PartInfo part, Configuration configuration) {
        this.installation = installation;
        this.part = part;
        run = new Run(installation, configuration);
        plan = run.engines().get(0).plan();
        Range valid = Range.FINITE;
        for (Part built : Wiring.build(plan, installation.cache(), SILENCE)) {
            Range own = built.temperatureRange();
            valid = new Range(own.limit(valid.min()), own.limit(valid.max()));
        }
        temperatures = valid;
    }

    PartInfo part() {
        return part;
    }

    Region region() {
        return plan.region();
    }

    Spectrum spectrum() {
        return run.engines().get(0).spectrum();
    }

    /** Returns new sample columns that suit the scheme. */
    Columns samples() {
        return SampleColumns.within(temperatures, run.inputs());
    }

    /** Checks and completes some columns. */
    Columns admit(Columns columns) {
        return run.door().admit(columns, Naming.PLAIN, SILENCE);
    }

    /** Starts the scheme anew. */
    RegionEngine start() {
        return new RegionEngine(plan, installation.cache(), SILENCE);
    }

    /** Returns a new instance of the scheme's part of a kind. */
    <P extends Part> P build(Class<P> kind) {
        for (int i = 0; i < plan.parts().size(); i++) {
            if (plan.parts().get(i).kind().type().equals(kind)) {
                return kind.cast(
                        Wiring.build(plan, installation.cache(), SILENCE, i + 1).get(i));
            }
        }
        throw new ActinoException("the scheme " + plan.scheme().name() + " has no " + kind.getSimpleName());
    }
}
