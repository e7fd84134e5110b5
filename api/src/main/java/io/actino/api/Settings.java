package io.actino.api;

import java.util.Optional;

/** The values of a part's settings in one run. Read them in the part's constructor. */
public interface Settings {
    /** Returns the user's value, or else the preset's, or else the setting's default, if there is any. */
    <T> Optional<T> find(Setting<T> setting);

    /** Returns the value of a setting, and refuses the configuration if it has none. */
    default <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> refusal(setting, "it needs a value (" + setting.description() + ")"));
    }

    /** Returns an exception to throw, which puts the setting's file, line and value before the reason. */
    default ConfigurationException refusal(Setting<?> setting, String reason) {
        return new ConfigurationException(setting.key() + ": " + reason);
    }
}
