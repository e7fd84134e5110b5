package io.actino.host.internal.check;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.door.Naming;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import io.actino.host.internal.wiring.Wiring;
import java.util.Set;
import java.util.stream.Stream;

/** A part in a scheme that can run it. */
final class Bench {
    private static final Notices SILENCE = notice -> {};

    private final PartInfo part;
    private final Region region;
    private final Engine engine;
    private final Plan plan;

    /** Starts a configuration that uses the part in a region. */
    Bench(Installation installation, PartInfo part, Region region, Configuration configuration) {
        this.part = part;
        this.region = region;
        plan = part.kind().isOfScheme()
                ? RegionPlanner.plan(installation, configuration, region, SILENCE)
                        .orElseThrow()
                : Plan.alone(installation, configuration, part);
        // A preparation that the scheme has no use for is left out of it, but must still be given its inputs.
        Set<Quantity> own = part.kind().isOfScheme()
                ? Set.of()
                : Wiring.build(plan, installation.cache(), SILENCE).get(0).inputs();
        engine = new Engine(new Workshop(installation, SILENCE), configuration, own);
    }

    PartInfo part() {
        return part;
    }

    Region region() {
        return region;
    }

    Spectrum spectrum() {
        return engine.region(region).orElseThrow().spectrum();
    }

    /** Returns new sample columns that suit the scheme. */
    Columns samples() {
        return SampleColumns.within(engine.region(region).orElseThrow().temperatureRange(), engine.inputs());
    }

    /** Checks and completes some columns. */
    Columns admit(Columns columns) {
        return engine.door().admit(columns, Naming.PLAIN, SILENCE);
    }

    /** Starts the scheme anew. */
    Engine start() {
        return new Engine(new Workshop(engine.installation(), SILENCE), engine.configuration(), engine.inputs());
    }

    /** Returns a new instance of the part itself, or of the scheme's part of another kind. */
    <P extends Part> P build(Class<P> kind, Notices notices) {
        RegionPlan scheme = engine.computation(region).plan();
        return Stream.of(plan, scheme)
                .flatMap(one -> Wiring.build(one, engine.installation().cache(), notices, kind).stream())
                .findFirst()
                .orElseThrow(() -> new ActinoException(
                        "the scheme " + scheme.scheme().name() + " has no " + kind.getSimpleName()));
    }
}
