package io.actino.host.internal.wiring;

import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Numbers;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The parts and settings chosen for one region. The name of its scheme has no say in whether it equals another. */
public final class RegionPlan extends Plan {
    private final Scheme scheme;

    RegionPlan(Scheme scheme, List<PartInfo> parts, Configuration configuration) {
        super(parts, key -> configuration.entries(scheme.region(), key).stream().findFirst());
        this.scheme = scheme;
    }

    public Region region() {
        return scheme.region();
    }

    @Override
    Optional<Region> scope() {
        return Optional.of(region());
    }

    /** Returns the scheme whose preset supplied whatever the user left unsaid. */
    public Scheme scheme() {
        return scheme;
    }

    /** Returns every part's name and every setting's value, by key, as HOCON that chooses the same again. */
    public Map<String, String> choices() {
        Map<String, String> choices = new LinkedHashMap<>();
        choices.put(leader().kind().key(), leader().name());
        parts().forEach(part -> choices.put(part.kind().key(), part.name()));
        settings().forEach((key, value) -> choices.put(key, render(value)));
        return choices;
    }

    /** Returns the parts and settings that are not the scheme's own, as lines of configuration. */
    public List<String> departures() {
        List<String> departures = new ArrayList<>();
        for (PartInfo part : parts()) {
            if (!scheme.preset().find(part.kind().key()).map(Entry::text).equals(Optional.of(part.name()))) {
                departures.add(part.toString());
            }
            for (Setting<?> setting : part.settings()) {
                Object value = settings().get(setting.key());
                if (value != null && setting.form() != Setting.Form.PATH && !isPreset(setting, value)) {
                    departures.add(setting.key() + " = " + shown(value, setting.unit()));
                }
            }
        }
        return departures.stream().distinct().toList();
    }

    private static String shown(Object value, String unit) {
        if (value instanceof List<?> list) {
            return list.stream().map(member -> shown(member, unit)).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Numbers.withUnit(number, unit) : render(value);
    }

    private <T> boolean isPreset(Setting<T> setting, Object value) {
        return scheme.preset()
                .find(setting.key())
                .map(entry -> entry.as(setting))
                .or(setting::defaultValue)
                .equals(Optional.of(value));
    }
}
