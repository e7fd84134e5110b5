package io.actino.host.internal.check;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Trial;
import io.actino.formats.internal.profiles.Words;
import io.actino.host.internal.engine.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One check's trial, with parts and columns of its own so that no check can spoil another. */
final class BenchTrial<P extends Part> implements Trial<P> {

    /** Ends a check whose law does not hold. */
    static final class Breach extends RuntimeException {
        Breach(String finding) {
            super(finding);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Loan(String what, double[] values, double[] copy) {}

    private final Bench bench;
    private final Class<P> kind;
    private final List<Loan> loans = new ArrayList<>();
    private @Nullable Engine engine;
    private @Nullable Columns columns;

    BenchTrial(Bench bench, Class<P> kind) {
        this.bench = bench;
        this.kind = kind;
    }

    @Override
    public P part() {
        return neighbour(kind);
    }

    @Override
    public Region region() {
        return bench.region();
    }

    @Override
    public <Q extends Part> Q neighbour(Class<Q> other) {
        return bench.build(other, notice -> {});
    }

    @Override
    public Spectrum spectrum() {
        return bench.spectrum();
    }

    @Override
    public Columns columns() {
        if (columns == null) {
            columns = admitted(bench.samples());
        }
        return columns;
    }

    @Override
    public Fluxes solve(Columns given) {
        if (engine == null) {
            engine = bench.start();
        }
        return engine.computeAdmitted(admitted(given), true, notice -> {}).fluxes();
    }

    private Columns admitted(Columns given) {
        Columns admitted = bench.admit(given);
        for (Quantity quantity : admitted.quantities()) {
            Stream.of(admitted.get(quantity)).forEach(row -> lend("the input " + quantity, row));
        }
        return admitted;
    }

    @Override
    public double[] lend(String what, double[] values) {
        loans.add(new Loan(what, values, values.clone()));
        return values;
    }

    /** Returns the name of something lent that has been changed. */
    Optional<String> changedLoan() {
        return loans.stream()
                .filter(loan -> !Arrays.equals(loan.values(), loan.copy()))
                .map(Loan::what)
                .findFirst();
    }

    @Override
    @SuppressWarnings("AnnotateFormatMethod") // Every value becomes text first.
    public void require(boolean holds, String finding, Object... values) {
        if (!holds) {
            throw new Breach(
                    finding.formatted(Stream.of(values).map(BenchTrial::shown).toArray()));
        }
    }

    private static String shown(Object value) {
        return value instanceof Double number ? Words.number(number, 7) : String.valueOf(value);
    }
}
