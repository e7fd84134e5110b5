package io.actino.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the ways in which people and files write a unit into the one that UDUNITS reads. */
final class UnitSpelling {
    private static final int LONGEST = 64;
    /** The sign itself, its look-alikes, and what a wrong code page makes of it. */
    private static final Pattern DEGREE_SIGN = Pattern.compile("^\\P{ASCII}{1,2}(?= ?[CFcf]$)|[º˚]");

    private static final Pattern SUPERSCRIPT_POWER = Pattern.compile("10(?=[⁺⁻⁰¹²³⁴-⁹])");

    /** As in 10^2, 10**(-6), 10-6 or 2.5x10^{3}. */
    private static final Pattern POWER_OF_TEN = Pattern.compile(
            "(?:([\\d.]+) ?[x×*] ?|(?<![\\w.])[x×] ?|(?<![\\w.]))10(?: ?(?:\\^|\\*\\*) ?[({]?|(?=[-+]\\d))([-+]?\\d+)[)}]? ?");

    private static final Pattern WORD = Pattern.compile("[A-Za-z_]+");
    private static final Pattern RATIO = Pattern.compile("[munpk]?(g|mol)(?:/[munpk]?\\1|[ .][munpk]?\\1-1)$");

    private UnitSpelling() {}

    /** Returns a unit in UDUNITS' spelling, or a question mark for text too long to be one. */
    static String standard(String unit) {
        if (unit.length() > LONGEST) {
            return "?";
        }
        String marked = SUPERSCRIPT_POWER
                .matcher(DEGREE_SIGN.matcher(unit).replaceFirst("°"))
                .replaceAll("10^");
        String spelled = Normalizer.normalize(marked, Normalizer.Form.NFKC).replace('−', '-');
        String plain = POWER_OF_TEN
                .matcher(spelled)
                .replaceAll(power -> Objects.requireNonNullElse(power.group(1), "1") + "e" + power.group(2) + " ")
                .replace('μ', 'u')
                .replace('·', ' ')
                .replace("**", "^")
                .replace("{", "")
                .replace("}", "")
                .strip();
        if (plain.matches(".*\\d ?\\^.*")) {
            // Without its sign, any other power of a number would pass for more digits.
            return "?";
        }
        String whole = wholeUnit(plain.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", ""));
        if (whole != null) {
            return whole;
        }
        String words = WORD.matcher(plain).replaceAll(word -> word(word.group()));
        return words.replace("^", "").replace(" /", "/").replace("/ ", "/").replace('*', ' ');
    }

    /** Returns what a unit in standard spelling is a ratio of. A scale may come first, as in 1e-6 kg/kg. */
    static Units.Basis basis(String unit) {
        Matcher ratio = RATIO.matcher(unit);
        if (ratio.find() && (ratio.start() == 0 || unit.charAt(ratio.start() - 1) == ' ')) {
            return ratio.group(1).equals("g") ? Units.Basis.MASS : Units.Basis.MOLE;
        }
        return unit.equals("m3/m3") || unit.equals("m3 m-3") ? Units.Basis.MOLE : Units.Basis.NEITHER;
    }

    /** To UDUNITS, C is the coulomb and F the farad; in the atmosphere they are temperatures. */
    private static @Nullable String wholeUnit(String squeezed) {
        return switch (squeezed) {
            case "", "-", "1", "(0-1)", "0-1", "fraction", "none", "unitless", "dimensionless" -> "1";
            case "%", "percent", "pct", "%rh" -> "percent";
            case "k", "°k", "degk", "degreek", "degreesk", "kelvin", "kelvins" -> "K";
            case "c",
                    "°c",
                    "oc",
                    "degc",
                    "deg.c",
                    "degreec",
                    "degreesc",
                    "celsius",
                    "degreecelsius",
                    "degreescelsius" -> "degC";
            case "f", "°f", "degf", "degreef", "degreesf", "fahrenheit", "degreefahrenheit", "degreesfahrenheit" ->
                "degF";
            case "°",
                    "deg",
                    "degree",
                    "degrees",
                    "degreen",
                    "degreesn",
                    "degreenorth",
                    "degreesnorth",
                    "°n",
                    "degn",
                    "degreee",
                    "degreese",
                    "degreeeast",
                    "degreeseast",
                    "°e",
                    "dege" -> "arc_degree";
            case "hpa" -> "hPa";
            case "rad", "radian", "radians" -> "radian";
            case "ppm", "ppmv" -> "umol/mol";
            case "ppb", "ppbv" -> "nmol/mol";
            case "ppt", "pptv" -> "pmol/mol";
            case "ppv", "vmr", "v/v" -> "mol/mol";
            case "ppmm", "ppmw" -> "mg/kg";
            case "ppbm", "ppbw" -> "ug/kg";
            case "pptm", "pptw" -> "ng/kg";
            case "mmr" -> "kg/kg";
            default -> null;
        };
    }

    /** Mends one word's letter case, where that cannot change its meaning, and names that UDUNITS reads otherwise. */
    private static String word(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "mb", "mbar", "millibar", "millibars", "hpa" -> "hPa";
            case "pa", "pascal", "pascals" -> "Pa";
            case "kpa" -> "kPa";
            case "w" -> "W";
            case "kg", "g", "km", "m", "cm", "um", "mol", "ft" -> lower;
            case "mole", "moles" -> "mol";
            case "micron", "microns" -> "um";
            case "gpm", "meter", "meters", "metre", "metres" -> "m";
            case "molecules", "molecule", "molec" -> "1";
            default -> word;
        };
    }
}
