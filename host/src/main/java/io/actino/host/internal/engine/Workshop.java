package io.actino.host.internal.engine;

import io.actino.api.Notices;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Builds the parts of each distinct plan once, so that the engines of an experiment share them. */
public final class Workshop {
    private record Built<T>(T parts, NoticeList said) {}

    private final Installation installation;
    private final Notices listener;
    private final Map<Plan, Built<RegionEngine>> regions = new HashMap<>();
    private final Map<Plan, Built<Stage>> stages = new HashMap<>();

    /** Makes a workshop whose listener hears of the progress of parts that take long to start. */
    public Workshop(Installation installation, Notices listener) {
        this.installation = installation;
        this.listener = NoticeList.progressOnly(listener);
    }

    public Installation installation() {
        return installation;
    }

    RegionEngine region(RegionPlan plan, NoticeList notices) {
        return build(regions, plan, said -> new RegionEngine(plan, installation.cache(), said), notices);
    }

    Stage stage(Plan plan, NoticeList notices) {
        return build(stages, plan, said -> new Stage(plan, installation.cache(), said), notices);
    }

    private synchronized <T> T build(
            Map<Plan, Built<T>> known, Plan plan, Function<Notices, T> maker, NoticeList notices) {
        Built<T> built = known.computeIfAbsent(plan, unused -> {
            NoticeList said = new NoticeList(listener);
            return new Built<>(maker.apply(said), said);
        });
        notices.merge(built.said());
        return built.parts();
    }
}
