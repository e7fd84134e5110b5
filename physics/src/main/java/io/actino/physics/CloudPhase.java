package io.actino.physics;

import io.actino.api.CloudOptics;
import io.actino.api.Columns;
import io.actino.api.Condensate;
import io.actino.api.Constants;
import io.actino.api.GPointRows;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Notices;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticalRows;
import io.actino.api.OpticsModel;
import io.actino.api.ParticleSize;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The liquid or the ice of one column's cloud: its water paths, radii and optical properties. */
final class CloudPhase implements Condensate {
    /** In-cloud paths up to this, kg m⁻², are no cloud. */
    private static final double LEAST_PATH = 1e-15;

    private static final String GIVEN_RADII =
            "Given radii take the place of the parts liquid-radius and ice-radius, and"
                    + " so of land or sea; atmosphere.diagnose-radii = true sets the input's radii aside";

    private final Quantity waterInput;
    private final Quantity radiusInput;
    private final ParticleSize size;
    private final OpticsModel.Kernel<Condensate> kernel;
    private final Range validRadii;
    private final double inhomogeneity;
    private final Notices notices;
    private final Layers layers = new Layers();

    private Columns columns = Columns.builder(0, 1).build();
    private int column;
    private double[] pressure = {};
    private double[] water = {};
    private double[] noWater = {};
    private @Nullable String limitNotice;

    // Rows of the layers that hold this phase.
    private int count;
    private int[] layerOf = {};
    private int[] placeAmongCloudy = {};
    private double[] inCloudRatio = {};
    private double[] waterPath = {};
    private double[] waterContent = {};
    private double[] radius = {};
    private OpticalProperties own;
    private OpticalProperties amongCloudy;
    private @Nullable OpticalRows rows;

    CloudPhase(
            Quantity waterInput,
            Quantity radiusInput,
            CloudOptics optics,
            ParticleSize size,
            Spectrum spectrum,
            double inhomogeneity,
            Notices notices) {
        this.waterInput = waterInput;
        this.radiusInput = radiusInput;
        this.size = size;
        this.kernel = optics.modelFor(spectrum).in(spectrum);
        this.validRadii = optics.radiusRange();
        this.inhomogeneity = inhomogeneity;
        this.notices = notices;
        own = new OpticalProperties(spectrum.size(), 0);
        amongCloudy = own;
    }

    void select(Columns columns, int column) {
        int capacity = columns.layerCount();
        if (layerOf.length < capacity) {
            noWater = new double[capacity];
            layerOf = new int[capacity];
            placeAmongCloudy = new int[capacity];
            inCloudRatio = new double[capacity];
            waterPath = new double[capacity];
            waterContent = new double[capacity];
            radius = new double[capacity];
            own = new OpticalProperties(own.bands(), capacity);
            amongCloudy = new OpticalProperties(own.bands(), capacity);
        }
        this.columns = columns;
        this.column = column;
        pressure = columns.get(Inputs.PRESSURE)[column];
        water = columns.has(waterInput) ? columns.get(waterInput)[column] : noWater;
        count = 0;
    }

    /** Returns a layer's mean mixing ratio, kg kg⁻¹. */
    double water(int layer) {
        return water[layer];
    }

    /** Adds a layer to the row if it holds this phase, and returns whether it does. */
    boolean include(int layer, double fraction, int place) {
        double ratio = water[layer] / fraction;
        double path = ratio * (pressure[layer + 1] - pressure[layer]) / Constants.GRAVITY;
        if (path <= LEAST_PATH) {
            return false;
        }
        layerOf[count] = layer;
        placeAmongCloudy[count] = place;
        inCloudRatio[count] = ratio;
        waterPath[count++] = path;
        return true;
    }

    /** Returns the properties in the row of all cloudy layers, some of which may lack this phase. */
    OpticalProperties optics(int cloudyLayers) {
        if (count > 0) {
            selectLayers();
            kernel.compute(count, this, own);
        }
        for (int band = 0; band < own.bands(); band++) {
            spread(own.depth(band), inhomogeneity, amongCloudy.depth(band), cloudyLayers);
            spread(own.albedo(band), 1, amongCloudy.albedo(band), cloudyLayers);
            spread(own.asymmetry(band), 1, amongCloudy.asymmetry(band), cloudyLayers);
        }
        return amongCloudy;
    }

    /** Returns the same properties with a row for each cloudy layer. */
    OpticalRows rows(int cloudyLayers) {
        if (rows == null || rows.depth().rows() < layerOf.length) {
            rows = new OpticalRows(layerOf.length, own.bands());
        }
        if (count > 0) {
            selectLayers();
            kernel.computeRows(count, this, rows);
        }
        double[] depth = rows.depth().values();
        for (int i = rows.depth().start(0), end = rows.depth().start(count); i < end; i++) {
            depth[i] *= inhomogeneity;
        }
        spread(rows.depth(), cloudyLayers);
        spread(rows.albedo(), cloudyLayers);
        for (int order = 1; order <= (rows.hasMoments() ? OpticalProperties.MOMENTS : 1); order++) {
            spread(rows.moment(order), cloudyLayers);
        }
        return rows;
    }

    private void selectLayers() {
        layers.select(columns, column, layerOf, count);
        findRadii();
        limitRadii();
    }

    /** Moves each run of rows to its place among the cloudy layers, the lowest first, and clears the rows between. */
    private void spread(GPointRows property, int cloudyLayers) {
        double[] values = property.values();
        int placed = cloudyLayers;
        int end = count;
        for (int row = count - 1; row >= 0; row--) {
            int place = placeAmongCloudy[row];
            if (row == 0 || placeAmongCloudy[row - 1] != place - 1) {
                int length = (end - row) * property.stride();
                System.arraycopy(values, property.start(row), values, property.start(place), length);
                Arrays.fill(values, property.start(place) + length, property.start(placed), 0);
                placed = place;
                end = row;
            }
        }
        Arrays.fill(values, property.start(0), property.start(placed), 0);
    }

    private void spread(double[] row, double factor, double[] result, int cloudyLayers) {
        Arrays.fill(result, 0, cloudyLayers, 0);
        for (int i = 0; i < count; i++) {
            result[placeAmongCloudy[i]] = factor * row[i];
        }
    }

    private void findRadii() {
        if (columns.has(radiusInput) && !size.overridesInput()) {
            System.arraycopy(layers.get(radiusInput), 0, radius, 0, count);
            refuseZeroRadii();
            notices.add(GIVEN_RADII);
            return;
        }
        double[] meanPressure = layers.pressure();
        double[] temperature = layers.temperature();
        for (int i = 0; i < count; i++) {
            waterContent[i] = inCloudRatio[i] * meanPressure[i] / (Constants.DRY_AIR_GAS_CONSTANT * temperature[i]);
        }
        size.radius(layers, waterContent, radius);
    }

    private void refuseZeroRadii() {
        for (int i = 0; i < count; i++) {
            if (!(radius[i] > 0)) {
                throw new InputException(
                        column,
                        String.format(
                                Locale.ROOT,
                                "%s is %s in the layer at %.4g hPa, which holds cloud (%s = %.3g kg kg-1); expected a positive radius, or atmosphere.diagnose-radii = true",
                                radiusInput,
                                radius[i],
                                layers.pressure()[i] / 100,
                                waterInput,
                                water[layerOf[i]]));
            }
        }
    }

    private void limitRadii() {
        boolean limited = false;
        boolean far = false;
        for (int i = 0; i < count; i++) {
            far |= radius[i] > 2 * validRadii.max();
            if (radius[i] < validRadii.min() || radius[i] > validRadii.max()) {
                radius[i] = validRadii.limit(radius[i]);
                limited = true;
            }
        }
        if (limited) {
            if (limitNotice == null) {
                limitNotice = radiusInput.description() + " was limited to " + micrometres(validRadii.min()) + " to "
                        + micrometres(validRadii.max())
                        + " um in some layers, the range in which the chosen optics hold";
            }
            if (far) {
                notices.warn(limitNotice + ". Some radii are over twice the largest, so that cloud is far too opaque");
            } else {
                notices.add(limitNotice);
            }
        }
    }

    private static String micrometres(double metres) {
        return BigDecimal.valueOf(metres)
                .movePointRight(6)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public Layers layers() {
        return layers;
    }

    @Override
    public double[] waterPath() {
        return waterPath;
    }

    @Override
    public double[] radius() {
        return radius;
    }
}
