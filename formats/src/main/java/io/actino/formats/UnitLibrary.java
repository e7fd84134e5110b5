package io.actino.formats;

import io.actino.api.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import ucar.units.Converter;
import ucar.units.Factor;
import ucar.units.TokenMgrError;
import ucar.units.Unit;
import ucar.units.UnitException;
import ucar.units.UnitFormatManager;
import ucar.units.UnknownUnit;

/** The only class that touches UDUNITS, so that the library loads only when two units really differ. */
final class UnitLibrary {
    /** Shifted, logarithmic and calendar units, and powers high enough to overflow, are of no use here. */
    private static final Pattern UNSUPPORTED =
            Pattern.compile("(?i)[^a-z0-9_ ./()+-]|\\b(since|from|after|ref|lg|ln|lb|log)\\b|[a-df-z)][-+]?\\d\\d");

    private UnitLibrary() {}

    /** Returns the conversion between two units, as the user wrote them. The library's parser is shared. */
    static synchronized DoubleUnaryOperator conversion(String from, String to) {
        Unit source = parse(from);
        Unit target = parse(to);
        if (isAngle(from) != isAngle(to)
                || !source.getDerivedUnit()
                        .getDimension()
                        .equals(target.getDerivedUnit().getDimension())) {
            throw incompatible(from, to);
        }
        try {
            Converter converter = source.getConverterTo(target);
            double offset = rounded(converter.convert(0.0));
            double scale = offset == 0 ? converter.convert(1.0) : (converter.convert(1e6) - offset) / 1e6;
            if (!(scale > 0 && Double.isFinite(scale))) {
                throw incompatible(from, to);
            }
            return linear(scale, offset);
        } catch (UnitException e) {
            throw incompatible(from, to);
        }
    }

    /** Divides by a power of ten rather than multiplying by its inexact inverse, so that 560 ppm is 560e-6 exactly. */
    private static DoubleUnaryOperator linear(double scale, double offset) {
        double divisor = rounded(1 / scale);
        if (divisor == Math.rint(divisor) && divisor > 0) {
            return value -> value / divisor + offset;
        }
        double factor = Math.abs(scale - rounded(scale)) <= 4 * Math.ulp(scale) ? rounded(scale) : scale;
        return value -> value * factor + offset;
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue();
    }

    private static boolean isAngle(String unit) {
        String standard = UnitSpelling.standard(unit);
        return standard.startsWith("arc") || standard.equals("radian");
    }

    private static Unit parse(String written) {
        String standard = UnitSpelling.standard(written);
        try {
            Unit unit = UNSUPPORTED.matcher(standard).find()
                    ? null
                    : UnitFormatManager.instance().parse(standard);
            if (unit != null && isKnown(unit)) {
                return unit;
            }
        } catch (UnitException | RuntimeException | TokenMgrError e) {
            throw new InputException(unknown(written), e);
        }
        throw new InputException(unknown(written));
    }

    /** The library makes a new base unit of any word that it does not know. */
    private static boolean isKnown(Unit unit) {
        for (Factor factor : unit.getDerivedUnit().getDimension().getFactors()) {
            if (factor.getBase() instanceof UnknownUnit) {
                return false;
            }
        }
        return true;
    }

    private static String unknown(String unit) {
        return "'" + unit + "' is not a known unit; units are written like hPa, K, degC, g/kg, ppmv, km or W m-2";
    }

    private static InputException incompatible(String from, String to) {
        return new InputException("'" + from + "' does not convert to "
                + (UnitSpelling.standard(to).equals("1") ? "a pure number" : to));
    }
}
