package io.actino.kernels.internal;

import io.actino.kernels.internal.Loop.Compute;
import io.actino.kernels.internal.Loop.Load;
import io.actino.kernels.internal.Loop.Step;
import io.actino.kernels.internal.Loop.Store;
import io.actino.kernels.internal.Loop.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Some consecutive steps of a long loop, which become a loop of their own. Java's compiler needs this in both forms: it
 * vectorises a plain loop only if it is small and has no choice in it, and it allocates the vectors of a large method.
 *
 * @param inputs the values that it takes from earlier pieces
 * @param outputs the values that it leaves for later ones
 */
record Piece(List<Step> steps, Set<Term> inputs, Set<Term> outputs) {
    /** The most steps in a method on vectors. */
    static final int VECTOR_STEPS = 60;

    /** The largest plain loop that the compiler vectorises, counting two for each access to memory. */
    private static final int PLAIN_SIZE = 24;

    /** Cuts loads, operations and stores into the pieces that cost least. It gives none if there is no way. */
    static List<Piece> cut(List<Step> steps, Form form) {
        Map<Term, Integer> lastUse = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            for (Term operand : steps.get(i).operands()) {
                lastUse.put(operand, i);
            }
        }
        double[] least = new double[steps.size() + 1];
        int[] start = new int[least.length];
        for (int to = 1; to < least.length; to++) {
            least[to] = Double.POSITIVE_INFINITY;
            for (int from = Math.max(to - VECTOR_STEPS, 0); from < to; from++) {
                double cost = least[from] + of(steps, from, to, lastUse).cost(form);
                if (cost < least[to]) {
                    least[to] = cost;
                    start[to] = from;
                }
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int to = steps.size(); to > 0 && Double.isFinite(least[to]); to = start[to]) {
            pieces.add(0, of(steps, start[to], to, lastUse));
        }
        return pieces;
    }

    private static Piece of(List<Step> all, int from, int to, Map<Term, Integer> lastUse) {
        Set<Term> inputs = new LinkedHashSet<>();
        Set<Term> results = new LinkedHashSet<>();
        for (Step step : all.subList(from, to)) {
            for (Term operand : step.operands()) {
                if (operand.varies() && !results.contains(operand)) {
                    inputs.add(operand);
                }
            }
            if (step instanceof Load load) {
                results.add(load.result());
            } else if (step instanceof Compute compute) {
                results.add(compute.result());
            }
        }
        results.removeIf(result -> lastUse.getOrDefault(result, 0) < to);
        return new Piece(all.subList(from, to), inputs, results);
    }

    /** Returns whether the compiler will vectorise it as a plain loop, once all its arrays have the same index. */
    boolean suitsCompiler() {
        boolean stored = false;
        for (Step step : steps) {
            if ((stored && step instanceof Load) || !step.operands().stream().allMatch(Piece::isDouble)) {
                return false;
            } else if (step instanceof Compute compute && !isDouble(compute.result())) {
                return false;
            }
            stored |= step instanceof Store;
        }
        return operations() + 2 * accesses() <= PLAIN_SIZE;
    }

    /** Estimates the processor's cycles for eight values. Only doubles can pass between pieces. */
    private double cost(Form form) {
        if (!outputs.stream().allMatch(Piece::isDouble)) {
            return Double.POSITIVE_INFINITY;
        }
        return form == Form.VECTOR || suitsCompiler()
                ? 3 + accesses() + 0.5 * operations()
                : 3 + 4 * accesses() + 3.0 * operations();
    }

    private long operations() {
        return steps.stream().filter(Compute.class::isInstance).count();
    }

    private long accesses() {
        return steps.size() - operations() + inputs.size() + outputs.size();
    }

    private static boolean isDouble(Term term) {
        return term.type().equals("double");
    }
}
