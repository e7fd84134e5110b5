package io.actino.kernels.internal;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import io.actino.kernels.internal.Loop.Compute;
import io.actino.kernels.internal.Loop.Fields;
import io.actino.kernels.internal.Loop.Index;
import io.actino.kernels.internal.Loop.Load;
import io.actino.kernels.internal.Loop.Term;
import io.actino.kernels.internal.Loop.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads expressions. What depends on the counter becomes steps, and the rest stays Java. */
final class Expressions {
    static final String ONLY_DOUBLES = "only doubles may depend on the counter, which itself may only index them";

    private static final Set<String> LANE_TYPES = Set.of("double", "long", "boolean");

    private final Statements scope;

    Expressions(Statements scope) {
        this.scope = scope;
    }

    /** Converts a value as Java does on assignment. Only a uniform one can be of another type. */
    static Value as(String type, Value value) {
        return value instanceof Term term && !term.type().equals(type) && !term.varies()
                ? new Term("((" + type + ") " + term.code() + ")", type, false)
                : value;
    }

    /** Returns the code of an expression that must not depend on the counter. */
    String uniform(ExpressionTree tree) {
        if (value(tree) instanceof Term term && !term.varies()) {
            return term.code();
        }
        throw scope.source.refusal(tree, "this must not depend on the counter; choose between values with ? :");
    }

    Value value(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree inner) {
            return value(inner.getExpression());
        } else if (tree instanceof LiteralTree) {
            return java(tree, "(" + scope.source.text(tree) + ")");
        } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            return variable(tree);
        } else if (tree instanceof ArrayAccessTree element) {
            return element(element);
        } else if (tree instanceof BinaryTree binary) {
            return operator(tree, tree.getKind().name(), binary.getLeftOperand(), binary.getRightOperand());
        } else if (tree instanceof UnaryTree unary) {
            return operator(tree, tree.getKind().name(), unary.getExpression());
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return operator(
                    tree,
                    tree.getKind().name(),
                    choice.getCondition(),
                    choice.getTrueExpression(),
                    choice.getFalseExpression());
        } else if (tree instanceof TypeCastTree cast) {
            return java(tree, "((" + typeOf(tree) + ") " + uniform(cast.getExpression()) + ")");
        } else if (tree instanceof MethodInvocationTree call) {
            return call(call);
        } else if (tree instanceof NewClassTree creation) {
            return record(creation);
        }
        throw scope.source.refusal(tree, "a kernel cannot hold this expression");
    }

    /** Applies an operator, given by the compiler's name for it. */
    Value operator(ExpressionTree tree, String kind, ExpressionTree... operands) {
        List<Value> values = Arrays.stream(operands).map(this::value).toList();
        Optional<Operation> operation = Operation.ofOperator(kind);
        if (operation.isEmpty()
                && tree instanceof BinaryTree binary
                && values.stream().allMatch(Expressions::isUniform)) {
            Source source = scope.source;
            int afterLeft = source.end(binary.getLeftOperand());
            int beforeRight = source.start(binary.getRightOperand());
            String symbol = source.text(afterLeft, beforeRight);
            return java(tree, "(" + code(values.get(0)) + symbol + code(values.get(1)) + ")");
        }
        boolean adds = kind.equals("PLUS");
        if ((adds || kind.equals("MINUS")) && values.get(0) instanceof Index index && isUniform(values.get(1))) {
            return new Index(index.offset() + (adds ? " + " : " - ") + code(values.get(1)));
        } else if (adds && values.get(1) instanceof Index index && isUniform(values.get(0))) {
            return new Index(index.offset() + " + " + code(values.get(0)));
        }
        return apply(
                tree, operation.orElseThrow(() -> scope.source.refusal(tree, "vectors lack this operator")), values);
    }

    private Value apply(ExpressionTree tree, Operation operation, List<Value> values) {
        if (values.stream().allMatch(Expressions::isUniform)) {
            return java(
                    tree,
                    "("
                            + operation.scalar.formatted(
                                    values.stream().map(Expressions::code).toArray()) + ")");
        }
        if (!LANE_TYPES.contains(typeOf(tree)) || !values.stream().allMatch(Term.class::isInstance)) {
            throw scope.source.refusal(tree, ONLY_DOUBLES);
        }
        boolean ofLongs =
                (typeOf(tree).equals("long") && operation != Operation.TO_BITS) || operation == Operation.FROM_BITS;
        List<Term> operands = new ArrayList<>();
        for (Value value : values) {
            Term term = (Term) value;
            boolean asItIs = term.type().equals("boolean") || (operation.isShift() && !operands.isEmpty());
            operands.add(asItIs ? term : (Term) as(ofLongs ? "long" : "double", term));
        }
        Term result = scope.fresh(typeOf(tree), true);
        scope.steps.add(new Compute(result, operation, operands));
        return result;
    }

    private Value variable(ExpressionTree tree) {
        Element variable = scope.source.element(tree);
        Value local = scope.locals.get(variable);
        if (local != null) {
            return scope.valueOf(variable, local);
        } else if (variable instanceof VariableElement field && field.getConstantValue() instanceof Number constant) {
            return java(tree, "(" + literal(constant) + ")");
        } else if (variable.getSimpleName().contentEquals("this")) {
            return receiver(tree);
        }
        return variable.getKind().isField() ? member(tree, tree, variable, "") : java(tree, tree.toString());
    }

    private static String literal(Number constant) {
        if (constant instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "0.0 / 0" : Math.signum(number) + " / 0";
        }
        return constant + (constant instanceof Long ? "L" : constant instanceof Float ? "f" : "");
    }

    /** Returns the object whose member a name is. */
    private Value receiver(ExpressionTree name) {
        if (name instanceof MemberSelectTree select) {
            return value(select.getExpression());
        }
        return scope.self.equals(Statements.NOTHING) ? new Term("this", "Object", false) : scope.self;
    }

    /** Reads a field, or calls a method whose source is not at hand. */
    private Value member(ExpressionTree tree, ExpressionTree name, Element member, String arguments) {
        TypeElement owner = ownerOf(member);
        if (member.getModifiers().contains(Modifier.STATIC)) {
            // The derived class has a copy of each private static member.
            String prefix = member.getModifiers().contains(Modifier.PRIVATE) ? "" : owner + ".";
            return java(tree, prefix + member.getSimpleName() + arguments);
        }
        Value object = receiver(name);
        if (object instanceof Fields record) {
            for (int i = 0; i < record.components().size(); i++) {
                if (owner.getRecordComponents().get(i).getSimpleName().equals(member.getSimpleName())) {
                    return record.components().get(i);
                }
            }
            throw scope.source.refusal(tree, "mark this method's class with @Formulas");
        }
        return java(tree, code(object) + "." + member.getSimpleName() + arguments);
    }

    private Value element(ArrayAccessTree element) {
        String array = uniform(element.getExpression());
        Value position = value(element.getIndex());
        if (position instanceof Index index && typeOf(element).equals("double")) {
            Term result = scope.fresh("double", true);
            scope.steps.add(new Load(result, array, index));
            return result;
        } else if (!isUniform(position)) {
            throw scope.source.refusal(element, "the counter may only index a double[], with an offset at most");
        }
        return java(element, array + "[" + code(position) + "]");
    }

    private Value call(MethodInvocationTree call) {
        ExpressionTree name = call.getMethodSelect();
        Element method = scope.source.element(name);
        List<Value> arguments = call.getArguments().stream().map(this::value).toList();
        Optional<Operation> operation = Operation.ofMethod(ownerOf(method) + "." + method.getSimpleName());
        if (operation.isPresent()) {
            return apply(call, operation.get(), arguments);
        }
        Optional<Source.Method> declaration = scope.source.declaration(method);
        if (declaration.isPresent()) {
            boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
            return scope.call(declaration.get(), isStatic ? Statements.NOTHING : receiver(name), arguments);
        } else if (!arguments.stream().allMatch(Expressions::isUniform)) {
            throw scope.source.refusal(call, "expected a method of KernelMath, or of a class marked @Formulas");
        }
        return member(
                call,
                name,
                method,
                arguments.stream().map(Expressions::code).collect(Collectors.joining(", ", "(", ")")));
    }

    private Value record(NewClassTree creation) {
        ExecutableElement constructor = (ExecutableElement) scope.source.element(creation);
        if (ownerOf(constructor).getKind() != ElementKind.RECORD
                || scope.source
                        .declaration(constructor)
                        .filter(found -> found.source().end(found.tree()) < 0)
                        .isEmpty()) {
            throw scope.source.refusal(creation, "expected a record with no constructor, here or marked @Formulas");
        }
        List<Value> components = new ArrayList<>();
        for (ExpressionTree argument : creation.getArguments()) {
            components.add(scope.settle(constructor.getParameters().get(components.size()), value(argument)));
        }
        return new Fields(components);
    }

    private Term java(ExpressionTree tree, String code) {
        return new Term(code, typeOf(tree), false);
    }

    private String typeOf(ExpressionTree tree) {
        return scope.source.type(tree).toString();
    }

    private static TypeElement ownerOf(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    private static boolean isUniform(Value value) {
        return value instanceof Term term && !term.varies();
    }

    private static String code(Value value) {
        return ((Term) value).code();
    }
}
