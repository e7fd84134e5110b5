package io.actino.particles.internal.tables;

import io.actino.api.CloudOptics.Particles;
import java.util.function.DoubleFunction;

/** How to compute a table of optics against wavelength and one further parameter, such as the radius. */
public interface Recipe {
    /** Returns what the table is of, in a word or two. */
    String name();

    /** Returns everything on which the table depends, so that equal keys give equal tables. */
    String key();

    /** Returns the rising wavelengths, m. */
    double[] wavelengths();

    /** Returns the rising values of the parameter. */
    double[] parameters();

    /** Returns the optics at one wavelength as a function of the parameter. */
    DoubleFunction<Particles> at(double wavelength);
}
