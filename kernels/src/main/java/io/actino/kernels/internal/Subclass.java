package io.actino.kernels.internal;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** Writes the subclass of a class of kernels, in which each marked loop is replaced and all else is as it was. */
record Subclass(Source source, ClassTree type) {
    private static final Set<Modifier> NOT_OVERRIDDEN = Set.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);

    /** Returns the marked loops within a tree, in order. */
    static List<ForLoopTree> markedLoops(Tree tree) {
        List<ForLoopTree> loops = new ArrayList<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitForLoop(ForLoopTree loop, Void unused) {
                if (loop.getInitializer().stream()
                        .anyMatch(start -> start instanceof VariableTree counter
                                && counter.getModifiers().toString().contains("@Lane"))) {
                    loops.add(loop);
                }
                return super.visitForLoop(loop, null);
            }
        }.scan(tree, null);
        return loops;
    }

    /** Returns the qualified name of one form. */
    String name(Form form) {
        return source.element(type) + form.suffix;
    }

    /** Returns the source of one form. */
    String text(Form form) {
        Loops newLoops = new Loops(form);
        String name = type.getSimpleName() + form.suffix;
        StringBuilder text = new StringBuilder("// Derived from %s by the build.\n".formatted(type.getSimpleName()))
                .append(source.text(0, source.start(type)).replaceFirst("(?s)/\\*\\*.*", ""))
                .append(Printer.of(form).imports)
                .append("final class %s extends %s {\n".formatted(name, type.getSimpleName()))
                .append(constructor(name));
        for (Tree member : type.getMembers()) {
            Set<Modifier> modifiers = source.element(member) == null
                    ? Set.of()
                    : source.element(member).getModifiers();
            List<ForLoopTree> loops = markedLoops(member);
            if (!loops.isEmpty()
                    && (source.element(member).getKind() != ElementKind.METHOD
                            || modifiers.stream().anyMatch(NOT_OVERRIDDEN::contains))) {
                throw source.refusal(
                        loops.get(0), "a kernel is a method of the outermost class that can be overridden");
            }
            boolean hidden = modifiers.containsAll(Set.of(Modifier.PRIVATE, Modifier.STATIC));
            if (!loops.isEmpty() || (hidden && !(member instanceof ClassTree) && !usesPrivateType(member))) {
                text.append(replace(member, loops, newLoops)).append("\n\n");
            }
        }
        return text.append(newLoops.members()).append("}\n").toString();
    }

    /** Such a member cannot be copied, and serves only where it is written out. */
    private boolean usesPrivateType(Tree member) {
        return type.getMembers().stream()
                .anyMatch(other -> other instanceof ClassTree nested
                        && nested.getModifiers().getFlags().contains(Modifier.PRIVATE)
                        && source.text(member).matches("(?s).*\\b" + nested.getSimpleName() + "\\b.*"));
    }

    private String replace(Tree member, List<ForLoopTree> loops, Loops newLoops) {
        StringBuilder text = new StringBuilder();
        int done = source.start(member);
        for (ForLoopTree loop : loops) {
            if (source.start(loop) < done) {
                throw source.refusal(loop, "marked loops cannot be nested");
            }
            text.append(source.text(done, source.start(loop)))
                    .append(newLoops.statement(Statements.read(source, loop)));
            done = source.end(loop);
        }
        return text + source.text(done, source.end(member));
    }

    private String constructor(String name) {
        List<MethodTree> constructors = type.getMembers().stream()
                .filter(MethodTree.class::isInstance)
                .map(MethodTree.class::cast)
                .filter(method -> method.getReturnType() == null)
                .toList();
        if (constructors.size() != 1 || type.getModifiers().getFlags().contains(Modifier.FINAL)) {
            throw source.refusal(type, "a class of kernels has one constructor, and is not final");
        }
        List<? extends VariableTree> parameters = constructors.get(0).getParameters();
        return "%s(%s) { super(%s); }\n\n"
                .formatted(
                        name,
                        parameters.stream().map(source::text).collect(Collectors.joining(", ")),
                        parameters.stream().map(VariableTree::getName).collect(Collectors.joining(", ")));
    }
}
