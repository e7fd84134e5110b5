package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.host.internal.app.Messages;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code new-plugin} starts from for one kind.
 *
 * @param kind the kind's key
 * @param type its interface, with its package
 * @param regions where the new part serves
 * @param builtIn the configuration with which the experiment compares it
 * @param atmosphere the experiment's conditions, in which the part matters
 */
record Starter(String kind, String type, List<Region> regions, String builtIn, String atmosphere) {
    private static final String API = "io.actino.api.";
    private static final String M91 = "io.actino.schemes.m91.";
    private static final List<Region> BOTH = List.of(Region.values());
    private static final List<Region> SW = List.of(Region.SHORTWAVE);
    private static final List<Region> LW = List.of(Region.LONGWAVE);

    private static final String CLEAR = "solar-zenith-angle = 30 deg";
    private static final String BROKEN =
            "cloud { top = 700 hPa, base = 850 hPa, fraction = 0.2, liquid-water-path = 300 g/m2 }";
    private static final String STRATUS = "cloud { top = 800 hPa, base = 900 hPa, liquid-water-path = 40 g/m2 }";

    /** It is thin, because the default longwave misjudges a cirrus that spans several layers. */
    private static final String CIRRUS = "cloud { top = 300 hPa, base = 305 hPa, ice-water-path = 20 g/m2 }";

    private static final List<Starter> ALL = List.of(
            new Starter("overlap", API + "Overlap", BOTH, "overlap = maximum-random", BROKEN),
            new Starter("continuum", M91 + "Continuum", LW, "continuum = g00", ""),
            new Starter(
                    "surface-term", M91 + "SurfaceTerm", LW, "surface-term = spectral", "surface-emissivity = 0.85"),
            new Starter(
                    "liquid-optics",
                    API + "LiquidOptics",
                    BOTH,
                    "shortwave.liquid-optics = fouquart, longwave.liquid-optics = smith-shi",
                    STRATUS),
            new Starter("ice-optics", API + "IceOptics", BOTH, "ice-optics = ebert-curry", CIRRUS),
            new Starter("liquid-radius", API + "LiquidRadius", BOTH, "liquid-radius = martin", STRATUS),
            new Starter("ice-radius", API + "IceRadius", BOTH, "ice-radius = sun-rikus", CIRRUS),
            new Starter(
                    "aerosol-optics",
                    API + "AerosolOptics",
                    BOTH,
                    "aerosol-optics = ecmwf",
                    "aerosol-continental = 0.003"),
            new Starter("transmission", API + "LongwaveTransmission", LW, "transmission = g00", ""),
            new Starter("transmission", API + "ShortwaveTransmission", SW, "transmission = sw6", CLEAR),
            new Starter("bands", API + "LongwaveBands", LW, "bands = g00", ""),
            new Starter("bands", API + "ShortwaveBands", SW, "bands = sw6", CLEAR),
            new Starter("gas-optics", API + "LongwaveGasOptics", LW, "longwave.scheme = g00", ""),
            new Starter("gas-optics", API + "ShortwaveGasOptics", SW, "shortwave.scheme = sw6", CLEAR),
            new Starter("solver", API + "LongwaveSolver", LW, "solver = emissivity", ""),
            new Starter("solver", API + "ShortwaveSolver", SW, "solver = photon-path", CLEAR),
            new Starter("prepare", API + "Preparation", BOTH, "prepare = []", CLEAR),
            new Starter("diagnose", API + "Diagnostic", LW, "diagnose = []", ""),
            new Starter("reader", API + "InputReader", BOTH, "", ""));

    /** The kinds, for the help and for completion. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return kinds().iterator();
        }
    }

    static List<String> kinds() {
        return ALL.stream().map(Starter::kind).distinct().toList();
    }

    /** Returns the starter for a kind, in a region if one is named. */
    static Starter of(String kind, @Nullable String region) {
        List<Starter> ofKind =
                ALL.stream().filter(starter -> starter.kind().equals(kind)).toList();
        if (ofKind.isEmpty()) {
            throw new ConfigurationException("--kind " + kind + ": " + Messages.advice(kind, kinds()));
        }
        for (Starter starter : ofKind) {
            if (region == null || starter.regionKeys().contains(region)) {
                return starter;
            }
        }
        throw new ConfigurationException("--region " + region + ": for " + kind + ", expected "
                + ofKind.stream()
                        .flatMap(starter -> starter.regionKeys().stream())
                        .collect(Collectors.joining(" or ")));
    }

    private List<String> regionKeys() {
        return regions.stream().map(Region::key).toList();
    }

    /** Returns its interface's name, which is also its template's. */
    String simpleType() {
        return type.substring(type.lastIndexOf('.') + 1);
    }

    /** Returns the transmission that goes with new bands, since the built-in ones are fitted to their own. */
    Optional<Starter> companion() {
        return kind.equals("bands")
                ? Optional.of(of("transmission", regions.get(0).key()))
                : Optional.empty();
    }

    /** Returns whether it brings a scheme, since the only built-in one that could use it needs outside data. */
    boolean bringsScheme() {
        return kind.equals("gas-optics");
    }

    /** Returns the keys under which the new name is installed. */
    List<String> keys() {
        List<String> keys = new ArrayList<>(List.of(kind));
        companion().ifPresent(other -> keys.add(other.kind()));
        if (bringsScheme()) {
            keys.add("scheme");
        }
        return keys;
    }

    /** Returns whether it reads files, so that there is nothing to choose and no built-in part to compare it with. */
    boolean isReader() {
        return kind.equals("reader");
    }

    /** Returns whether the configuration lists such parts, instead of choosing one. */
    boolean isStage() {
        return builtIn.endsWith("[]");
    }
}
