package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import mipc.base.sets.ListedSet;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.support.IntList;
import mipc.language.data.GivenData;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.expr.IntervalCompiler;
import mipc.language.ground.expr.IntervalCompiler.NumberSet;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.plan.CollectedTuples;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.language.ir.Trait;
import org.jspecify.annotations.Nullable;

/**
 * The members of one variable declaration. Each has an id until the columns are numbered: its position in the domain
 * plus a base. A domain too large to go through gives negative ids, as its members come to be mentioned.
 *
 * <pre>{@code
 * var x{1..2, 1..3}, with the base 64    x[2,1] is at position 3, and has the id 67
 * var y{1..1e6, 1..1e6}                  has no positions
 * y[5,7] and then y[1,1]                 get the ids -1 and -2
 * }</pre>
 */
public final class VariableMembers {
    public static final int ABSENT = Integer.MIN_VALUE;
    private static final double LISTED = 1 << 27;

    /** A domain of so many members is not listed if it fills a third of a box, which takes less memory and no index. */
    private static final int BOXED = 1 << 16;

    private final Declarations declarations;
    private final Statement.Variable declaration;
    private final Domain domain;
    private Num lower = new FixedNum(-Double.MAX_VALUE);
    private Num upper = new FixedNum(Double.MAX_VALUE);
    private @Nullable Function<Frame, NumberSet> allowed;
    private final @Nullable TupleSet space;
    private final int base;

    /** Where the space holds more than the domain, a bit for each member that was tested. A bit lost in a race costs a test. */
    private final long @Nullable [] admitted;

    /** Whether every member of the domain has its bit already. */
    private final boolean admittedAll;

    private final TupleTable mentioned;

    /** A set that gives each member a position, in the order of the domain. One that holds other tuples too has marks. */
    private record MemberSpace(TupleSet set, long @Nullable [] marks, boolean marksAll) {}

    VariableMembers(Declarations declarations, Statement.Variable declaration) {
        this.declarations = declarations;
        this.declaration = declaration;
        this.domain = new Domain(declarations.context(), declaration, false);
        this.mentioned = new TupleTable(declaration.entity().arity());
        MemberSpace all = positions();
        this.base = all == null ? -1 : declarations.numbering().reserve(all.set.size());
        this.space = all == null || base < 0 ? null : all.set;
        this.admitted = all == null ? null : all.marks;
        this.admittedAll = all != null && all.marksAll;
    }

    private @Nullable MemberSpace positions() {
        if (domain.exceeds(LISTED)) {
            return null;
        }
        TupleSet product = domain.product(Limits.SET_SIZE);
        if (product != null) {
            return new MemberSpace(product, null, false);
        }
        TupleSet box = domain.box();
        boolean fits = box != null && box.count() <= box.limit();
        boolean isGuarded = declaration.domain().entries().isEmpty();
        if (box != null
                && fits
                && (isGuarded
                        || (box.count() > Domain.BUILT
                                && !domain.scope().context().isVolatile()))) {
            return untested(box);
        }
        try {
            CollectedTuples tuples = domain.collect();
            CollectedTuples.MarkedBox boxed =
                    tuples.size() < BOXED ? null : tuples.boxed(Math.min(3.0 * tuples.size(), LISTED));
            return boxed == null
                    ? new MemberSpace(tuples.listed(), null, false)
                    : new MemberSpace(boxed.box(), boxed.marks(), true);
        } catch (Failure onlyIfMentioned) {
            return box != null && fits ? untested(box) : null;
        }
    }

    private static MemberSpace untested(TupleSet box) {
        return new MemberSpace(box, new long[box.size() / 64 + 1], false);
    }

    /** Compiles the bounds. This is apart from construction, since they may refer to other members. */
    void complete() {
        lower = declaration.lower() == null ? lower : NumberCompiler.compile(domain.scope(), declaration.lower());
        upper = declaration.upper() == null ? upper : NumberCompiler.compile(domain.scope(), declaration.upper());
        allowed =
                declaration.allowed() == null ? null : IntervalCompiler.numbers(domain.scope(), declaration.allowed());
    }

    public Statement.Variable declaration() {
        return declaration;
    }

    public Domain domain() {
        return domain;
    }

    int base() {
        return base;
    }

    /** The domain with its positions, or null if members are recorded as they are mentioned. */
    public @Nullable TupleSet space() {
        return space;
    }

    long @Nullable [] admitted() {
        return admitted;
    }

    TupleTable mentioned() {
        return mentioned;
    }

    /** The id of the member with the subscripts in these slots, or {@link #ABSENT}. */
    public int id(Frame f, int[] at) {
        return space == null ? mention(f, at) : idAt(space.find(f.slots, at, 0), f, at);
    }

    /** The same, given the position in the space, or -1. */
    int idAt(int position, Frame f, int[] at) {
        return position >= 0
                        && (admitted == null || (admitted[position >> 6] << ~position) < 0 || admit(position, f, at))
                ? base + position
                : ABSENT;
    }

    private boolean admit(int position, Frame f, int[] at) {
        boolean inside = !admittedAll && isInDomain(f, at);
        if (inside) {
            requireNonNull(admitted)[position >> 6] |= 1L << position;
        }
        return inside;
    }

    private boolean isInDomain(Frame f, int[] at) {
        Frame frame = domain.enter(f.scratch, f.slots, at);
        try {
            return domain.holds(frame);
        } finally {
            domain.leave(frame);
        }
    }

    private int mention(Frame f, int[] at) {
        int position = mentioned.find(f.slots, at, 0);
        if (position < 0 && !isInDomain(f, at)) {
            return ABSENT;
        }
        return declarations
                .numbering()
                .lateId(declaration.entity(), position < 0 ? mentioned.intern(f.slots, at) : position);
    }

    /** The members that have some distinct ids, which may also be those of other variables. */
    TupleSet among(int[] ids, int count) {
        int arity = declaration.entity().arity();
        int[] tuple = new int[arity];
        int[] at = TupleSet.inOrder(arity);
        IntList flat = new IntList();
        int size = 0;
        for (int k = 0; k < count; k++) {
            int position = space == null
                    ? declarations.numbering().latePosition(declaration.entity(), ids[k])
                    : ids[k] >= base && ids[k] - base < space.size() ? ids[k] - base : -1;
            if (position >= 0) {
                for (int c = 0; c < arity; c++) {
                    tuple[c] = space == null ? mentioned.member(position, c) : space.member(position, c);
                }
                flat.add(tuple, at);
                size++;
            }
        }
        return new ListedSet(arity, flat.items(), size);
    }

    /** The subscripts of the member that has an id; null if the id is another variable's. */
    int @Nullable [] tuple(int id) {
        TupleSet one = among(new int[] {id}, 1);
        return one.size() == 0 ? null : one.tuple(0);
    }

    /** The set after {@code in}, for the member that a frame of the domain stands for; null if there is none. */
    public @Nullable NumberSet allowed(Frame frame) {
        return allowed == null ? null : allowed.apply(frame);
    }

    /** Whether a member of the domain became a column. The columns must have been numbered. */
    public boolean isColumn(Frame f, int[] at) {
        return declarations.numbering().column(id(f, at)) >= 0;
    }

    public boolean hasFixedBounds() {
        return lower instanceof FixedNum && upper instanceof FixedNum;
    }

    /** The lower or upper bound of the member that a frame of the domain stands for. */
    public double bound(Frame frame, boolean above) {
        double bound = (above ? upper : lower).of(frame);
        return declaration.values() != Statement.Values.BINARY
                ? bound
                : above ? Math.min(bound, 1) : Math.max(bound, 0);
    }

    double suffix(Frame caller, int[] at, FailureSite site, Suffix suffix) {
        int id = id(caller, at);
        if (id == ABSENT) {
            if (declaration.sparse()) {
                return 0;
            }
            throw domain.outside(caller, at, site);
        }
        if (suffix == Suffix.VAL) {
            return value(id, caller, at);
        }
        if (suffix == Suffix.DUAL || suffix == Suffix.RC || suffix == Suffix.STATUS) {
            SolutionView answer = declarations.solution();
            int column = declarations.numbering().column(id);
            return column < 0 ? 0 : suffix == Suffix.STATUS ? answer.columnStatus(column) : answer.reducedCost(column);
        }
        return SolutionView.reading(
                suffix,
                suffix == Suffix.UB ? 0 : bound(caller, at, false),
                suffix == Suffix.LB ? 0 : bound(caller, at, true),
                () -> value(id, caller, at),
                () -> suffix(caller, at, site, Suffix.RC));
    }

    private double bound(Frame caller, int[] at, boolean above) {
        Frame frame = domain.enter(caller.scratch, caller.slots, at);
        try {
            double bound = bound(frame, above);
            NumberSet numbers = allowed(frame);
            return numbers == null
                    ? bound
                    : above
                            ? Math.min(bound, numbers.span().upper())
                            : Math.max(bound, numbers.span().lower());
        } finally {
            domain.leave(frame);
        }
    }

    /** A member that is no column is 0 in MathProg. In a script it has its initial value, as far as its bounds allow. */
    double value(int id, Frame caller, int[] at) {
        SolutionView answer = declarations.solution();
        int column = declarations.numbering().column(id);
        Model model = declarations.context().data().model();
        if (!model.isScript()) {
            return column < 0 ? 0 : answer.value(column);
        }
        Entity entity = declaration.entity();
        Entity assigned = model.trait(entity, Trait.ASSIGNED);
        GivenData given =
                assigned == null ? null : declarations.context().data().given(assigned);
        int entry = given == null ? -1 : given.find(caller.slots, at);
        if (entry >= 0 || column >= 0) {
            return entry >= 0 ? requireNonNull(given).value(entry) : answer.value(column);
        }
        double initial = declarations.trait(entity, Trait.INIT, caller, at);
        return declarations.trait(entity, Trait.FIXED, caller, at) != 0
                ? initial
                : Math.max(bound(caller, at, false), Math.min(bound(caller, at, true), initial));
    }
}
