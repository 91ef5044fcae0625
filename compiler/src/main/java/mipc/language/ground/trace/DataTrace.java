package mipc.language.ground.trace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Failure;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.numbering.Domain;
import mipc.language.ground.trace.DatumUse.Effect;
import mipc.language.ground.trace.Derivatives.Backward;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Statement;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the data behind some rows and bounds, and how each moves a weighted sum of their violations. That is one backward pass
 * through their expressions, and then through those of the computed parameters that they read.
 *
 * <pre>{@code
 * param cap{i in I} := hours[i] * rate;    r{i in I}: x[i] <= cap[i];
 * r[1] with the multiplier -1              cap[1] gets -1, and passes -rate on to hours[1] and -hours[1] to rate
 * }</pre>
 */
public final class DataTrace {
    /** Conditions are followed for so many tuples in all. They name less than the numbers do, and can take far longer. */
    private static final int MOST_CHOICES = 50_000;

    private final Declarations declarations;
    private final EvaluationContext context;
    private final ColumnValues point;
    private final Map<String, Statement.Declaration> byName = new HashMap<>();
    private final Map<String, TracedDeclaration> traced = new HashMap<>();
    private final Map<Entity, Boolean> shaped = new HashMap<>();
    private final Map<Entity, TupleTable> keys = new LinkedHashMap<>();
    private final Map<Entity, List<MemberWeight>> tallies = new LinkedHashMap<>();

    /** The members whose weights are still to be passed on. A formula mostly reads what was declared earlier, and lower subscripts. */
    private final NavigableSet<MemberWeight> waiting;

    /** The computed member whose formula is being gone through. */
    private @Nullable MemberWeight through;

    private boolean metLimit;
    private int choices;

    /** The steps and the values of a declaration's expressions, and the step of its condition. */
    private record TracedDeclaration(Domain domain, List<Backward> steps, List<Num> values, Backward condition) {}

    /** What one member has been given so far. */
    private static final class MemberWeight {
        final Entity entity;
        final int[] key;
        final double value;
        final DatumOrigin origin;
        Effect effect = Effect.CONDITION;
        boolean linear = true;
        boolean endsRange;
        double rate;
        double pending;

        MemberWeight(Entity entity, int[] key, double value, DatumOrigin origin) {
            this.entity = entity;
            this.key = key;
            this.value = value;
            this.origin = origin;
        }
    }

    /** Like all that evaluates a model, it needs a thread with a deep stack. */
    public DataTrace(Declarations declarations, ColumnValues point) {
        this.declarations = declarations;
        this.context = declarations.context();
        this.point = point;
        for (Statement.Declaration declaration : declarations.model().declarations()) {
            if (declarations.model().isLive(declaration.entity())) {
                byName.put(declaration.entity().name(), declaration);
            }
        }
        waiting = new TreeSet<>(Comparator.comparingInt((MemberWeight tally) -> tally.entity.id())
                .thenComparing(tally -> tally.key, context.members()::compare));
    }

    /**
     * Adds a row or a logical constraint, and says whether data feed its side.
     *
     * @param multiplier positive for its lower side
     */
    public boolean addRow(String family, int[] subscripts, double multiplier) {
        if (!(byName.get(family) instanceof Statement.Constraint constraint)) {
            return false;
        }
        return run(constraint, constraint.sides(), subscripts, (own, f) -> {
            own.condition.run(f, 1);
            boolean ranged = own.steps.size() == 3;
            own.steps.get(ranged ? 1 : 0).run(f, -multiplier);
            if (own.steps.size() > 1) {
                own.steps
                        .get(!ranged ? 1 : (constraint.relation() == Operator.LE) == (multiplier > 0) ? 0 : 2)
                        .run(f, multiplier);
            }
        });
    }

    /**
     * Adds a bound of a column, and says whether data feed it.
     *
     * @param multiplier positive for its lower bound
     * @param bound its value in the matrix. A command may have fixed the column, and the declaration then has no say
     */
    public boolean addBound(String family, int[] subscripts, double multiplier, double bound) {
        if (!(byName.get(family) instanceof Statement.Variable variable)) {
            return false;
        }
        Expr none = new Expr.Constant(variable.span(), Double.NaN);
        List<Expr> bounds =
                List.of(requireNonNullElse(variable.lower(), none), requireNonNullElse(variable.upper(), none));
        int end = multiplier > 0 ? 0 : 1;
        return run(variable, bounds, subscripts, (own, f) -> {
            double apart = Math.abs(own.values.get(end).of(f) - bound);
            if (Double.isNaN(bound) || apart < (variable.values() == Statement.Values.REAL ? Tolerances.ROUNDING : 1)) {
                own.steps.get(end).run(f, multiplier);
            }
        });
    }

    private boolean run(
            Statement.Declaration declaration,
            List<Expr> parts,
            int[] subscripts,
            BiConsumer<TracedDeclaration, Frame> work) {
        metLimit = false;
        try {
            TracedDeclaration own = traced.get(declaration.entity().name());
            if (own == null) {
                own = compile(declaration, parts);
                traced.put(declaration.entity().name(), own);
            }
            Frame frame = own.domain.enter(context.scratch(), subscripts, TupleSet.inOrder());
            try {
                work.accept(own, frame);
            } finally {
                own.domain.leave(frame);
            }
            return metLimit;
        } catch (Failure notEvaluated) {
            // The model itself never had to evaluate this part, so it has no share in the row.
            return metLimit;
        }
    }

    private TracedDeclaration compile(Statement.Declaration declaration, List<Expr> parts) {
        Domain domain = new Domain(context, declaration, declaration.mentions(declaration.entity()));
        Derivatives derivatives = new Derivatives(domain.scope(), point, new Collecting());
        return new TracedDeclaration(
                domain,
                parts.stream()
                        .map(part -> derivatives.compile(
                                part, part.type().isSet() ? Derivatives.Path.CONDITION : Derivatives.Path.DIRECT))
                        .toList(),
                declaration instanceof Statement.Variable
                        ? parts.stream().map(derivatives::value).toList()
                        : List.of(),
                derivatives.ofTuple(declaration.domain()));
    }

    private final class Collecting implements Derivatives.Receiver {
        @Override
        public void take(Entity datum, int[] key, double value, double weight, Derivatives.Path path) {
            add(datum, key, value, weight, path);
        }

        @Override
        public boolean isShapedByData(Entity set) {
            Boolean known = shaped.putIfAbsent(set, false);
            if (known == null
                    && declarations.declaration(set) instanceof Statement.Datum datum
                    && datum.formula() != null) {
                shaped.put(
                        set,
                        Derivatives.readsData(datum.formula())
                                || Expressions.any(
                                        datum.formula(),
                                        part -> part instanceof Expr.Reference other
                                                && other.type().isSet()
                                                && isShapedByData(other.entity())));
            }
            return shaped.getOrDefault(set, false);
        }

        @Override
        public boolean allowsMore() {
            return ++choices < MOST_CHOICES;
        }
    }

    private void add(Entity parameter, int[] key, double value, double weight, Derivatives.Path path) {
        List<MemberWeight> known = tallies.computeIfAbsent(parameter, unused -> new ArrayList<>());
        int position = keys.computeIfAbsent(parameter, unused -> new TupleTable(key.length))
                .intern(key, TupleSet.inOrder());
        boolean isNew = position == known.size();
        if (isNew) {
            known.add(new MemberWeight(parameter, key, value, DatumOrigin.of(context.data(), parameter, key)));
        }
        MemberWeight tally = known.get(position);
        Effect effect = through != null && through.effect.compareTo(path.effect()) > 0 ? through.effect : path.effect();
        metLimit |= effect == Effect.LIMIT;
        tally.endsRange |= path.equals(Derivatives.Path.RANGE) || (through != null && through.endsRange);
        tally.linear &= path.linear() && (through == null || through.linear);
        if (effect != Effect.CONDITION) {
            tally.effect = effect.compareTo(tally.effect) < 0 ? effect : tally.effect;

            tally.rate += weight;
            tally.pending += weight;
        }
        if ((isNew || effect != Effect.CONDITION) && formulaOf(tally) != null) {
            waiting.add(tally);
        }
    }

    /** The formula that gave a member its value from other data, if one did. */
    private @Nullable Expr formulaOf(MemberWeight tally) {
        Expr formula = ((Statement.Datum) declarations.declaration(tally.entity)).formula();
        return formula != null
                        && tally.entity.span().equals(tally.origin.place())
                        && !(formula instanceof Expr.Constant)
                ? formula
                : null;
    }

    /** Whether a member is one of the many defaults that a sparse table has for the terms which do not exist. */
    private static boolean isIdle(MemberWeight tally) {
        return tally.effect == Effect.CONDITION
                && tally.value == 0
                && tally.key.length > 0
                && tally.origin.kind() == DatumOrigin.Provenance.DEFAULT;
    }

    /** The members that were read, by parameter. What lies behind computed ones is followed until the deadline. */
    public List<DatumUse> finish(Deadline deadline) {
        while (!waiting.isEmpty() && !deadline.hasPassed()) {
            MemberWeight tally = requireNonNull(waiting.pollLast());
            double weight = tally.effect == Effect.CONDITION ? 1 : tally.pending;
            tally.pending = 0;
            through = tally;
            run(
                    declarations.declaration(tally.entity),
                    List.of(requireNonNull(formulaOf(tally))),
                    tally.key,
                    (own, f) -> own.steps.get(0).run(f, weight));
        }
        return tallies.values().stream()
                .flatMap(List::stream)
                .filter(one -> !one.entity.type().isSet() && !isIdle(one))
                .map(one -> new DatumUse(
                        one.entity, one.key, one.value, one.origin, one.effect, one.rate, one.linear, one.endsRange))
                .toList();
    }
}
