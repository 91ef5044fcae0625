package mipc.language.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;
import mipc.language.syntax.Tree;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.OperationNode;
import mipc.language.syntax.Tree.TupleNode;
import org.jspecify.annotations.Nullable;

/** Checks what stands in braces: indexing expressions and literal sets. */
record IndexingChecker(NameScope names, ExpressionChecker expressions) {

    /** Checks an indexing and leaves its dummies visible. */
    Indexing open(BracesNode braces) {
        if (braces.items().isEmpty() && braces.condition() == null) {
            throw Problem.EXPECTED.at(braces.span(), "a set to index over", "empty braces");
        }
        return open(braces, null);
    }

    /** Braces that stand for a set. */
    Expr asSet(BracesNode braces) {
        if (braces.items().isEmpty()) {
            if (braces.condition() != null) {
                throw Problem.EXPECTED.at(braces.span(), "a set", "a condition in braces");
            }
            return new Expr.Listing(braces.span(), Type.PLAIN_SET, List.of());
        }
        List<Expr> first = isEntry(braces.items().get(0))
                ? null
                : expressions.components(braces.items().get(0));
        if (first != null && (first.size() > 1 || !first.get(0).type().isSet())) {
            if (braces.condition() != null) {
                throw Problem.EXPECTED.at(
                        first.get(0).span(),
                        "a set to index over",
                        first.get(0).type().describe());
            }
            return listing(braces, 0, first);
        }
        int mark = names.mark();
        Indexing indexing = open(braces, first == null ? null : first.get(0));
        names.leave(mark);
        List<Expr> tuple = indexing.tuple();
        return new Expr.Iterated(braces.span(), setOf(tuple, braces.span()), Operator.COLLECT, indexing, tuple);
    }

    /** The type of a set whose members look like this tuple. */
    static Type setOf(List<Expr> tuple, Span span) {
        int nested = 0;
        for (int k = 0; k < tuple.size(); k++) {
            nested |= tuple.get(k).type().isSet() ? 1 << k : 0;
        }
        return Type.set(requireDimension(tuple.size(), span), nested);
    }

    static int requireDimension(double dimension, Span span) {
        if (dimension < 1 || dimension > Limits.DIMENSION || dimension != Math.rint(dimension)) {
            throw Problem.DIMENSION_RANGE.at(span, Limits.DIMENSION);
        }
        return (int) dimension;
    }

    private static boolean isEntry(Tree item) {
        return item instanceof OperationNode operation && operation.operator() == Operator.IN;
    }

    private Indexing open(BracesNode braces, @Nullable Expr firstSet) {
        List<Indexing.Entry> entries = new ArrayList<>();
        for (Tree item : braces.items()) {
            if (entries.size() > Limits.NESTING) {
                throw Problem.TOO_DEEP.at(item.span(), Numerals.count(Limits.NESTING));
            }
            if (isEntry(item)) {
                entries.add(entry((OperationNode) item));
                continue;
            }
            List<Expr> first = entries.isEmpty() && firstSet != null ? List.of(firstSet) : expressions.components(item);
            if (first.size() > 1 || !first.get(0).type().isSet()) {
                // Members in place of a set, as in {1, 2} or {S, 1}, make a literal set of all that follows.
                entries.add(unnamed(listing(braces, entries.size(), first)));
                break;
            }
            entries.add(unnamed(first.get(0)));
        }
        Tree condition = braces.condition();
        return new Indexing(braces.span(), entries, condition == null ? null : expressions.condition(condition));
    }

    private Indexing.Entry unnamed(Expr set) {
        List<Expr> components = new ArrayList<>();
        for (int k = 0; k < set.type().dimension(); k++) {
            components.add(new Expr.Binder(set.span(), names.newDummy("", holdsSets(set, k))));
        }
        return new Indexing.Entry(components, set);
    }

    private Indexing.Entry entry(OperationNode entry) {
        Tree left = entry.operands().get(0);
        List<Tree> written = left instanceof TupleNode tuple ? tuple.components() : List.of(left);
        Expr set = expressions.set(entry.operands().get(1));
        if (set.type().dimension() != written.size()) {
            throw Problem.TUPLE_SIZE.at(left.span(), written.size(), set.type().dimension());
        }
        List<Expr> components = new ArrayList<>();
        Set<String> introduced = new HashSet<>();
        for (Tree component : written) {
            if (component instanceof NameNode name
                    && name.subscripts().isEmpty()
                    && name.suffix() == null
                    && !names.isKnown(name.name())) {
                if (!introduced.add(name.name())) {
                    throw Problem.DUMMY_TWICE.at(name.span(), name.name());
                }
                components.add(
                        new Expr.Binder(name.span(), names.newDummy(name.name(), holdsSets(set, components.size()))));
            } else {
                components.add(expressions.member(component));
            }
        }
        if (introduced.isEmpty()) {
            throw Problem.NO_NEW_DUMMY.at(left.span(), left.span().text());
        }
        Indexing.Entry checked = new Indexing.Entry(components, set);
        checked.dummies().forEach(names::enter);
        if (components.size() == 1) {
            names.noteRange(checked.dummies().get(0), set);
        }
        return checked;
    }

    private static boolean holdsSets(Expr set, int component) {
        return (set.type().nested() >> component & 1) != 0;
    }

    private Expr listing(BracesNode braces, int from, List<Expr> first) {
        Type type = setOf(first, braces.span());
        List<Expr> parts = new ArrayList<>(first);
        for (Tree item : braces.items().subList(from + 1, braces.items().size())) {
            List<Expr> tuple = expressions.components(item);
            if (tuple.size() != first.size()) {
                throw Problem.TUPLE_SIZE.at(item.span(), tuple.size(), first.size());
            }
            parts.addAll(tuple);
        }
        for (int k = 0; k < parts.size(); k++) {
            Expr part = parts.get(k);
            TypeRules.require(
                    part,
                    first.get(k % first.size()).type().isSet()
                            ? TypeRules.isPlainSet(part)
                            : part.type().isScalar(),
                    "a member like the first");
        }
        return new Expr.Listing(braces.span(), type, parts);
    }
}
