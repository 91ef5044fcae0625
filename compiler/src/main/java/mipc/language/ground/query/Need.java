package mipc.language.ground.query;

import java.util.ArrayList;
import java.util.List;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;

/**
 * What a member of one loop needs in order to matter. For any other member, the condition is false or the term is zero,
 * and nothing fails on the way. So skipping the others changes nothing, and neither does trying some of them.
 */
public sealed interface Need {
    /** Every member may matter. */
    static Need unknown() {
        return new AllOf(List.of());
    }

    /** No member matters. */
    static Need never() {
        return new AnyOf(List.of());
    }

    /** A condition that is the same for all members. */
    record Holds(Expr condition) implements Need {}

    /** A set must hold a tuple that agrees with the known components and with the loop's own dummies among them. */
    record InSet(List<Expr> components, Expr set) implements Need {}

    /** The same for the members of a variable that the row under construction is known to hold. */
    record InRow(Expr.Reference variable) implements Need {}

    /**
     * The same for a relation that is yet to be made, of the tuples {@code found} in some loops.
     *
     * @param proves a test that every such member passes, unless it mentions later dummies
     */
    record InJoin(List<Expr> components, Indexing loops, List<Expr> found, Expr proves) implements Need {}

    /**
     * A condition that changes at most once as the members are taken in the order of a key.
     *
     * @param compared whether the key is only compared, so that it need not be a number
     */
    record Monotone(Expr key, Expr condition, boolean compared) implements Need {}

    /** A need that must be met for one of the members of a known set, which the entry's dummy holds in turn. */
    record ForSome(Indexing.Entry entry, Need need) implements Need {}

    /** Any condition whose outcome is worth keeping for the next time that the loop runs. */
    record Passes(Expr condition) implements Need {}

    /** A member needs all of these, so the rarest may drive the loop. */
    record AllOf(List<Need> needs) implements Need {}

    /** A member needs one of these. */
    record AnyOf(List<Need> needs) implements Need {}

    /** A need that counts only while its guards hold. */
    record Provided(List<Guard> guards, Need need) implements Need {}

    default boolean isUnknown() {
        return this instanceof AllOf all && all.needs.isEmpty();
    }

    static Need allOf(List<Need> needs) {
        List<Need> flat = new ArrayList<>();
        for (Need need : needs) {
            flat.addAll(need instanceof AllOf all ? all.needs : List.of(need));
        }
        return flat.size() == 1 ? flat.get(0) : new AllOf(flat);
    }

    static Need anyOf(List<Need> needs) {
        List<Need> flat = new ArrayList<>();
        for (Need need : needs) {
            if (need.isUnknown()) {
                return need;
            }
            flat.addAll(need instanceof AnyOf any ? any.needs : List.of(need));
        }
        return flat.size() == 1 ? flat.get(0) : new AnyOf(flat);
    }

    /** The guards go to each alternative, so that those of one loop stand side by side, however they were nested. */
    default Need guardedBy(List<Guard> guards) {
        if (guards.isEmpty()) {
            return this;
        }
        if (this instanceof AllOf all) {
            List<Need> each = new ArrayList<>();
            for (Need need : all.needs) {
                each.add(need.guardedBy(guards));
            }
            return new AllOf(each);
        }
        List<Guard> together = new ArrayList<>(guards);
        if (this instanceof Provided inner) {
            together.addAll(inner.guards);
            return new Provided(together, inner.need);
        }
        return new Provided(together, this);
    }
}
