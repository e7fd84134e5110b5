package io.actino.kernels.internal;

import java.util.Arrays;
import java.util.Optional;

/** The operations that give the same bits on one number and on a vector, with the code for each. */
enum Operation {
    PLUS("%s + %s", "%s.lanewise(VectorOperators.ADD, %s)"),
    MINUS("%s - %s", "%s.lanewise(VectorOperators.SUB, %s)"),
    MULTIPLY("%s * %s", "%s.lanewise(VectorOperators.MUL, %s)"),
    DIVIDE("%s / %s", "%s.lanewise(VectorOperators.DIV, %s)"),
    UNARY_MINUS("-%s", "%s.lanewise(VectorOperators.NEG)"),
    SQRT("Math.sqrt(%s)", "%s.lanewise(VectorOperators.SQRT)"),
    ABS("Math.abs(%s)", "%s.lanewise(VectorOperators.ABS)"),
    MIN("Math.min(%s, %s)", "%s.lanewise(VectorOperators.MIN, %s)"),
    MAX("Math.max(%s, %s)", "%s.lanewise(VectorOperators.MAX, %s)"),
    LESS_THAN("%s < %s", "%s.compare(VectorOperators.LT, %s)"),
    LESS_THAN_EQUAL("%s <= %s", "%s.compare(VectorOperators.LE, %s)"),
    GREATER_THAN("%s > %s", "%s.compare(VectorOperators.GT, %s)"),
    GREATER_THAN_EQUAL("%s >= %s", "%s.compare(VectorOperators.GE, %s)"),
    EQUAL_TO("%s == %s", "%s.compare(VectorOperators.EQ, %s)"),
    CONDITIONAL_AND("%s && %s", "%s.and(%s)"),
    CONDITIONAL_OR("%s || %s", "%s.or(%s)"),
    LOGICAL_COMPLEMENT("!%s", "%s.not()"),
    CONDITIONAL_EXPRESSION("%s ? %s : %s", "%3$s.blend(%2$s, %1$s)"),
    LEFT_SHIFT("%s << %s", "%s.lanewise(VectorOperators.LSHL, %s)"),
    UNSIGNED_RIGHT_SHIFT("%s >>> %s", "%s.lanewise(VectorOperators.LSHR, %s)"),
    TO_BITS("Double.doubleToRawLongBits(%s)", "%s.reinterpretAsLongs()"),
    FROM_BITS("Double.longBitsToDouble(%s)", "%s.reinterpretAsDoubles()");

    final String scalar;
    final String vector;

    Operation(String scalar, String vector) {
        this.scalar = scalar;
        this.vector = vector;
    }

    /** Finds an operator by the compiler's name for it. */
    static Optional<Operation> ofOperator(String kind) {
        return Arrays.stream(values()).filter(each -> each.name().equals(kind)).findAny();
    }

    /** Finds a method, such as {@code java.lang.Math.sqrt}. */
    static Optional<Operation> ofMethod(String name) {
        return Arrays.stream(values())
                .filter(each -> ("java.lang." + each.scalar).startsWith(name + "("))
                .findAny();
    }

    boolean isShift() {
        return this == LEFT_SHIFT || this == UNSIGNED_RIGHT_SHIFT;
    }
}
