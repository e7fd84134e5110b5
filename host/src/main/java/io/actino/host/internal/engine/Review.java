package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.Doubts;
import io.actino.api.Fluxes;
import io.actino.api.Part;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.host.internal.config.Numbers;
import io.actino.host.internal.door.BlockValues;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The last step of the path: it warns of results that physics cannot give, and of the limits that parts declare. */
final class Review {
    private final Plan plan;
    private final List<Part> parts;
    private final Block block;
    private final Columns columns;
    private final Fluxes fluxes;
    private final ColumnWarnings warnings;

    /** The causes that have been given for a breach, by column, so that none is told twice. */
    private final Map<Integer, String> causes = new HashMap<>();

    Review(Plan plan, List<Part> parts, Block block, Columns columns, Fluxes fluxes) {
        this.plan = plan;
        this.parts = parts;
        this.block = block;
        this.columns = columns;
        this.fluxes = fluxes;
        warnings = new ColumnWarnings(block, columns);
    }

    /** Holds a region's fluxes to the bounds of physics, and asks the parts for the cause of each breach. */
    Review ofPhysics(RegionPlan region) {
        String scheme =
                "the " + region.region().key() + " scheme " + region.scheme().name();
        for (int column = 0; column < columns.size(); column++) {
            int row = column;
            PhysicalBounds.breach(region.region(), columns, fluxes, column).ifPresent(breach -> {
                int layer = Math.min(breach.index(), columns.layerCount() - 1);
                String cause = parts.stream()
                        .flatMap(part -> part.causeOfImpossible(columns, fluxes, row, layer).stream())
                        .findFirst()
                        .map(text -> ". " + text)
                        .orElse("");
                causes.put(row, cause);
                warnings.add(
                        scheme + breach.law() + cause,
                        row,
                        breach.place(),
                        breach.index(),
                        () -> scheme + " gives " + breach.finding() + ", but " + breach.law() + cause);
            });
        }
        return this;
    }

    /** Adds what the parts themselves say of these columns, and reports all the findings. */
    NoticeList ofDeclaredLimits(NoticeList notices) {
        for (int i = 0; i < parts.size(); i++) {
            PartInfo part = plan.parts().get(i);
            part.validities().forEach(validity -> checkRange(part, validity));
            parts.get(i).review(columns, fluxes, (column, layer, limit) -> {
                if (!causes.getOrDefault(column, "").endsWith(limit)) {
                    warnings.add(
                            part + limit,
                            column,
                            layer == Doubts.WHOLE_COLUMN ? Place.COLUMN : Place.LAYER,
                            layer,
                            () -> part + " has met a limit. " + limit);
                }
            });
            for (PartInfo.Caveat ignored : part.ignored()) {
                if (block.gives(ignored.input())) {
                    notices.add(part + " does not use the input's "
                            + block.naming().variable().apply(ignored.input()) + ". " + ignored.text());
                }
            }
        }
        warnings.report(notices);
        return notices;
    }

    private void checkRange(PartInfo part, PartInfo.Validity validity) {
        Quantity input = validity.input();
        double[][] rows = columns.has(input) ? columns.get(input) : new double[0][];
        int index = -1;
        for (int column = 0; column < rows.length; column++) {
            if (column == 0 || rows[column] != rows[column - 1]) {
                index = BlockValues.firstOutside(rows[column], validity.range());
            }
            if (index >= 0) {
                double value = rows[column][index];
                warnings.add(
                        part + input.name() + validity.beyond(),
                        column,
                        input.place(),
                        index,
                        () -> input + " is " + Numbers.of(input, value) + ", but " + part + " holds only for "
                                + Numbers.of(input, validity.range()) + ". " + validity.beyond());
            }
        }
    }
}
