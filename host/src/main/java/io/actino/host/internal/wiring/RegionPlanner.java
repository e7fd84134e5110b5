package io.actino.host.internal.wiring;

import io.actino.api.ConfigurationException;
import io.actino.api.LongwaveSolver;
import io.actino.api.Notices;
import io.actino.api.Region;
import io.actino.api.ShortwaveSolver;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.KindInfo;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses one region's parts by following their constructors from the solver, without building any. */
public final class RegionPlanner {
    /** The key that chooses a scheme. */
    public static final String SCHEME = "scheme";

    private final Installation installation;
    private final Region region;
    private final Notices notices;
    private final Map<String, PartInfo> chosen = new LinkedHashMap<>();
    private final Map<String, Entry> chosenBy = new HashMap<>();
    private final Set<String> open = new LinkedHashSet<>();
    private Configuration configuration;

    private RegionPlanner(Installation installation, Configuration user, Region region, Notices notices) {
        this.installation = installation;
        this.configuration = user;
        this.region = region;
        this.notices = notices;
    }

    /** Returns the plan for a region, or nothing if its scheme is {@code none}. */
    public static Optional<RegionPlan> plan(
            Installation installation, Configuration user, Region region, Notices notices) {
        RegionPlanner planner = new RegionPlanner(installation, user, region, notices);
        return planner.scheme().map(planner::plan);
    }

    /** Returns the plan of a scheme, with whatever the user has set for its parts. */
    public static RegionPlan plan(Installation installation, Configuration user, Scheme scheme) {
        return new RegionPlanner(installation, user, scheme.region(), notice -> {}).plan(scheme);
    }

    /** Returns the configuration that gives a region a scheme, or {@code none}. */
    public static ConfigLayer choosing(Region region, String scheme, String origin) {
        return ConfigLayer.of(region.key() + "." + SCHEME, scheme, origin);
    }

    /** Returns the scheme that a region has unless the user chooses another. */
    public static String defaultScheme(Region region) {
        return region == Region.SHORTWAVE ? "sw6" : "g00";
    }

    /** Returns what a key may name in a region. */
    public static List<String> names(Installation installation, Region region, String key) {
        if (key.equals(SCHEME)) {
            Stream<String> schemes = installation.schemes().stream()
                    .filter(scheme -> scheme.region() == region)
                    .map(Scheme::name);
            return Stream.concat(schemes.sorted(), Stream.of(Scheme.NONE)).toList();
        }
        return installation.parts(region, key).stream().map(PartInfo::name).toList();
    }

    private Optional<Scheme> scheme() {
        String name = choose(SCHEME).map(Entry::text).orElse(defaultScheme(region));
        if (name.equals(Scheme.NONE)) {
            return Optional.empty();
        }
        return Optional.of(installation
                .scheme(region, name)
                .orElseThrow(() -> new ConfigurationException("The default " + region.key() + " scheme, " + name
                        + ", is not installed; set " + region.key() + ".scheme to one of "
                        + String.join(", ", names(installation, region, SCHEME)) + installation.whereabouts(name))));
    }

    private RegionPlan plan(Scheme scheme) {
        Keys.checkPreset(installation, scheme);
        configuration = configuration
                .backedBy(List.of(scheme.preset()))
                .backedBy(installation.defaults())
                .map(installation::place);
        Class<?> solver = region == Region.SHORTWAVE ? ShortwaveSolver.class : LongwaveSolver.class;
        add(KindInfo.of(solver).orElseThrow(), "The " + region.key() + " scheme " + scheme.name());
        chosen.values().forEach(this::checkRequirements);
        return new RegionPlan(scheme, List.copyOf(chosen.values()), configuration);
    }

    /** Returns the strongest entry for a key, passing over a top-level name that only the other region has. */
    private Optional<Entry> choose(String key) {
        Region other = region == Region.SHORTWAVE ? Region.LONGWAVE : Region.SHORTWAVE;
        List<String> names = names(installation, region, key);
        for (Entry entry : configuration.entries(region, key)) {
            if (names.contains(entry.text())) {
                return Optional.of(entry);
            }
            boolean leftOut = key.equals(SCHEME) && installation.leavesOut(region, entry.text());
            if (leftOut
                    || !entry.key().equals(key)
                    || !names(installation, other, key).contains(entry.text())) {
                throw entry.refusal(Spelling.advice(entry.text(), names) + installation.whereabouts(entry.text()));
            }
            notices.add(entry + " exists only in the " + other.key() + ", so the " + region.key() + " keeps its own "
                    + key);
        }
        return Optional.empty();
    }

    private void add(KindInfo kind, String asker) {
        if (chosen.containsKey(kind.key())) {
            return;
        }
        if (!open.add(kind.key())) {
            throw new ConfigurationException(
                    "The " + region.key() + " parts need one another in a circle: " + String.join(", ", open));
        }
        Entry entry = choose(kind.key()).orElseThrow(() -> unchosen(kind, asker));
        PartInfo part = installation.part(region, kind.key(), entry.text()).orElseThrow();
        if (!kind.type().isAssignableFrom(part.implementation())) {
            throw entry.refusal(asker + " needs a " + kind.type().getName() + ", which this part is not");
        }
        for (KindInfo needed : Constructors.neededKinds(part)) {
            add(needed, entry.toString());
        }
        open.remove(kind.key());
        chosen.put(kind.key(), part);
        chosenBy.put(kind.key(), entry);
    }

    private ConfigurationException unchosen(KindInfo kind, String asker) {
        List<String> names = names(installation, region, kind.key());
        String remedy = names.isEmpty()
                ? "none is installed"
                : "set " + region.key() + "." + kind.key() + " to one of " + String.join(", ", names)
                        + ", or choose a scheme that has one";
        return new ConfigurationException(asker + " needs a part of the kind " + kind.key() + ", which the "
                + region.key() + " scheme does not name; " + remedy);
    }

    private void checkRequirements(PartInfo part) {
        for (PartInfo.Requirement requirement : part.requirements()) {
            PartInfo other = chosen.get(requirement.key());
            if (other != null && !requirement.names().contains(other.name())) {
                throw new ConfigurationException(
                        "In the " + region.key() + ", " + part + " works only with " + requirement
                                + ", not with " + other + "; change the two together\n  "
                                + chosenBy.get(part.kind().key()) + "\n  " + chosenBy.get(requirement.key()));
            }
        }
    }
}
