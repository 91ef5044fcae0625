package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import mipc.base.sets.TupleSet;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scratch;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.numbering.Domain;
import mipc.language.ground.state.SolutionView;
import mipc.language.ground.state.SolvedMatrix;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.FormulaValues;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import org.jspecify.annotations.Nullable;

/** Answers the suffixes of a constraint or objective. It evaluates the row again, since the matrix may have dropped it. */
public final class RowSuffixes {

    private final Declarations declarations;
    private final Statement.Declaration declaration;
    private final Entity entity;
    private final Domain domain;
    private @Nullable RowForm form;

    RowSuffixes(Declarations declarations, Statement.Declaration declaration) {
        this.declarations = declarations;
        this.declaration = declaration;
        this.entity = declaration.entity();
        this.domain = new Domain(declarations.context(), declaration, false);
    }

    /** Compiles the row. This is apart from construction, since it may refer to its own family. */
    void complete() {
        form = new RowForm(declarations, domain.scope(), declaration);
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

    /** One member of a declaration that the model need not have in this form. */
    public static StatedRow stated(Declarations declarations, Statement.Declaration declaration, int[] member) {
        RowSuffixes rows = new RowSuffixes(declarations, declaration);
        rows.complete();
        return rows.stated(
                Frame.of(member, declarations.context().scratch()),
                TupleSet.inOrder(member.length),
                new FailureSite(declaration.span(), null, declarations.context().members()));
    }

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
        CurrentValues current = declarations.current();
        if (suffix == Suffix.MEMBER || suffix == Suffix.DUAL || suffix == Suffix.STATUS) {
            domain.require(caller, at, site);
            return suffix == Suffix.MEMBER ? 1 : current.ofRow(entity, suffix, caller, at);
        }
        // glpsol leaves an objective's constant out, and AMPL does not.
        boolean withConstant =
                entity.kind() == EntityKind.OBJECTIVE && declarations.context().dialect() == Dialect.AMPL;
        double optimum = withConstant && suffix == Suffix.VAL ? optimum(caller, at) : Double.NaN;
        if (!Double.isNaN(optimum)) {
            return optimum;
        }
        DoubleSupplier dual = () -> current.ofRow(entity, Suffix.DUAL, caller, at);
        if (requireNonNull(form).holdsFormula()) {
            StatedRow row = stated(caller, at, site);
            return SolutionView.reading(
                    suffix, row.bounds.lower(), row.bounds.upper(), () -> value(row.formulas, row.form, caller), dual);
        }
        return inRow(caller, at, site, frame -> {
            TermBuffer terms = requireNonNull(form).evaluate(frame);
            return SolutionView.reading(
                    suffix,
                    terms.lower,
                    terms.upper,
                    () -> activity(terms, frame) + (withConstant ? terms.constant : 0),
                    dual);
        });
    }

    /** The objective that the last solve has verified, if it is this one and nothing has changed; else NaN. */
    private double optimum(Frame caller, int[] at) {
        SolvedMatrix last = declarations.state().values().last();
        return last != null
                        && declarations.current().isAsSolved(entity)
                        && last.objective()
                                .equals(declarations
                                        .context()
                                        .members()
                                        .subscripted(entity.name(), TupleSet.gather(caller.slots, at)))
                ? declarations.state().report("").objective()
                : Double.NaN;
    }

    /** The value that this equation gives the member of a defined variable. */
    double defined(int id, Frame caller, int[] at) {
        FailureSite site =
                new FailureSite(entity.span(), null, declarations.context().members());
        return inRow(caller, at, site, frame -> {
            FormulaBuilder builder = new FormulaBuilder();
            frame.scratch.formulas = builder;
            List<Affine> whole = requireNonNull(form).evaluateWhole(frame);
            if (!whole.isEmpty()) {
                return value(builder.formulas(), whole.get(1), frame);
            }
            TermBuffer terms = requireNonNull(form).evaluate(frame);
            Affine row = Affine.of(terms.ids, terms.coefficients, 0, terms.size, 0);
            double weight = row.weightOf(id);
            double rest = value(builder.formulas(), row.minus(Affine.atom(id).times(weight)), frame);
            return site.finite(frame, (terms.lower - rest) / (weight == 0 ? 1 : weight) + 0.0);
        });
    }

    private double value(Formulas formulas, Affine expression, Frame f) {
        CurrentValues current = declarations.current();
        return FormulaValues.at(formulas, id -> current.value(id, f.scratch), current.comparisons())
                .of(expression);
    }

    private double activity(TermBuffer terms, Frame f) {
        double activity = 0;
        for (int k = 0; k < terms.size; k++) {
            activity += terms.coefficients[k] * declarations.current().value(terms.ids[k], f.scratch);
        }
        return activity;
    }
}
