package io.actino.host.internal.engine;

import io.actino.api.ActinoException;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a computation gives for the good columns of a block. An impossible column either stops the run, with a message
 * that says where it lies, or is skipped.
 *
 * @param rows the places of the good columns in the block
 */
@SuppressWarnings("ArrayRecordComponent")
public record Survivors<T>(Block block, int[] rows, T result, List<SkippedColumn> skipped) {
    /** Runs a computation, which may be called again for fewer columns. */
    public static <T> Survivors<T> of(Block block, boolean skipsBadColumns, Function<Block, T> computation) {
        int[] all = IntStream.range(0, block.columns().size()).toArray();
        List<SkippedColumn> skipped = new ArrayList<>();
        try {
            return new Survivors<>(block, all, located(block, computation), skipped);
        } catch (InputException e) {
            if (!skipsBadColumns || !isOfOneColumn(e)) {
                throw e;
            }
        }
        int[] good = Arrays.stream(all)
                .filter(row -> isGood(block.select(row), computation, skipped))
                .toArray();
        return new Survivors<>(block, good, located(block.select(good), computation), skipped);
    }

    private static boolean isOfOneColumn(InputException located) {
        return located.getCause() instanceof InputException cause
                && cause.column().isPresent();
    }

    private static boolean isGood(Block one, Function<Block, ?> computation, List<SkippedColumn> skipped) {
        try {
            located(one, computation);
            return true;
        } catch (InputException e) {
            skipped.add(new SkippedColumn(one.origin(0).number(), String.valueOf(e.getMessage())));
            return false;
        }
    }

    /** Puts the input and the column before the message of any fault. */
    private static <T> T located(Block block, Function<Block, T> computation) {
        try {
            return computation.apply(block);
        } catch (InputException e) {
            Optional<String> unread =
                    e.column().isPresent() ? block.origin(e.column().getAsInt()).fault() : Optional.empty();
            throw new InputException(place(block, e.column()) + unread.orElse(String.valueOf(e.getMessage())), e);
        } catch (PartFault e) {
            throw new ActinoException(place(block, e.column()) + e.getMessage(), e);
        }
    }

    private static String place(Block block, OptionalInt column) {
        return (column.isPresent() ? block.origin(column.getAsInt()).place() : block.input()) + ": ";
    }

    /** Returns the good columns' results in their places in the block, with NaN in the others. */
    public Fluxes inPlace(Fluxes good, ToIntFunction<Quantity> bands) {
        if (skipped.isEmpty()) {
            return good;
        }
        Fluxes all = new Fluxes(block.columns().size(), good.layerCount());
        for (Quantity quantity : good.quantities()) {
            double[][] values = all.add(quantity, bands.applyAsInt(quantity));
            Stream.of(values).forEach(row -> Arrays.fill(row, Double.NaN));
            for (int i = 0; i < rows.length; i++) {
                values[rows[i]] = good.get(quantity)[i];
            }
        }
        return all;
    }
}
