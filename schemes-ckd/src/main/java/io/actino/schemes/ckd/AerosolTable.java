package io.actino.schemes.ckd;

import io.actino.api.BandAverage;
import io.actino.api.CloudOptics.Particles;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import io.actino.physics.ParticleSum;
import java.util.Arrays;
import java.util.List;

/** One of ecRad's tables of aerosol optics against wavenumber. It is immutable. */
final class AerosolTable {
    /** The types that swell with humidity, or those that do not, as {@code [type][humidity bin][wavenumber]}. */
    private static final class Family {
        final int types;
        final double[] extinction;
        final double[] albedo;
        final double[] asymmetry;

        Family(TableFile file, String name, int... shape) {
            types = shape[0];
            extinction = file.values("mass_ext_" + name, Definition.NOT_NEGATIVE, shape);
            albedo = file.values("ssa_" + name, ScatteringTable.ALBEDO, shape);
            asymmetry = file.values("asymmetry_" + name, ScatteringTable.ASYMMETRY, shape);
        }

        double[] average(BandAverage average, int start) {
            return ParticleSum.terms(
                    average.thin(i -> new Particles(extinction[start + i], albedo[start + i], asymmetry[start + i])));
        }
    }

    private final double[] wavelengths;
    private final double[] binStarts;
    private final Family hydrophilic;
    private final Family hydrophobic;

    AerosolTable(TableFile file) {
        if (!file.has("mass_ext_hydrophobic")) {
            throw file.refusal(
                    "this is no table of aerosol optics against wavenumber, since it lacks mass_ext_hydrophobic");
        }
        wavelengths = file.wavelengths();
        binStarts = file.values("relative_humidity1", new Range(0, 1), file.length("relative_humidity1"));
        hydrophilic = new Family(
                file, "hydrophilic", file.length("mass_ext_hydrophilic"), binStarts.length, wavelengths.length);
        hydrophobic = new Family(file, "hydrophobic", file.length("mass_ext_hydrophobic"), wavelengths.length);
    }

    /** Returns the numbers of the types: −m is hydrophilic type m, and +m hydrophobic type m. */
    Range types() {
        return new Range(-hydrophilic.types, hydrophobic.types);
    }

    /** Returns the bin of a relative humidity, which is a fraction. */
    int bin(double humidity) {
        int bin = binStarts.length - 1;
        while (bin > 0 && !(humidity > binStarts[bin])) {
            bin--;
        }
        return bin;
    }

    /** Returns the {@linkplain ParticleSum#terms optics} of some types in some bands, as {@code [type][humidity bin]}. */
    double[][][] average(List<Integer> types, Spectrum bands) {
        BandAverage average = bands.averageAt(wavelengths);
        double[][][] optics = new double[types.size()][binStarts.length][];
        for (int i = 0; i < optics.length; i++) {
            int type = types.get(i);
            if (type < 0) {
                int first = (-type - 1) * binStarts.length;
                Arrays.setAll(optics[i], bin -> hydrophilic.average(average, (first + bin) * wavelengths.length));
            } else {
                Arrays.fill(
                        optics[i],
                        type == 0
                                ? new double[3 * bands.size()]
                                : hydrophobic.average(average, (type - 1) * wavelengths.length));
            }
        }
        return optics;
    }
}
