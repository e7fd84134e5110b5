package io.actino.formats.internal.columns;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Settings;
import io.actino.api.Sun;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Period;

/** The columns of a file that gives their time but not all of their sun, which is therefore worked out. */
final class SunlitSource extends FieldSource {
    private final String rule;

    private SunlitSource(String format, Fields fields, String rule) {
        super(format, fields);
        this.rule = rule;
    }

    /** Returns the fields' columns, with the sun's angle and distance added where they are lacking and can be found. */
    static ColumnSource of(String format, Fields fields, Settings settings) {
        String rule = settings.find(Options.SUN).orElse("instant");
        boolean hasAngle = fields.has(Inputs.COS_SOLAR_ZENITH_ANGLE);
        boolean helps = hasAngle
                ? !fields.has(Inputs.SOLAR_IRRADIANCE)
                : fields.has(Inputs.LATITUDE) && fields.has(Inputs.LONGITUDE);
        if (rule.equals("none") || !fields.has(Inputs.TIME) || !helps) {
            if (!rule.equals("none") && settings.find(Options.SUN).isPresent()) {
                fields.tell(Notice.note(Options.SUN + " has no effect on this input."));
            }
            return new FieldSource(format, fields);
        }
        fields.assume("Unless atmosphere.solar-zenith-angle is set, the sun" + (hasAngle ? "'s distance" : "")
                + " is that of each column's "
                + switch (hasAngle ? "date" : rule) {
                    case "date" -> "date";
                    case "daily-mean" -> "latitude, averaged over its day";
                    case "monthly-mean" -> "latitude, averaged over its month";
                    default -> "time (UTC) and place";
                }
                + " (" + Options.SUN.key() + " chooses otherwise).");
        return new SunlitSource(format, fields, rule);
    }

    @Override
    Columns assemble(long first, int count) {
        Columns columns = super.assemble(first, count);
        boolean hasAngle = columns.has(Inputs.COS_SOLAR_ZENITH_ANGLE);
        double[] cosines = new double[count];
        double[] strengths = new double[count];
        for (int column = 0; column < count; column++) {
            double time = columns.value(Inputs.TIME, column);
            boolean known = Math.abs(time) < 1e13;
            Sun sun = known ? Period.instant(time).byRule(rule).sun() : Sun.at(Double.NaN);
            Sun.Beam beam = hasAngle
                    ? new Sun.Beam(
                            columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column), known ? sun.distanceFactor() : 1)
                    : sun.seenFrom(columns.value(Inputs.LATITUDE, column), columns.value(Inputs.LONGITUDE, column));
            cosines[column] = beam.cosZenith();
            // A file's own irradiance is already that at the day's distance from the sun.
            strengths[column] = beam.strength() / (columns.has(Inputs.SOLAR_IRRADIANCE) ? sun.distanceFactor() : 1);
        }
        return columns.toBuilder()
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosines)
                .set(Inputs.SOLAR_STRENGTH, strengths)
                .build();
    }
}
