package mipc.ground.plan;

import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;
import mipc.ground.context.Closures.Body;
import mipc.ground.context.Closures.FixedNum;
import mipc.ground.context.Closures.FixedSet;
import mipc.ground.context.Closures.SetOf;
import mipc.ground.context.FailureSite;
import mipc.ground.context.Frame;
import mipc.ground.context.Progression;
import mipc.ground.context.Scope;
import mipc.ground.context.TupleSlots;
import mipc.ir.Expr;
import mipc.ir.Indexing;
import mipc.sets.ListedSet;
import mipc.sets.RangeSet;
import mipc.sets.SliceIndex;
import mipc.sets.TupleSet;
import mipc.sets.UnlistedSet;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One loop of an indexing: it runs through a set, or through the slice of it that matches known components.
 *
 * <pre>{@code
 * (i,j) in E, with both new     scans E
 * (i,j) in E, with i known      visits the slice (i,*) through an index
 * j in J, where j = i + 1       asks once whether J holds i + 1
 * }</pre>
 */
final class LoopLevel {
    private final SetOf set;
    private final FailureSite site;
    private final LoopFilter filter = new LoopFilter();
    /** The components that bind dummies, and their slots. */
    private final int[] free;

    private final int[] slots;
    private final Match written;
    private final Match inferred;

    /** Values for the components whose bits are set in the mask. */
    private record Match(int mask, TupleSlots key) {
        static Match of(Scope scope, Map<Integer, Expr> values, PartCompiler parts) {
            int mask = 0;
            for (int component : values.keySet()) {
                mask |= 1 << component;
            }
            return new Match(mask, parts.tuple(scope, new ArrayList<>(values.values())));
        }
    }

    /** {@code equalities} gives, by dummy slot, the values that the condition demands. */
    LoopLevel(Scope scope, Indexing.Entry entry, Map<Integer, Expr> equalities, PartCompiler parts) {
        set = parts.set(scope, entry.set());
        site = scope.site(entry.set().span());
        Map<Integer, Expr> given = new TreeMap<>();
        Map<Integer, Expr> demanded = new TreeMap<>();
        IntList binding = new IntList();
        for (int k = 0; k < entry.components().size(); k++) {
            if (entry.components().get(k) instanceof Expr.Binder binder) {
                binding.add(k);
                Expr value = equalities.get(binder.dummy().slot());
                if (value != null) {
                    demanded.put(k, value);
                }
            } else {
                given.put(k, entry.components().get(k));
            }
        }
        free = binding.toArray();
        slots = scope.slots(entry.dummies());
        written = Match.of(scope, given, parts);
        boolean more = !demanded.isEmpty();
        demanded.putAll(given);
        inferred = more ? Match.of(scope, demanded, parts) : written;
    }

    LoopFilter filter() {
        return filter;
    }

    /** How many times the loop runs, if that is known now, or else NaN. */
    double knownSteps() {
        TupleSet known = knownSet();
        return known == null ? Double.NaN : known.count();
    }

    /** The set that the loop runs through whole, if that is known now. */
    @Nullable
    TupleSet knownSet() {
        return inferred.mask == 0 && set instanceof FixedSet fixed ? fixed.set() : null;
    }

    /** The members that the loop would try: those at some positions of a set, or all. Each stands for {@code weight}. */
    record Candidates(TupleSet set, int @Nullable [] positions, int from, int count, double weight) {
        static Candidates of(int[] tuple, double weight) {
            return new Candidates(new ListedSet(tuple.length, tuple, 1), null, 0, weight > 0 ? 1 : 0, weight);
        }
    }

    Candidates candidates(Frame f) {
        TupleSet members = set.of(f);
        Match match = match(f);
        if (members instanceof UnlistedSet unlisted && match.key.at.length < members.dimension()) {
            int[] tuple = new int[members.dimension()];
            double weight = unlisted.draw(tuple);
            for (int k = 0, known = 0; k < tuple.length; k++) {
                weight = (match.mask >> k & 1) != 0 && tuple[k] != f.slots[match.key.at[known++]] ? 0 : weight;
            }
            return Candidates.of(tuple, weight);
        }
        if (match.mask == 0) {
            return new Candidates(members, null, 0, site.listable(f, members).size(), 1);
        }
        if (match.key.at.length == members.dimension()) {
            return Candidates.of(match.key.tuple(f), members.contains(f.slots, match.key.at, 0) ? 1 : 0);
        }
        ListedSet listed = site.listable(f, members).listed();
        SliceIndex slices = listed.slices(match.mask);
        int group = slices.keys().find(f.slots, match.key.at, 0);
        int from = group < 0 ? 0 : slices.starts()[group];
        return new Candidates(listed, slices.positions(), from, group < 0 ? 0 : slices.starts()[group + 1] - from, 1);
    }

    /** Sets the dummies to one of the candidates, and says whether the loop keeps it. */
    boolean keeps(Frame f, Candidates candidates, int index) {
        int[] positions = candidates.positions();
        return !visit(
                f, candidates.set(), positions == null ? index : positions[candidates.from() + index], stop -> false);
    }

    Body around(Body inner) {
        if (inferred.mask != 0) {
            return f -> matching(f, inner);
        }
        if (set instanceof FixedSet fixed
                && fixed.set().count() <= 1 << 16
                && fixed.set().count() <= fixed.set().limit()) {
            ListedSet listed = fixed.set().listed();
            return f -> scan(f, listed, inner);
        }
        if (set instanceof Progression range && range.step() instanceof FixedNum step && step.value() == 1) {
            return f -> {
                double first = range.first().of(f);
                double last = range.last().of(f);
                boolean plain = first == (int) first
                        && last == (int) last
                        && Math.abs(first) + Math.abs(last) < Limits.SET_SIZE;
                return plain ? count(f, (int) first, (int) last, inner) : whole(f, range.of(f, first, last), inner);
            };
        }
        return f -> whole(f, set.of(f), inner);
    }

    private boolean whole(Frame f, TupleSet members, Body inner) {
        if (members instanceof ListedSet listed) {
            return scan(f, listed, inner);
        }
        int size = site.listable(f, members).size();
        if (members instanceof RangeSet range && range.isConsecutive()) {
            return count(f, range.member(0, 0), range.member(0, 0) + size - 1, inner);
        }
        for (int position = 0; position < size; position++) {
            if (!visit(f, members, position, inner)) {
                return false;
            }
        }
        return true;
    }

    private boolean count(Frame f, int first, int last, Body inner) {
        int slot = slots[0];
        for (int member = first; member <= last; member++) {
            f.slots[slot] = member;
            if (filter.passes(f) && !inner.run(f)) {
                return false;
            }
        }
        return true;
    }

    private boolean scan(Frame f, ListedSet members, Body inner) {
        int[] flat = members.flat();
        int end = members.size() * slots.length;
        for (int at = 0; at < end; at += slots.length) {
            f.load(slots, flat, at);
            if (filter.passes(f) && !inner.run(f)) {
                return false;
            }
        }
        return true;
    }

    private boolean visit(Frame f, TupleSet members, int position, Body inner) {
        for (int k = 0; k < slots.length; k++) {
            f.slots[slots[k]] = members.member(position, free[k]);
        }
        return !filter.passes(f) || inner.run(f);
    }

    /** Fills the components that members must match. */
    private Match match(Frame f) {
        try {
            inferred.key.fill(f);
            return inferred;
        } catch (Failure e) {
            // The condition that holds the faulty value reports it, if the loop ever gets that far.
            written.key.fill(f);
            return written;
        }
    }

    private boolean matching(Frame f, Body inner) {
        TupleSet members = set.of(f);
        Match match = match(f);
        if (match.mask == 0) {
            return whole(f, members, inner);
        }
        if (match.key.at.length == members.dimension()) {
            if (!members.contains(f.slots, match.key.at, 0)) {
                return true;
            }
            for (int k = 0; k < slots.length; k++) {
                f.slots[slots[k]] = f.slots[match.key.at[free[k]]];
            }
            return !filter.passes(f) || inner.run(f);
        }
        ListedSet listed = site.listable(f, members).listed();
        SliceIndex slices = listed.slices(match.mask);
        int group = slices.keys().find(f.slots, match.key.at, 0);
        if (group >= 0) {
            for (int at = slices.starts()[group]; at < slices.starts()[group + 1]; at++) {
                if (!visit(f, listed, slices.positions()[at], inner)) {
                    return false;
                }
            }
        }
        return true;
    }
}
