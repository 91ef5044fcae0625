package mipc.language.ground.query;

import java.util.List;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Substitution;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Restates a membership test whose set is made of others, so that no index needs that set to be built. */
final class MembershipForms {
    private MembershipForms() {}

    /** A condition that holds wherever the test does, and fails wherever it fails in the set; null for a plain set. */
    static @Nullable Expr spelledOut(List<Expr> tuple, Expr set, Premises at) {
        List<Expr> parts = set.parts();
        if (set instanceof Expr.Iterated collected && collected.operator() == Operator.COLLECT) {
            Substitution substitution = at.substitute(collected.indexing(), tuple);
            return substitution == null ? null : Expressions.all(substitution.tests());
        }
        if (set instanceof Expr.Listing && tuple.size() == 1 && !at.isKnown(set)) {
            Expr any = null;
            for (Expr member : parts) {
                Expr equal = Expressions.test(Operator.EQ, member, tuple.get(0));
                any = any == null ? equal : Expressions.test(Operator.OR, any, equal);
            }
            return any;
        }
        if (!(set instanceof Expr.Operation operation)) {
            return null;
        }
        if (operation.operator() == Operator.RANGE) {
            return at.isKnown(set) && at.isOwn(tuple.get(0)) ? null : between(tuple.get(0), parts);
        }
        int split = parts.get(0).type().dimension();
        Expr first = Expressions.in(tuple.subList(0, split), parts.get(0));
        Expr second = Expressions.in(split < tuple.size() ? tuple.subList(split, tuple.size()) : tuple, parts.get(1));
        return switch (operation.operator()) {
            case UNION -> Expressions.test(Operator.OR, first, second);
            case INTER, CROSS -> Expressions.test(Operator.AND, first, second);
            case DIFF -> Expressions.test(Operator.AND, first, Expressions.not(second));
            default -> null;
        };
    }

    /** Rounding may carry the last member of a range past its end, but not by a whole step. */
    private static @Nullable Expr between(Expr member, List<Expr> range) {
        double step = range.size() == 2 ? 1 : range.get(2) instanceof Expr.Constant constant ? constant.value() : 0;
        return step <= 0
                ? null
                : Expressions.test(
                        Operator.AND,
                        Expressions.test(Operator.GE, member, Expressions.plus(range.get(0), 0)),
                        Expressions.test(Operator.LE, member, Expressions.plus(range.get(1), step)));
    }
}
