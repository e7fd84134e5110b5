package io.actino.kernels.internal;

import java.util.List;
import java.util.stream.Stream;

/**
 * A marked loop, reduced to single operations with every call written out. Each form of a kernel is printed from this.
 *
 * @param from the code for the lowest value of the counter
 * @param to the code for one more than its highest value
 */
record Loop(String from, String to, boolean descends, List<Step> steps) {
    /** Returns whether the body is a straight run of steps, none of which reads what another value of the counter sets. */
    boolean canBeCut() {
        return !descends
                && isStraight()
                && accesses()
                        .filter(Store.class::isInstance)
                        .allMatch(store -> accesses()
                                .allMatch(other -> !other.array().equals(store.array())
                                        || other.index().equals(store.index())));
    }

    /** Returns whether the body has no inner loop or branch. */
    boolean isStraight() {
        return steps.stream().noneMatch(step -> step instanceof Assign || step instanceof Control);
    }

    /** Returns whether any element is at another index than the counter. */
    boolean hasOffsets() {
        return accesses().anyMatch(access -> !access.index().offset().isEmpty());
    }

    private Stream<Access> accesses() {
        return steps.stream().filter(Access.class::isInstance).map(Access.class::cast);
    }

    /** What a name stands for while a loop is read. */
    sealed interface Value permits Term, Index, Fields {}

    /**
     * One number or truth value.
     *
     * @param code a variable if it varies, and otherwise any Java expression
     * @param type its Java type
     * @param varies whether it depends on the counter
     */
    record Term(String code, String type, boolean varies) implements Value {
        /** Returns whether its code names no variable. */
        boolean isConstant() {
            return !code.replaceAll("\\((double|long|int)\\)|\\b\\d[\\w.]*", "").matches("(?s).*[\\w$].*");
        }
    }

    /** The counter plus an offset, whose code is empty or starts with its sign. */
    record Index(String offset) implements Value {}

    /** A record, as the values of its components. */
    record Fields(List<Value> components) implements Value {}

    /** One statement of the body. */
    sealed interface Step permits Access, Compute, Assign, Uniform, Control {
        /** Returns what a step of a straight run reads. */
        default List<Term> operands() {
            return List.of();
        }
    }

    sealed interface Access extends Step permits Load, Store {
        String array();

        Index index();
    }

    record Load(Term result, String array, Index index) implements Access {}

    record Store(String array, Index index, Term value) implements Access {
        @Override
        public List<Term> operands() {
            return List.of(value);
        }
    }

    record Compute(Term result, Operation operation, List<Term> operands) implements Step {}

    /** Sets a variable that an inner loop or branch changes. */
    record Assign(Term variable, Term value, boolean declares) implements Step {}

    /** A declaration that does not depend on the counter. */
    record Uniform(String code) implements Step {}

    /** The start or end of an inner loop or branch, or a change to its counter. */
    record Control(String code) implements Step {}
}
