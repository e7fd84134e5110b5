package io.actino.host.internal.wiring;

import com.typesafe.config.ConfigUtil;
import io.actino.api.ConfigurationException;
import io.actino.api.InputReader;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Some chosen parts with the values of their settings. Two plans are equal when they compute the same thing. */
public sealed class Plan permits RegionPlan {
    private final List<PartInfo> parts;
    private final Map<String, Object> settings = new TreeMap<>();
    private final Function<String, Optional<Entry>> entries;

    /** Takes each setting from the entry in force for its key, or else from its default. */
    Plan(List<PartInfo> parts, Function<String, Optional<Entry>> entries) {
        this.parts = List.copyOf(parts);
        this.entries = entries;
        parts.forEach(part -> part.settings().forEach(this::read));
    }

    /** Returns the plan of one part that belongs to no scheme, such as a stage or a command. */
    public static Plan alone(Installation installation, Configuration user, PartInfo part) {
        return new Plan(List.of(part), user.backedBy(installation.defaults()).map(installation::place)::entry);
    }

    /** Returns the plan of each reader that a plugin supplies. */
    public static List<Plan> ofReaders(Installation installation, Configuration user) {
        return installation.parts().stream()
                .filter(part -> part.kind().type().equals(InputReader.class))
                .map(part -> alone(installation, user, part))
                .toList();
    }

    private <T> void read(Setting<T> setting) {
        entries.apply(setting.key())
                .map(entry -> entry.as(setting))
                .or(setting::defaultValue)
                .ifPresent(value -> settings.put(setting.key(), value));
    }

    /** Returns the parts, each after those that it needs. */
    public List<PartInfo> parts() {
        return parts;
    }

    /** Returns the part that the others serve: the solver of a region, or the only one. */
    public PartInfo leader() {
        return parts.get(parts.size() - 1);
    }

    /** Returns the value of every setting that has one, by key. */
    public Map<String, Object> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** Returns the files and folders that the settings name. */
    public List<Path> paths() {
        return settings.values().stream()
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
    }

    /** Writes a setting's value as HOCON. */
    public static String render(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Plan::render).collect(Collectors.joining(", ", "[", "]"));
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
                return entries.apply(setting.key())
                        .map(entry -> entry.refusal(reason))
                        .orElseGet(() -> Settings.super.refusal(setting, reason));
            }
        };
    }

    /** Returns the region that its parts may ask for. */
    Optional<Region> scope() {
        return Optional.empty();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Plan that
                && scope().equals(that.scope())
                && parts.equals(that.parts)
                && settings.equals(that.settings);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(scope(), parts, settings);
    }
}
