package mipc.language.ground.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import mipc.base.source.Failure;
import mipc.base.support.IntList;
import mipc.language.ground.access.AccessPath;
import mipc.language.ground.access.AccessPaths;
import mipc.language.ground.access.CachedPath;
import mipc.language.ground.access.JoinedRelation;
import mipc.language.ground.access.KnownComponents;
import mipc.language.ground.access.Relation;
import mipc.language.ground.access.SlicePath;
import mipc.language.ground.access.SortKey;
import mipc.language.ground.access.WindowPath;
import mipc.language.ground.access.WindowPath.WindowSide;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.Closures.SlotMem;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Memo;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scope.VisibleDummy;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.query.Guard;
import mipc.language.ground.query.Need;
import mipc.language.ground.query.Premises;
import mipc.language.ground.query.Totality;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Compiles the need of one loop into its access path. The dummies in force must be those around that loop. */
final class AccessPathCompiler {
    private final Scope scope;
    private final PartCompiler parts;
    private final LoopLevel level;
    private final Premises start;
    private final IdentityHashMap<Guard, Optional<List<Cond>>> compiled = new IdentityHashMap<>();

    /** How many unions the need at hand is a part of. Their other parts add members, of which it proves nothing. */
    private int unions;

    AccessPathCompiler(PartCompiler parts, LoopLevel level, Premises start) {
        this.scope = start.scope();
        this.parts = parts;
        this.level = level;
        this.start = start;
    }

    /** Null if the need cannot drive. */
    @Nullable
    AccessPath compile(Need need) {
        if (need instanceof Need.AllOf all) {
            return rarest(all.needs());
        }
        if (need instanceof Need.AnyOf any) {
            return union(any.needs());
        }
        if (need instanceof Need.Provided guarded) {
            return checked(guarded.guards(), compile(guarded.need()));
        }
        if (need instanceof Need.Holds holds) {
            return new AccessPaths.IfTrue(parts.condition(scope, holds.condition()));
        }
        if (need instanceof Need.InSet in) {
            SetOf set = parts.set(scope, in.set());
            return slice(in.components(), (f, scanned, most) -> set.of(f));
        }
        if (need instanceof Need.InRow in) {
            int variable = in.variable().entity().id();
            return slice(in.variable().parts(), (f, scanned, most) -> f.scratch.terms.held(variable));
        }
        if (need instanceof Need.InJoin in) {
            AccessPath path = slice(in.components(), joined(in));
            int proved = unions > 0 ? -1 : level.filter().trust(in.proves(), scope);
            return proved < 0 ? path : new AccessPaths.Proving(path, proved);
        }
        if (need instanceof Need.ForSome some) {
            return forSome(some);
        }
        if (need instanceof Need.Passes passes) {
            int[] key = keySlots(List.of(passes.condition()));
            return new CachedPath(
                    scope, key, level.dummies(), inside(() -> parts.condition(scope, passes.condition())));
        }
        return window(List.of((Need.Monotone) need));
    }

    private @Nullable AccessPath forSome(Need.ForSome some) {
        SetOf set = parts.set(scope, some.entry().set());
        VisibleDummy outer = scope.visible();
        scope.enter(some.entry());
        AccessPath each = union(List.of(some.need()));
        scope.restore(outer);
        return each == null
                ? null
                : new AccessPaths.ForEachMember(
                        set, scope.slot(some.entry().dummies().get(0)), each, scope.collector());
    }

    private <T> T inside(Supplier<T> compiler) {
        VisibleDummy outer = scope.visible();
        scope.enter(start.open().get(0));
        T result = compiler.get();
        scope.restore(outer);
        return result;
    }

    private int[] keySlots(List<Expr> exprs) {
        List<Expr> all = new ArrayList<>(level.given());
        all.addAll(exprs);
        return scope.slotsOf(all);
    }

    private @Nullable AccessPath union(List<Need> needs) {
        AccessPath[] paths = new AccessPath[needs.size()];
        for (int k = 0; k < paths.length; k++) {
            unions++;
            AccessPath path = compile(needs.get(k));
            unions--;
            if (path == null) {
                return null;
            }
            paths[k] = path;
        }
        return new AccessPaths.Union(paths);
    }

    /** What the data index already comes first, since it may make other indexes needless. Comparisons make one window. */
    private @Nullable AccessPath rarest(List<Need> needs) {
        List<@Nullable AccessPath> ready = new ArrayList<>();
        List<@Nullable AccessPath> made = new ArrayList<>();
        List<Need.Monotone> sides = new ArrayList<>();
        List<Guard> sideGuards = new ArrayList<>();
        for (Need need : needs) {
            List<Guard> guards = need instanceof Need.Provided guarded ? guarded.guards() : List.of();
            Need bare = need instanceof Need.Provided guarded ? guarded.need() : need;
            if (!(bare instanceof Need.Monotone side)) {
                (bare instanceof Need.InJoin || bare instanceof Need.Passes ? made : ready).add(compile(need));
            } else if (conditions(guards) != null) {
                sides.add(side);
                sideGuards.addAll(guards);
            }
        }
        ready.add(sides.isEmpty() ? null : checked(sideGuards, window(sides)));
        ready.addAll(made);
        List<AccessPath> all = new ArrayList<>();
        for (AccessPath path : ready) {
            if (path != null) {
                all.add(path);
            }
        }
        return all.isEmpty()
                ? null
                : all.size() == 1
                        ? all.get(0)
                        : new AccessPaths.Rarest(all.toArray(new AccessPath[0]), scope.temporary());
    }

    private @Nullable AccessPath checked(List<Guard> guards, @Nullable AccessPath path) {
        Set<Cond> conditions = path == null ? null : conditions(guards);
        return path == null || conditions == null
                ? null
                : conditions.isEmpty() ? path : new AccessPaths.Checked(conditions.toArray(new Cond[0]), path);
    }

    /** Null if one of the guards cannot be confirmed. */
    private @Nullable Set<Cond> conditions(List<Guard> guards) {
        Set<Cond> all = new LinkedHashSet<>();
        for (Guard guard : guards) {
            Optional<List<Cond>> conditions = compiled.computeIfAbsent(guard, this::confirming);
            if (conditions.isEmpty()) {
                return null;
            }
            all.addAll(conditions.get());
        }
        return all;
    }

    private Optional<List<Cond>> confirming(Guard guard) {
        List<Guard> simpler = Totality.of(guard);
        if (simpler == null) {
            return Optional.empty();
        }
        List<Cond> conditions = new ArrayList<>();
        for (Guard each : simpler) {
            Indexing loops = each.premises().loopsFor(List.of(each.expr()));
            if (loops == null) {
                return Optional.empty();
            }
            conditions.add(always(loops, each.expr()));
        }
        return Optional.of(conditions);
    }

    /** Whether a condition holds for all tuples of some loops, and nothing fails. */
    private Cond always(Indexing indexing, Expr expr) {
        LoopPlan loops = new LoopPlan(scope, indexing, parts);
        Cond condition = parts.condition(scope, expr);
        loops.close();
        Body all = loops.around(condition::holds);
        Function<Frame, Object> confirm = f -> {
            try {
                return all.run(f);
            } catch (Failure metAgainByTheLoop) {
                return false;
            }
        };
        Memo memo = indexing.entries().isEmpty()
                ? null
                : Memo.of(
                        scope,
                        new Expr.Iterated(indexing.span(), Type.LOGICAL, Operator.FORALL, indexing, List.of(expr)),
                        Memo.MANY);
        return f -> (Boolean) (memo == null ? confirm.apply(f) : memo.get(f, confirm));
    }

    private Relation joined(Need.InJoin join) {
        List<Expr> used = join.loops().parts();
        used.addAll(join.found());
        int[] key = scope.slotsOf(used);
        LoopPlan loops = new LoopPlan(scope, join.loops(), parts);
        TupleSlots found = parts.tuple(scope, join.found());
        loops.close();
        return new JoinedRelation(scope, key, loops::around, found);
    }

    private AccessPath slice(List<Expr> components, Relation relation) {
        Map<Integer, Expr> known = new TreeMap<>();
        for (int column = 0; column < components.size(); column++) {
            if (isOuter(components.get(column))) {
                known.put(column, components.get(column));
            }
        }
        List<Expr> pattern = start.open().get(0).components();
        List<Mem> key = new ArrayList<>();
        IntList columns = new IntList();
        IntList targets = new IntList();
        int mask = 0;
        for (int k = 0, given = 0; k < pattern.size(); k++) {
            boolean binds = pattern.get(k) instanceof Expr.Binder;
            int column = binds ? find(pattern.get(k), components) : -1;
            if (!binds || column >= 0) {
                int slot = binds ? scope.temporary() : level.written().key().at[given++];
                mask |= 1 << k;
                key.add(new SlotMem(slot));
                if (binds) {
                    columns.add(column);
                    targets.add(slot);
                }
            }
        }
        return new SlicePath(
                scope,
                relation,
                LoopLevel.known(scope, known, parts),
                new KnownComponents(mask, new TupleSlots(scope, key)),
                columns.toArray(),
                targets.toArray());
    }

    /** Whether an expression mentions only dummies that are in force. */
    private boolean isOuter(Expr expr) {
        return scope.context().dummyAnalysis().of(expr).dummies().cardinality() == scope.slotsOf(List.of(expr)).length;
    }

    private static int find(Expr wanted, List<Expr> exprs) {
        for (int k = 0; k < exprs.size(); k++) {
            if (Expressions.same(wanted, exprs.get(k))) {
                return k;
            }
        }
        return -1;
    }

    private AccessPath window(List<Need.Monotone> needs) {
        // A key with two sides makes the narrowest window, so it is the one to search.
        List<Expr> keys = new ArrayList<>();
        for (Need.Monotone need : needs) {
            int known = find(need.key(), keys);
            keys.add(known < 0 ? keys.size() : 0, known < 0 ? need.key() : keys.remove(known));
        }
        int[] keySlots = keySlots(keys);
        boolean[] computed = new boolean[keys.size()];
        List<WindowSide> sides = new ArrayList<>();
        for (Need.Monotone need : needs) {
            int key = find(need.key(), keys);
            computed[key] |= !need.compared();
            sides.add(new WindowSide(key, inside(() -> parts.condition(scope, need.condition())), scope.temporary()));
        }
        List<SortKey> sortKeys = new ArrayList<>();
        for (Expr key : keys) {
            boolean compared = !computed[sortKeys.size()];
            sortKeys.add(inside(() -> key.type().isNumber()
                    ? new SortKey(parts.number(scope, key), null, compared, false)
                    : new SortKey(null, parts.tuple(scope, List.of(key)), compared, key instanceof Expr.Index)));
        }
        return new WindowPath(scope, keySlots, level.dummies(), sortKeys, sides);
    }
}
