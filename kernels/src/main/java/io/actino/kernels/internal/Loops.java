package io.actino.kernels.internal;

import io.actino.kernels.internal.Loop.Compute;
import io.actino.kernels.internal.Loop.Index;
import io.actino.kernels.internal.Loop.Load;
import io.actino.kernels.internal.Loop.Step;
import io.actino.kernels.internal.Loop.Store;
import io.actino.kernels.internal.Loop.Term;
import io.actino.kernels.internal.Loop.Uniform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes the loops of one derived class. A long one goes through its range in strips, and through its {@link Piece}s
 * for each strip. Values pass between pieces in the slots of a scratch array, which stays in the nearest cache.
 */
final class Loops {
    /** The least range for which plain pieces repay their calls. */
    private static final int SHORT_RANGE = 24;

    /** Java does not compile a method much larger than this many steps. */
    private static final int LARGEST_METHOD = 250;

    /** With the array's header these values fill a cache line. */
    private static final int LEAD = 6;

    private final Form form;
    private final int strip;
    private final List<String> methods = new ArrayList<>();
    private int slotCount;

    Loops(Form form) {
        this.form = form;
        strip = form == Form.VECTOR ? 256 : 512;
    }

    /** Returns the statement that takes a loop's place. */
    String statement(Loop loop) {
        List<Step> steps =
                loop.steps().stream().filter(step -> !(step instanceof Uniform)).toList();
        List<Piece> pieces = loop.canBeCut() ? Piece.cut(steps, form) : List.of();
        String uniforms = Printer.SCALAR.print(
                loop.steps().stream().filter(Uniform.class::isInstance).toList());
        if (pieces.isEmpty() || (pieces.size() == 1 && !(isCopied(pieces.get(0)) && loop.hasOffsets()))) {
            // The compiler would repeat any read of a double, for fear that the loop had changed it.
            return uniforms.isEmpty() || !loop.isStraight()
                    ? Printer.of(form).loop(loop)
                    : "if (%s < %s) {\n%s%s}"
                            .formatted(
                                    loop.from(),
                                    loop.to(),
                                    uniforms,
                                    Printer.of(form).loop(new Loop(loop.from(), loop.to(), loop.descends(), steps)));
        }
        String inStrips = """
                if (%s < %s) {
                %s    var $s = $scratch();
                    for (int $at = %1$s, $end = %2$s; $at < $end; $at += %4$d) {
                        int $n = Math.min(%4$d, $end - $at);
                %5$s    }
                }""".formatted(loop.from(), loop.to(), uniforms, strip, calls(pieces));
        return form == Form.PLAIN && steps.size() < LARGEST_METHOD
                ? "if (%s - %s < %d) %s else %s"
                        .formatted(loop.to(), loop.from(), SHORT_RANGE, Printer.SCALAR.loop(loop), inStrips)
                : inStrips;
    }

    /** Returns the members that the statements so far need. */
    String members() {
        String type = form == Form.VECTOR ? "double[]" : "double[][]";
        String size = form == Form.VECTOR ? "" + start(slotCount) : slotCount + "][" + (strip + LEAD);
        return Printer.of(form).fields
                + String.join("", methods)
                + (methods.isEmpty() ? "" : """
                private static final ThreadLocal<%s> $SCRATCH = ThreadLocal.withInitial(() -> new double[%s]);

                private static %1$s $scratch() {
                    return $SCRATCH.get();
                }

                private static double[] $fromZero(double[] row, int start, double[] spare, int n) {
                    if (start == 0) return row;
                    System.arraycopy(row, start, spare, 0, n);
                    return spare;
                }
                """.formatted(type, size));
    }

    /** Returns whether a piece needs all its arrays at one index, and so copies of those whose strip does not start at 0. */
    private boolean isCopied(Piece piece) {
        return form == Form.PLAIN && piece.suitsCompiler();
    }

    /** Slots are a cache line further apart than their length, so that they do not compete for the same sets. */
    private int start(int slot) {
        return LEAD + slot * (strip + 8);
    }

    private String calls(List<Piece> pieces) {
        Map<Term, Integer> slots = new HashMap<>();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            calls.append(new Call(slots).of(pieces.get(i)));
            List<Piece> later = pieces.subList(i + 1, pieces.size());
            slots.keySet()
                    .removeIf(term ->
                            later.stream().noneMatch(piece -> piece.inputs().contains(term)));
        }
        return calls.toString();
    }

    /** Makes a method of one piece, and the statements that call it. */
    private final class Call {
        private final Map<Term, Integer> slots;
        private final Map<Term, Term> parameters = new LinkedHashMap<>();
        private final List<Step> body = new ArrayList<>();
        private final StringBuilder after = new StringBuilder();

        Call(Map<Term, Integer> slots) {
            this.slots = slots;
        }

        String of(Piece piece) {
            piece.inputs().forEach(input -> body.add(new Load(input, scratchOf(input), inScratch(input))));
            piece.steps().forEach(step -> add(step, isCopied(piece)));
            for (Term output : piece.outputs()) {
                body.add(new Store(scratchOf(output), inScratch(output), output));
            }
            String name = "$piece" + methods.size();
            methods.add("private static void %s(int $n%s) %s\n\n"
                    .formatted(
                            name,
                            parameters.values().stream()
                                    .map(term -> ", " + term.type() + " " + term.code())
                                    .collect(Collectors.joining()),
                            Printer.of(form).loop(new Loop("0", "$n", false, body))));
            String arguments =
                    parameters.keySet().stream().map(term -> ", " + term.code()).collect(Collectors.joining());
            return "        %s($n%s);\n%s".formatted(name, arguments, after);
        }

        private void add(Step step, boolean copied) {
            if (step instanceof Compute compute) {
                body.add(new Compute(
                        compute.result(),
                        compute.operation(),
                        compute.operands().stream().map(this::pass).toList()));
            } else if (step instanceof Load load && copied) {
                String row = "$fromZero(%s, $at%s, %s, $n)"
                        .formatted(load.array(), load.index().offset(), spare());
                body.add(new Load(load.result(), pass(row), new Index("")));
            } else if (step instanceof Load load) {
                body.add(new Load(load.result(), pass(load.array()), pass(load.index())));
            } else if (step instanceof Store store && copied) {
                String start = "$at" + store.index().offset();
                String spare = spare();
                String row = "(%s == 0 ? %s : %s)".formatted(start, store.array(), spare);
                body.add(new Store(pass(row), new Index(""), pass(store.value())));
                after.append("        if (%s != 0) System.arraycopy(%s, 0, %s, %1$s, $n);\n"
                        .formatted(start, spare, store.array()));
            } else if (step instanceof Store store) {
                body.add(new Store(pass(store.array()), pass(store.index()), pass(store.value())));
            }
        }

        private Term pass(Term term) {
            return term.varies() || term.isConstant()
                    ? term
                    : parameters.computeIfAbsent(
                            term, unused -> new Term("$p" + parameters.size(), term.type(), false));
        }

        private String pass(String array) {
            return pass(new Term(array, "double[]", false)).code();
        }

        private Index pass(Index index) {
            return new Index(
                    " + " + pass(new Term("$at" + index.offset(), "int", false)).code());
        }

        private String scratchOf(Term value) {
            return pass(form == Form.VECTOR ? "$s" : "$s[" + slot(value) + "]");
        }

        private Index inScratch(Term value) {
            return new Index(form == Form.VECTOR ? " + " + start(slot(value)) : "");
        }

        /** Returns a slot of the plain form that is free again after this piece. */
        private String spare() {
            return "$s[" + slot(new Term("$spare" + body.size(), "double", true)) + "]";
        }

        /** Returns the number of a value's slot, taking the first free one if it has none. */
        private int slot(Term value) {
            int free = 0;
            while (slots.containsValue(free)) {
                free++;
            }
            slots.putIfAbsent(value, free);
            int slot = slots.getOrDefault(value, free);
            slotCount = Math.max(slotCount, slot + 1);
            return slot;
        }
    }
}
