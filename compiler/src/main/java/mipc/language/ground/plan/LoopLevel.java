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
import mipc.base.support.IntList;
import mipc.language.ground.access.AccessPath;
import mipc.language.ground.access.Candidates;
import mipc.language.ground.access.KnownComponents;
import mipc.language.ground.access.LoopDummies;
import mipc.language.ground.context.Closures.Body;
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
    private final Scope scope;
    /** How many dummies are in force around the loop. */
    private final int depth;

    private final SetOf set;
    private final FailureSite site;
    private final LoopFilter filter;
    private final LoopDummies dummies;
    private final int[] slots;
    private final KnownComponents written;
    private final KnownComponents inferred;
    private final List<Expr> given;

    /** The collector for members on their way to a body that takes many at once. */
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
        this.scope = scope;
        this.depth = scope.depth();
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

    void usePath(AccessPath chosen, int scanned) {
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
        LoopSteps scan = scan(inner);
        return f -> {
            if (path == null || f.slots[usedPath] == 0) {
                return true;
            }
            startRun(f);
            return whole(f, set.of(f), scan);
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
        return filter.holds(f);
    }

    LoopSteps scan(Body inner) {
        return new LoopSteps(scope, depth, slots, filter, batches, inner);
    }

    Body around(Body inner) {
        LoopSteps scan = scan(inner);
        if (inferred.mask() != 0 || path != null) {
            return f -> matching(f, scan, inner);
        }
        TupleSet known = set instanceof FixedSet fixed
                        && fixed.set().count() <= fixed.set().limit()
                ? fixed.set()
                : null;
        if (known instanceof RangeSet range && range.isConsecutive()) {
            return scan.over(null, range.member(0, 0), range.member(0, 0) + range.size());
        }
        if (known != null && (known instanceof ListedSet || known.count() <= 1 << 16)) {
            return scan.over(known.listed().flat(), 0, known.size());
        }
        if (set instanceof Progression range && range.step() instanceof FixedNum step && step.value() == 1) {
            return new RangeLoop(this, range, scan);
        }
        return f -> whole(f, set.of(f), scan);
    }

    boolean whole(Frame f, TupleSet members, LoopSteps scan) {
        return members instanceof ListedSet listed
                ? scan.run(f, listed.flat(), 0, listed.size())
                : run(f, members, 0, site.listable(f, members).size(), scan);
    }

    /** Runs through the positions of a set from one up to another. */
    boolean run(Frame f, TupleSet members, int from, int to, LoopSteps scan) {
        if (members instanceof ListedSet listed) {
            return scan.run(f, listed.flat(), from, to);
        }
        if (members instanceof RangeSet range && range.isConsecutive()) {
            return scan.run(f, null, range.member(from, 0), range.member(to, 0));
        }
        return visit(f, Candidates.all(members), from, to, scan);
    }

    private boolean visit(Frame f, Candidates candidates, int from, int to, LoopSteps scan) {
        int[] tuples = new int[Math.min(LoopSteps.BATCH, to - from) * slots.length];
        for (int next = from; next < to; next += LoopSteps.BATCH) {
            int count = Math.min(LoopSteps.BATCH, to - next);
            candidates.gather(next, count, dummies.components(), tuples);
            if (!scan.run(f, tuples, 0, count)) {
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

    private boolean matching(Frame f, LoopSteps scan, Body inner) {
        TupleSet members = set.of(f);
        if (inferred.mask() == 0 && members instanceof ListedSet listed && listed.size() <= few) {
            startRun(f);
            return scan.run(f, listed.flat(), 0, listed.size());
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
            return !filter.holds(f) || inner.run(f);
        }
        Candidates candidates = narrowed(f, members, match);
        return candidates.positions() == null
                ? whole(f, members, scan)
                : visit(f, candidates, 0, candidates.count(), scan);
    }
}
