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
public sealed interface Statement
        permits Statement.Declaration,
                Statement.Check,
                Statement.Output,
                Statement.For,
                Statement.TableIn,
                Statement.TableOut,
                Instruction {
    Span span();

    Indexing domain();

    /** The statements directly inside it. */
    default List<Statement> inner() {
        if (this instanceof Instruction.If choice) {
            return Stream.concat(choice.then().stream(), choice.otherwise().stream())
                    .toList();
        }
        return this instanceof For loop ? loop.body : this instanceof Instruction.Repeat loop ? loop.body() : List.of();
    }

    /** Whether it, or a statement inside it at any depth, passes a test. */
    default boolean holds(Predicate<Statement> test) {
        boolean found = test.test(this);
        for (Statement part : inner()) {
            found = found || part.holds(test);
        }
        return found;
    }

    /** A statement that introduces a name. */
    sealed interface Declaration extends Statement {
        Entity entity();

        @Override
        default Span span() {
            return entity().span();
        }

        /** Its expressions, those of its domain first. */
        default List<Expr> expressions() {
            List<@Nullable Expr> parts = new ArrayList<>();
            if (this instanceof Datum datum) {
                if (datum.projection != null) {
                    Entity source = datum.projection.source;
                    parts.add(new Expr.Reference(datum.projection.span, source.type(), source, List.of(), Suffix.NONE));
                }
                datum.restrictions.forEach(restriction -> parts.add(restriction.bound));
                Collections.addAll(parts, datum.formula, datum.ordering.by);
            } else if (this instanceof Variable variable) {
                Collections.addAll(parts, variable.lower, variable.upper, variable.allowed);
            } else {
                parts.addAll(
                        this instanceof Constraint constraint ? constraint.sides : List.of(((Objective) this).body));
            }
            List<Expr> all = domain().parts();
            for (Expr part : parts) {
                if (part != null) {
                    all.add(part);
                }
            }
            return all;
        }

        /** Whether any of its expressions refers to an entity. */
        default boolean mentions(Entity other) {
            for (Expr part : expressions()) {
                if (Expressions.refersTo(part, other.id())) {
                    return true;
                }
            }
            return false;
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

    /** {@code check}. One that is {@code standing} is a script's, and is made at each solve. */
    record Check(Span span, Indexing domain, Expr condition, boolean standing) implements Statement {}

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

    /** {@code print}, whose items are {@code quoted} as in data; or a text that the checker has made, which is not. */
    record Print(
            Span span,
            Indexing domain,
            List<Expr> items,
            boolean quoted,
            @Nullable Target target) implements Output {}

    /** {@code expand}, whose items are references with all their subscripts or none. */
    record Expand(
            Span span,
            Indexing domain,
            List<Expr> items,
            @Nullable Target target) implements Output {}

    /** {@code for}. */
    record For(Span span, Indexing domain, List<Statement> body) implements Statement {}

    /** A column of keys. One that {@code isText} holds strings alone. */
    record KeyColumn(String heading, boolean isText) {}

    /** Columns whose headings are members, which may fill a set. They reach from the {@code first} to the {@code last}, if those are named. */
    record GridHeadings(
            @Nullable Entity set,
            @Nullable String first,
            @Nullable String last,
            boolean isText) {}

    /**
     * The fields that feed a parameter: one for each tuple of {@code columns}. Without subscripts of its own, the target takes the keys.
     *
     * @param grid if it is given, the one dummy of {@code columns} runs over those headings, and the name has no meaning
     */
    record TableInput(
            Indexing columns,
            Expr name,
            Expr.Reference target,
            boolean isText,
            @Nullable GridHeadings grid) {}

    /**
     * A table that fills a set and parameters.
     *
     * @param domain has a dummy for each key
     * @param replaces whether its values take the place of any that are there, as with {@code read table}
     */
    record TableIn(
            Span span,
            Indexing domain,
            List<Expr> driver,
            @Nullable Entity set,
            List<KeyColumn> keys,
            List<TableInput> fields,
            boolean replaces)
            implements Statement {
        public List<Entity> parameters() {
            return fields.stream().map(field -> field.target.entity()).toList();
        }
    }

    /** The fields that a value feeds: one for each tuple of {@code columns}. A cell is empty unless it is {@code present}. */
    record TableOutput(
            Indexing columns,
            Expr name,
            Expr value,
            @Nullable Expr present) {}

    /** A table to write, whose first so many fields are its {@code keys}. One that is also read {@code updates} the rows of its file. */
    record TableOut(
            Span span,
            String name,
            Indexing domain,
            List<Expr> driver,
            List<TableOutput> fields,
            int keys,
            boolean updates)
            implements Statement {}
}
