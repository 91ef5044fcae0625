package mipc.language.ground.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Members;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Turns a single test into a lookup. What has no index in the data gets one made, if the loop is likely to ask again.
 *
 * <pre>{@code
 * (i,j) in E     for the loop over j, is the slice (i,*) of E
 * zone[s] = z    is the slice (*,z) of the pairs (s, zone[s])
 * t in DOES[c]   is the slice (*,t) of the pairs (c,u) with u in DOES[c]
 * }</pre>
 *
 * @param given all that decides which members the loop would scan
 */
record Lookups(List<Expr> given) {
    /** The test that a later entry makes. Its set would be built, and so must not fail where the loop is skipped. */
    Need entry(Expr test, Premises at) {
        List<Expr> parts = test.parts();
        Expr set = parts.get(parts.size() - 1);
        return set instanceof Expr.Operation ? Need.unknown() : member(parts.subList(0, parts.size() - 1), set, at);
    }

    Need member(List<Expr> written, Expr set, Premises at) {
        List<Expr> tuple = new ArrayList<>();
        for (Expr component : written) {
            tuple.add(at.resolved(component));
        }
        Expr test = Expressions.in(tuple, set);
        boolean built = set instanceof Expr.Conditional
                || Expressions.is(set, Operator.COLLECT)
                || Expressions.is(set, Operator.SYMDIFF);
        if (built || !at.mentionsOwn(test) || !at.isSettled(test)) {
            return Need.unknown();
        }
        if (tuple.size() == 1 && at.isKnown(set) && !at.isOwn(tuple.get(0))) {
            return forSome(tuple.get(0), set, at);
        }
        List<Guard> ignored = new ArrayList<>();
        boolean binds = false;
        boolean computes = false;
        for (Expr component : tuple) {
            binds |= at.isOwn(component);
            if (!at.isKnown(component) && !(component instanceof Expr.Index)) {
                computes |= at.mentionsOwn(component);
                ignored.add(at.evaluates(component));
            }
        }
        Need slice = binds && at.isKnown(set) ? new Need.InSet(tuple, set).guardedBy(ignored) : Need.unknown();
        return slice.isUnknown() || computes ? Need.allOf(List.of(slice, backwards(tuple, set, at))) : slice;
    }

    /** Looks for each member of a known set among the values of an expression. */
    private static Need forSome(Expr value, Expr set, Premises at) {
        Dummy dummy = at.scope().fresh(new Dummy("", 0, value.type().isSet()));
        Expr member = new Expr.Index(set.span(), dummy);
        Need each = join(
                Expressions.test(Operator.EQ, value, member),
                List.of(value),
                null,
                List.of(value),
                List.of(member),
                at);
        return each.isUnknown()
                ? each
                : new Need.ForSome(new Indexing.Entry(List.of(new Expr.Binder(set.span(), dummy)), set), each)
                        .guardedBy(List.of(at.evaluates(value)));
    }

    /** Goes through the set for every member of the loop, and notes the components that will be looked for. */
    private Need backwards(List<Expr> tuple, Expr set, Premises at) {
        List<Expr> pattern = new ArrayList<>();
        List<Expr> used = new ArrayList<>(List.of(set));
        List<Expr> found = new ArrayList<>();
        List<Expr> sought = new ArrayList<>();
        for (Expr component : tuple) {
            boolean known = at.isKnown(component);
            if (known || (component instanceof Expr.Index && !at.isOwn(component))) {
                Dummy dummy = at.scope().fresh(new Dummy("", 0, component.type().isSet()));
                pattern.add(new Expr.Binder(component.span(), dummy));
                if (known) {
                    found.add(new Expr.Index(component.span(), dummy));
                    sought.add(component);
                }
            } else {
                pattern.add(component);
                used.add(component);
            }
        }
        return sought.isEmpty() || Expressions.is(set, Operator.RANGE)
                ? Need.unknown()
                : join(Expressions.in(tuple, set), used, new Indexing.Entry(pattern, set), found, sought, at);
    }

    private static Need join(
            Expr test,
            List<Expr> used,
            Indexing.@Nullable Entry last,
            List<Expr> found,
            List<Expr> sought,
            Premises at) {
        Indexing loops = at.loopsFor(used);
        if (loops == null) {
            return Need.unknown();
        }
        List<Indexing.Entry> entries = new ArrayList<>(loops.entries());
        if (last != null) {
            entries.add(last);
        }
        Indexing joined = new Indexing(loops.span(), entries, loops.condition());
        List<Expr> own = new ArrayList<>();
        for (Dummy dummy : at.open().get(0).dummies()) {
            own.add(new Expr.Index(at.span(), dummy));
        }
        return at.scope().repeats(both(joined.parts(), found))
                ? new Need.InJoin(both(own, sought), joined, both(own, found), test)
                : Need.unknown();
    }

    private static List<Expr> both(List<Expr> first, List<Expr> second) {
        List<Expr> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** The constant that a parameter has wherever the data give it no value, or null. */
    @Nullable
    Expr fallback(Expr.Reference reference, Premises at) {
        double value = reference.entity().kind() == EntityKind.PARAMETER && at.isSettled(reference)
                ? at.scope().context().facts().fallback(reference.entity())
                : Double.NaN;
        if (Double.isNaN(value)) {
            return null;
        }
        Members members = at.scope().members();
        return reference.type().isNumber()
                ? new Expr.Constant(reference.span(), value)
                : members.isString((int) value)
                        ? new Expr.Text(reference.span(), members.text((int) value))
                        : new Expr.Constant(reference.span(), members.number((int) value));
    }

    /** What it takes for a parameter to differ from its fallback. */
    Need support(Expr.Reference reference, Premises at) {
        return at.mentionsOwn(reference) && at.scope().context().facts().support(reference.entity()) != null
                ? member(reference.parts(), new Expr.Support(reference.span(), reference.entity()), at)
                        .guardedBy(List.of(at.evaluates(reference)))
                : Need.unknown();
    }

    Need compared(Expr varying, Operator relation, Expr known, Premises at) {
        if (relation == Operator.NE || !at.mentionsOwn(varying) || !at.isSettled(varying)) {
            return Need.unknown();
        }
        if (relation == Operator.EQ && at.isOwn(varying)) {
            return new Need.InSet(List.of(varying), new Expr.Listing(known.span(), Type.PLAIN_SET, List.of(known)));
        }
        Expr key = at.mentionsLater(varying) ? null : Monotony.key(varying, relation, at);
        if (relation == Operator.EQ
                && (key == null
                        || Expressions.same(key, varying)
                        || varying.parts().isEmpty())) {
            return join(
                    Expressions.test(relation, varying, known),
                    List.of(varying),
                    null,
                    List.of(varying),
                    List.of(known),
                    at);
        }
        return key != null && (at.isOwn(key) || at.scope().repeats(both(given, List.of(key))))
                ? Monotony.needs(key, varying, relation, known, at)
                : Need.unknown();
    }

    /** Any other condition is worth a list of the members that pass it, unless it obviously lets most of them pass. */
    Need kept(Expr condition, Premises at) {
        boolean lax = Expressions.is(condition, Operator.NE)
                && !condition.parts().get(0).type().isNumber()
                && !condition.parts().get(1).type().isNumber();
        if (lax
                || !at.mentionsOwn(condition)
                || at.mentionsLater(condition)
                || !at.isSettled(condition)
                || !at.scope().repeats(both(given, List.of(condition)))) {
            return Need.unknown();
        }
        return new Need.Passes(
                requireNonNull(Expressions.all(both(at.assumedOf(List.of(condition)), List.of(condition)))));
    }
}
