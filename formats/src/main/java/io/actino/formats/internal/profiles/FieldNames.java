package io.actino.formats.internal.profiles;

import io.actino.formats.Units;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that files give to each field, from the table {@code names.txt}. */
final class FieldNames {
    private static final List<Section> TABLE = Section.load(FieldNames.class, "names.txt");
    static final Pattern ALTERED = pattern("altered");
    static final Pattern CLOUDY = pattern("cloudy");
    static final Pattern AEROSOL = pattern("aerosol");
    static final Pattern IN_CLOUD = pattern("in-cloud");
    static final Pattern TIMELY = pattern("timely");
    static final Pattern ZONE = pattern("zone");
    private static final Pattern ENDING = pattern("ending");
    private static final Map<String, List<Field>> FIELDS = load();
    private static final Pattern BY_MASS = Pattern.compile("mmr|massmixingratio|massfraction(?:of)?|massratio|bymass");
    private static final Pattern BY_MOLE =
            Pattern.compile("vmr|volumemixingratio|molefraction(?:of)?|molarmixingratio|byvolume");
    private static final Pattern NEUTRAL = Pattern.compile(
            "inair$|mixingratio|numberdensity|massdensity|density|(?:mass|number)?concentration(?:of)?|partialpressure");

    private FieldNames() {}

    /**
     * What a name may mean.
     *
     * @param fields the candidates, among which the unit decides
     * @param basis whether the name itself says by mass or by volume
     */
    record Meaning(List<Field> fields, Units.Basis basis) {}

    /** Returns a name's meaning, which has no fields if the name is unknown. */
    static Meaning of(String name) {
        String plain = ENDING.matcher(squeezed(name)).replaceFirst("");
        Units.Basis basis = BY_MASS.matcher(plain).find()
                ? Units.Basis.MASS
                : BY_MOLE.matcher(plain).find() ? Units.Basis.MOLE : Units.Basis.NEITHER;
        List<Field> fields = FIELDS.get(plain);
        if (fields == null) {
            String gas = BY_MOLE.matcher(BY_MASS.matcher(plain).replaceAll("")).replaceAll("");
            fields = FIELDS.getOrDefault(NEUTRAL.matcher(gas).replaceAll(""), List.of()).stream()
                    .filter(field -> field.isGas() || field.isCondensate() || field == Field.AIR_DENSITY)
                    .toList();
            if (fields.equals(List.of(Field.WATER_VAPOUR))
                    && plain.contains("mixingratio")
                    && basis != Units.Basis.MOLE) {
                fields = List.of(Field.MIXING_RATIO);
            }
        }
        return new Meaning(fields, basis);
    }

    /** Returns a name in lower case with only its letters and digits, so that O₃ is o3. */
    static String squeezed(String name) {
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(kept::appendCodePoint);
        return kept.toString().replace("vapor", "vapour");
    }

    private static Pattern pattern(String key) {
        return Pattern.compile(TABLE.get(1).find(key).orElseThrow());
    }

    private static Map<String, List<Field>> load() {
        Map<String, List<Field>> fields = new HashMap<>();
        for (Field field : Field.values()) {
            Stream.concat(Stream.of(field.key().replace("-", "")), TABLE.get(0).words(field.key()).stream())
                    .forEach(word -> fields.computeIfAbsent(word, unused -> new ArrayList<>())
                            .add(field));
        }
        return fields;
    }
}
