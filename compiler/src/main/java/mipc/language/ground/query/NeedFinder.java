package mipc.language.ground.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.ir.Substitution;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Follows the logic and the arithmetic of a loop's condition and body down to the tests that an index can answer. A need
 * is guarded by whatever would have been evaluated before it, so that no error goes unseen.
 *
 * <pre>{@code
 * sum{j in J: w[j] > 0 and ((i,j) in E or j = i)} a[i,j] * x[j]
 * all of    w[j] > 0, whose outcome is kept from row to row
 *           any of (i,j) in E and j = i       if w[j] never fails
 *           (i,j) in the support of a         if w[j] and x[j] never fail
 * }</pre>
 */
public final class NeedFinder {
    /** Planning must stay cheap beside running, whatever the size of an expression. */
    private static final int MOST_NODES = 200;

    private final Lookups lookups;
    private final Set<Integer> repeated;
    private int nodes;

    private NeedFinder(Lookups lookups, Set<Integer> repeated) {
        this.lookups = lookups;
        this.repeated = repeated;
    }

    /** {@code given} is all that decides which members the loop would scan. */
    public static Need of(Premises start, List<Expr> given, List<LoopStep> steps, @Nullable Demand demand) {
        return new NeedFinder(new Lookups(given), demand == null ? Set.of() : demand.repeated())
                .along(steps, demand, start);
    }

    private Need along(List<LoopStep> steps, @Nullable Demand demand, Premises start) {
        List<Need> needs = new ArrayList<>();
        List<Guard> before = new ArrayList<>();
        Premises at = start;
        for (LoopStep step : steps) {
            if (++nodes > MOST_NODES) {
                return Need.allOf(needs);
            }
            Indexing.Entry entry = step.entry();
            Premises tested = entry == null ? at : at.with(entry);
            if (step.narrows()) {
                needs.add((entry == null ? truth(step.expr(), true, at) : lookups.entry(step.expr(), tested))
                        .guardedBy(before));
            }
            if (entry != null) {
                for (Expr part : step.expr().parts()) {
                    before.add(at.evaluates(part));
                }
            } else {
                before.add(at.numeric(step.expr()));
            }
            at = entry == null
                    ? at.assuming(step.expr())
                    : withEqualities(entry, step.expr().parts(), tested);
        }
        if (demand != null) {
            needs.add((demand.isTerm() ? nonzero(demand.body(), at) : truth(demand.body(), demand.truth(), at))
                    .guardedBy(before));
        }
        return Need.allOf(needs);
    }

    private static Premises withEqualities(Indexing.Entry entry, List<Expr> values, Premises opened) {
        Premises at = opened;
        for (int k = 0; k < entry.components().size(); k++) {
            if (entry.components().get(k) instanceof Expr.Binder binder && !Expressions.same(binder, values.get(k))) {
                at = at.assuming(
                        Expressions.test(Operator.EQ, new Expr.Index(binder.span(), binder.dummy()), values.get(k)));
            }
        }
        return at;
    }

    private Need inTurn(List<Expr> conditions, Premises at) {
        List<LoopStep> steps = new ArrayList<>();
        for (Expr condition : conditions) {
            steps.add(LoopStep.testing(condition, true));
        }
        return along(steps, null, at);
    }

    /** What it takes for a loop inside the expression to have a tuple that meets the demand. */
    private Need nested(Indexing indexing, Demand demand, Premises at) {
        List<Indexing.Entry> entries = indexing.entries();
        List<Expr> conjuncts = Expressions.conjuncts(indexing.condition());
        if (conjuncts.isEmpty() && !demand.isTerm() && demand.truth() && onlyMatches(demand.body())) {
            conjuncts = Expressions.conjuncts(demand.body());
        }
        List<LoopStep> steps = new ArrayList<>();
        for (int k = 0; k < Math.min(entries.size(), MOST_NODES + 1); k++) {
            steps.add(LoopStep.opening(
                    entries.get(k), LoopStep.equalities(at.scope(), entries.subList(k, entries.size()), conjuncts)));
        }
        for (Expr conjunct : conjuncts) {
            steps.add(LoopStep.testing(conjunct, true));
        }
        return along(steps, demand, at);
    }

    /** Whether a condition only equates dummies and constants, and so may as well stand in its indexing. */
    private static boolean onlyMatches(Expr condition) {
        for (Expr conjunct : Expressions.conjuncts(condition)) {
            if (!Expressions.is(conjunct, Operator.EQ)
                    || !conjunct.parts().get(0).parts().isEmpty()
                    || !conjunct.parts().get(1).parts().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** What it takes for a condition to be true, or to be false. */
    private Need truth(Expr condition, boolean wanted, Premises at) {
        Expr sought = wanted ? condition : Expressions.not(condition);
        List<Expr> parts = condition.parts();
        if (++nodes > MOST_NODES) {
            return Need.unknown();
        }
        if (at.isKnown(condition)) {
            return at.isSettled(condition) ? new Need.Holds(sought) : Need.unknown();
        }
        Need need = Need.unknown();
        if (condition.type().isNumber()) {
            need = wanted ? nonzero(condition, at) : need;
        } else if (Expressions.is(condition, Operator.NOT)) {
            return truth(parts.get(0), !wanted, at);
        } else if (Expressions.is(condition, wanted ? Operator.AND : Operator.OR)) {
            return inTurn(wanted ? parts : List.of(Expressions.not(parts.get(0)), Expressions.not(parts.get(1))), at);
        } else if (Expressions.is(condition, wanted ? Operator.OR : Operator.AND)) {
            Premises second = at.assuming(wanted ? Expressions.not(parts.get(0)) : parts.get(0));
            need = Need.anyOf(List.of(truth(parts.get(0), wanted, at), truth(parts.get(1), wanted, second)));
        } else if (condition instanceof Expr.Iterated quantified
                && Expressions.is(condition, wanted ? Operator.EXISTS : Operator.FORALL)) {
            need = nested(quantified.indexing(), Demand.truth(quantified.body().get(0), wanted), at);
        } else if (Expressions.is(condition, Operator.IN) && wanted) {
            need = membership(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1), at);
        } else if (Expressions.is(condition, Operator.WITHIN) && wanted && Expressions.isOneTuple(parts.get(0))) {
            need = membership(parts.get(0).parts(), parts.get(1), at);
        } else if (condition instanceof Expr.Operation test && test.operator().isComparison()) {
            Operator relation = wanted ? test.operator() : test.operator().negated();
            need = Need.allOf(List.of(
                    comparison(parts.get(0), relation, at.resolved(parts.get(1)), at),
                    comparison(parts.get(1), relation.mirrored(), at.resolved(parts.get(0)), at)));
        }
        return need.isUnknown() ? lookups.kept(sought, at) : need;
    }

    private Need membership(List<Expr> tuple, Expr set, Premises at) {
        Expr otherwise = MembershipForms.spelledOut(tuple, set, at);
        if (otherwise == null) {
            return lookups.member(tuple, set, at);
        }
        List<Guard> components = new ArrayList<>();
        for (Expr component : tuple) {
            components.add(at.evaluates(component));
        }
        if (Expressions.is(set, Operator.RANGE)) {
            components.add(at.evaluates(set));
        }
        return truth(otherwise, true, at).guardedBy(components);
    }

    /** What it takes for something that varies to stand in a relation to something known. */
    private Need comparison(Expr varying, Operator relation, Expr known, Premises at) {
        if (!at.isKnown(known) || !at.isSettled(known) || !varying.type().isScalar()) {
            return Need.unknown();
        }
        Expr unwrapped = at.scope().slotsOf(List.of(varying)).length == 0
                ? null
                : Monotony.unwrapped(varying, relation, known, at);
        if (unwrapped != null) {
            return truth(unwrapped, true, at).guardedBy(List.of(at.evaluates(varying), at.evaluates(known)));
        }
        // Most members give the usual value, so only the others can matter, unless that value itself passes.
        Expr usual = varying instanceof Expr.Reference reference ? lookups.fallback(reference, at) : null;
        Need unusual = usual != null
                ? lookups.support((Expr.Reference) varying, at)
                : varying.type().isNumber() ? parts(varying, at) : Need.unknown();
        Expr passes = Expressions.test(relation, usual != null ? usual : new Expr.Constant(known.span(), 0), known);
        return Need.allOf(List.of(
                Need.anyOf(List.of(new Need.Holds(passes), unusual)), lookups.compared(varying, relation, known, at)));
    }

    /** What it takes for a number not to be zero, or for a linear form to have a term that is not. */
    private Need nonzero(Expr term, Premises at) {
        if (term instanceof Expr.Constant constant) {
            return constant.value() == 0 ? Need.never() : Need.unknown();
        }
        if (term.type().isLinear()) {
            return parts(term, at);
        }
        if (at.isKnown(term)) {
            return at.isSettled(term) && !at.usage(term).dummies().isEmpty() ? new Need.Holds(term) : Need.unknown();
        }
        Need need = parts(term, at);
        return need.isUnknown() && term instanceof Expr.Reference ? lookups.kept(term, at) : need;
    }

    /** The same, as far as the parts of a term tell. */
    private Need parts(Expr term, Premises at) {
        List<Expr> parts = term.parts();
        if (++nodes > MOST_NODES) {
            return Need.unknown();
        }
        if (term instanceof Expr.Reference reference) {
            return reference(reference, at);
        }
        if (term instanceof Expr.Sum) {
            List<Need> any = new ArrayList<>();
            for (int k = 0; k < parts.size() && (k == 0 || !any.get(k - 1).isUnknown()); k++) {
                any.add(nonzero(parts.get(k), at));
            }
            return Need.anyOf(any);
        }
        if (term instanceof Expr.Conditional choice) {
            return choice(choice, at);
        }
        if (term instanceof Expr.Iterated sum && sum.operator() == Operator.SUM) {
            return nested(sum.indexing(), Demand.nonzero(sum.body().get(0), repeated), at);
        }
        if (Expressions.is(term, Operator.TIMES)) {
            return Need.allOf(List.of(factor(parts.get(0), parts.get(1), at), factor(parts.get(1), parts.get(0), at)));
        }
        if (Expressions.is(term, Operator.DIVIDE)) {
            return nonzero(parts.get(0), at).guardedBy(List.of(at.holds(parts.get(1))));
        }
        if (term instanceof Expr.Call call && call.function() == Builtin.CARD) {
            return inhabited(parts.get(0), at);
        }
        Expr operand = ZeroForms.deciding(term);
        return operand == null ? Need.unknown() : nonzero(operand, at);
    }

    private Need inhabited(Expr set, Premises at) {
        if (set instanceof Expr.Iterated collected && collected.operator() == Operator.COLLECT) {
            return nested(collected.indexing(), Demand.nonzero(new Expr.Constant(set.span(), 1), repeated), at);
        }
        for (int side = 0; side < 2 && Expressions.is(set, Operator.INTER); side++) {
            if (Expressions.isOneTuple(set.parts().get(side))
                    && set.parts().get(1 - side) instanceof Expr.Reference other) {
                return membership(set.parts().get(side).parts(), other, at);
            }
        }
        return Need.unknown();
    }

    private Need choice(Expr.Conditional choice, Premises at) {
        Need then =
                along(List.of(LoopStep.testing(choice.condition(), true)), Demand.nonzero(choice.then(), repeated), at);
        if (choice.otherwise() == null || then.isUnknown()) {
            return then;
        }
        // The first branch has seen to it that the condition does not fail.
        Need otherwise = nonzero(choice.otherwise(), at.assuming(Expressions.not(choice.condition())));
        return Need.anyOf(List.of(then, otherwise.isUnknown() ? truth(choice.condition(), false, at) : otherwise));
    }

    private Need factor(Expr factor, Expr other, Premises at) {
        List<Need> any = new ArrayList<>(List.of(nonzero(factor, at)));
        if (other.type().isLinear() && !any.get(0).isUnknown()) {
            addPlaceholders(other, at, any);
        }
        // The coefficient of a variable that does not exist is not evaluated.
        boolean spared = factor instanceof Expr.Reference && factor.type().isLinear();
        return Need.anyOf(any).guardedBy(spared ? List.of() : List.of(at.numeric(other)));
    }

    /** A zero term still holds the place in its row where a later term of the same variable will stand. */
    private void addPlaceholders(Expr form, Premises at, List<Need> any) {
        if (form instanceof Expr.Reference variable
                && repeated.contains(variable.entity().id())) {
            any.add(at.isSettled(variable) ? new Need.InRow(variable) : Need.unknown());
        }
        for (Expr part : form.parts()) {
            if (part.type().isLinear()) {
                addPlaceholders(part, at, any);
            }
        }
    }

    private Need reference(Expr.Reference reference, Premises at) {
        if (!at.isSettled(reference)) {
            return Need.unknown();
        }
        Statement.Declaration declaration = at.declaration(reference);
        Substitution domain = at.substitute(declaration.domain(), reference.parts());
        List<Guard> guards = new ArrayList<>();
        for (Expr subscript : reference.parts()) {
            guards.add(at.evaluates(subscript));
        }
        if (domain != null && declaration instanceof Statement.Variable variable && variable.sparse()) {
            List<LoopStep> steps = new ArrayList<>();
            for (Expr test : domain.tests()) {
                if (!Totality.isEvident(test, at)) {
                    steps.add(LoopStep.testing(test, !at.isKnown(test)));
                }
            }
            return along(steps, null, at).guardedBy(guards);
        }
        if (domain == null
                || !(declaration instanceof Statement.Datum)
                || !reference.type().isNumber()) {
            return Need.unknown();
        }
        if (lookups.fallback(reference, at) instanceof Expr.Constant usual) {
            return usual.value() == 0 ? lookups.support(reference, at) : Need.unknown();
        }
        Expr formula = at.scope().context().facts().admits(reference.entity(), 0) ? at.formula(reference) : null;
        if (formula == null) {
            return Need.unknown();
        }
        for (Expr test : domain.tests()) {
            guards.add(at.holds(test));
        }
        return parts(formula, at).guardedBy(guards);
    }
}
