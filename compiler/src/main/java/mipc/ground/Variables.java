package mipc.ground;

import mipc.data.TupleSet;
import mipc.data.TupleTable;
import mipc.ground.Closures.FixedNum;
import mipc.ground.Closures.Num;
import mipc.ir.Statement;
import mipc.ir.Suffix;
import org.jspecify.annotations.Nullable;

/**
 * The members of one variable declaration. Each has an id until the columns are numbered: its position in the domain
 * plus a base. A domain too large to go through gives negative ids, as its members come to be mentioned.
 */
final class Variables {
    static final int ABSENT = Integer.MIN_VALUE;
    private static final double LISTED = 1 << 27;

    private final Run run;
    private final Statement.Variable declaration;
    private final Domain domain;
    private Num lower = new FixedNum(-Double.MAX_VALUE);
    private Num upper = new FixedNum(Double.MAX_VALUE);
    private final @Nullable TupleSet space;
    private final int base;
    private final TupleTable mentioned;

    Variables(Run run, Statement.Variable declaration) {
        this.run = run;
        this.declaration = declaration;
        this.domain = new Domain(run, declaration, false);
        this.mentioned = new TupleTable(declaration.entity().arity());
        TupleSet box = domain.box();
        TupleSet all = box != null && box.count() > LISTED ? null : domain.enumerate();
        this.base = all == null ? -1 : run.numbering().reserve(all.size());
        this.space = base < 0 ? null : all;
    }

    /** Compiles the bounds. This is apart from construction, since they may refer to other members. */
    void complete() {
        lower = declaration.lower() == null ? lower : Arithmetic.compile(domain.scope(), declaration.lower());
        upper = declaration.upper() == null ? upper : Arithmetic.compile(domain.scope(), declaration.upper());
    }

    Statement.Variable declaration() {
        return declaration;
    }

    Domain domain() {
        return domain;
    }

    int base() {
        return base;
    }

    /** The domain with its positions, or null if members are recorded as they are mentioned. */
    @Nullable
    TupleSet space() {
        return space;
    }

    TupleTable mentioned() {
        return mentioned;
    }

    /** The id of the member with the subscripts in these slots, or {@link #ABSENT}. */
    int id(Frame f, int[] at) {
        if (space == null) {
            return mention(f, at);
        }
        int position = space.find(f.slots, at, 0);
        return position < 0 ? ABSENT : base + position;
    }

    private int mention(Frame f, int[] at) {
        if (mentioned.find(f.slots, at, 0) < 0) {
            Frame frame = domain.enter(f.workspace, f.slots, at);
            try {
                if (!domain.holds(frame)) {
                    return ABSENT;
                }
            } finally {
                domain.leave(frame);
            }
        }
        return run.numbering().lateId(declaration.entity(), mentioned.intern(f.slots, at));
    }

    boolean hasFixedBounds() {
        return lower instanceof FixedNum && upper instanceof FixedNum;
    }

    /** The lower or upper bound of the member that a frame of the domain stands for. */
    double bound(Frame frame, boolean above) {
        double bound = (above ? upper : lower).of(frame);
        return declaration.values() != Statement.Values.BINARY
                ? bound
                : above ? Math.min(bound, 1) : Math.max(bound, 0);
    }

    double suffix(Frame caller, int[] at, Site site, Suffix suffix) {
        int id = id(caller, at);
        if (id == ABSENT) {
            if (declaration.sparse()) {
                return 0;
            }
            throw domain.outside(caller, at, site);
        }
        int column = suffix == Suffix.LB || suffix == Suffix.UB
                ? -1
                : run.numbering().column(id);
        if (column >= 0) {
            Answer answer = run.answer();
            return suffix == Suffix.VAL
                    ? answer.value(column)
                    : suffix == Suffix.DUAL ? answer.reducedCost(column) : answer.columnStatus(column);
        }
        if (suffix != Suffix.LB && suffix != Suffix.UB) {
            return 0;
        }
        Frame frame = domain.enter(caller.workspace, caller.slots, at);
        try {
            return bound(frame, suffix == Suffix.UB);
        } finally {
            domain.leave(frame);
        }
    }
}
