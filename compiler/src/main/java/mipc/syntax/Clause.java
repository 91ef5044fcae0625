package mipc.syntax;

import java.util.List;
import mipc.source.Span;
import org.jspecify.annotations.Nullable;

/** A statement as written. */
public sealed interface Clause {
    Span span();

    /** What stands first in a declaration. */
    record Head(Span name, String alias, Tree.@Nullable Braces domain) {}

    /** A keyword or relation in a declaration, with the expression that follows it. */
    record Attribute(Span span, String word, @Nullable Tree value) {}

    /** {@code set}, {@code param} or {@code var}. */
    record Declaration(Span span, String keyword, Head head, List<Attribute> attributes) implements Clause {}

    /** Two or three sides under one relation. */
    record Constraint(Span span, Head head, Operator relation, List<Tree> sides) implements Clause {}

    /** "minimize" or "maximize". */
    record Objective(Span span, Head head, boolean maximize, Tree body) implements Clause {}

    /** {@code solve}. */
    record Solve(Span span) implements Clause {}

    /** {@code check}. */
    record Check(Span span, Tree.@Nullable Braces domain, Tree condition) implements Clause {}

    /** {@code display}. */
    record Display(Span span, Tree.@Nullable Braces domain, List<Tree> items) implements Clause {}

    /** {@code printf}; the first argument is the format. */
    record Printf(
            Span span,
            Tree.@Nullable Braces domain,
            List<Tree> arguments,
            @Nullable Tree file,
            boolean append) implements Clause {}

    /** {@code for}. */
    record For(Span span, Tree.Braces domain, List<Clause> body) implements Clause {}

    /** A table's field and what it feeds or is fed by. */
    record Field(Tree value, String name) {}

    /** {@code table ... IN}. */
    record TableIn(Span span, List<Tree> driver, @Nullable Span set, List<String> keys, List<Field> fields)
            implements Clause {}

    /** {@code table ... OUT}. */
    record TableOut(Span span, Tree.@Nullable Braces domain, List<Tree> driver, List<Field> fields) implements Clause {}

    /** {@code include}. */
    record Include(Span span, String file) implements Clause {}

    /** A declaration with a syntax error, kept so that uses of its name raise no further errors. */
    record Broken(Span span) implements Clause {}
}
