package mipc.ir;

import java.util.List;
import mipc.source.Span;
import mipc.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Statement {
    Span span();

    Indexing domain();

    /** A statement that introduces a name. */
    sealed interface Declaration extends Statement {
        Entity entity();

        @Override
        default Span span() {
            return entity().span();
        }
    }

    /** Which numbers a parameter or variable may take. */
    enum Values {
        REAL,
        INTEGER,
        BINARY,
        SYMBOLIC
    }

    /** A relation that every value of a parameter or set must satisfy. */
    record Restriction(Operator relation, Expr bound) {}

    /** The attribute {@code data S(2,1)}: component k of each tuple of S goes to {@code places[k]}, subscripts first. */
    record Projection(Span span, Entity source, int[] places) {}

    /** A set or parameter. Its {@code formula} is its definition if {@code computed}, and otherwise its default. */
    record Datum(
            Entity entity,
            Indexing domain,
            Values values,
            List<Restriction> restrictions,
            @Nullable Expr formula,
            boolean computed,
            @Nullable Projection projection)
            implements Declaration {}

    /** A variable; a fixed one has one expression as both bounds. */
    record Variable(
            Entity entity,
            Indexing domain,
            Values values,
            @Nullable Expr lower,
            @Nullable Expr upper,
            boolean sparse) implements Declaration {}

    /** A constraint family with two or three sides. */
    record Constraint(Entity entity, Indexing domain, Operator relation, List<Expr> sides) implements Declaration {}

    /** An objective; the first in the model is the one optimised. */
    record Objective(Entity entity, Indexing domain, boolean maximize, Expr body) implements Declaration {}

    /** {@code check}. */
    record Check(Span span, Indexing domain, Expr condition) implements Statement {}

    /** {@code display}. */
    record Display(Span span, Indexing domain, List<Expr> items) implements Statement {}

    /** {@code printf}; the first argument is the format. */
    record Printf(
            Span span,
            Indexing domain,
            List<Expr> arguments,
            @Nullable Expr file,
            boolean append) implements Statement {}

    /** {@code for}. */
    record For(Span span, Indexing domain, List<Statement> body) implements Statement {}

    /** A CSV file that fills a set and parameters. */
    record TableIn(
            Span span,
            Indexing domain,
            List<Expr> driver,
            @Nullable Entity set,
            List<String> keys,
            List<Entity> parameters,
            List<String> fields)
            implements Statement {}

    /** A CSV file to write. */
    record TableOut(Span span, Indexing domain, List<Expr> driver, List<Expr> values, List<String> fields)
            implements Statement {}
}
