package io.actino.schemes.rrtm;

import io.actino.api.GPoints;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One band of RRTMG.
 *
 * @param wavenumbers its edges, cm⁻¹
 * @param first the number of its first g-point within the region, from 0
 * @param merge how many of the 16 original points make each g-point
 * @param upperFactors a factor on each g-point's optical depth in the upper zone; usually there are none
 */
record Band(String name, Range wavenumbers, int first, List<Integer> merge, List<Double> upperFactors) {
    /** Reads the bands of a region, in the order of their g-points. */
    static List<Band> readAll(Tables tables, Region region) {
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (Table.Row row : tables.get("rrtmg-bands.csv").rows()) {
            if (row.text("band").startsWith(region.abbreviation())) {
                Band band = new Band(
                        row.text("band"),
                        new Range(row.number("wavenumber_min"), row.number("wavenumber_max")),
                        first,
                        words(row.text("merge")).stream().map(Integer::valueOf).toList(),
                        words(row.text("upper_factors")).stream()
                                .map(Double::valueOf)
                                .toList());
                bands.add(band);
                first = band.end();
            }
        }
        return List.copyOf(bands);
    }

    /** Splits a cell at its spaces. */
    static List<String> words(String cell) {
        return cell.isEmpty()
                ? List.of()
                : Pattern.compile(" ").splitAsStream(cell).toList();
    }

    /** Returns some bands as a spectrum, over which cloud, aerosol and the surface are averaged as in ecRad. */
    static Spectrum spectrum(List<Band> bands, Region region) {
        return Spectrum.ofIntervals(
                        region,
                        bands.stream().map(band -> List.of(band.wavenumbers)).toList())
                .weighted(new WholeBandWeights(region));
    }

    static GPoints gPoints(List<Band> bands, Region region) {
        return GPoints.inBands(
                spectrum(bands, region),
                bands.stream().mapToInt(band -> band.merge.size()).toArray());
    }

    /** Returns the number of the g-point after its last. */
    int end() {
        return first + merge.size();
    }
}
