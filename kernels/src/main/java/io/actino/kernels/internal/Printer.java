package io.actino.kernels.internal;

import io.actino.kernels.internal.Loop.Assign;
import io.actino.kernels.internal.Loop.Compute;
import io.actino.kernels.internal.Loop.Control;
import io.actino.kernels.internal.Loop.Load;
import io.actino.kernels.internal.Loop.Step;
import io.actino.kernels.internal.Loop.Store;
import io.actino.kernels.internal.Loop.Term;
import io.actino.kernels.internal.Loop.Uniform;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a loop as Java, on single numbers or on vectors. The counter is {@code $i}. */
enum Printer {
    SCALAR("", ""),
    VECTOR("import " + Form.MODULE + ".*;\n", """
            private static final VectorSpecies<Double> $DOUBLES = DoubleVector.SPECIES_PREFERRED;
            private static final VectorSpecies<Long> $LONGS = $DOUBLES.withLanes(long.class);
            private static final int $LANES = $DOUBLES.length();

            """);

    final String imports;
    final String fields;

    Printer(String imports, String fields) {
        this.imports = imports;
        this.fields = fields;
    }

    static Printer of(Form form) {
        return form == Form.VECTOR ? VECTOR : SCALAR;
    }

    /** Returns a block with a loop over whole vectors, if any, and then one over the single numbers that are left. */
    String loop(Loop loop) {
        String vectors = loop.descends()
                ? "for (; $i >= $from + $LANES - 1; $i -= $LANES) {\n%s}\n"
                : "for (; $i < $to - ($LANES - 1); $i += $LANES) {\n%s}\n";
        String numbers = loop.descends() ? "for (; $i >= $from; $i--) {\n%s}" : "for (; $i < $to; $i++) {\n%s}";
        String firstLane = loop.descends() ? "$i - ($LANES - 1)" : "$i";
        return "{ int $from = %s, $to = %s, $i = %s;\n%s%s}"
                .formatted(
                        loop.from(),
                        loop.to(),
                        loop.descends() ? "$to - 1" : "$from",
                        this == VECTOR ? vectors.formatted(print(loop.steps()).replace("$i", firstLane)) : "",
                        numbers.formatted(SCALAR.print(loop.steps())));
    }

    String print(List<Step> steps) {
        return steps.stream().map(step -> "    " + print(step) + "\n").collect(Collectors.joining());
    }

    private String print(Step step) {
        if (step instanceof Load load) {
            String template = this == SCALAR ? "%s[$i%s]" : "DoubleVector.fromArray($DOUBLES, %s, $i%s)";
            return declare(
                    load.result(), template.formatted(load.array(), load.index().offset()));
        } else if (step instanceof Store store) {
            String template = this == SCALAR ? "%2$s[$i%3$s] = %1$s;" : "%s.intoArray(%s, $i%s);";
            return template.formatted(
                    operand(store.value()), store.array(), store.index().offset());
        } else if (step instanceof Compute compute) {
            Operation operation = compute.operation();
            Object[] operands = compute.operands().stream().map(this::operand).toArray();
            return declare(
                    compute.result(), (this == SCALAR ? operation.scalar : operation.vector).formatted(operands));
        } else if (step instanceof Assign assign) {
            String value = operand(assign.value());
            return assign.declares()
                    ? declare(assign.variable(), value)
                    : assign.variable().code() + " = " + value + ";";
        }
        return step instanceof Uniform uniform ? uniform.code() : ((Control) step).code();
    }

    private static String declare(Term variable, String value) {
        return "var " + variable.code() + " = " + value + ";";
    }

    private String operand(Term term) {
        if (this == SCALAR || term.varies()) {
            return term.code();
        }
        return switch (term.type()) {
            case "double" -> "DoubleVector.broadcast($DOUBLES, " + term.code() + ")";
            case "long" -> "LongVector.broadcast($LONGS, " + term.code() + ")";
            case "boolean" -> "$DOUBLES.maskAll(" + term.code() + ")";
            default -> term.code();
        };
    }
}
