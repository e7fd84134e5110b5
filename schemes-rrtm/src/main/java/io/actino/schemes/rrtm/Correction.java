package io.actino.schemes.rrtm;

import io.actino.api.Table;
import io.actino.kernels.Kernels;
import java.util.Arrays;
import java.util.List;

/** The factor min(most, constant + slope × p) on each g-point's absorption in one zone, p in hPa. It is immutable. */
final class Correction {
    final Zone zone;
    final double[] constant;
    final double[] slope;
    final double[] most;

    Correction(Zone zone, List<Band> bands, Table table) {
        this.zone = zone;
        constant = new double[Kernels.padded(bands.get(bands.size() - 1).end())];
        slope = new double[constant.length];
        most = new double[constant.length];
        Arrays.fill(constant, 1);
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        for (Band band : bands) {
            for (Table.Row row : table.where("band", band.name()).rows()) {
                if (zone.isIn(row.text("zone"))) {
                    double change = row.number("change") / row.number("span");
                    Arrays.fill(constant, band.first(), band.end(), 1 - change * row.number("pressure"));
                    Arrays.fill(slope, band.first(), band.end(), change);
                    Arrays.fill(most, band.first(), band.end(), row.number("most"));
                }
            }
            for (int i = 0; zone == Zone.UPPER && i < band.upperFactors().size(); i++) {
                constant[band.first() + i] *= band.upperFactors().get(i);
            }
        }
    }
}
