package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mipc.base.sets.ListedSet;
import mipc.base.sets.Locator;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.language.data.GivenData;
import mipc.language.ground.code.HotCode;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.DeclarationFacts;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SetCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.numbering.Domain;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * The values of a set or parameter, each computed when first asked for. A value is a number, a member, or the number
 * of a set: in the store of those that were computed, or else the complement of its entry in the data. Two threads may compute the same value; both get the same result.
 */
public final class DatumValues {

    private static final int NOTES = 5;

    private final Statement.Datum datum;
    private final Entity entity;
    private final Domain domain;
    private @Nullable GivenData given;
    private final @Nullable ToDoubleFunction<int[]> offered;
    /** The domain, if it is a plain product whose members have positions. */
    private final @Nullable TupleSet space;

    private final ValueStore store;
    private final SetStore sets = new SetStore();

    /** Whether the formula takes less time than a hash table would to remember its values. */
    private final boolean cheap;

    private @Nullable Num formula;
    private @Nullable HotCode<Num> hot;
    private @Nullable ValuesAhead ahead;
    private @Nullable TupleSet support;
    private boolean dense;
    private @Nullable Restrictions restrictions;

    DatumValues(Declarations declarations, Statement.Datum datum) {
        this.datum = datum;
        this.entity = datum.entity();
        this.domain = new Domain(
                declarations.context(),
                datum,
                datum.formula() != null && Expressions.refersTo(datum.formula(), entity.id()));
        Statement.Projection projection = datum.projection();
        this.given = projection == null
                ? declarations.context().data().given(entity)
                : projected(declarations, entity, projection);
        this.offered = given == null ? null : given.offered();
        this.cheap = !entity.type().isSet()
                && offered == null
                && !declarations.context().isVolatile()
                && isCheap(datum, declarations.context().data().model());
        this.space = domain.product(Limits.SET_SIZE);
        this.store = new ValueStore(
                entity.arity(),
                space,
                datum.ordering().sorted() ? null : given,
                entity.type().isSet()
                        ? entry -> ~entry
                        : entry -> requireNonNull(given).value(entry));
    }

    private static boolean isCheap(Statement.Datum datum, Model model) {
        Expr condition = datum.domain().condition();
        return datum.formula() != null
                && isCheap(datum.formula(), model)
                && (condition == null || isCheap(condition, model));
    }

    /** Only arithmetic and tests on data, so that no chain of such formulas can multiply the work. */
    private static boolean isCheap(Expr expr, Model model) {
        return !Expressions.any(expr, part -> !isCheapStep(part, model));
    }

    private static boolean isCheapStep(Expr expr, Model model) {
        return expr instanceof Expr.Reference reference
                ? model.declaration(reference.entity()) instanceof Statement.Datum other
                        && (other.formula() == null
                                || other.formula() instanceof Expr.Constant
                                || other.entity().arity() == 0)
                : !(expr instanceof Expr.Iterated
                        || expr instanceof Expr.Call
                        || Expressions.is(expr, Operator.POWER)
                        || Expressions.is(expr, Operator.WITHIN));
    }

    /** The set that a value stands for. */
    TupleSet set(double value) {
        return value < 0 ? requireNonNull(given).set(~(int) value) : sets.get((int) value);
    }

    public TupleSet set(Frame caller, int[] at, FailureSite site) {
        return set(get(caller, at, site));
    }

    private static GivenData projected(Declarations declarations, Entity entity, Statement.Projection projection) {
        EvaluationContext context = declarations.context();
        FailureSite site = new FailureSite(projection.span(), null, context.members());
        TupleSet source = declarations.values(projection.source()).set(context.emptyFrame(), new int[0], site);
        return context.data().project(entity, projection, site.listable(context.emptyFrame(), source));
    }

    /** Compiles the declaration and checks its data. This is apart from construction, since it may refer to itself. */
    void complete() {
        Scope scope = domain.scope();
        if (entity.type().isSet()) {
            SetOf written = datum.formula() == null ? null : SetCompiler.compile(scope, datum.formula());
            SetOf set = datum.ordering().sorted() ? sorted(scope, written) : written;
            formula = set == null ? null : f -> sets.add(set.of(f));
        } else if (given != null && !Double.isNaN(given.fallback())) {
            formula = new FixedNum(given.fallback());
        } else if (datum.formula() != null) {
            Num written = stored(scope, entity, datum.formula());
            formula = written;
            hot = written instanceof InlineNum
                    ? new HotCode<>(scope, 0, Num.class, code -> code.method.finish(code.number(written)))
                    : null;
        }
        restrictions = new Restrictions(scope, datum, given != null);
        if (hot != null
                && space != null
                && offered == null
                && ValuesAhead.suits(scope.context(), entity, requireNonNull(datum.formula()))) {
            ahead = new ValuesAhead(domain, space, restrictions);
        }
        DataCheck check = new DataCheck(datum, domain, restrictions);
        int settled = given == null ? 0 : check.settled(given);
        store.open(fallback(), settled == 0);
        if (given != null) {
            // The domain and the restrictions may refer to these very values, which are all in the store by now.
            check.require(given, settled, space, store.inside());
        }
    }

    /** A set that has an order of its own gets all its values by this, from its data as from its formula. */
    private SetOf sorted(Scope scope, @Nullable SetOf unsorted) {
        FailureSite site = scope.site(entity.span());
        SetOf value = f -> {
            int entry = given == null ? -1 : given.find(f.slots, domain.slots());
            if (entry < 0 && unsorted == null) {
                throw missing(f, f, site);
            }
            return entry < 0
                    ? requireNonNull(unsorted).of(f)
                    : requireNonNull(given).set(entry);
        };
        return SetCompiler.sorted(scope, value, datum.ordering(), entity.span());
    }

    /** Whether a member is known to have a number or symbol already. */
    boolean has(int[] key, double value) {
        return !entity.type().isSet() && store.find(key, TupleSet.inOrder(), position(key)) == value;
    }

    private int position(int[] key) {
        return space == null ? -1 : space.find(key, TupleSet.inOrder(), 0);
    }

    /**
     * Takes over an entry that its data have just been given, so that its other members keep their values. False if it must be
     * compiled anew for that. {@code added} is as for {@link DataCheck#passes}.
     */
    boolean takes(GivenData changed, int entry, @Nullable TupleSet added) {
        if (datum.ordering().sorted()
                || !new DataCheck(datum, domain, requireNonNull(restrictions)).passes(changed, entry, added)) {
            return false;
        }
        given = changed;
        changed.admit(entry, entry + 1);
        store.replace(changed, position(changed.key(entry)), added == null ? changed.value(entry) : ~entry);
        support = null;
        dense = false;
        return true;
    }

    private @Nullable Failure violation(Restrictions checks, Frame frame, double value) {
        return entity.type().isSet()
                ? checks.violation(frame, set(value), domain)
                : checks.violation(frame, value, domain);
    }

    /** What a parameter stores for an expression: a number or a member. */
    public static Num stored(Scope scope, Entity entity, Expr expr) {
        if (entity.type().isNumber()) {
            return NumberCompiler.compile(scope, expr);
        }
        Mem member = SymbolCompiler.compile(scope, expr);
        return member::of;
    }

    /** Whether the declaration is compiled, so that values can be asked for. */
    boolean isComplete() {
        return restrictions != null;
    }

    /** Whether a declaration without subscripts has been evaluated. */
    boolean hasValue() {
        return !Double.isNaN(store.at(0));
    }

    /** As for {@link DeclarationFacts}. */
    double fallback() {
        return offered == null && formula instanceof FixedNum fixed && admits(fixed.value())
                ? fixed.value()
                : Double.NaN;
    }

    boolean admits(double value) {
        return requireNonNull(restrictions).admitsAnywhere(value);
    }

    @Nullable
    TupleSet support() {
        if (support == null && !dense) {
            double usual = fallback();
            int count = 0;
            for (int entry = 0; given != null && entry < given.size(); entry++) {
                count += given.value(entry) != usual ? 1 : 0;
            }
            TupleSet box = domain.box();
            dense = box != null && count > box.count() / 2;
            if (dense) {
                return null;
            }
            int[] flat = new int[count * entity.arity()];
            for (int entry = 0, at = 0; given != null && entry < given.size(); entry++) {
                if (given.value(entry) != usual) {
                    System.arraycopy(given.key(entry), 0, flat, at, entity.arity());
                    at += entity.arity();
                }
            }
            support = new ListedSet(entity.arity(), flat, count);
        }
        return support;
    }

    /** The subscripts that {@code display} shows: those in the data, or else all that have a formula. A script shows defaults too. */
    public List<int[]> subscripts() {
        List<int[]> keys = new ArrayList<>();
        boolean isScript = domain.scope().context().dialect() == Dialect.AMPL;
        boolean whole = formula != null && (!datum.ordering().sorted() || datum.formula() != null) && isScript;
        for (int entry = 0; given != null && !whole && entry < given.size(); entry++) {
            if (!isScript || domain.contains(given.key(entry))) {
                keys.add(given.key(entry));
            }
        }
        TupleSet all = keys.isEmpty() && (formula != null || offered != null) ? domain.enumerate() : ListedSet.of();
        for (int position = 0; position < all.size(); position++) {
            if (offered == null || !Double.isNaN(offered.applyAsDouble(all.tuple(position)))) {
                keys.add(all.tuple(position));
            }
        }
        return keys;
    }

    /** The subscripts that have values, in the order of the index set unless that is far larger than the data. */
    TupleSet valued() {
        if (formula != null && (!datum.ordering().sorted() || datum.formula() != null)) {
            return domain.enumerate();
        }
        if (given == null) {
            return new ListedSet(entity.arity(), new int[0], 0);
        }
        boolean isSparse = offered == null && domain.exceeds(Math.max(1 << 16, 16.0 * given.size()));
        TupleSet all = isSparse ? given.keys() : domain.enumerate();
        IntList flat = new IntList();
        int count = 0;
        int[] key = new int[entity.arity()];
        for (int position = 0; position < all.size(); position++) {
            all.copy(position, key);
            if (isSparse
                    ? domain.contains(key)
                    : given.find(key, TupleSet.inOrder()) >= 0
                            || (offered != null && !Double.isNaN(offered.applyAsDouble(key)))) {
                count++;
                for (int member : key) {
                    flat.add(member);
                }
            }
        }
        return new ListedSet(entity.arity(), flat.items(), count);
    }

    /** Gives some data each value that has been worked out so far. It draws no further random number, and passes over a vast domain. */
    public void copyKnownTo(GivenData target) {
        TupleSet all = domain.exceeds(Domain.BUILT) ? ListedSet.of() : domain.enumerate();
        for (int k = 0; k < all.size(); k++) {
            int[] key = all.tuple(k);
            double value = store.find(key, TupleSet.inOrder(), position(key));
            if (!Double.isNaN(value) && target.find(key, TupleSet.inOrder()) < 0) {
                target.assign(key, value, entity.type().isSet() ? set(value) : null, entity.span());
            }
        }
    }

    public double get(Frame caller, int[] at, FailureSite site) {
        return get(caller, at, space == null ? -1 : space.find(caller.slots, at, 0), site);
    }

    double get(Frame caller, int[] at, int position, FailureSite site) {
        double value = store.find(caller.slots, at, position);
        return Double.isNaN(value) ? compute(caller, at, position, site) : value;
    }

    /** The lookup of the member whose subscripts a key holds. */
    Num reference(Scope scope, TupleSlots key, FailureSite site) {
        if (space == null) {
            return f -> {
                key.fill(f);
                return get(f, key.at, -1, site);
            };
        }
        return new ValueLookup(this, store, key, new Locator(space, key.at, scope::temporary), site);
    }

    double compute(Frame caller, int[] at, int position, FailureSite site) {
        Frame frame = domain.enter(caller.scratch, caller.slots, at);
        try {
            if (space == null ? !domain.holds(frame) : position < 0) {
                throw domain.outside(caller, at, site);
            }
            double supplied = offered == null ? Double.NaN : offered.applyAsDouble(TupleSet.gather(caller.slots, at));
            Num generated = hot != null && hot.isDue(frame, 1) ? hot.get() : null;
            Num definition = !Double.isNaN(supplied) ? new FixedNum(supplied) : generated != null ? generated : formula;
            if (definition == null) {
                throw missing(caller, frame, site);
            }
            EvaluationContext context = domain.scope().context();
            double value = context.options().profile() == null
                    ? evaluate(definition, frame)
                    : context.charged(datum, () -> evaluate(definition, frame));
            store.put(caller.slots, at, position, value, cheap || definition instanceof FixedNum);
            double[] values = store.array();
            if (generated != null && ahead != null && values != null) {
                ahead.follow(position, generated, frame, values);
            }
            return value;
        } finally {
            domain.leave(frame);
        }
    }

    private double evaluate(Num definition, Frame frame) {
        double value;
        try {
            value = definition.of(frame);
        } catch (Failure failure) {
            throw failure.first().notes().size() < NOTES
                    ? failure.note("while computing " + domain.label(frame))
                    : failure;
        }
        Restrictions checks = requireNonNull(restrictions);
        Failure violation =
                !entity.type().isSet() && checks.passesAtOnce(value) ? null : violation(checks, frame, value);
        if (violation != null) {
            throw violation.movedTo(entity.span());
        }
        return value;
    }

    private Failure missing(Frame caller, Frame frame, FailureSite site) {
        // Without any data every use fails alike, so the declaration is the one place to name.
        return given != null
                ? site.fail(caller, Problem.NO_VALUE, domain.label(frame))
                : Problem.NO_DATA
                        .at(entity.span(), entity.name())
                        .note(
                                entity.arity() == 0 && !entity.type().isSet()
                                        ? "give it in a data file or with "
                                                + (entity.name().equals("Q")
                                                        ? "-Q N"
                                                        : "-p " + entity.name() + "=VALUE")
                                        : "give it in a data file or an instance");
    }
}
