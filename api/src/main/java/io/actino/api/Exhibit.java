package io.actino.api;

import java.util.List;

/** A table or a figure in the report of a {@link Command}. Its texts are plain text, never markup. */
public sealed interface Exhibit {
    /** Returns its heading. */
    String title();

    /** Returns what a reader must know of it, or an empty string. */
    String caption();

    /**
     * A table with a label and some numbers in each row.
     *
     * @param title its heading
     * @param caption what a reader must know of it
     * @param labels the rows' labels
     * @param columns the numbers, one for each label in each column
     */
    record Sheet(String title, String caption, List<String> labels, List<Series> columns) implements Exhibit {
        /** Checks that the columns are as long as the labels. */
        public Sheet {
            labels = List.copyOf(labels);
            columns = List.copyOf(columns);
            for (Series column : columns) {
                if (column.values().size() != labels.size()) {
                    throw new IllegalArgumentException(column.name() + " has "
                            + column.values().size() + " values for " + labels.size() + " rows");
                }
            }
        }
    }

    /**
     * A column of a sheet.
     *
     * @param name its heading
     * @param unit its unit, or {@code 1}
     * @param values its numbers, with NaN for a missing one
     */
    record Series(String name, String unit, List<Double> values) {
        /** Copies the values. */
        public Series {
            values = List.copyOf(values);
        }
    }

    /**
     * Curves on two axes.
     *
     * @param title its heading
     * @param caption what a reader must know of it
     * @param x the horizontal axis
     * @param y the vertical axis
     * @param curves the curves
     */
    record Plot(String title, String caption, Axis x, Axis y, List<Curve> curves) implements Exhibit {
        /** Copies the curves. */
        public Plot {
            curves = List.copyOf(curves);
        }
    }

    /**
     * An axis of a plot.
     *
     * @param label what it shows, with the unit
     * @param logarithmic whether equal steps along it are equal factors
     */
    record Axis(String label, boolean logarithmic) {}

    /**
     * A line through points, in the order of rising x.
     *
     * @param name its name in the legend
     * @param x the points' places along the horizontal axis
     * @param y their values, with NaN for a gap
     */
    record Curve(String name, List<Double> x, List<Double> y) {
        /** Checks that every point has both numbers. */
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
            if (x.size() != y.size()) {
                throw new IllegalArgumentException(name + " has " + x.size() + " x and " + y.size() + " y");
            }
        }
    }

    /**
     * A drawing. The page shows it as an image, so no script in it runs.
     *
     * @param title its heading
     * @param caption what a reader must know of it
     * @param svg a whole SVG document
     */
    record Picture(String title, String caption, String svg) implements Exhibit {}
}
