package io.actino.host.internal.plugins;

import io.actino.api.ConfigurationException;
import io.actino.api.Exhibit;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** An installed part: what it is called, who supplied it and how it is built. It is filled in by its registration. */
public final class PartInfo {
    /**
     * The part of another kind with which alone this one works.
     *
     * @param key that kind's key
     * @param names the parts that will do
     */
    public record Requirement(String key, List<String> names) {
        /** Returns the choices that meet it, as in {@code bands = m91 or g00}. */
        @Override
        public String toString() {
            return key + " = " + String.join(" or ", names);
        }
    }

    /**
     * A check of the contract that the part fails by design.
     *
     * @param check the check's name
     * @param reason why
     */
    public record Quirk(String check, String reason) {}

    /**
     * The values of an input for which the part holds.
     *
     * @param beyond what goes wrong outside them
     */
    public record Validity(Quantity input, Range range, String beyond) {}

    /** What a user must know of how the part treats one input. */
    public record Caveat(Quantity input, String text) {}

    private final KindInfo kind;
    private final String name;
    private final Class<? extends Part> implementation;
    private final String summary;
    private final PluginInfo plugin;
    private final List<String> limits = new ArrayList<>();
    private final List<Setting<?>> settings = new ArrayList<>();
    private final List<Given<?>> givens = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final List<Quirk> quirks = new ArrayList<>();
    private final List<Validity> validities = new ArrayList<>();
    private final List<Caveat> ignored = new ArrayList<>();
    private final List<Supplier<Exhibit.Sheet>> sheets = new ArrayList<>();
    private final List<Caveat> biases = new ArrayList<>();
    private List<Region> regions;
    private String source = "";
    private String validity = "";
    private boolean tabulated;

    PartInfo(KindInfo kind, String name, Class<? extends Part> implementation, String summary, PluginInfo plugin) {
        this.kind = kind;
        this.name = name;
        this.implementation = implementation;
        this.summary = summary;
        this.plugin = plugin;
        this.regions = kind.regions();
    }

    public KindInfo kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public Class<? extends Part> implementation() {
        return implementation;
    }

    public PluginInfo plugin() {
        return plugin;
    }

    public List<Region> regions() {
        return regions;
    }

    public About about() {
        return new About(summary, source, validity, List.copyOf(limits));
    }

    public List<Setting<?>> settings() {
        return Collections.unmodifiableList(settings);
    }

    public List<Given<?>> givens() {
        return Collections.unmodifiableList(givens);
    }

    public List<Requirement> requirements() {
        return Collections.unmodifiableList(requirements);
    }

    public List<Quirk> quirks() {
        return Collections.unmodifiableList(quirks);
    }

    public List<Validity> validities() {
        return Collections.unmodifiableList(validities);
    }

    /** Returns the inputs of which the part takes no notice, each with what it does instead. */
    public List<Caveat> ignored() {
        return Collections.unmodifiableList(ignored);
    }

    /** Returns the inputs to which the part's response is off, each with the error. */
    public List<Caveat> biases() {
        return Collections.unmodifiableList(biases);
    }

    /** Makes the tables of the part's own numbers. */
    public List<Exhibit.Sheet> sheets() {
        return sheets.stream().map(Supplier::get).toList();
    }

    /** Returns the part as a line of configuration. */
    @Override
    public String toString() {
        return kind.key() + " = " + name;
    }

    /** Returns whether a table gave the part its name. */
    boolean isTabulated() {
        return tabulated;
    }

    void markTabulated() {
        tabulated = true;
    }

    /** Loads the classes that the part's declarations name, which throws if one is missing. */
    @SuppressWarnings("ReturnValueIgnored") // Asking is what loads them.
    void link() {
        implementation.getDeclaredConstructors();
        implementation.getDeclaredFields();
        implementation.getDeclaredMethods();
    }

    Registration registration() {
        return new Details();
    }

    private final class Details implements Registration {
        @Override
        public Registration only(Region region) {
            if (!kind.regions().contains(region)) {
                throw new ConfigurationException(
                        PartInfo.this + " cannot serve the " + region.key() + ", where its kind has no meaning");
            }
            regions = List.of(region);
            return this;
        }

        @Override
        public Registration source(String text) {
            source = text;
            return this;
        }

        @Override
        public Registration validity(String text) {
            validity = text;
            return this;
        }

        @Override
        public Registration limit(String limit) {
            limits.add(limit);
            return this;
        }

        @Override
        public Registration reads(Setting<?>... declared) {
            Collections.addAll(settings, declared);
            return this;
        }

        @Override
        public <T> Registration given(Class<T> type, Supplier<? extends T> value) {
            givens.add(new Given<>(type, value));
            return this;
        }

        @Override
        public Registration requires(Class<? extends Part> otherKind, String otherName) {
            String key = KindInfo.required(otherKind).key();
            List<String> names = new ArrayList<>();
            requirements.stream()
                    .filter(known -> known.key().equals(key))
                    .forEach(known -> names.addAll(known.names()));
            names.add(otherName);
            requirements.removeIf(known -> known.key().equals(key));
            requirements.add(new Requirement(key, List.copyOf(names)));
            return this;
        }

        @Override
        public Registration quirk(String check, String reason) {
            quirks.add(new Quirk(check, reason));
            return this;
        }

        @Override
        public Registration validFor(Quantity input, Range range, String beyond) {
            validities.add(new Validity(input, range, beyond));
            return this;
        }

        @Override
        public Registration ignores(Quantity input, String instead) {
            ignored.add(new Caveat(input, instead));
            return this;
        }

        @Override
        public Registration shows(Supplier<Exhibit.Sheet> numbers) {
            sheets.add(numbers);
            return this;
        }

        @Override
        public Registration biased(Quantity input, String error) {
            biases.add(new Caveat(input, error));
            return this;
        }
    }
}
