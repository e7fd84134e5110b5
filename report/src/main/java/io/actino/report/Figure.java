package io.actino.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page's script draws: some panels that share a legend.
 *
 * @param views the first is shown; if there are several, a chooser offers them
 */
@SuppressWarnings("ArrayRecordComponent")
record Figure(String title, String caption, List<Key> legend, List<View> views) {
    /** Makes a figure without a chooser. */
    static Figure of(String title, String caption, List<Key> legend, List<? extends Panel> panels) {
        return new Figure(title, caption, legend, List.of(new View("", List.copyOf(panels))));
    }

    /** An entry of the legend. A style is a colour, a dash and a marker; 0 is black. */
    record Key(String name, int style) {}

    record View(String label, List<Panel> panels) {}

    /** One chart. The script draws it by the name of its record. */
    sealed interface Panel {}

    /**
     * Values against the logarithm of pressure, which rises downward.
     *
     * @param difference whether the axis must show zero
     * @param top the least pressure to show, hPa
     * @param bottom the greatest
     * @param scaledDownTo values at greater pressures do not stretch the axis, and may run off it
     * @param pressure hPa, for the curves that have none of their own
     */
    record Profiles(
            String title,
            String label,
            boolean difference,
            double top,
            double bottom,
            double scaledDownTo,
            double[] pressure,
            List<Curve> curves)
            implements Panel {}

    /** One profile, shaded to one {@code spread} on either side. */
    record Curve(int style, double[] values, double @Nullable [] spread, double @Nullable [] pressure) {}

    /** Lines or points on two axes. */
    record Plot(String title, Axis x, Axis y, List<Series> series) implements Panel {}

    /**
     * An axis.
     *
     * @param names if there are any, the values 0, 1, … stand for them
     */
    record Axis(String label, boolean logarithmic, boolean fromZero, List<String> names) {
        static Axis linear(String label) {
            return new Axis(label, false, false, List.of());
        }

        static Axis withZero(String label) {
            return new Axis(label, false, true, List.of());
        }

        static Axis logarithmic(String label) {
            return new Axis(label, true, false, List.of());
        }
    }

    /** Points, joined by a line that breaks at NaN, and marked if asked. */
    record Series(int style, boolean marked, double[] x, double[] y) {}

    /** Horizontal bars, from the top down, on an axis that covers the values of {@code range}. */
    record Bars(String title, String label, double[] range, List<Bar> bars) implements Panel {}

    record Bar(String name, int style, double value, String text) {}

    /**
     * Shares, %, in classes of time and value.
     *
     * @param hours the start of each class of time, after {@code origin}, and the end of the last
     * @param origin in hours since 1970
     * @param least where the first class of value starts
     * @param step the width of a class of value
     * @param shares {@code [time][value]}
     * @param greatest the share that takes the darkest shade
     */
    record Evolution(
            String title,
            String label,
            long origin,
            double[] hours,
            double least,
            double step,
            List<double[]> shares,
            double greatest)
            implements Panel {}
}
