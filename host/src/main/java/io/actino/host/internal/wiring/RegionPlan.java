package io.actino.host.internal.wiring;

import com.typesafe.config.ConfigUtil;
import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Numbers;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parts and settings chosen for one region. Two plans are equal when they compute the same thing, whatever their
 * schemes are called.
 */
public final class RegionPlan {
    private final Scheme scheme;
    private final List<PartInfo> parts;
    private final Map<String, Object> settings;
    private final Configuration configuration;

    RegionPlan(Scheme scheme, List<PartInfo> parts, Map<String, Object> settings, Configuration configuration) {
        this.scheme = scheme;
        this.parts = List.copyOf(parts);
        this.settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        this.configuration = configuration;
    }

    public Region region() {
        return scheme.region();
    }

    /** Returns the scheme whose preset supplied whatever the user left unsaid. */
    public Scheme scheme() {
        return scheme;
    }

    /** Returns the parts, each after those that it needs, so the solver is last. */
    public List<PartInfo> parts() {
        return parts;
    }

    /** Returns every part's name and every setting's value, by key, as HOCON that chooses the same again. */
    public Map<String, String> choices() {
        Map<String, String> choices = new LinkedHashMap<>();
        PartInfo solver = parts.get(parts.size() - 1);
        choices.put(solver.kind().key(), solver.name());
        parts.forEach(part -> choices.put(part.kind().key(), part.name()));
        settings.forEach((key, value) -> choices.put(key, render(value)));
        return choices;
    }

    /** Returns the files and folders that the settings name. */
    public List<Path> paths() {
        return settings.values().stream()
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
    }

    /** Returns the parts and settings that are not the scheme's own, as lines of configuration. */
    public List<String> departures() {
        List<String> departures = new ArrayList<>();
        for (PartInfo part : parts) {
            if (scheme.preset()
                    .find(part.kind().key())
                    .filter(entry -> entry.text().equals(part.name()))
                    .isEmpty()) {
                departures.add(part.toString());
            }
            for (Setting<?> setting : part.settings()) {
                Object value = settings.get(setting.key());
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

    /** Writes a setting's value as HOCON. */
    public static String render(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(RegionPlan::render).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Path path) {
            return ConfigUtil.quoteString(path.toAbsolutePath().normalize().toString());
        }
        if (value instanceof String text) {
            return text.matches("[a-z][a-z0-9-]*") && !text.equals("null") ? text : ConfigUtil.quoteString(text);
        }
        return value instanceof Double ? value.toString().replaceFirst("\\.0$", "") : value.toString();
    }

    /** Returns the settings as one part sees them: only those that it declared. */
    Settings settingsOf(PartInfo part) {
        return new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                if (part.settings().stream()
                        .noneMatch(declared -> declared.key().equals(setting.key()))) {
                    throw new IllegalStateException("it reads the setting " + setting
                            + ", which its registration does not declare with reads(…)");
                }
                return Optional.ofNullable(settings.get(setting.key())).map(setting::cast);
            }

            @Override
            public ConfigurationException refusal(Setting<?> setting, String reason) {
                List<Entry> entries = configuration.entries(region(), setting.key());
                return entries.isEmpty()
                        ? Settings.super.refusal(setting, reason)
                        : entries.get(0).refusal(reason);
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegionPlan that
                && region() == that.region()
                && parts.equals(that.parts)
                && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(region(), parts, settings);
    }
}
