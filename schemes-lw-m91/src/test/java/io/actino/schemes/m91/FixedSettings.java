package io.actino.schemes.m91;

import io.actino.api.Setting;
import io.actino.api.Settings;
import java.util.Map;
import java.util.Optional;

/** Settings with a few values given and the rest at their defaults. */
record FixedSettings(Map<Setting<?>, Object> values) implements Settings {
    static final Settings DEFAULTS = new FixedSettings(Map.of());

    @Override
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable(values.get(setting)).map(setting::cast).or(setting::defaultValue);
    }
}
