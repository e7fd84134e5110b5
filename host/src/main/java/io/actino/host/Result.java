package io.actino.host;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Noted;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.host.internal.engine.Computed;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Survivors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The fluxes of some columns, with what was doubted, assumed or changed on the way to them. */
public final class Result implements Noted {
    private final List<Survivors<Computed>> blocks;
    private final Fluxes fluxes;
    private final List<Notice> notices;

    Result(List<Survivors<Computed>> blocks, Engine engine, List<Notice> notices) {
        this.blocks = blocks;
        this.notices = notices;
        List<Fluxes> parts = blocks.stream()
                .map(block -> block.inPlace(block.result().fluxes(), engine::bands))
                .toList();
        fluxes = parts.size() == 1 ? parts.get(0) : joined(parts);
    }

    private static Fluxes joined(List<Fluxes> parts) {
        Fluxes all = new Fluxes(
                parts.stream().mapToInt(Fluxes::size).sum(), parts.get(0).layerCount());
        for (Quantity quantity : parts.get(0).quantities()) {
            all.put(
                    quantity,
                    parts.stream()
                            .flatMap(part -> Stream.of(part.get(quantity)))
                            .toArray(double[][]::new));
        }
        return all;
    }

    /** Returns the pressures and the outputs of each region and diagnostic that was computed, top first. */
    public Fluxes fluxes() {
        return fluxes;
    }

    /**
     * Returns the columns as they were computed on: with the defaults filled in, and changed by {@code atmosphere} and
     * by the preparations. A skipped column holds NaN.
     */
    public Columns columns() {
        Columns model = blocks.stream()
                .map(block -> block.result().columns())
                .max(Comparator.comparingInt(Columns::size))
                .orElseThrow();
        Columns.Builder all = Columns.builder(fluxes.size(), fluxes.layerCount());
        for (Quantity quantity : model.quantities()) {
            double[] bounds = model.wavelengthBounds(quantity);
            double[] missing = new double[quantity.place().size(model.layerCount(), bounds.length + 1)];
            Arrays.fill(missing, Double.NaN);
            double[][] rows = new double[fluxes.size()][];
            Arrays.fill(rows, missing);
            for (Survivors<Computed> block : blocks) {
                for (int i = 0; i < block.rows().length; i++) {
                    rows[(int) block.block().first() + block.rows()[i]] =
                            block.result().columns().get(quantity)[i];
                }
            }
            all.set(quantity, bounds, rows);
        }
        return all.build();
    }

    /** Returns one sentence for each warning, default, repair, unused input and skipped column. */
    @Override
    public List<String> notices() {
        return Noted.super.notices();
    }

    @Override
    public List<Notice> allNotices() {
        return notices;
    }
}
