package io.actino.host.internal.door;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.formats.Units;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Numbers;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A key of the {@code atmosphere} block that replaces or scales inputs.
 *
 * @param key the key within the block
 * @param quantities what it changes; a gas has both its forms here, the mole fraction first
 */
record AtmosphereKey(String key, List<Quantity> quantities) {
    static final String ZENITH_ANGLE = "solar-zenith-angle";
    static final String COSINE = "cos-solar-zenith-angle";
    static final String SURFACE = "surface";
    private static final String AEROSOL = "aerosol";
    private static final Pattern FACTOR = Pattern.compile("(.*[\\d.])\\s*[x×]");
    private static final Range FACTORS = new Range(0, 1e6);

    private static final List<AtmosphereKey> BUILT_IN = List.of(
            new AtmosphereKey(ZENITH_ANGLE, List.of(Inputs.COS_SOLAR_ZENITH_ANGLE)),
            new AtmosphereKey(SURFACE, List.of(Inputs.LAND_FRACTION)),
            new AtmosphereKey("surface-albedo", List.of(Inputs.ALBEDO, Inputs.DIRECT_ALBEDO)),
            new AtmosphereKey("surface-emissivity", List.of(Inputs.EMISSIVITY)),
            new AtmosphereKey("pressure", List.of(Inputs.PRESSURE)),
            new AtmosphereKey("temperature", List.of(Inputs.TEMPERATURE, Inputs.LAYER_TEMPERATURE)),
            new AtmosphereKey("liquid-water", List.of(Inputs.LIQUID_WATER)),
            new AtmosphereKey("ice-water", List.of(Inputs.ICE_WATER)),
            new AtmosphereKey("liquid-radius", List.of(Inputs.LIQUID_RADIUS)),
            new AtmosphereKey("ice-radius", List.of(Inputs.ICE_RADIUS)),
            new AtmosphereKey("overlap-parameter", List.of(Inputs.OVERLAP_PARAMETER)),
            new AtmosphereKey("condensate-variability", List.of(Inputs.CONDENSATE_VARIABILITY)));

    /** Returns the atmosphereKeys of the usual inputs and of any further ones that parts read. */
    static Map<String, AtmosphereKey> all(Set<Quantity> partInputs) {
        Map<String, AtmosphereKey> atmosphereKeys = new LinkedHashMap<>();
        BUILT_IN.forEach(atmosphereKey -> atmosphereKeys.put(atmosphereKey.key(), atmosphereKey));
        Stream<Quantity> aerosols =
                Stream.concat(Inputs.AEROSOLS.stream(), new Wanted(partInputs).in(Quantity.Group.AEROSOL).stream());
        atmosphereKeys.put(
                AEROSOL, new AtmosphereKey(AEROSOL, aerosols.distinct().toList()));
        atmosphereKeys.put(COSINE, new AtmosphereKey(COSINE, List.of(Inputs.COS_SOLAR_ZENITH_ANGLE)));
        Stream.of(
                        List.of(Inputs.SOLAR_IRRADIANCE, Inputs.SKIN_TEMPERATURE, Inputs.CLOUD_FRACTION),
                        Inputs.AEROSOLS,
                        Gas.withMolarMass().stream().map(Gas::moleFraction).toList(),
                        partInputs)
                .flatMap(Collection::stream)
                .map(AtmosphereKey::of)
                .forEach(atmosphereKey -> atmosphereKeys.putIfAbsent(atmosphereKey.key(), atmosphereKey));
        return atmosphereKeys;
    }

    static AtmosphereKey of(Quantity quantity) {
        for (AtmosphereKey atmosphereKey : BUILT_IN) {
            if (atmosphereKey.quantities().contains(quantity)) {
                return atmosphereKey;
            }
        }
        return Gas.of(quantity)
                .map(gas -> new AtmosphereKey(gas.name(), List.of(gas.moleFraction(), gas.massRatio())))
                .orElseGet(() -> new AtmosphereKey(quantity.name().replace('_', '-'), List.of(quantity)));
    }

    /** Returns the line of the block that would give a quantity a value. */
    static String statement(Quantity quantity, double value) {
        String key = of(quantity).key();
        String text;
        if (key.equals(ZENITH_ANGLE)) {
            text = Numbers.withUnit(Math.toDegrees(Math.acos(value)), "deg");
        } else if (key.equals(SURFACE)) {
            text = value < 0.5 ? "sea" : "land";
        } else {
            text = Numbers.of(quantity, value);
        }
        return key + " = " + text;
    }

    /** Returns the change that an entry with this key asks for. */
    Change change(Entry entry) {
        String text = entry.text();
        Quantity first = quantities.get(0);
        if (key.equals(SURFACE)) {
            return new Change.Replace(
                    quantities, entry.choice(List.of("land", "sea")).equals("land") ? 1 : 0);
        }
        if (key.equals(ZENITH_ANGLE)) {
            double degrees = entry.number(text, "deg", new Range(0, 180));
            // The cosine of a rounded right angle is not quite zero.
            return new Change.Replace(quantities, degrees == 90 ? 0 : Math.cos(Math.toRadians(degrees)));
        }
        Matcher factor = FACTOR.matcher(text);
        if (factor.matches()) {
            return new Change.Scale(quantities, entry.number(factor.group(1), "1", FACTORS));
        }
        if (key.equals(AEROSOL) || first.equals(Inputs.PRESSURE)) {
            throw entry.refusal("this can only be scaled, as in '0.5 x'"
                    + (key.equals(AEROSOL) ? "; a key such as atmosphere.aerosol-desert sets one type" : ""));
        }
        if (first.group() == Quantity.Group.AEROSOL
                && first.place() == Place.LAYER
                && first.unit().equals("1")) {
            return new Change.SpreadOverColumn(first, entry.number(text, first.unit(), first.range()));
        }
        return Gas.of(first)
                .map(gas -> amount(entry, gas))
                .orElseGet(() -> new Change.Replace(quantities, entry.number(text, first.unit(), first.range())));
    }

    static boolean isFactor(Entry entry) {
        return FACTOR.matcher(entry.text()).matches();
    }

    /** Returns what follows the number in an entry. */
    static String unitOf(Entry entry) {
        return entry.text().replaceFirst("^[-+\\d.]+([eE][-+]?\\d+)?\\s*", "");
    }

    private static Change amount(Entry entry, Gas gas) {
        Units.Basis basis = Units.basis(unitOf(entry));
        Quantity form = basis == Units.Basis.MASS ? gas.massRatio() : gas.moleFraction();
        double value = entry.number(entry.text(), form.unit(), form.range());
        // People give these two by mass as often as by volume.
        if (basis == Units.Basis.NEITHER && value > 0 && (gas.equals(Gas.H2O) || gas.equals(Gas.O3))) {
            throw entry.refusal(
                    "say whether this is by mass or by volume, with a unit such as g/kg or ppmv, or scale it, as in '1.2 x'");
        }
        return new Change.Replace(List.of(form), value);
    }
}
