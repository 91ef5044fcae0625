package mipc.syntax;

import java.util.List;
import mipc.source.Span;
import org.jspecify.annotations.Nullable;

/** An expression as written. */
public sealed interface Tree {
    Span span();

    /** A number. */
    record Numeral(Span span, double value) implements Tree {}

    /** A string. */
    record Text(Span span, String value) implements Tree {}

    /** A name with any subscripts and suffix. */
    record Name(
            Span span,
            String name,
            List<Tree> subscripts,
            @Nullable Span suffix) implements Tree {}

    /** A function and its arguments. */
    record Call(Span span, String name, List<Tree> arguments) implements Tree {}

    /** A prefix or infix operator; {@code at} is the operator's own place. */
    record Operation(Span span, Span at, Operator operator, List<Tree> operands) implements Tree {}

    /** Terms joined by + and -, kept flat because written-out sums are long. */
    record Sum(Span span, List<Tree> terms, List<Boolean> subtracted) implements Tree {}

    /** Two or more expressions in round brackets. */
    record Tuple(Span span, List<Tree> components) implements Tree {}

    /** A literal set or an indexing expression; only the names in it tell which. */
    record Braces(Span span, List<Tree> items, @Nullable Tree condition) implements Tree {}

    /** {@code if ... then ... else ...}. */
    record Conditional(
            Span span, Tree condition, Tree then, @Nullable Tree otherwise) implements Tree {}

    /** {@code sum}, {@code setof}, {@code forall} and their like. */
    record Iterated(Span span, Operator operator, Braces indexing, Tree body) implements Tree {}
}
