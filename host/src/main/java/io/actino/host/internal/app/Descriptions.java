package io.actino.host.internal.app;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.Exhibit;
import io.actino.api.Gas;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.host.Installed;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Numbers;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.plugins.About;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import io.actino.host.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers what is known of schemes and parts, by asking the parts themselves wherever they can be built. */
public final class Descriptions {
    private static final String RECONSTRUCTION = "reconstruction";

    /** Beyond this many, bands are counted and not listed. */
    private static final int BANDS_LISTED = 16;

    /** One scheme or part. */
    public record Description(
            String name,
            String kind,
            List<String> regions,
            String summary,
            String source,
            String validity,
            List<String> parts,
            List<String> bands,
            List<String> inputs,
            List<String> settings,
            List<String> limits,
            String plugin,
            List<Exhibit.Sheet> tables) {}

    private final Installation installation;
    private final Configuration configuration;

    public Descriptions(Setup setup) {
        installation = setup.installation();
        configuration = setup.configuration();
    }

    /** Returns the installed schemes, parts and plugins, in that order. */
    public static List<Installed> installed(Setup setup) {
        Installation all = setup.installation();
        return Stream.of(
                        all.schemes().stream()
                                .sorted(Comparator.comparing(Scheme::region).thenComparing(Scheme::name))
                                .map(scheme -> new Installed(
                                        RegionPlanner.SCHEME,
                                        scheme.name(),
                                        List.of(scheme.region()),
                                        summary(scheme),
                                        scheme.plugin().toString())),
                        all.parts().stream()
                                .sorted(Comparator.comparing(
                                                (PartInfo part) -> part.kind().key())
                                        .thenComparing(part -> part.regions().indexOf(Region.SHORTWAVE) < 0))
                                .map(part -> new Installed(
                                        part.kind().key(),
                                        part.name(),
                                        part.regions(),
                                        part.about().summary(),
                                        part.plugin().toString())),
                        all.plugins().stream()
                                .map(plugin -> new Installed(
                                        "plugin", plugin.name(), List.of(), plugin.version(), plugin.toString())))
                .flatMap(Function.identity())
                .toList();
    }

    private static String summary(Scheme scheme) {
        String summary = scheme.about().summary();
        return scheme.reconstruction() && !summary.toLowerCase(Locale.ROOT).contains(RECONSTRUCTION)
                ? summary + " (a " + RECONSTRUCTION + ")"
                : summary;
    }

    /** Returns the schemes of a name, and the parts of that name which those schemes do not already show. */
    public List<Description> of(String name) {
        List<Description> found = new ArrayList<>();
        Set<PartInfo> shown = new HashSet<>();
        for (Region region : Region.values()) {
            installation.scheme(region, name).ifPresent(scheme -> found.add(of(scheme, shown)));
        }
        installation.parts().stream()
                .filter(part -> part.name().equals(name) && !shown.contains(part))
                .forEach(part -> found.add(of(part)));
        if (found.isEmpty()) {
            List<String> names = Stream.concat(
                            installation.schemes().stream().map(Scheme::name),
                            installation.parts().stream().map(PartInfo::name))
                    .toList();
            String advice = installation.kindKeys().contains(name)
                    ? "it is a kind of part, which 'actino list " + name + "' shows"
                    : Spelling.question(name, names)
                                    .map(question -> question + " ")
                                    .orElse("") + "'actino list' shows them all";
            throw new ConfigurationException(
                    "No scheme or part is called '" + name + "'; " + advice + installation.whereabouts(name));
        }
        return found;
    }

    private Description of(Scheme scheme, Set<PartInfo> shown) {
        Region region = scheme.region();
        RegionPlan plan = RegionPlanner.plan(installation, configuration, scheme);
        shown.addAll(plan.parts());
        List<PartInfo> parts = new ArrayList<>(plan.parts());
        Collections.rotate(parts, 1);
        Set<String> limits = new LinkedHashSet<>(scheme.about().limits());
        parts.forEach(part -> limits(part).stream()
                .filter(limit -> !scheme.about().limits().contains(limit))
                .forEach(limit -> limits.add("[" + part + "] " + limit)));
        List<String> settings = parts.stream()
                .flatMap(part -> part.settings().stream())
                .map(setting ->
                        setting(setting, Optional.ofNullable(plan.choices().get(setting.key()))))
                .distinct()
                .toList();
        List<String> bands;
        List<String> inputs = List.of();
        try {
            List<Part> built = Wiring.build(plan, installation.cache(), notice -> {});
            bands = bands(region, ((Solver) built.get(built.size() - 1)).spectrum());
            inputs = built.stream()
                    .flatMap(part -> part.inputs().stream().sorted(Comparator.comparing(Quantity::name)))
                    .map(input -> Gas.of(input).map(Gas::name).orElse(input.name()))
                    .distinct()
                    .toList();
        } catch (ActinoException e) {
            bands = List.of("Not known until the scheme can start: "
                    + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
        About about = scheme.about();
        return new Description(
                scheme.name(),
                RegionPlanner.SCHEME,
                List.of(region.key()),
                summary(scheme),
                about.source(),
                about.validity(),
                parts.stream().map(part -> part + ": " + part.about().summary()).toList(),
                bands,
                inputs,
                settings,
                List.copyOf(limits),
                scheme.plugin().toString(),
                List.of());
    }

    private static Description of(PartInfo part) {
        About about = part.about();
        List<String> settings = part.settings().stream()
                .map(setting -> setting(setting, setting.defaultValue().map(Plan::render)))
                .toList();
        Stream<String> requirements =
                part.requirements().stream().map(requirement -> "Works only with " + requirement + ".");
        return new Description(
                part.name(),
                part.kind().key(),
                part.regions().stream().map(Region::key).toList(),
                about.summary(),
                about.source(),
                about.validity(),
                List.of(),
                List.of(),
                List.of(),
                settings,
                Stream.concat(requirements, limits(part).stream()).toList(),
                part.plugin().toString(),
                part.sheets());
    }

    private static List<String> limits(PartInfo part) {
        return Stream.of(
                        part.about().limits().stream(),
                        part.validities().stream()
                                .map(valid -> "Holds for " + valid.input() + " of "
                                        + Numbers.of(valid.input(), valid.range()) + ". " + valid.beyond() + "."),
                        part.ignored().stream()
                                .map(caveat -> "Does not use " + caveat.input() + ". " + caveat.text() + "."),
                        part.biases().stream().map(caveat -> caveat.text() + "."),
                        part.quirks().stream()
                                .map(quirk -> "Fails the check '" + quirk.check() + "' by design: " + quirk.reason()))
                .flatMap(Function.identity())
                .toList();
    }

    private static String setting(Setting<?> setting, Optional<String> value) {
        String unit = setting.unit().isEmpty() || setting.unit().equals("1") ? "" : " " + setting.unit();
        String choices = setting.choices().isEmpty() ? "" : " (" + String.join(", ", setting.choices()) + ")";
        return setting.key()
                + value.map(text -> " = " + text + unit).orElse(" (unset" + (unit.isEmpty() ? "" : "; in" + unit) + ")")
                + ": " + setting.description() + choices;
    }

    private static List<String> bands(Region region, Spectrum spectrum) {
        if (spectrum.size() > BANDS_LISTED) {
            double[] edges = spectrum.cellEdges();
            return List.of(
                    spectrum.size() + " within " + interval(region, new Range(edges[0], edges[edges.length - 1])));
        }
        return IntStream.range(0, spectrum.size())
                .mapToObj(band -> (band + 1) + ": "
                        + spectrum.intervals(band).stream()
                                .map(interval -> interval(region, interval))
                                .collect(Collectors.joining(" and ")))
                .toList();
    }

    private static String interval(Region region, Range wavenumbers) {
        if (region == Region.LONGWAVE || wavenumbers.min() == 0) {
            return Numbers.range(wavenumbers, "cm-1");
        }
        return Numbers.range(
                new Range(Math.rint(1e7 / wavenumbers.max()) / 1000, Math.rint(1e7 / wavenumbers.min()) / 1000), "um");
    }
}
