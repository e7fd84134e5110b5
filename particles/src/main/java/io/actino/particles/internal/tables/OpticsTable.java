package io.actino.particles.internal.tables;

import io.actino.api.ActinoException;
import io.actino.api.Cache;
import io.actino.api.CloudOptics.Particles;
import io.actino.api.Notices;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The optics of a unit mass of particles against wavelength and one further parameter. It is immutable.
 *
 * <p>Its numbers are the two counts, the wavelengths, the parameters, and then for each wavelength and parameter the
 * scattering and the absorption (m² kg⁻¹) and the asymmetry. A shipped file holds them as big-endian 32-bit numbers,
 * because reading text would cost a small run more than all its physics.
 */
public final class OpticsTable {
    private static final int COUNTS = 2;
    private static final int PROPERTIES = 3;

    private final double[] numbers;
    private final double[] wavelengths;
    private final double[] parameters;

    private OpticsTable(double[] numbers) {
        this.numbers = numbers;
        int firstParameter = COUNTS + (int) numbers[0];
        wavelengths = Arrays.copyOfRange(numbers, COUNTS, firstParameter);
        parameters = Arrays.copyOfRange(numbers, firstParameter, firstParameter + (int) numbers[1]);
    }

    /** Returns a table that comes with Actino. */
    public static OpticsTable shipped(String name, Cache cache) {
        return cache.get(OpticsTable.class, name, () -> read(name));
    }

    /** Returns the table of a recipe, which is computed only if no earlier run has stored it. */
    public static OpticsTable of(Recipe recipe, Cache cache, Notices notices) {
        return new OpticsTable(cache.stored("Optics of " + recipe.key(), () -> compute(recipe, notices).numbers));
    }

    public static OpticsTable compute(Recipe recipe, Notices notices) {
        return compute(recipe, recipe.wavelengths(), notices);
    }

    /** Computes a recipe at wavelengths other than its own. */
    public static OpticsTable compute(Recipe recipe, double[] wavelengths, Notices notices) {
        double[] parameters = recipe.parameters();
        int next = COUNTS + wavelengths.length + parameters.length;
        double[] numbers = new double[next + PROPERTIES * wavelengths.length * parameters.length];
        numbers[0] = wavelengths.length;
        numbers[1] = parameters.length;
        System.arraycopy(wavelengths, 0, numbers, COUNTS, wavelengths.length);
        System.arraycopy(parameters, 0, numbers, COUNTS + wavelengths.length, parameters.length);
        String work = "Computing the optics of " + recipe.name();
        for (int i = 0; i < wavelengths.length; i++) {
            notices.progress(work, i, wavelengths.length);
            DoubleFunction<Particles> optics = recipe.at(wavelengths[i]);
            for (double parameter : parameters) {
                Particles particles = optics.apply(parameter);
                numbers[next++] = particles.massExtinction() * particles.albedo();
                numbers[next++] = particles.massExtinction() * (1 - particles.albedo());
                numbers[next++] = particles.asymmetry();
            }
        }
        notices.progress(work, wavelengths.length, wavelengths.length);
        return new OpticsTable(numbers);
    }

    /** Reads a table that comes with Actino. */
    public static OpticsTable read(String name) {
        try (InputStream in = OpticsTable.class.getResourceAsStream(fileName(name))) {
            if (in == null) {
                throw new ActinoException("The table " + fileName(name) + " is missing");
            }
            byte[] bytes = in.readAllBytes();
            float[] stored = new float[bytes.length / Float.BYTES];
            ByteBuffer.wrap(bytes).asFloatBuffer().get(stored);
            double[] numbers = new double[stored.length];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = stored[i];
            }
            return new OpticsTable(numbers);
        } catch (IOException e) {
            throw new ActinoException("Cannot read the table " + fileName(name) + ": " + e.getMessage(), e);
        }
    }

    static String fileName(String name) {
        return name + ".optics";
    }

    /** Returns the contents of the file that ships this table. */
    byte[] bytes() {
        ByteBuffer buffer = ByteBuffer.allocate(Float.BYTES * numbers.length);
        for (double number : numbers) {
            buffer.putFloat((float) number);
        }
        return buffer.array();
    }

    /** Returns the rising wavelengths, m. Nobody may change them. */
    public double[] wavelengths() {
        return wavelengths;
    }

    /** Returns the rising values of the parameter. Nobody may change them. */
    public double[] parameters() {
        return parameters;
    }

    /** Returns the optics at the wavelength and the parameter with these indices. */
    public Particles get(int wavelength, int parameter) {
        int at = COUNTS
                + wavelengths.length
                + parameters.length
                + PROPERTIES * (wavelength * parameters.length + parameter);
        double extinction = numbers[at] + numbers[at + 1];
        return new Particles(extinction, extinction > 0 ? numbers[at] / extinction : 0, numbers[at + 2]);
    }
}
