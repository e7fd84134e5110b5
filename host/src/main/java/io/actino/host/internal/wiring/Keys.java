package io.actino.host.internal.wiring;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.KindInfo;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses keys and names that nothing installed knows, with the nearest that something does. */
public final class Keys {
    private final Installation installation;
    private final Set<String> choosing = new LinkedHashSet<>();
    private final Set<String> regional = new LinkedHashSet<>();

    /** Collects the keys of an installation. */
    public Keys(Installation installation) {
        this.installation = installation;
        choosing.add(RegionPlanner.SCHEME);
        installation.parts().stream()
                .map(PartInfo::kind)
                .filter(KindInfo::isOfScheme)
                .forEach(kind -> choosing.add(kind.key()));
        regional.addAll(choosing);
        installation.parts().forEach(part -> part.settings().forEach(setting -> regional.add(setting.key())));
    }

    /** Returns the region under which a key stands, if any. */
    public static Optional<Region> regionOf(String key) {
        return Stream.of(Region.values())
                .filter(region -> key.startsWith(region.key() + "."))
                .findFirst();
    }

    /** Returns a key without its region. */
    public static String withoutRegion(String key) {
        return regionOf(key).isPresent() ? key.substring(key.indexOf('.') + 1) : key;
    }

    /** Returns whether a key chooses a scheme or a part, or is a part's setting. */
    public boolean concernsParts(String key) {
        return regional.contains(withoutRegion(key));
    }

    /** Checks the name in an entry that chooses a scheme or a part, even one that goes unused. */
    public void checkName(Entry entry) {
        String key = withoutRegion(entry.key());
        if (!choosing.contains(key)) {
            return;
        }
        List<Region> regions = regionOf(entry.key()).map(List::of).orElse(List.of(Region.values()));
        List<String> names = regions.stream()
                .flatMap(region -> RegionPlanner.names(installation, region, key).stream())
                .distinct()
                .toList();
        if (names.isEmpty() && regions.size() == 1) {
            throw entry.refusal("no " + regions.get(0).key() + " part of the kind " + key + " is installed"
                    + installation.whereabouts(entry.text()));
        }
        if (!names.contains(entry.text())) {
            String scope = regions.size() == 1 ? regions.get(0).key() + " " : "";
            throw entry.refusal("no " + scope + key + " of this name is installed; "
                    + Spelling.advice(entry.text(), names) + installation.whereabouts(entry.text()));
        }
    }

    /** Returns the refusal of an unknown key, given the host's own keys. */
    public ConfigurationException unknown(Entry entry, Collection<String> hostKeys) {
        Set<String> valid = new LinkedHashSet<>(hostKeys);
        valid.addAll(regional);
        for (Region region : Region.values()) {
            regional.forEach(key -> valid.add(region.key() + "." + key));
        }
        Optional<String> inside =
                valid.stream().filter(key -> key.startsWith(entry.key() + ".")).findFirst();
        String advice = inside.map(key -> "did you mean '" + key + "'?")
                .or(() -> Spelling.question(entry.key(), valid))
                .orElse(
                        entry.key().startsWith("atmosphere.")
                                ? "a part's own input is a key only in a run that uses the part"
                                : "'actino describe NAME' shows the settings of a part");
        return entry.refusal("unknown key; " + advice + installation.whereabouts(entry.key()));
    }

    static void checkPreset(Installation installation, Scheme scheme) {
        Keys keys = new Keys(installation);
        for (Entry entry : scheme.preset().entries()) {
            if (keys.choosing.contains(entry.key()) || keys.regional.contains(entry.key())) {
                continue;
            }
            throw entry.refusal("the scheme " + scheme.name()
                    + " uses a key that no installed plugin knows. Either a plugin that it builds on is missing, or "
                    + Spelling.question(entry.key(), keys.regional).orElse("the key is misspelt"));
        }
    }
}
