package io.actino.host.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.PrivateBinder;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import com.google.inject.spi.Message;
import io.actino.api.ActinoException;
import io.actino.api.Cache;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.host.internal.plugins.Failures;
import io.actino.host.internal.plugins.Given;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.PluginInfo;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds one set of a plan's parts with Guice, for one thread. */
public final class Wiring extends AbstractModule {
    private final Plan plan;
    private final Cache cache;
    private final Notices notices;

    private Wiring(Plan plan, Cache cache, Notices notices) {
        this.plan = plan;
        this.cache = cache;
        this.notices = notices;
    }

    /** Loads Guice, for a caller that has time to spare before it builds any parts. */
    public static void warmUp() {
        Guice.createInjector();
    }

    /** Returns new instances of the parts, in the plan's order. */
    public static List<Part> build(Plan plan, Cache cache, Notices notices) {
        return build(plan, cache, notices, plan.parts().size());
    }

    /** Returns a new instance of a plan's part of some kind. */
    public static <P extends Part> Optional<P> build(Plan plan, Cache cache, Notices notices, Class<P> kind) {
        return IntStream.range(0, plan.parts().size())
                .filter(i -> plan.parts().get(i).kind().type().equals(kind))
                .mapToObj(i -> kind.cast(build(plan, cache, notices, i + 1).get(i)))
                .findFirst();
    }

    private static List<Part> build(Plan plan, Cache cache, Notices notices, int count) {
        Injector injector;
        try {
            injector = Guice.createInjector(new Wiring(plan, cache, notices));
        } catch (CreationException e) {
            String reasons =
                    e.getErrorMessages().stream().map(Message::getMessage).collect(Collectors.joining("; "));
            throw new ActinoException(
                    "A constructor asks for something that Actino cannot supply: " + reasons + " " + suppliers(plan),
                    e);
        }
        List<Part> parts = new ArrayList<>();
        // Each part comes after those it needs, so a failure is the fault of the one being asked for.
        for (PartInfo part : plan.parts().subList(0, count)) {
            try {
                parts.add(injector.getInstance(part.kind().type()));
            } catch (ProvisionException | LinkageError e) {
                Throwable cause = e instanceof LinkageError ? e : Objects.requireNonNullElse(e.getCause(), e);
                if (cause instanceof ActinoException explained) {
                    throw explained;
                }
                // A solver's constructor calls its parts, so the code that threw may be another plugin's.
                String culprit = Failures.culprit(cause)
                        .filter(name -> !name.equals(part.plugin().name()))
                        .map(name -> "The plugin " + name + " kept " + part + " from starting: ")
                        .orElse("The part " + part + " of the plugin " + part.plugin() + " failed to start: ");
                throw new ActinoException(culprit + Failures.explain(cause), cause);
            }
        }
        return parts;
    }

    /** Returns a message for a fault in a plan's parts, which leads with the outside ones as the likeliest cause. */
    public static String blame(Plan plan, String fault) {
        String outside = plan.parts().stream()
                .filter(part -> part.plugin().isOutside())
                .map(part -> part + " of the plugin " + part.plugin().name())
                .collect(Collectors.joining(" and "));
        return outside.isEmpty()
                ? fault + ". " + suppliers(plan)
                : "With " + outside + ", " + fault + ". 'actino check' may find the cause. " + suppliers(plan);
    }

    /** Returns a sentence that names a plan's parts by plugin, for a fault that cannot be laid on one of them. */
    public static String suppliers(Plan plan) {
        Map<PluginInfo, List<String>> byPlugin = new LinkedHashMap<>();
        plan.parts().stream()
                .sorted(Comparator.comparing(part -> !part.plugin().isOutside()))
                .forEach(part -> byPlugin.computeIfAbsent(part.plugin(), unused -> new ArrayList<>())
                        .add(part.toString()));
        StringBuilder text = new StringBuilder(
                "The " + plan.scope().map(region -> region.key() + " ").orElse("") + "parts, by plugin:");
        byPlugin.forEach((plugin, parts) ->
                text.append("\n  ").append(plugin).append(": ").append(String.join(", ", parts)));
        return text.toString();
    }

    @Override
    protected void configure() {
        binder().disableCircularProxies();
        plan.scope().ifPresent(region -> bind(Region.class).toInstance(region));
        bind(Cache.class).toInstance(cache);
        bind(Notices.class).toInstance(notices);
        for (PartInfo part : plan.parts()) {
            // Settings and given values are each part's own.
            PrivateBinder own = binder().newPrivateBinder();
            own.bind(Settings.class).toInstance(plan.settingsOf(part));
            part.givens().forEach(given -> bindGiven(own, given));
            bindPart(own, part.kind().type(), Constructors.of(part));
            own.expose(part.kind().type());
        }
    }

    private static <T> void bindGiven(Binder binder, Given<T> given) {
        binder.bind(given.type()).toProvider(given::value);
    }

    @SuppressWarnings("unchecked") // Catalog.add has checked that the class implements the kind.
    private static <P> void bindPart(Binder binder, Class<P> kind, Constructor<?> constructor) {
        binder.bind(kind).toConstructor((Constructor<P>) constructor).in(Scopes.SINGLETON);
    }
}
