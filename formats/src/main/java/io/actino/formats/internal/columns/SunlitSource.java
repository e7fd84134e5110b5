package io.actino.formats.internal.columns;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Sun;

/** The columns of a file that gives their time and place but not their sun, which is therefore worked out. */
final class SunlitSource extends FieldSource {
    private final boolean dailyMean;

    private SunlitSource(String format, Fields fields, boolean dailyMean) {
        super(format, fields);
        this.dailyMean = dailyMean;
    }

    /** Returns the fields' columns, with the sun added if it is lacking and can be found. */
    static ColumnSource of(String format, Fields fields, Settings settings) {
        boolean located = fields.has(Inputs.TIME) && fields.has(Inputs.LATITUDE) && fields.has(Inputs.LONGITUDE);
        String sun = located && !fields.has(Inputs.COS_SOLAR_ZENITH_ANGLE)
                ? settings.find(Options.SUN).orElse("instant")
                : "none";
        if (sun.equals("none")) {
            return new FieldSource(format, fields);
        }
        boolean dailyMean = sun.equals("daily-mean");
        fields.assume("Unless atmosphere.solar-zenith-angle is set, the sun is that of each column's "
                + (dailyMean ? "latitude, averaged over its day" : "time (UTC) and place") + " (" + Options.SUN.key()
                + " chooses otherwise).");
        return new SunlitSource(format, fields, dailyMean);
    }

    @Override
    Columns assemble(long first, int count) {
        Columns columns = super.assemble(first, count);
        double[] cosines = new double[count];
        double[] strengths = new double[count];
        for (int column = 0; column < count; column++) {
            Sun.Position position = Sun.Position.at(columns.value(Inputs.TIME, column));
            double latitude = columns.value(Inputs.LATITUDE, column);
            Sun sun = dailyMean
                    ? position.dailyMean(latitude)
                    : position.instant(latitude, columns.value(Inputs.LONGITUDE, column));
            cosines[column] = sun.cosZenith();
            // A file's own irradiance is already that at the day's distance from the sun.
            strengths[column] = sun.strength() / (columns.has(Inputs.SOLAR_IRRADIANCE) ? position.strength() : 1);
        }
        return columns.toBuilder()
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosines)
                .set(Sun.STRENGTH, strengths)
                .build();
    }
}
