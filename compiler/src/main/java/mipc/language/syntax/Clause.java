package mipc.language.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import org.jspecify.annotations.Nullable;

/** A statement as written. */
public sealed interface Clause
        permits ScriptClause,
                Clause.DeclarationClause,
                Clause.ConstraintClause,
                Clause.ObjectiveClause,
                Clause.SuffixClause,
                Clause.SolveClause,
                Clause.CheckClause,
                Clause.DisplayClause,
                Clause.PrintfClause,
                Clause.ForClause,
                Clause.TableClause,
                Clause.IncludeClause,
                Clause.DataClause,
                Clause.BrokenClause {
    Span span();

    /** What stands first in a declaration of a set, a parameter, a variable, a constraint or an objective; else null. */
    default @Nullable DeclarationHead declares() {
        return this instanceof DeclarationClause declaration
                ? declaration.head
                : this instanceof ConstraintClause constraint
                        ? constraint.head
                        : this instanceof ObjectiveClause objective ? objective.head : null;
    }

    /** Whether it, or a statement inside it at any depth, passes a test. */
    default boolean holds(Predicate<Clause> test) {
        List<Clause> inner = new ArrayList<>();
        if (this instanceof ScriptClause.IfClause choice) {
            inner.addAll(choice.then());
            inner.addAll(choice.otherwise());
        } else if (this instanceof ScriptClause.RepeatClause loop) {
            inner.addAll(loop.body());
        } else if (this instanceof ForClause loop) {
            inner.addAll(loop.body);
        }
        return test.test(this) || any(inner, test);
    }

    /** Whether any of some statements {@link #holds} one that passes a test. */
    static boolean any(List<Clause> clauses, Predicate<Clause> test) {
        for (Clause clause : clauses) {
            if (clause.holds(test)) {
                return true;
            }
        }
        return false;
    }

    /** What stands first in a declaration. */
    record DeclarationHead(
            Span name, String alias, @Nullable BracesNode domain) {}

    /** A keyword or relation in a declaration, with the expression that follows it. */
    record Attribute(Span span, String word, @Nullable Tree value) {}

    /** {@code set}, {@code param} or {@code var}. */
    record DeclarationClause(Span span, String keyword, DeclarationHead head, List<Attribute> attributes)
            implements Clause {
        /** The one attribute among some that exclude each other, or null. */
        public @Nullable Attribute only(String... words) {
            Attribute found = null;
            for (Attribute attribute : attributes) {
                if (Arrays.asList(words).contains(attribute.word())) {
                    if (found != null) {
                        throw Problem.ATTRIBUTE_CLASH.at(attribute.span(), attribute.word(), found.word());
                    }
                    found = attribute;
                }
            }
            return found;
        }
    }

    /** Two or three sides under one relation; or a single one, which is a condition. */
    record ConstraintClause(Span span, DeclarationHead head, Operator relation, List<Tree> sides) implements Clause {}

    /** "minimize" or "maximize". */
    record ObjectiveClause(Span span, DeclarationHead head, boolean maximize, Tree body) implements Clause {}

    /** {@code suffix}, whose span is the name. */
    record SuffixClause(Span span) implements Clause {}

    /** The file after {@code >} or {@code >>}. */
    record Redirection(Tree file, boolean append) {}

    /** {@code solve}, with the problem or the objective that it names. */
    record SolveClause(Span span, @Nullable NameNode target) implements Clause {}

    /** {@code check}. */
    record CheckClause(Span span, @Nullable BracesNode domain, Tree condition) implements Clause {}

    /** {@code display}. In a script, a domain gives a table unless a colon follows it. */
    record DisplayClause(
            Span span,
            @Nullable BracesNode domain,
            boolean hasColon,
            List<Tree> items,
            @Nullable Redirection output) implements Clause {}

    /** {@code printf}; the first argument is the format. */
    record PrintfClause(
            Span span,
            @Nullable BracesNode domain,
            List<Tree> arguments,
            @Nullable Redirection output) implements Clause {}

    /** {@code for}. */
    record ForClause(Span span, String name, BracesNode domain, List<Clause> body) implements Clause {}

    /** Which way the data of a table, or of one of its columns, go. */
    enum TableDirection {
        IN,
        OUT,
        INOUT
    }

    /** A column of keys, and the dummy that stands for its values. One that {@code isText} holds strings alone. */
    record TableKey(Span dummy, String column, boolean isText) {}

    /** The columns whose headings are members, and the set that those fill. They reach from the {@code first} to the {@code last}, if those are named. */
    record TableHeadings(
            @Nullable Tree set,
            Span dummy,
            @Nullable String first,
            @Nullable String last,
            boolean isText) {}

    /** The keys of a table's rows, and the set that they fill or come from. */
    record TableKeys(@Nullable Tree set, TableDirection setDirection, List<TableKey> keys) {}

    /** A table's field and what it feeds or is fed by. It has its own {@code rows}, or stands for several {@code columns}, if those are given. */
    record TableField(
            @Nullable BracesNode rows,
            @Nullable BracesNode columns,
            Tree value,
            Tree name,
            TableDirection direction,
            boolean isText,
            @Nullable TableHeadings headings) {}

    /** {@code table}. MathProg's form for writing has no keys. */
    record TableClause(
            Span span,
            DeclarationHead head,
            TableDirection direction,
            List<Tree> driver,
            @Nullable TableKeys keys,
            List<TableField> fields)
            implements Clause {}

    /** {@code include}. */
    record IncludeClause(Span span, String file) implements Clause {}

    /** Data statements: a section after {@code data;}, or else those with which a data file begins. */
    record DataClause(Span span, boolean isSection) implements Clause {}

    /** A declaration with a syntax error, kept so that uses of its name raise no further errors. */
    record BrokenClause(Span span) implements Clause {}
}
