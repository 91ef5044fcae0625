package mipc.language.ground.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mipc.base.sets.ListedSet;
import mipc.base.sets.RangeSet;
import mipc.base.sets.TupleSet;
import mipc.base.sets.UnlistedSet;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.support.IntList;
import mipc.language.ground.access.AccessPath;
import mipc.language.ground.access.Candidates;
import mipc.language.ground.access.KnownComponents;
import mipc.language.ground.access.LoopDummies;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.BulkBody;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.FixedSet;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Progression;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import org.jspecify.annotations.Nullable;

/**
 * One loop of an indexing: it runs through a set, or through the slice of it that matches known components.
 *
 * <pre>{@code
 * (i,j) in E, with both new     scans E
 * (i,j) in E, with i known      visits the slice (i,*) through an index
 * j in J, where j = i + 1       asks once whether J holds i + 1
 * j in J, with an access path         visits the members that the access path names, in the order of J
 * }</pre>
 */
final class LoopLevel {
    /** Fewer members are not worth handing to a body all at once. */
    private static final int BULK = 3;

    private static final int BATCH = 128;

    private final SetOf set;
    private final FailureSite site;
    private final LoopFilter filter;
    private final LoopDummies dummies;
    private final int[] slots;
    private final KnownComponents written;
    private final KnownComponents inferred;
    private final List<Expr> given;

    /** The collector for members on their way to such a body. */
    private final int batches;

    private @Nullable AccessPath path;

    /** A loop of so few members does not ask its access path. */
    private int few;

    /** The collector for the positions that the access path names. */
    private int named;

    /** The slot that says whether the access path chose the members of the last run. */
    private int usedPath;

    /** {@code equalities} gives, by dummy slot, the values that the condition demands. */
    LoopLevel(Scope scope, Indexing.Entry entry, Map<Integer, Expr> equalities, LoopFilter filter, PartCompiler parts) {
        this.filter = filter;
        batches = scope.collector();
        set = parts.set(scope, entry.set());
        site = scope.site(entry.set().span());
        Map<Integer, Expr> stated = new TreeMap<>();
        Map<Integer, Expr> demanded = new TreeMap<>();
        IntList free = new IntList();
        for (int k = 0; k < entry.components().size(); k++) {
            if (entry.components().get(k) instanceof Expr.Binder binder) {
                free.add(k);
                Expr value = equalities.get(binder.dummy().slot());
                if (value != null) {
                    demanded.put(k, value);
                }
            } else {
                stated.put(k, entry.components().get(k));
            }
        }
        slots = scope.slots(entry.dummies());
        dummies = new LoopDummies(free.toArray(), slots);
        written = known(scope, stated, parts);
        boolean more = !demanded.isEmpty();
        demanded.putAll(stated);
        inferred = more ? known(scope, demanded, parts) : written;
        given = new ArrayList<>(demanded.values());
        given.add(entry.set());
    }

    static KnownComponents known(Scope scope, Map<Integer, Expr> values, PartCompiler parts) {
        int mask = 0;
        for (int component : values.keySet()) {
            mask |= 1 << component;
        }
        return new KnownComponents(mask, parts.tuple(scope, new ArrayList<>(values.values())));
    }

    LoopFilter filter() {
        return filter;
    }

    LoopDummies dummies() {
        return dummies;
    }

    KnownComponents written() {
        return written;
    }

    /** All that decides which members the loop would scan. */
    List<Expr> given() {
        return given;
    }

    /** The most members that the loop can scan, as far as that is known now. */
    double mostSteps() {
        return inferred.key().at.length == written.key().at.length + slots.length
                ? 1
                : set instanceof FixedSet fixed ? fixed.set().count() : Double.POSITIVE_INFINITY;
    }

    void usePath(AccessPath chosen, int scanned, Scope scope) {
        usedPath = scope.temporary();
        path = chosen;
        few = scanned;
        named = scope.collector();
    }

    boolean hasPath() {
        return path != null;
    }

    /** How many times the loop runs, if that is known now, or else NaN. */
    double knownSteps() {
        TupleSet known = knownSet();
        return known == null ? Double.NaN : known.count();
    }

    /** The set that the loop runs through whole, if that is known now. */
    @Nullable
    TupleSet knownSet() {
        return inferred.mask() == 0 && set instanceof FixedSet fixed ? fixed.set() : null;
    }

    /** The members that the loop would try now, for a sample. They last until the next call. */
    Candidates candidates(Frame f) {
        TupleSet members = set.of(f);
        KnownComponents match = match(f);
        if (members instanceof UnlistedSet unlisted && match.key().at.length < members.dimension()) {
            int[] tuple = new int[members.dimension()];
            double weight = unlisted.draw(tuple);
            return Candidates.of(tuple, match.match(f, new ListedSet(tuple.length, tuple, 1), 0) ? weight : 0);
        }
        if (match.key().at.length == members.dimension()) {
            return Candidates.of(match.key().tuple(f), members.contains(f.slots, match.key().at, 0) ? 1 : 0);
        }
        return narrowed(f, members, match);
    }

    private void startRun(Frame f) {
        if (path != null) {
            f.slots[usedPath] = 0;
            filter.distrust(f);
        }
    }

    Body scanIfDriven(Body inner) {
        return f -> {
            if (path == null || f.slots[usedPath] == 0) {
                return true;
            }
            startRun(f);
            return whole(f, set.of(f), inner);
        };
    }

    private Candidates narrowed(Frame f, TupleSet members, KnownComponents match) {
        startRun(f);
        site.listable(f, members);
        Candidates scanned = match.mask() == 0
                ? Candidates.all(members)
                : Candidates.slice(members.listed(), match.mask(), f.slots, match.key().at);
        int most = scanned.count() / 2;
        if (path == null
                || scanned.count() <= few
                || f.scratch.terms.keepsZeros
                || AccessPath.attempt(path, f, scanned, most) > most) {
            return scanned;
        }
        IntList positions = f.collectors[named] instanceof IntList earlier ? earlier : new IntList();
        f.collectors[named] = positions;
        positions.clear();
        path.collect(f, scanned, positions);
        positions.sortDistinct();
        f.slots[usedPath] = 1;
        int[] items = positions.items();
        int count = match.mask() == 0 ? positions.size() : 0;
        for (int k = count; k < positions.size(); k++) {
            items[count] = items[k];
            count += match.match(f, scanned.set(), items[k]) ? 1 : 0;
        }
        return new Candidates(scanned.set(), items, 0, count, 1);
    }

    /** Sets the dummies to one of the candidates, and says whether the loop keeps it. */
    boolean keeps(Frame f, Candidates candidates, int index) {
        dummies.load(f, candidates.set(), candidates.position(index));
        return filter.passes(f);
    }

    Body around(Body inner) {
        if (inferred.mask() != 0 || path != null) {
            return f -> matching(f, inner);
        }
        if (set instanceof FixedSet fixed
                && fixed.set().count() <= 1 << 16
                && fixed.set().count() <= fixed.set().limit()) {
            ListedSet listed = fixed.set().listed();
            return f -> scan(f, listed.flat(), 0, listed.size(), inner);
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
        return members instanceof ListedSet listed
                ? scan(f, listed.flat(), 0, listed.size(), inner)
                : run(f, members, 0, site.listable(f, members).size(), inner);
    }

    /** Runs through the positions of a set from one up to another. */
    boolean run(Frame f, TupleSet members, int from, int to, Body inner) {
        if (members instanceof ListedSet listed) {
            return scan(f, listed.flat(), from, to, inner);
        }
        if (members instanceof RangeSet range && range.isConsecutive()) {
            return count(f, range.member(from, 0), range.member(to - 1, 0), inner);
        }
        return visit(f, Candidates.all(members), from, to, inner);
    }

    private boolean count(Frame f, int first, int last, Body inner) {
        if (last - first >= BULK && inner instanceof BulkBody bulk && filter.onlyExcludes(slots[0])) {
            return inBulk(f, null, first, last + 1, bulk);
        }
        int[] values = f.slots;
        int slot = slots[0];
        LoopFilter tests = filter.isIdle() ? null : filter;
        for (int member = first; member <= last; member++) {
            values[slot] = member;
            if ((tests == null || tests.passes(f)) && !inner.run(f)) {
                return false;
            }
        }
        return true;
    }

    private boolean scan(Frame f, int[] flat, int from, int to, Body inner) {
        if (to - from > BULK && slots.length == 1 && inner instanceof BulkBody bulk && filter.onlyExcludes(slots[0])) {
            return inBulk(f, flat, from, to, bulk);
        }
        int[] values = f.slots;
        int dimension = slots.length;
        int slot = slots[0];
        LoopFilter tests = filter.isIdle() ? null : filter;
        for (int at = from * dimension, end = to * dimension; at < end; at += dimension) {
            values[slot] = flat[at];
            for (int k = 1; k < dimension; k++) {
                values[slots[k]] = flat[at + k];
            }
            if ((tests == null || tests.passes(f)) && !inner.run(f)) {
                return false;
            }
        }
        return true;
    }

    /** Without an array, the members are the integers from one up to the other. */
    private boolean inBulk(Frame f, int @Nullable [] members, int from, int to, BulkBody body) {
        int[] batch = f.collectors[batches] instanceof int[] earlier ? earlier : new int[BATCH];
        f.collectors[batches] = batch;
        for (int next = from; next < to; next += BATCH) {
            int count = Math.min(BATCH, to - next);
            if (members != null) {
                System.arraycopy(members, next, batch, 0, count);
            } else {
                for (int k = 0; k < count; k++) {
                    batch[k] = next + k;
                }
            }
            body.runAll(f, batch, filter.exclude(f, slots[0], batch, count));
        }
        return true;
    }

    private boolean visit(Frame f, Candidates candidates, int from, int to, Body inner) {
        int[] tuples = new int[Math.min(BATCH, to - from) * slots.length];
        for (int next = from; next < to; next += BATCH) {
            int count = Math.min(BATCH, to - next);
            candidates.gather(next, count, dummies.components(), tuples);
            if (!scan(f, tuples, 0, count, inner)) {
                return false;
            }
        }
        return true;
    }

    /** Fills the components that members must match. */
    private KnownComponents match(Frame f) {
        try {
            inferred.key().fill(f);
            return inferred;
        } catch (Failure e) {
            // The condition that holds the faulty value reports it, if the loop ever gets that far.
            written.key().fill(f);
            return written;
        }
    }

    private boolean matching(Frame f, Body inner) {
        TupleSet members = set.of(f);
        if (inferred.mask() == 0 && members instanceof ListedSet listed && listed.size() <= few) {
            startRun(f);
            return scan(f, listed.flat(), 0, listed.size(), inner);
        }
        KnownComponents match = match(f);
        int[] at = match.key().at;
        if (at.length == members.dimension()) {
            if (!members.contains(f.slots, at, 0)) {
                return true;
            }
            for (int k = 0; k < slots.length; k++) {
                f.slots[slots[k]] = f.slots[at[dummies.components()[k]]];
            }
            return !filter.passes(f) || inner.run(f);
        }
        Candidates candidates = narrowed(f, members, match);
        return candidates.positions() == null
                ? whole(f, members, inner)
                : visit(f, candidates, 0, candidates.count(), inner);
    }
}
