package io.actino.host.internal.app;

import io.actino.api.ConfigurationException;
import io.actino.api.Part;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.check.Verdict;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.engine.KeyCheck;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Holds parts to the contracts of their kinds. */
public final class Trials {
    /**
     * One part with its verdicts.
     *
     * @param outside whether it comes from outside the class path
     */
    public record Tried(
            String kind, String name, String plugin, List<Region> regions, boolean outside, List<Verdict> verdicts) {}

    private final Installation installation;
    private final Configuration configuration;

    /** Refuses a configuration with an unknown key or name, which would otherwise be passed over. */
    public Trials(Setup setup) {
        installation = setup.installation();
        configuration = setup.configuration();
        new KeyCheck(installation, configuration).checkAllButAtmosphere();
    }

    /** Returns the number of plugins and schemes that did not load. */
    public int broken() {
        return installation.warnings().size();
    }

    /** Tries every part that serves a region, one by one as the stream is read. */
    public Stream<Tried> all() {
        return tried(installation.parts());
    }

    /** Tries the parts that have a name, or belong to the scheme, kind or plugin of that name. */
    public Stream<Tried> named(String name) {
        Set<PartInfo> parts = new LinkedHashSet<>();
        installation.parts().stream()
                .filter(part -> names(part).anyMatch(name::equals))
                .forEach(parts::add);
        for (Scheme scheme : installation.schemes()) {
            if (scheme.name().equals(name)
                    || (parts.isEmpty() && scheme.plugin().name().equals(name))) {
                parts.addAll(
                        RegionPlanner.plan(installation, configuration, scheme).parts());
            }
        }
        if (parts.isEmpty()) {
            String question = Spelling.question(
                            name,
                            installation.parts().stream().flatMap(Trials::names).toList())
                    .map(text -> "; " + text)
                    .orElse(".");
            throw new ConfigurationException("No part, scheme, kind or plugin is called '" + name + "'"
                    + (broken() == 0 ? question + " A plugin of your own needs --plugins" : "")
                    + installation.whereabouts(name));
        }
        return tried(parts);
    }

    /** Tries the parts of a kind and a name. */
    public Stream<Tried> of(Class<? extends Part> kind, String name) {
        List<PartInfo> ofKind = installation.parts().stream()
                .filter(part -> part.kind().type().equals(kind))
                .toList();
        if (ofKind.stream().noneMatch(part -> part.name().equals(name))) {
            throw new ConfigurationException("No " + kind.getSimpleName() + " on the class path is called '" + name
                    + "'; "
                    + Spelling.advice(name, ofKind.stream().map(PartInfo::name).toList())
                    + ". A plugin's class must be listed in META-INF/services/" + Plugin.class.getName()
                    + installation.whereabouts(name));
        }
        return tried(ofKind.stream().filter(part -> part.name().equals(name)).toList());
    }

    private static Stream<String> names(PartInfo part) {
        return Stream.of(part.name(), part.kind().key(), part.plugin().name());
    }

    private Stream<Tried> tried(Collection<PartInfo> parts) {
        return parts.stream()
                .filter(part -> !part.regions().isEmpty())
                .map(part -> new Tried(
                        part.kind().key(),
                        part.name(),
                        part.plugin().toString(),
                        part.regions(),
                        part.plugin().isOutside(),
                        Examination.of(installation, configuration, part)));
    }
}
