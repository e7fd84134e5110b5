package io.actino.host.internal.run;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.host.internal.wiring.PartFault;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** The two answers to an impossible column: stop and say where it lies, or give it fill values and go on. */
public final class BadColumns {
    private BadColumns() {}

    /** Runs a computation on a block, and puts the input and column before the message of any fault. */
    public static <T> T refusing(Block block, Function<Columns, T> computation) {
        try {
            return computation.apply(block.columns());
        } catch (InputException e) {
            throw new InputException(
                    e.column().isPresent()
                            ? message(block, e.column().getAsInt(), e)
                            : block.origin().name() + ": " + e.getMessage(),
                    e);
        } catch (PartFault e) {
            throw located(block, e.column(), e);
        }
    }

    /**
     * Runs a computation on a block; a column that it refuses gets NaN, and is added to a list.
     *
     * @param blank makes results of the computation's shape for a block
     */
    public static Fluxes skipping(
            Block block,
            Function<Columns, Fluxes> computation,
            Function<Columns, Fluxes> blank,
            List<Refusal> refusals) {
        return refusing(block, columns -> {
            try {
                return computation.apply(columns);
            } catch (InputException e) {
                if (e.column().isEmpty()) {
                    throw e;
                }
                return oneByOne(block, computation, blank.apply(columns), refusals);
            }
        });
    }

    private static Fluxes oneByOne(
            Block block, Function<Columns, Fluxes> computation, Fluxes all, List<Refusal> refusals) {
        Columns columns = block.columns();
        for (Quantity quantity : all.quantities()) {
            Stream.of(all.get(quantity)).forEach(row -> Arrays.fill(row, Double.NaN));
        }
        for (int column = 0; column < columns.size(); column++) {
            try {
                Fluxes one = computation.apply(columns.select(column));
                for (Quantity quantity : one.quantities()) {
                    all.get(quantity)[column] = one.get(quantity)[0];
                }
            } catch (InputException e) {
                refusals.add(new Refusal(block.first() + column, message(block, column, e)));
            } catch (PartFault e) {
                throw located(block, OptionalInt.of(column), e);
            }
        }
        return all;
    }

    private static String message(Block block, int column, InputException e) {
        return block.origin().locate(column) + ": "
                + block.origin().fault(column).orElse(String.valueOf(e.getMessage()));
    }

    private static ActinoException located(Block block, OptionalInt column, PartFault fault) {
        return new ActinoException(
                (column.isPresent()
                                ? block.origin().locate(column.getAsInt())
                                : block.origin().name()) + ": " + fault.getMessage(),
                fault);
    }
}
