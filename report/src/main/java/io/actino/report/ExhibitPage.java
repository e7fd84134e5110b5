package io.actino.report;

import io.actino.api.Exhibit;
import io.actino.report.internal.TextTable;
import java.util.ArrayList;
import java.util.List;

/** The page of a command's tables and figures. */
final class ExhibitPage {
    private ExhibitPage() {}

    static Page of(List<Exhibit> exhibits, List<String> warnings) {
        Page page = new Page();
        Sections.warnings(page, warnings);
        for (Exhibit exhibit : exhibits) {
            page.section(exhibit.title());
            if (exhibit instanceof Exhibit.Sheet sheet) {
                TextTable table = TextTable.of(sheet);
                page.table(new TextTable("", table.caption(), table.groups(), table.header(), table.rows()));
            } else if (exhibit instanceof Exhibit.Plot plot) {
                page.figure(figure(plot));
            } else if (exhibit instanceof Exhibit.Picture picture) {
                page.picture(picture.title(), picture.caption(), picture.svg());
            }
        }
        return page;
    }

    private static Figure figure(Exhibit.Plot plot) {
        List<Figure.Key> legend = new ArrayList<>();
        List<Figure.Series> series = new ArrayList<>();
        for (Exhibit.Curve curve : plot.curves()) {
            int style = series.size() + 1;
            legend.add(new Figure.Key(curve.name(), style));
            series.add(new Figure.Series(
                    style, curve.x().size() == 1, values(curve.x(), plot.x()), values(curve.y(), plot.y())));
        }
        return Figure.of(
                plot.title(),
                plot.caption(),
                legend,
                List.of(new Figure.Plot("", axis(plot.x()), axis(plot.y()), series)));
    }

    private static Figure.Axis axis(Exhibit.Axis axis) {
        return axis.logarithmic() ? Figure.Axis.logarithmic(axis.label()) : Figure.Axis.linear(axis.label());
    }

    /** A logarithmic axis has no place for zero, which becomes a gap. */
    private static double[] values(List<Double> values, Exhibit.Axis axis) {
        return values.stream()
                .mapToDouble(value -> axis.logarithmic() && value <= 0 ? Double.NaN : value)
                .toArray();
    }
}
