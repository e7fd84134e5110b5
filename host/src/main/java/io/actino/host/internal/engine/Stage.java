package io.actino.host.internal.engine;

import io.actino.api.Cache;
import io.actino.api.Columns;
import io.actino.api.Diagnostic;
import io.actino.api.Fluxes;
import io.actino.api.Kind;
import io.actino.api.Notices;
import io.actino.api.Preparation;
import io.actino.api.Quantity;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.door.Wanted;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.wiring.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A preparation or a diagnostic, ready to run. Any number of threads may use it. */
public final class Stage {
    /** The key that lists the preparations. */
    public static final String PREPARE =
            Preparation.class.getAnnotation(Kind.class).value();

    /** The key that lists the diagnostics. */
    public static final String DIAGNOSE =
            Diagnostic.class.getAnnotation(Kind.class).value();

    private final Plan plan;
    private final PartPool pool;
    private final List<Declaration> products;

    /** What it sets without reading. */
    private final List<Quantity> overruled;

    Stage(Plan plan, Cache cache, Notices notices) {
        this.plan = plan;
        pool = new PartPool(plan, cache, notices);
        products = pool.use(
                notices,
                parts -> Declaration.of(
                        plan.leader(),
                        parts.get(0) instanceof Preparation preparation
                                ? preparation.provides()
                                : ((Diagnostic) parts.get(0)).outputs()));
        Wanted read = new Wanted(inputs().stream().map(Declaration::quantity).collect(Collectors.toSet()));
        overruled = products.stream()
                .map(Declaration::quantity)
                .filter(provided -> !read.contains(provided))
                .toList();
    }

    /** Returns the plans of the stages that a key lists, in order. */
    public static List<Plan> listed(Installation installation, Configuration configuration, String key) {
        List<Plan> plans = new ArrayList<>();
        configuration.entry(key).ifPresent(entry -> {
            List<PartInfo> installed = installation.parts(key);
            for (String name : entry.texts()) {
                PartInfo part = installed.stream()
                        .filter(one -> one.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> entry.refusal("no part '" + name + "' of this kind is installed; "
                                + Spelling.advice(
                                        name,
                                        installed.stream().map(PartInfo::name).toList())
                                + ". A plugin of your own needs --plugins" + installation.whereabouts(name)));
                if (Collections.frequency(entry.texts(), name) > 1) {
                    throw entry.refusal(name + " is listed twice");
                }
                plans.add(Plan.alone(installation, configuration, part));
            }
        });
        return plans;
    }

    public Plan plan() {
        return plan;
    }

    List<Declaration> inputs() {
        return pool.inputs();
    }

    /** Returns what a preparation provides, or a diagnostic's outputs. */
    List<Declaration> products() {
        return products;
    }

    /** Tells of each key of the atmosphere whose value this preparation replaces without reading it. */
    void noteOverruled(Configuration configuration, Notices notices) {
        overruled.stream()
                .flatMap(input -> configuration.entry(Atmosphere.keyOf(input)).stream())
                .forEach(entry -> notices.add(entry + " has no effect: " + plan.leader() + " sets that input"));
    }

    Columns prepare(Columns columns, Door door, Notices notices) {
        Columns prepared = pool.use(
                notices,
                parts -> Objects.requireNonNull(((Preparation) parts.get(0)).prepare(columns), "prepared columns"));
        if (prepared.size() != columns.size() || prepared.layerCount() != columns.layerCount()) {
            throw new PartFault(-1, plan, "the number of columns or of layers changed", null);
        }
        return door.readmit(columns, prepared, plan.leader().toString(), notices);
    }

    /** Fills in a diagnostic's outputs, which the fluxes already hold as zeros. */
    void diagnose(Columns columns, Fluxes fluxes, Notices notices) {
        pool.use(notices, parts -> {
            ((Diagnostic) parts.get(0)).diagnose(columns, fluxes);
            return fluxes;
        });
        products.forEach(output -> pool.checkFinite(output.quantity(), fluxes.get(output.quantity())));
    }

    void review(Block block, Columns columns, Fluxes fluxes, NoticeList notices) {
        overruled.stream()
                .filter(block::gives)
                .forEach(input -> notices.add(plan.leader() + " replaces the input's "
                        + block.naming().variable().apply(input)));
        pool.use(notices, parts -> new Review(plan, parts, block, columns, fluxes).ofDeclaredLimits(notices));
    }
}
