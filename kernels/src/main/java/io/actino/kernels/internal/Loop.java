package io.actino.kernels.internal;

import java.util.List;

/**
 * A marked loop, reduced to single operations with every call written out. Each form of a kernel is printed from this.
 *
 * @param from the code for the lowest value of the counter
 * @param to the code for one more than its highest value
 */
record Loop(String from, String to, boolean descends, List<Step> steps) {
    /** What a name stands for while a loop is read. */
    sealed interface Value permits Term, Index, Fields {}

    /**
     * One number or truth value.
     *
     * @param code a variable if it varies, and otherwise any Java expression
     * @param type its Java type
     * @param varies whether it depends on the counter
     */
    record Term(String code, String type, boolean varies) implements Value {}

    /** The counter plus an offset, whose code is empty or starts with its sign. */
    record Index(String offset) implements Value {}

    /** A record, as the values of its components. */
    record Fields(List<Value> components) implements Value {}

    /** One statement of the body. */
    sealed interface Step permits Load, Compute, Store, Assign, Uniform, Control {}

    record Load(Term result, String array, Index index) implements Step {}

    record Compute(Term result, Operation operation, List<Term> operands) implements Step {}

    record Store(String array, Index index, Term value) implements Step {}

    /** Sets a variable that an inner loop or branch changes. */
    record Assign(Term variable, Term value, boolean declares) implements Step {}

    /** A declaration that does not depend on the counter. */
    record Uniform(String code) implements Step {}

    /** The start or end of an inner loop or branch, or a change to its counter. */
    record Control(String code) implements Step {}
}
