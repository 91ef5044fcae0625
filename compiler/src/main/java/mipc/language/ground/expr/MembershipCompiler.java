package mipc.language.ground.expr;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.language.ground.code.Conditions;
import mipc.language.ground.context.Closures;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedSet;
import mipc.language.ground.context.Closures.SafeCond;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scope.VisibleDummy;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the test whether a set holds a tuple, following the set's expression so that the set is never built.
 * {@code (1,t) in {p in P, s in T: s > 5}} becomes {@code 1 in P and t in T and t > 5}.
 */
public final class MembershipCompiler {
    private MembershipCompiler() {}

    static Cond of(Scope scope, List<Expr> components, Expr set) {
        TupleSlots key = SymbolCompiler.tuple(scope, components);
        Cond test = inSlots(scope, key.at, set);
        return key.isPlain()
                ? test
                : f -> {
                    key.fill(f);
                    return test.holds(f);
                };
    }

    /** The test for the tuple in the slots {@code at}. */
    private static Cond inSlots(Scope scope, int[] at, Expr set) {
        if (set instanceof Expr.Index subset) {
            int slot = scope.slot(subset.dummy());
            Members members = scope.members();
            return f -> Members.isSubset(f.slots[slot]) && members.isElement(f.slots[at[0]], f.slots[slot]);
        }
        // A set that is drawn at random is drawn whole, so that a seed keeps its numbers.
        Cond test = scope.context().dummyAnalysis().of(set).isVolatile() ? null : composed(scope, at, set);
        if (test != null) {
            return test;
        }
        SetOf whole = SetCompiler.compile(scope, set);
        if (whole instanceof FixedSet fixed) {
            TupleSet known = fixed.set();
            return (SafeCond) f -> known.contains(f.slots, at, 0);
        }
        return f -> whole.of(f).contains(f.slots, at, 0);
    }

    /** Null for a set that has no parts to ask: a named one, a range, or the values of {@code setof}. */
    private static @Nullable Cond composed(Scope scope, int[] at, Expr set) {
        if (set instanceof Expr.Conditional choice) {
            Cond condition = ConditionCompiler.compile(scope, choice.condition());
            Cond then = inSlots(scope, at, choice.then());
            Cond otherwise = inSlots(scope, at, requireNonNull(choice.otherwise()));
            return f -> (condition.holds(f) ? then : otherwise).holds(f);
        }
        if (Expressions.isInterval(set)) {
            return IntervalCompiler.holds(scope, at[0], set);
        }
        if (set instanceof Expr.Listing) {
            return listing(scope, at, set.parts());
        }
        if (set instanceof Expr.Iterated iterated) {
            return iterated.operator() == Operator.COLLECT ? indexing(scope, at, iterated.indexing()) : null;
        }
        if (!(set instanceof Expr.Operation operation) || operation.operator() == Operator.RANGE) {
            return null;
        }
        Expr first = set.parts().get(0);
        boolean cross = operation.operator() == Operator.CROSS;
        int split = first.type().dimension();
        Cond a = inSlots(scope, Arrays.copyOf(at, split), first);
        Cond b = inSlots(
                scope,
                cross ? Arrays.copyOfRange(at, split, at.length) : at,
                set.parts().get(1));
        return switch (operation.operator()) {
            case UNION -> f -> a.holds(f) || b.holds(f);
            case DIFF -> f -> a.holds(f) && !b.holds(f);
            case SYMDIFF -> f -> a.holds(f) != b.holds(f);
            default -> Conditions.both(a, b);
        };
    }

    private static Cond listing(Scope scope, int[] at, List<Expr> parts) {
        Closures.Mem[] members = new Closures.Mem[parts.size()];
        for (int k = 0; k < members.length; k++) {
            members[k] = SymbolCompiler.compile(scope, parts.get(k));
        }
        if (Arrays.stream(members).allMatch(member -> member instanceof Closures.FixedMem)) {
            TupleTable tuples = new TupleTable(at.length);
            int[] tuple = new int[at.length];
            for (int k = 0; k < members.length; k++) {
                tuple[k % at.length] = ((Closures.FixedMem) members[k]).member();
                if ((k + 1) % at.length == 0) {
                    tuples.add(tuple, TupleSet.inOrder());
                }
            }
            TupleSet known = tuples.toSet();
            return (SafeCond) f -> known.contains(f.slots, at, 0);
        }
        return f -> {
            for (int from = 0; from < members.length; from += at.length) {
                int k = 0;
                while (k < at.length && members[from + k].of(f) == f.slots[at[k]]) {
                    k++;
                }
                if (k == at.length) {
                    return true;
                }
            }
            return false;
        };
    }

    private static Cond indexing(Scope scope, int[] at, Indexing indexing) {
        VisibleDummy outer = scope.visible();
        int[] dummies = scope.slots(indexing.dummies());
        Cond test = ofDummies(scope, indexing);
        scope.restore(outer);
        return f -> {
            for (int k = 0; k < dummies.length; k++) {
                f.slots[dummies[k]] = f.slots[at[k]];
            }
            return test.holds(f);
        };
    }

    /** Whether an indexing yields the tuple that its own dummies hold. It leaves them in scope. */
    public static Cond ofDummies(Scope scope, Indexing indexing) {
        Cond all = null;
        for (Indexing.Entry entry : indexing.entries()) {
            all = Conditions.both(all, of(scope, entry.components(), entry.set()));
            scope.enter(entry);
        }
        if (indexing.condition() != null) {
            all = Conditions.both(all, ConditionCompiler.compile(scope, indexing.condition()));
        }
        return all == null ? f -> true : all;
    }

    /** A set that plain tuples are tested against, as after {@code within}. */
    public record Superset(int[] slots, Cond test) {
        public static Superset of(Scope scope, Expr set) {
            int[] slots = new int[set.type().dimension()];
            Arrays.setAll(slots, k -> scope.temporary());
            return new Superset(slots, inSlots(scope, slots, set));
        }

        public boolean holds(Frame f, int member) {
            f.slots[slots[0]] = member;
            return test.holds(f);
        }

        /** The position of the first tuple of a set that this one lacks, or -1. */
        public int firstOutside(Frame f, TupleSet inner) {
            for (int position = 0; position < inner.size(); position++) {
                for (int k = 0; k < slots.length; k++) {
                    f.slots[slots[k]] = inner.member(position, k);
                }
                if (!test.holds(f)) {
                    return position;
                }
            }
            return -1;
        }
    }
}
