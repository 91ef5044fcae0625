package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scratch;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.FormulaValues;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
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
        form = new RowForm(declarations, domain.scope(), declarations.declaration(entity));
    }

    public Domain domain() {
        return domain;
    }

    /**
     * One member of the family, over the ids of its variables.
     *
     * @param form a row's terms, an objective with its constant, or a logical constraint's truth
     */
    public record StatedRow(Formulas formulas, Affine form, Interval bounds) {}

    public StatedRow stated(Frame caller, int[] at, FailureSite site) {
        return inRow(caller, at, site, frame -> {
            RowForm compiled = requireNonNull(form);
            FormulaBuilder builder = new FormulaBuilder();
            frame.scratch.formulas = builder;
            List<Affine> whole = compiled.evaluateWhole(frame);
            if (!whole.isEmpty()) {
                return new StatedRow(builder.formulas(), whole.get(0), Interval.point(1));
            }
            TermBuffer terms = compiled.evaluate(frame);
            return new StatedRow(
                    builder.formulas(),
                    Affine.of(
                            terms.ids,
                            terms.coefficients,
                            0,
                            terms.size,
                            entity.kind() == EntityKind.OBJECTIVE ? terms.constant : 0),
                    new Interval(terms.lower, terms.upper));
        });
    }

    /** Does some work in the frame of a member, with scratch memory of its own, since another row may be half built. */
    private <T> T inRow(Frame caller, int[] at, FailureSite site, Function<Frame, T> work) {
        Scratch scratch = caller.scratch;
        Frame frame = domain.enter(scratch, caller.slots, at);
        TermBuffer interrupted = scratch.terms;
        FormulaBuilder nodes = scratch.formulas;
        try {
            if (!domain.holds(frame)) {
                throw domain.outside(caller, at, site);
            }
            scratch.terms = new TermBuffer();
            return work.apply(frame);
        } finally {
            scratch.terms = interrupted;
            scratch.formulas = nodes;
            domain.leave(frame);
        }
    }

    double suffix(Frame caller, int[] at, FailureSite site, Suffix suffix) {
        if (suffix == Suffix.MEMBER || suffix == Suffix.DUAL || suffix == Suffix.STATUS) {
            domain.require(caller, at, site);
            return suffix == Suffix.MEMBER ? 1 : fromSolver(row(caller.slots, at), suffix);
        }
        DoubleSupplier dual = () -> fromSolver(row(caller.slots, at), Suffix.DUAL);
        if (requireNonNull(form).holdsFormula()) {
            StatedRow row = stated(caller, at, site);
            return SolutionView.reading(
                    suffix,
                    row.bounds.lower(),
                    row.bounds.upper(),
                    () -> FormulaValues.at(row.formulas, declarations::value, declarations.comparisons())
                            .of(row.form),
                    dual);
        }
        // glpsol leaves an objective's constant out, and AMPL does not.
        boolean withConstant = entity.kind() == EntityKind.OBJECTIVE
                && declarations.context().data().model().isScript();
        return inRow(caller, at, site, frame -> {
            TermBuffer terms = requireNonNull(form).evaluate(frame);
            return SolutionView.reading(
                    suffix,
                    terms.lower,
                    terms.upper,
                    () -> withConstant ? activity(terms) + terms.constant : activity(terms),
                    dual);
        });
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
            activity += terms.coefficients[k] * declarations.value(terms.ids[k]);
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
