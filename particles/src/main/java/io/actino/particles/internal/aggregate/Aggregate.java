package io.actino.particles.internal.aggregate;

import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.particles.Efficiencies;
import io.actino.particles.RefractiveIndex;
import io.actino.particles.internal.spheres.MieSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * An aggregate of equal spheres.
 *
 * @param centres the monomers' centres, in monomer radii
 * @param sooty for each monomer, whether it is soot when the cell is open
 */
public record Aggregate(List<Vector> centres, List<Boolean> sooty, Cell cell) {
    public Aggregate {
        centres = List.copyOf(Growth.centred(centres));
        sooty = List.copyOf(sooty);
    }

    /** Grows an aggregate. One seed gives the same shape for every cell. */
    public static Aggregate grow(Growth growth, int monomers, Cell cell, long seed) {
        Random random = new Random(seed);
        List<Vector> centres = growth.grow(monomers, random);
        long ofSoot = Math.round(Cell.OPEN.sootShare() * monomers);
        List<Boolean> sooty = new ArrayList<>(
                IntStream.range(0, monomers).mapToObj(i -> i < ofSoot).toList());
        Collections.shuffle(sooty, random);
        return new Aggregate(centres, sooty, cell);
    }

    /** Returns a stored aggregate of typical size, such as {@code ballistic-256} or {@code diffusion-256}. */
    public static Aggregate stored(String name, Cell cell) {
        List<Table.Row> rows = Tables.beside(Aggregate.class)
                .get("aggregates-monomers.csv")
                .where("aggregate", name)
                .rows();
        return new Aggregate(
                rows.stream()
                        .map(row -> new Vector(row.number("x"), row.number("y"), row.number("z")))
                        .toList(),
                rows.stream().map(row -> row.number("soot") == 1).toList(),
                cell);
    }

    /** Returns the radius of gyration of the whole mass, in monomer radii. */
    public double radiusOfGyration() {
        return Math.sqrt(centres.stream().mapToDouble(r -> r.dot(r)).average().orElseThrow() + 0.6);
    }

    /** Returns whether a monomer holds any soot. */
    boolean holdsSoot(int monomer) {
        return cell != Cell.OPEN || sooty.get(monomer);
    }

    /** Returns each monomer as it would scatter alone, for a monomer's size parameter x. */
    List<MieSeries> monomers(double x, RefractiveIndex soot, RefractiveIndex sulphate) {
        MieSeries dark = cell == Cell.CLOSED
                ? MieSeries.coated(x, sulphate, Cell.CORE * x, soot)
                : MieSeries.homogeneous(x, soot);
        MieSeries clear = MieSeries.homogeneous(x, sulphate);
        return IntStream.range(0, centres.size())
                .mapToObj(monomer -> holdsSoot(monomer) ? dark : clear)
                .toList();
    }

    /** Returns the mean efficiencies that the monomers would have far apart. The asymmetry is left at zero. */
    public Efficiencies apart(double x, RefractiveIndex soot, RefractiveIndex sulphate) {
        List<Efficiencies> each = monomers(x, soot, sulphate).stream()
                .map(MieSeries::efficiencies)
                .toList();
        return new Efficiencies(
                each.stream().mapToDouble(Efficiencies::scattering).average().orElseThrow(),
                each.stream().mapToDouble(Efficiencies::absorption).average().orElseThrow(),
                0);
    }
}
