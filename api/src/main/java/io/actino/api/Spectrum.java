package io.actino.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable division of the spectrum into bands, which may be plain intervals, unions of intervals or g-points.
 *
 * <p>The wavenumber axis is cut into contiguous <em>cells</em>, and each band says what share of its energy lies in
 * each cell; within a cell the energy is spread evenly. That is all that is needed to carry a property from one
 * division to another. Wavenumbers are in cm⁻¹.
 */
public final class Spectrum {
    private static final double SOLAR_TEMPERATURE = 5777;
    private static final double TERRESTRIAL_TEMPERATURE = 273.15;
    private static final int CELLS_PER_INTERVAL = 32;

    /** Wavenumbers times wavelengths, with the one in cm⁻¹ and the other in metres. */
    static final double METRES_PER_CENTIMETRE = 0.01;

    private final double[] edges;
    private final double[][] shares;
    private final BandWeights rule;

    private Spectrum(double[] edges, double[][] shares, BandWeights rule) {
        this.rule = rule;
        this.edges = edges;
        this.shares = shares;
    }

    /**
     * Makes bands from their energy in each cell.
     *
     * @param edges the rising wavenumbers that bound the cells
     * @param energy {@code [band][cell]}, on any scale; each band needs some
     */
    public static Spectrum ofCells(double[] edges, double[][] energy) {
        for (int i = 1; i < edges.length; i++) {
            if (!(edges[i] > edges[i - 1])) {
                throw new ConfigurationException(
                        "Spectral cells must rise, but " + edges[i] + " cm-1 follows " + edges[i - 1]);
            }
        }
        double[][] shares = new double[energy.length][];
        for (int band = 0; band < energy.length; band++) {
            double total = 0;
            for (double part : energy[band]) {
                total += part;
            }
            if (energy[band].length != edges.length - 1 || !(total > 0)) {
                throw new ConfigurationException("Band " + (band + 1) + " needs an energy for each of the "
                        + (edges.length - 1) + " spectral cells, with a positive sum");
            }
            shares[band] = energy[band].clone();
            for (int cell = 0; cell < shares[band].length; cell++) {
                shares[band][cell] /= total;
            }
        }
        return new Spectrum(edges.clone(), shares, BandWeights.exact());
    }

    /** Makes bands that are each a union of wavenumber intervals, weighted by the region's {@link #source}. */
    public static Spectrum ofIntervals(Region region, List<List<Range>> bands) {
        double[] limits = bands.stream()
                .flatMap(List::stream)
                .flatMapToDouble(interval -> DoubleStream.of(interval.min(), interval.max()))
                .distinct()
                .sorted()
                .toArray();
        if (limits.length < 2) {
            throw new ConfigurationException("A spectrum needs at least one interval of some width");
        }
        double[] edges = new double[(limits.length - 1) * CELLS_PER_INTERVAL + 1];
        for (int i = 0; i < edges.length; i++) {
            int interval = i / CELLS_PER_INTERVAL;
            int step = i % CELLS_PER_INTERVAL;
            edges[i] = step == 0
                    ? limits[interval]
                    : limits[interval] + (limits[interval + 1] - limits[interval]) * step / CELLS_PER_INTERVAL;
        }
        double[][] energy = new double[bands.size()][edges.length - 1];
        for (int cell = 0; cell < edges.length - 1; cell++) {
            double middle = 0.5 * (edges[cell] + edges[cell + 1]);
            for (int band = 0; band < energy.length; band++) {
                for (Range interval : bands.get(band)) {
                    if (interval.contains(middle)) {
                        energy[band][cell] = source(region, middle) * (edges[cell + 1] - edges[cell]);
                    }
                }
            }
        }
        return ofCells(edges, energy);
    }

    /** Makes one band for the whole region: 0.185 to 4 µm, or 0 to 3260 cm⁻¹. */
    public static Spectrum grey(Region region) {
        return ofIntervals(
                region,
                List.of(List.of(region == Region.SHORTWAVE ? new Range(2500, 1e4 / 0.185) : new Range(0, 3260))));
    }

    /** Returns the relative energy per wavenumber of a black body at 5777 K (shortwave) or 273.15 K (longwave). */
    public static double source(Region region, double wavenumber) {
        double temperature = region == Region.SHORTWAVE ? SOLAR_TEMPERATURE : TERRESTRIAL_TEMPERATURE;
        return wavenumber
                * wavenumber
                * wavenumber
                / Math.expm1(Constants.SECOND_RADIATION_CONSTANT * wavenumber / temperature);
    }

    /** Returns these bands with another rule for averaging over them. */
    public Spectrum weighted(BandWeights rule) {
        return new Spectrum(edges, shares, rule);
    }

    /** Returns the spectrum whose band i is this one's band {@code bands[i]}. */
    Spectrum select(int[] bands) {
        return new Spectrum(
                edges, Arrays.stream(bands).mapToObj(band -> shares[band]).toArray(double[][]::new), rule);
    }

    /**
     * Returns the means over these bands of whatever is sampled at some wavelengths.
     *
     * @param wavelengths m, all rising or all falling
     */
    public BandAverage averageAt(double[] wavelengths) {
        return new BandAverage(this, rule, wavelengths);
    }

    /** Returns the number of bands. */
    public int size() {
        return shares.length;
    }

    /** Returns a copy of the rising wavenumbers that bound the cells. */
    public double[] cellEdges() {
        return edges.clone();
    }

    /** Returns a copy of the shares of a band's energy in each cell; they sum to 1. */
    public double[] cellShares(int band) {
        return shares[band].clone();
    }

    /** Returns the share of a band's energy that lies between two wavenumbers. */
    public double share(int band, double from, double to) {
        double sum = 0;
        for (int cell = 0; cell < shares[band].length; cell++) {
            double inside = Math.min(to, edges[cell + 1]) - Math.max(from, edges[cell]);
            if (inside > 0) {
                sum += shares[band][cell] * inside / (edges[cell + 1] - edges[cell]);
            }
        }
        return sum;
    }

    /** Returns the rising, separate wavenumber intervals in which a band has energy. */
    public List<Range> intervals(int band) {
        List<Range> intervals = new ArrayList<>();
        for (int cell = 0; cell < shares[band].length; cell++) {
            if (shares[band][cell] > 0) {
                boolean continues = cell > 0 && shares[band][cell - 1] > 0;
                double start =
                        continues ? intervals.remove(intervals.size() - 1).min() : edges[cell];
                intervals.add(new Range(start, edges[cell + 1]));
            }
        }
        return intervals;
    }

    /** Returns the wavelength, m, of a band's energy-weighted mean wavenumber. */
    public double wavelength(int band) {
        double wavenumber = 0;
        for (int cell = 0; cell < shares[band].length; cell++) {
            wavenumber += shares[band][cell] * 0.5 * (edges[cell] + edges[cell + 1]);
        }
        return METRES_PER_CENTIMETRE / wavenumber;
    }

    /**
     * Returns the weights {@code [band][interval]} that average a step function of wavelength, such as a surface
     * albedo, over each band.
     *
     * @param wavelengthBounds the rising wavelengths between the steps, m; the first and last steps are open-ended
     */
    public double[][] weightsOfSteps(double[] wavelengthBounds) {
        int steps = wavelengthBounds.length + 1;
        double[][] weights = new double[size()][steps];
        for (int band = 0; band < size(); band++) {
            for (int step = 0; step < steps; step++) {
                double from = step == steps - 1 ? 0 : METRES_PER_CENTIMETRE / wavelengthBounds[step];
                double to = step == 0 ? Double.POSITIVE_INFINITY : METRES_PER_CENTIMETRE / wavelengthBounds[step - 1];
                weights[band][step] = steps == 1 ? 1 : rule.ofStep(this, band, from, to);
            }
            double total = Arrays.stream(weights[band]).sum();
            for (int step = 0; step < steps; step++) {
                weights[band][step] /= total;
            }
        }
        return weights;
    }

    /**
     * Returns the weights {@code [band][other band]} that average a property given in other bands over each of these.
     * Wavenumbers that the other bands do not reach take the value of the nearest that they do.
     */
    public double[][] weightsOf(Spectrum other) {
        double[][] weights = new double[size()][other.size()];
        if (equals(other)) {
            for (int band = 0; band < size(); band++) {
                weights[band][band] = 1;
            }
            return weights;
        }
        int[] cells = IntStream.range(0, other.edges.length - 1)
                .filter(cell -> other.cellTotal(cell) > 0)
                .toArray();
        double from = 0;
        for (int i = 0; i < cells.length; i++) {
            int cell = cells[i];
            double to = i == cells.length - 1
                    ? Double.POSITIVE_INFINITY
                    : 0.5 * (other.edges[cell + 1] + other.edges[cells[i + 1]]);
            for (int band = 0; band < size(); band++) {
                double share = share(band, from, to) / other.cellTotal(cell);
                for (int source = 0; source < other.size(); source++) {
                    weights[band][source] += share * other.shares[source][cell];
                }
            }
            from = to;
        }
        return weights;
    }

    private double cellTotal(int cell) {
        double total = 0;
        for (double[] band : shares) {
            total += band[cell];
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spectrum that
                && rule.equals(that.rule)
                && Arrays.equals(edges, that.edges)
                && Arrays.deepEquals(shares, that.shares);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(edges) + Arrays.deepHashCode(shares);
    }
}
