package io.actino.kernels.internal;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** One source file, with what the compiler knows of its names and types. */
record Source(Trees trees, CompilationUnitTree unit) {
    /** A method with the file that declares it. */
    record Method(Source source, MethodTree tree) {}

    Element element(Tree tree) {
        return trees.getElement(new TreePath(new TreePath(unit), tree));
    }

    TypeMirror type(Tree tree) {
        return trees.getTypeMirror(new TreePath(new TreePath(unit), tree));
    }

    /** Finds a method's declaration, if it is in one of the files that were read. */
    Optional<Method> declaration(Element method) {
        TreePath path = trees.getPath(method);
        return path != null && path.getLeaf() instanceof MethodTree tree && tree.getBody() != null
                ? Optional.of(new Method(new Source(trees, path.getCompilationUnit()), tree))
                : Optional.empty();
    }

    int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    String text(int start, int end) {
        try {
            return unit.getSourceFile()
                    .getCharContent(true)
                    .subSequence(start, end)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(Tree tree) {
        return text(start(tree), end(tree));
    }

    /** Returns the error for something that a kernel may not hold. */
    IllegalArgumentException refusal(Tree tree, String reason) {
        return new IllegalArgumentException("%s:%d: %s: %s"
                .formatted(
                        unit.getSourceFile().getName(),
                        unit.getLineMap().getLineNumber(start(tree)),
                        reason,
                        text(tree).lines().findFirst().orElse("")));
    }
}
