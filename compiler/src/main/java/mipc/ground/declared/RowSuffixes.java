package mipc.ground.declared;

import static java.util.Objects.requireNonNull;

import mipc.ground.context.FailureSite;
import mipc.ground.context.Frame;
import mipc.ground.context.TermBuffer;
import mipc.ir.Entity;
import mipc.ir.Statement;
import mipc.ir.Suffix;
import mipc.matrix.RowBlock;
import mipc.sets.TupleSet;
import mipc.sets.TupleTable;
import org.jspecify.annotations.Nullable;

/** Answers the suffixes of a constraint or objective. It evaluates the row again, since the matrix may have dropped it. */
public final class RowSuffixes {
    private static final int BASIC = 1;

    private final Declarations declarations;
    private final Entity entity;
    private final Domain domain;
    private @Nullable RowForm form;
    private @Nullable TupleTable rows;
    private int firstRow;

    RowSuffixes(Declarations declarations, Statement.Declaration declaration) {
        this.declarations = declarations;
        this.entity = declaration.entity();
        this.domain = new Domain(declarations.context(), declaration, false);
    }

    /** Compiles the row. This is apart from construction, since it may refer to its own family. */
    void complete() {
        form = new RowForm(
                declarations,
                domain.scope(),
                declarations.context().data().model().declaration(entity));
    }

    public Domain domain() {
        return domain;
    }

    double suffix(Frame caller, int[] at, FailureSite site, Suffix suffix) {
        Frame frame = domain.enter(caller.workspace, caller.slots, at);
        TermBuffer interrupted = caller.workspace.terms;
        try {
            if (!domain.holds(frame)) {
                throw domain.outside(caller, at, site);
            }
            if (suffix == Suffix.DUAL || suffix == Suffix.STATUS) {
                return fromSolver(row(caller.slots, at), suffix);
            }
            caller.workspace.terms = new TermBuffer();
            TermBuffer terms = requireNonNull(form).evaluate(frame);
            return suffix == Suffix.VAL ? activity(terms) : suffix == Suffix.LB ? terms.lower : terms.upper;
        } finally {
            caller.workspace.terms = interrupted;
            domain.leave(frame);
        }
    }

    private double fromSolver(int row, Suffix suffix) {
        SolutionView answer = declarations.solution();
        if (suffix == Suffix.DUAL) {
            return row < 0 ? 0 : answer.dual(row);
        }
        return row >= 0 ? answer.rowStatus(row) : answer.hasBasis() ? BASIC : 0;
    }

    private double activity(TermBuffer terms) {
        double activity = 0;
        for (int k = 0; k < terms.size; k++) {
            int column = declarations.numbering().column(terms.ids[k]);
            activity += column < 0
                    ? 0
                    : terms.coefficients[k] * declarations.solution().value(column);
        }
        return activity;
    }

    private synchronized int row(int[] values, int[] at) {
        TupleTable known = rows;
        if (known == null) {
            known = new TupleTable(entity.arity());
            for (RowBlock block : declarations.blocks()) {
                if (block.family().name().equals(entity.name())) {
                    for (int row = 0; row < block.size(); row++) {
                        known.add(block.subscripts().tuple(row), TupleSet.inOrder());
                    }
                } else if (known.size() == 0) {
                    firstRow += block.size();
                }
            }
            rows = known;
        }
        int position = known.find(values, at, 0);
        return position < 0 ? -1 : firstRow + position;
    }
}
