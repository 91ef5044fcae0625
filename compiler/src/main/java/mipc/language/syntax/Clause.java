package mipc.language.syntax;

import java.util.Arrays;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.syntax.Tree.BracesNode;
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
                Clause.TableInClause,
                Clause.TableOutClause,
                Clause.IncludeClause,
                Clause.DataClause,
                Clause.BrokenClause {
    Span span();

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

    /** {@code solve}. */
    record SolveClause(Span span) implements Clause {}

    /** {@code check}. */
    record CheckClause(Span span, @Nullable BracesNode domain, Tree condition) implements Clause {}

    /** {@code display}. */
    record DisplayClause(
            Span span,
            @Nullable BracesNode domain,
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

    /** A table's field and what it feeds or is fed by. */
    record TableField(Tree value, String name) {}

    /** {@code table ... IN}. */
    record TableInClause(
            Span span, List<Tree> driver, @Nullable Span set, List<String> keys, List<TableField> fields)
            implements Clause {}

    /** {@code table ... OUT}. */
    record TableOutClause(Span span, @Nullable BracesNode domain, List<Tree> driver, List<TableField> fields)
            implements Clause {}

    /** {@code include}. */
    record IncludeClause(Span span, String file) implements Clause {}

    /** The statements of a data section. */
    record DataClause(Span span) implements Clause {}

    /** A declaration with a syntax error, kept so that uses of its name raise no further errors. */
    record BrokenClause(Span span) implements Clause {}
}
