package io.actino.kernels.internal;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.actino.kernels.internal.Loop.Assign;
import io.actino.kernels.internal.Loop.Control;
import io.actino.kernels.internal.Loop.Fields;
import io.actino.kernels.internal.Loop.Index;
import io.actino.kernels.internal.Loop.Step;
import io.actino.kernels.internal.Loop.Store;
import io.actino.kernels.internal.Loop.Term;
import io.actino.kernels.internal.Loop.Uniform;
import io.actino.kernels.internal.Loop.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/** Reads the statements of a marked loop, or of one call from it, into the loop's steps. */
final class Statements {
    /** The value of a call that returns nothing, and the receiver of a call that has none. */
    static final Value NOTHING = new Fields(List.of());

    final Source source;
    final List<Step> steps;
    final Value self;
    final Map<Element, Value> locals = new HashMap<>();

    /** The locals that are variables in the derived code too. Any other is just a name for its latest value. */
    private final Set<Element> mutable = new HashSet<>();

    private final Expressions expressions = new Expressions(this);

    private Statements(Source source, List<Step> steps, Value self) {
        this.source = source;
        this.steps = steps;
        this.self = self;
    }

    /** Reads a loop whose counter is marked. */
    static Loop read(Source source, ForLoopTree loop) {
        VariableTree counter = (VariableTree) loop.getInitializer().get(0);
        String shape =
                (loop.getCondition() instanceof BinaryTree test ? test.getLeftOperand() + " " + test.getKind() : "")
                        + " " + loop.getUpdate().toString().trim();
        boolean descends = shape.equals("%1$s GREATER_THAN_EQUAL %1$s--;".formatted(counter.getName()));
        if (loop.getInitializer().size() > 1
                || !(descends || shape.equals("%1$s LESS_THAN %1$s++;".formatted(counter.getName())))) {
            throw source.refusal(loop, "expected (i = from; i < to; i++) or (i = last; i >= first; i--)");
        }
        Statements body = new Statements(source, new ArrayList<>(), NOTHING);
        body.locals.put(source.element(counter), new Index(""));
        body.read(loop.getStatement());
        String start = "(" + source.text(counter.getInitializer()) + ")";
        String limit = "(" + source.text(((BinaryTree) loop.getCondition()).getRightOperand()) + ")";
        return descends ? new Loop(limit, start + " + 1", true, body.steps) : new Loop(start, limit, false, body.steps);
    }

    /** Writes out a call, and returns its value. */
    Value call(Source.Method method, Value receiver, List<Value> arguments) {
        Statements callee = new Statements(method.source(), steps, receiver);
        for (int i = 0; i < arguments.size(); i++) {
            callee.declare(method.tree().getParameters().get(i), arguments.get(i));
        }
        for (StatementTree statement : method.tree().getBody().getStatements()) {
            if (statement instanceof ReturnTree result && result.getExpression() != null) {
                return Expressions.as(
                        method.source().type(method.tree().getReturnType()).toString(),
                        callee.expressions.value(result.getExpression()));
            }
            callee.read(statement);
        }
        return NOTHING;
    }

    /** Returns a variable that the next step is to declare. */
    Term fresh(String type, boolean varies) {
        return new Term("$" + steps.size(), type, varies);
    }

    private void read(StatementTree statement) {
        if (statement instanceof BlockTree block) {
            block.getStatements().forEach(this::read);
        } else if (statement instanceof VariableTree variable && variable.getInitializer() != null) {
            declare(variable, expressions.value(variable.getInitializer()));
        } else if (statement instanceof ExpressionStatementTree line) {
            execute(line.getExpression());
        } else if (statement instanceof IfTree branch) {
            makeMutable(branch);
            steps.add(new Control("if (" + expressions.uniform(branch.getCondition()) + ") {"));
            read(branch.getThenStatement());
            if (branch.getElseStatement() != null) {
                steps.add(new Control("} else {"));
                read(branch.getElseStatement());
            }
            steps.add(new Control("}"));
        } else if (statement instanceof ForLoopTree loop && loop.getCondition() != null) {
            loop.getInitializer().forEach(this::read);
            makeMutable(loop);
            steps.add(new Control("while (true) {"));
            steps.add(new Control("if (!" + expressions.uniform(loop.getCondition()) + ") break;"));
            read(loop.getStatement());
            loop.getUpdate().forEach(this::read);
            steps.add(new Control("}"));
        } else {
            throw source.refusal(statement, "a kernel cannot hold this statement");
        }
    }

    private void declare(VariableTree variable, Value value) {
        locals.put(source.element(variable), settle(source.element(variable), value));
    }

    /** Computes a uniform expression now, because what it reads may change. */
    Value settle(Element variable, Value value) {
        if (value instanceof Index index && !index.offset().isEmpty()) {
            return new Index(" + " + keep("int", "0" + index.offset()).code());
        }
        String type = variable.asType().toString();
        return value instanceof Term term && !term.varies() && !term.isConstant()
                ? keep(type, term.code())
                : Expressions.as(type, value);
    }

    private Term keep(String type, String code) {
        Term kept = fresh(type, false);
        steps.add(new Uniform("%s %s = %s;".formatted(type, kept.code(), code)));
        return kept;
    }

    private void execute(ExpressionTree tree) {
        if (tree instanceof AssignmentTree assignment) {
            assign(assignment.getVariable(), expressions.value(assignment.getExpression()));
        } else if (tree instanceof CompoundAssignmentTree update) {
            String operator = update.getKind().name().replace("_ASSIGNMENT", "");
            assign(
                    update.getVariable(),
                    expressions.operator(update, operator, update.getVariable(), update.getExpression()));
        } else if (tree instanceof UnaryTree count) {
            String change = count.getKind().name().endsWith("INCREMENT") ? " + 1" : " - 1";
            assign(count.getExpression(), new Term(expressions.uniform(count.getExpression()) + change, "int", false));
        } else if (!(tree instanceof MethodInvocationTree) || expressions.value(tree) instanceof Term) {
            throw source.refusal(tree, "this would have no effect in the derived code");
        }
    }

    private void assign(ExpressionTree target, Value value) {
        if (target instanceof ArrayAccessTree element && expressions.value(element.getIndex()) instanceof Index index) {
            if (!(Expressions.as("double", value) instanceof Term term)) {
                throw source.refusal(target, Expressions.ONLY_DOUBLES);
            }
            steps.add(new Store(expressions.uniform(element.getExpression()), index, term));
            return;
        }
        Element local = source.element(target);
        if (!locals.containsKey(local)) {
            throw source.refusal(target, "a kernel may set only its own locals, and elements at the counter");
        } else if (!mutable.contains(local)) {
            locals.put(local, settle(local, value));
        } else if (locals.get(local) instanceof Term variable
                && Expressions.as(variable.type(), value) instanceof Term term
                && (variable.varies() || !term.varies())) {
            steps.add(
                    variable.varies()
                            ? new Assign(variable, term, false)
                            : new Control(variable.code() + " = " + term.code() + ";"));
        } else {
            throw source.refusal(target, "an inner loop or branch may change only numbers");
        }
    }

    /** Gives a variable of its own to each local that an inner loop or branch sets. */
    private void makeMutable(StatementTree control) {
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (tree instanceof AssignmentTree assignment) {
                    makeMutable(source.element(assignment.getVariable()));
                } else if (tree instanceof CompoundAssignmentTree update) {
                    makeMutable(source.element(update.getVariable()));
                } else if (tree instanceof UnaryTree count
                        && count.getKind().name().endsWith("CREMENT")) {
                    makeMutable(source.element(count.getExpression()));
                }
                return super.scan(tree, null);
            }
        }.scan(control, null);
    }

    private void makeMutable(Element local) {
        if (locals.containsKey(local) && mutable.add(local) && locals.get(local) instanceof Term value) {
            locals.put(
                    local,
                    value.varies() || value.type().equals("double") ? copy(value) : keep(value.type(), value.code()));
        }
    }

    /** Returns a local's present value. That of a variable is copied, so that it outlasts the next change. */
    Value valueOf(Element local, Value value) {
        return mutable.contains(local) && value instanceof Term term && term.varies() ? copy(term) : value;
    }

    private Term copy(Term value) {
        Term variable = fresh(value.type(), true);
        steps.add(new Assign(variable, value, true));
        return variable;
    }
}
