package io.actino.particles.internal.command;

import io.actino.api.AerosolOptics;
import io.actino.api.Catalog;
import io.actino.api.CloudOptics;
import io.actino.api.Command;
import io.actino.api.ConfigurationException;
import io.actino.api.Exhibit;
import io.actino.api.Exhibit.Axis;
import io.actino.api.IceOptics;
import io.actino.api.Inputs;
import io.actino.api.Invocation;
import io.actino.api.Kind;
import io.actino.api.LiquidOptics;
import io.actino.api.Part;
import io.actino.api.Preparation;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.particles.internal.aerosol.SpeciesOptics;
import io.actino.particles.internal.aerosol.SpeciesRecipe;
import io.actino.particles.internal.tables.OwnIndex;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code actino optics}: the properties of any parts for cloud, aerosol or snow, side by side. */
public final class OpticsCommand implements Command {
    private static final Setting<List<Double>> WAVELENGTHS = Setting.numbers(
            "optics.wavelengths",
            "m",
            new Range(0.2e-6, 1000e-6),
            "The wavelengths in the tables, such as 550nm,11um. Size and humidity are varied at the shortest");
    private static final Setting<Double> RADIUS = Setting.number(
            "optics.radius",
            "m",
            new Range(1e-7, 2000e-6),
            "The effective radius; by default 10 um for droplets and 30 um for ice");
    private static final Setting<Double> HUMIDITY = Setting.number(
                    "optics.humidity", "1", new Range(0, 1), "The relative humidity around aerosol, such as 80%")
            .withDefault(0.0);

    private static final List<Class<? extends Part>> KINDS =
            List.of(LiquidOptics.class, IceOptics.class, AerosolOptics.class, Preparation.class);
    private static final List<Double> USUAL_WAVELENGTHS =
            List.of(0.35e-6, 0.55e-6, 0.87e-6, 1.03e-6, 1.6e-6, 2.2e-6, 3.7e-6, 8.5e-6, 11e-6, 20e-6);
    private static final double WINDOW = 11e-6;

    /** A part as the user named it. One name may belong to parts of several kinds. */
    private record Named(Class<? extends Part> kind, String name, String label) {}

    private final Settings settings;

    OpticsCommand(Settings settings) {
        this.settings = settings;
    }

    public static void register(Catalog catalog) {
        catalog.add(
                        Command.class,
                        "optics",
                        OpticsCommand.class,
                        "Shows the optics of cloud, aerosol and snow, side by side")
                .reads(WAVELENGTHS, RADIUS, HUMIDITY);
    }

    @Override
    public String operands() {
        return "PART...";
    }

    @Override
    public void run(Invocation call) {
        if (call.operands().isEmpty()) {
            throw new ConfigurationException("Name one or more parts. " + choices(call));
        }
        List<Named> parts = call.operands().stream()
                .flatMap(operand -> find(call, operand).stream())
                .distinct()
                .toList();
        List<Specimen> clouds = new ArrayList<>();
        List<Specimen> aerosols = new ArrayList<>();
        Map<String, Preparation> surfaces = new LinkedHashMap<>();
        List<Exhibit> pictures = new ArrayList<>();
        for (Named part : parts) {
            if (part.kind() == Preparation.class) {
                surfaces.put(part.label(), surface(call, part));
            } else if (part.kind() == AerosolOptics.class) {
                Map<Region, AerosolOptics> byRegion = build(call, AerosolOptics.class, part.name());
                aerosols.addAll(Specimen.ofAerosol(part.label(), byRegion, settings.get(HUMIDITY), parts.size() == 1));
                if (byRegion.get(Region.SHORTWAVE) instanceof SpeciesOptics species) {
                    species.picture().ifPresent(pictures::add);
                }
            } else {
                clouds.add(cloud(call, part));
            }
        }
        pictures.forEach(call::show);
        if (!clouds.isEmpty()) {
            showClouds(call, clouds);
        }
        if (!aerosols.isEmpty()) {
            showAerosols(call, aerosols);
        }
        if (!surfaces.isEmpty()) {
            SurfaceGallery.of(surfaces, wavelengths(), settings.find(RADIUS)).forEach(call::show);
        }
    }

    /** Finds the parts of a name, which may start with a kind, as in {@code ice-optics=fu-liou}. */
    private static List<Named> find(Invocation call, String operand) {
        String name = operand.substring(operand.indexOf('=') + 1);
        List<Class<? extends Part>> kinds =
                KINDS.stream().filter(kind -> names(call, kind).contains(name)).toList();
        List<Named> found = kinds.stream()
                .filter(kind -> operand.equals(name) || operand.equals(key(kind) + "=" + name))
                .map(kind -> new Named(
                        kind,
                        name,
                        kinds.size() == 1 ? name : name + " " + key(kind).replace("-optics", "")))
                .toList();
        if (found.isEmpty()) {
            throw new ConfigurationException(
                    "No part for cloud, aerosol or snow is called '" + operand + "'. " + choices(call));
        }
        return found;
    }

    private static String key(Class<? extends Part> kind) {
        return kind.getAnnotation(Kind.class).value();
    }

    private static List<String> names(Invocation call, Class<? extends Part> kind) {
        return Stream.of(Region.values())
                .flatMap(region -> call.names(region, kind).stream())
                .distinct()
                .toList();
    }

    private static String choices(Invocation call) {
        return KINDS.stream()
                .map(kind -> "\n  " + key(kind) + ": " + String.join(", ", names(call, kind)))
                .collect(Collectors.joining("", "These are installed:", ""));
    }

    private static <P extends Part> Map<Region, P> build(Invocation call, Class<P> kind, String name) {
        Map<Region, P> parts = new EnumMap<>(Region.class);
        for (Region region : Region.values()) {
            if (call.names(region, kind).contains(name)) {
                parts.put(region, call.part(region, kind, name));
            }
        }
        return parts;
    }

    private static Preparation surface(Invocation call, Named named) {
        Preparation part =
                build(call, Preparation.class, named.name()).values().iterator().next();
        if (!part.provides().contains(Inputs.ALBEDO)) {
            throw new ConfigurationException("The preparation " + named.name() + " gives no albedo to show");
        }
        return part;
    }

    private Specimen cloud(Invocation call, Named part) {
        Map<Region, ? extends CloudOptics> byRegion =
                build(call, part.kind().asSubclass(CloudOptics.class), part.name());
        double wanted = settings.find(RADIUS).orElse(part.kind() == IceOptics.class ? 30e-6 : 10e-6);
        double radius = wanted;
        for (CloudOptics optics : byRegion.values()) {
            radius = optics.radiusRange().limit(radius);
        }
        if (radius != wanted) {
            call.notices()
                    .add(part.label() + " does not hold at a radius of " + OwnIndex.micrometres(wanted)
                            + " um, so it is shown at " + OwnIndex.micrometres(radius) + " um");
        }
        return Specimen.ofCloud(part.label(), byRegion, radius);
    }

    private void showClouds(Invocation call, List<Specimen> clouds) {
        Gallery gallery = new Gallery(
                "Cloud",
                clouds,
                clouds.stream()
                        .map(cloud -> OwnIndex.micrometres(cloud.state()) + " µm for " + cloud.name())
                        .collect(Collectors.joining(", ", "The effective radius is ", ".")));
        gallery.spectra(wavelengths()).forEach(call::show);
        List<Double> radii = List.of(2e-6, 5e-6, 10e-6, 20e-6, 50e-6, 100e-6);
        gallery.against(
                        "size",
                        new Axis("Effective radius (µm)", true),
                        1e6,
                        wavelengthFor(clouds),
                        radii,
                        Gallery.labels(radii),
                        Gallery.geometric(1e-6, 300e-6, 60))
                .forEach(call::show);
    }

    private void showAerosols(Invocation call, List<Specimen> aerosols) {
        String byMass = " Extinction is for each kilogram of the input's aerosol.";
        String byDepth = " Optical depth is that of the settings, or else for an input of 1.";
        Gallery gallery = new Gallery(
                "Aerosol",
                aerosols,
                "The relative humidity is " + Math.round(100 * settings.get(HUMIDITY)) + "%."
                        + (aerosols.stream().anyMatch(one -> one.unit().equals(Specimen.PER_MASS)) ? byMass : "")
                        + (aerosols.stream().anyMatch(one -> one.unit().equals("1")) ? byDepth : ""));
        gallery.spectra(wavelengths()).forEach(call::show);
        double wavelength = wavelengthFor(aerosols);
        if (gallery.varies(wavelength, 0, 0.9)) {
            List<Double> humidities = List.of(0.0, 0.5, 0.8, 0.9, 0.95);
            gallery.against(
                            "humidity",
                            new Axis("Relative humidity (%)", false),
                            100,
                            wavelength,
                            humidities,
                            humidities.stream()
                                    .map(h -> Math.round(100 * h) + "%")
                                    .toList(),
                            IntStream.rangeClosed(0, 50).mapToObj(i -> i / 50.0).toList())
                    .forEach(call::show);
        }
    }

    /** Returns the rising wavelengths of the tables, without any that are too close to tell apart. */
    private List<Double> wavelengths() {
        List<Double> distinct = new ArrayList<>();
        for (double wavelength : settings.find(WAVELENGTHS).orElse(USUAL_WAVELENGTHS).stream()
                .sorted()
                .toList()) {
            if (distinct.isEmpty() || wavelength > 1.0001 * distinct.get(distinct.size() - 1)) {
                distinct.add(wavelength);
            }
        }
        if (distinct.isEmpty() || distinct.size() > 1000) {
            throw settings.refusal(WAVELENGTHS, "expected from 1 to 1000 wavelengths");
        }
        return distinct;
    }

    /** Returns the user's shortest wavelength, or else green light, or the thermal window if none serves sunlight. */
    private double wavelengthFor(List<Specimen> specimens) {
        if (settings.find(WAVELENGTHS).isPresent()) {
            return wavelengths().get(0);
        }
        boolean solar = specimens.stream()
                .anyMatch(one -> !one.optics()
                        .at(List.of(SpeciesRecipe.GREEN), one.state())
                        .contains(Probe.MISSING));
        return solar ? SpeciesRecipe.GREEN : WINDOW;
    }
}
