package io.actino.host.internal.app;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.Model;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.door.Naming;
import io.actino.host.internal.engine.Computed;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.RegionEngine;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.Wiring;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The public handle on an engine. */
public final class EngineModel implements Model {
    private final Engine engine;

    public EngineModel(Engine engine) {
        this.engine = engine;
    }

    @Override
    public Set<Quantity> inputs() {
        return engine.inputs();
    }

    @Override
    public List<Quantity> outputs() {
        return engine.outputs(engine.output().spectral());
    }

    @Override
    public Optional<Spectrum> spectrum(Region region) {
        return engine.region(region).map(RegionEngine::spectrum);
    }

    @Override
    public Columns complete(Columns given, Notices notices) {
        return engine.door().admit(given, Naming.PLAIN, notices);
    }

    @Override
    public Fluxes compute(Columns complete, Notices notices) {
        Computed computed = engine.computeAdmitted(complete, engine.output().spectral(), notices);
        computed.notices().allNotices().forEach(notices::tell);
        return computed.fluxes();
    }

    @Override
    public Model with(String hocon) {
        return new EngineModel(engine.with(ConfigLayer.of(HoconFiles.parse(hocon, "the configuration"))));
    }

    @Override
    public <P extends Part> P part(Region region, Class<P> kind) {
        return engine.plans().stream()
                .filter(plan -> !(plan instanceof RegionPlan own) || own.region() == region)
                .flatMap(plan -> Wiring.build(plan, engine.installation().cache(), notice -> {}, kind).stream())
                .findFirst()
                .orElseThrow(() -> new ConfigurationException(
                        "This model's " + region.key() + " uses no " + kind.getSimpleName()));
    }
}
