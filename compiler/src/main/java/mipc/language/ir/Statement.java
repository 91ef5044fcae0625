package mipc.language.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mipc.base.source.Span;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Statement {
    Span span();

    Indexing domain();

    /** The statements directly inside it. */
    default List<Statement> inner() {
        if (this instanceof If choice) {
            return Stream.concat(choice.then.stream(), choice.otherwise.stream())
                    .toList();
        }
        return this instanceof For loop ? loop.body : this instanceof Repeat loop ? loop.body : List.of();
    }

    /** A statement that introduces a name. */
    sealed interface Declaration extends Statement {
        Entity entity();

        @Override
        default Span span() {
            return entity().span();
        }

        /** Whether any of its expressions refers to an entity that passes a test. */
        default boolean mentions(Predicate<Entity> test) {
            List<@Nullable Expr> parts = new ArrayList<>(domain().parts());
            if (this instanceof Datum datum) {
                if (datum.projection != null && test.test(datum.projection.source)) {
                    return true;
                }
                datum.restrictions.forEach(restriction -> parts.add(restriction.bound));
                Collections.addAll(parts, datum.formula, datum.ordering.by);
            } else if (this instanceof Variable variable) {
                Collections.addAll(parts, variable.lower, variable.upper, variable.allowed);
            } else {
                parts.addAll(
                        this instanceof Constraint constraint ? constraint.sides : List.of(((Objective) this).body));
            }
            return parts.stream()
                    .anyMatch(part -> part != null
                            && Expressions.any(
                                    part, inner -> inner instanceof Expr.Reference used && test.test(used.entity())));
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

    /** Whether a set is declared {@code ordered}, and how. If it is {@code sorted}, that is {@code by} another set, or else by value. */
    record Ordering(
            boolean ordered,
            boolean circular,
            boolean sorted,
            @Nullable Expr by,
            boolean reversed) {
        public static final Ordering AS_GIVEN = new Ordering(false, false, false, null, false);
    }

    /** A set or parameter. Its {@code formula} is its definition if {@code computed}, and otherwise its default. */
    record Datum(
            Entity entity,
            Indexing domain,
            Values values,
            List<Restriction> restrictions,
            @Nullable Expr formula,
            boolean computed,
            @Nullable Projection projection,
            Ordering ordering)
            implements Declaration {
        /** Whether a restriction with {@code =} is also the formula: AMPL's definition, and MathProg's check of any data. */
        @SuppressWarnings("ReferenceEquality") // The one expression stands in both places.
        public boolean isEquated() {
            for (Restriction restriction : restrictions) {
                if (restriction.bound() == formula) {
                    return true;
                }
            }
            return false;
        }
    }

    /** A variable; a fixed one has one expression as both bounds. {@code allowed} is the set after {@code in}. */
    record Variable(
            Entity entity,
            Indexing domain,
            Values values,
            @Nullable Expr lower,
            @Nullable Expr upper,
            boolean sparse,
            @Nullable Expr allowed,
            boolean hasInitialValue)
            implements Declaration {}

    /**
     * A constraint family with two or three sides, or with one that is a condition.
     *
     * @param defines whether it gives the variable on its left the value of the formula on its right
     */
    record Constraint(Entity entity, Indexing domain, Operator relation, List<Expr> sides, boolean defines)
            implements Declaration {
        public boolean isLogical() {
            return sides.size() == 1;
        }
    }

    /** An objective; the first in the model is the one optimised. */
    record Objective(Entity entity, Indexing domain, boolean maximize, Expr body) implements Declaration {}

    /** {@code check}. */
    record Check(Span span, Indexing domain, Expr condition) implements Statement {}

    /** The file that a statement writes to. */
    record Target(Expr file, boolean append) {}

    /** A statement that writes text. */
    sealed interface Output extends Statement {
        @Nullable
        Target target();
    }

    /** {@code display}. */
    record Display(
            Span span,
            Indexing domain,
            List<Expr> items,
            @Nullable Target target) implements Output {}

    /** {@code printf}; the first argument is the format. */
    record Printf(
            Span span,
            Indexing domain,
            List<Expr> arguments,
            @Nullable Target target) implements Output {}

    /** {@code print}. */
    record Print(
            Span span,
            Indexing domain,
            List<Expr> items,
            @Nullable Target target) implements Output {}

    /** {@code expand}, whose items are references with all their subscripts or none. */
    record Expand(
            Span span,
            Indexing domain,
            List<Expr> items,
            @Nullable Target target) implements Output {}

    /** {@code let}. The commands that fix, drop or relax something are this too, on a {@link Trait} of it. */
    record Let(Span span, Indexing domain, Expr.Reference target, Expr value) implements Statement {}

    /** {@code option randseed}. */
    record Seed(Span span, Indexing domain, Expr value) implements Statement {}

    /** {@code if}. */
    record If(Span span, Indexing domain, Expr condition, List<Statement> then, List<Statement> otherwise)
            implements Statement {}

    /** {@code repeat}, with the conditions under which it goes on, before and after its body. */
    record Repeat(Span span, Indexing domain, Expr before, List<Statement> body, Expr after) implements Statement {}

    /** Ends the present step of so many loops, and {@code resumes} the last of them or ends it too. To quit is to leave all. */
    record Jump(Span span, Indexing domain, int loops, boolean resumes) implements Statement {}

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
