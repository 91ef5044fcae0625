package mipc.language.ground.declared;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.language.ground.context.Closures;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.expr.MembershipCompiler;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.numbering.Domain;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** What a declaration demands of each of its values. */
final class Restrictions {
    private final EvaluationContext context;
    private final Statement.Datum datum;
    private final boolean whole;
    private final List<BoundRestriction> bounds = new ArrayList<>();
    private final List<WithinRestriction> supersets = new ArrayList<>();

    /** Any value in this interval passes, if it is an integer where it must be. It is empty if that takes a closer look. */
    private double least = Double.NEGATIVE_INFINITY;

    private double greatest = Double.POSITIVE_INFINITY;

    private record BoundRestriction(Operator relation, Mem value) {}

    private record WithinRestriction(MembershipCompiler.Superset set, FailureSite site) {}

    /** Without data, a restriction with {@code =} that is the formula too defines the values, and need not be checked. */
    @SuppressWarnings("ReferenceEquality")
    Restrictions(Scope scope, Statement.Datum datum, boolean hasData) {
        this.context = scope.context();
        this.datum = datum;
        this.whole = datum.values() == Statement.Values.INTEGER || datum.values() == Statement.Values.BINARY;
        for (Statement.Restriction restriction : datum.restrictions()) {
            if (!hasData && restriction.bound() == datum.formula()) {
                continue;
            }
            if (restriction.relation().isComparison()) {
                Mem value = datum.entity().type().isNumber()
                                && !restriction.bound().type().isNumber()
                        ? asNumber(scope, restriction.bound())
                        : SymbolCompiler.compile(scope, restriction.bound());
                bounds.add(new BoundRestriction(restriction.relation(), value));
            } else {
                supersets.add(new WithinRestriction(
                        MembershipCompiler.Superset.of(scope, restriction.bound()),
                        scope.site(restriction.bound().span())));
            }
        }
        if (datum.values() == Statement.Values.BINARY) {
            least = 0;
            greatest = 1;
        }
        for (BoundRestriction bound : bounds) {
            narrow(bound);
        }
        least = supersets.isEmpty() ? least : Double.NaN;
    }

    private void narrow(BoundRestriction bound) {
        Operator relation = bound.relation;
        double limit =
                datum.entity().type().isNumber() && relation != Operator.NE && bound.value instanceof FixedMem fixed
                        ? context.members().number(fixed.member())
                        : Double.NaN;
        if (Double.isNaN(limit) || !relation.holds(-1)) {
            least = Math.max(least, relation.holds(0) ? limit : Math.nextUp(limit));
        }
        if (!relation.holds(1)) {
            greatest = Math.min(greatest, relation.holds(0) ? limit : Math.nextDown(limit));
        }
    }

    /** Whether a value is seen to pass without its subscripts, and without a call. */
    boolean passesAtOnce(double value) {
        return value >= least && value <= greatest && (!whole || value == (int) value);
    }

    private static Mem asNumber(Scope scope, Expr expr) {
        Closures.Num number = NumberCompiler.compile(scope, expr);
        return f -> scope.members().of(number.of(f));
    }

    /** Whether a value is sure to pass, whatever its subscripts. */
    boolean admitsAnywhere(double value) {
        for (BoundRestriction bound : bounds) {
            if (!(bound.value instanceof FixedMem)) {
                return false;
            }
        }
        return supersets.isEmpty() && broken(context.emptyFrame(), value) == null;
    }

    /** The failure, with no place yet, of a set that is not within another; or null. */
    @Nullable
    Failure violation(Frame f, TupleSet set, Domain domain) {
        for (WithinRestriction superset : supersets) {
            int outside = superset.set.firstOutside(f, superset.site.listable(f, set));
            if (outside >= 0) {
                return Problem.NOT_WITHIN.failure(
                        domain.label(f),
                        context.members().tuple(set.tuple(outside)),
                        superset.site.span().text());
            }
        }
        return null;
    }

    /** The same for a number or a member. */
    @Nullable
    Failure violation(Frame f, double value, Domain domain) {
        String demand = broken(f, value);
        return demand == null
                ? null
                : Problem.RESTRICTION.failure(domain.label(f), context.members().quoted(member(value)), demand);
    }

    private int member(double value) {
        return datum.entity().type().isNumber() ? context.members().of(value) : (int) value;
    }

    private @Nullable String broken(Frame f, double value) {
        if (datum.values() == Statement.Values.INTEGER && value != Math.rint(value)) {
            return "an integer";
        }
        if (datum.values() == Statement.Values.BINARY && value != 0 && value != 1) {
            return "0 or 1";
        }
        Members members = context.members();
        for (BoundRestriction bound : bounds) {
            int limit = bound.value.of(f);
            int order = datum.entity().type().isNumber()
                    ? Double.compare(value + 0.0, members.number(limit))
                    : members.compare((int) value, limit);
            if (!bound.relation.holds(order)) {
                return bound.relation.spelling() + " " + members.quoted(limit);
            }
        }
        for (WithinRestriction superset : supersets) {
            if (!superset.set.holds(f, member(value))) {
                return "in " + superset.site.span().text();
            }
        }
        return null;
    }
}
