package mipc.language.check;

import java.util.List;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;

/** Which types checked expressions must have, and which type they give when they are combined. */
final class TypeRules {
    private TypeRules() {}

    static Expr scalar(Expr expr) {
        return require(expr, expr.type().isScalar(), "a number or symbol");
    }

    static Expr condition(Span span, Operator operator, List<Expr> parts) {
        return new Expr.Operation(span, truth(parts), operator, parts);
    }

    static Type truth(List<Expr> operands) {
        for (Expr operand : operands) {
            if (operand.type().holdsVariables()) {
                return Type.RELATION;
            }
        }
        return Type.LOGICAL;
    }

    static Expr oneIf(Expr condition) {
        return new Expr.Conditional(
                condition.span(),
                arithmetic(List.of(condition)),
                condition,
                new Expr.Constant(condition.span(), 1),
                null);
    }

    /** A sum over an indexing that may have no loop. */
    static Expr sum(Span span, Indexing indexing, Expr term) {
        Type type = arithmetic(List.of(term));
        if (!indexing.entries().isEmpty()) {
            return new Expr.Iterated(span, type, Operator.SUM, indexing, List.of(term));
        }
        return indexing.condition() == null ? term : new Expr.Conditional(span, type, indexing.condition(), term, null);
    }

    static Expr withDimension(Expr set, int dimension) {
        if (isEmptyListing(set)) {
            return new Expr.Listing(set.span(), Type.set(dimension, 0), List.of());
        }
        if (set.type().dimension() != dimension) {
            throw Problem.SET_DIMENSION.at(set.span(), set.type().dimension(), dimension);
        }
        return set;
    }

    static boolean isEmptyListing(Expr set) {
        return set instanceof Expr.Listing && set.parts().isEmpty();
    }

    static boolean isPlainSet(Expr expr) {
        return expr.type().isSet()
                && expr.type().dimension() == 1
                && expr.type().nested() == 0;
    }

    static Expr require(Expr expr, boolean holds, String wanted) {
        if (!holds) {
            throw expr.type().isLinear() || (expr.type().holdsVariables() && wanted.equals("a condition"))
                    ? Problem.VARIABLE_NOT_ALLOWED.at(withVariables(expr).span())
                    : Problem.EXPECTED.at(expr.span(), wanted, expr.type().describe());
        }
        return expr;
    }

    /** The first side in a condition that holds variables. */
    private static Expr withVariables(Expr expr) {
        return expr.type().isLinear()
                ? expr
                : expr.parts().stream()
                        .filter(part -> part.type().holdsVariables())
                        .findFirst()
                        .map(TypeRules::withVariables)
                        .orElse(expr);
    }

    static Type arithmetic(List<Expr> operands) {
        return truth(operands).holdsVariables() ? Type.LINEAR : Type.NUMBER;
    }

    static List<Expr> alike(Expr left, Expr right) {
        int dimension = (isEmptyListing(left) ? right : left).type().dimension();
        return List.of(withDimension(left, dimension), withDimension(right, dimension));
    }

    static Type common(List<Expr> sets) {
        Expr left = sets.get(0);
        Expr right = sets.get(1);
        require(
                right,
                isEmptyListing(left)
                        || isEmptyListing(right)
                        || left.type().nested() == right.type().nested(),
                left.type().describe());
        return (isEmptyListing(left) ? right : left).type();
    }
}
