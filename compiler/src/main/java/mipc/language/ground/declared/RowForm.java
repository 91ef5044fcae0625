package mipc.language.ground.declared;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scratch;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.terms.RowSides;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Statement;
import mipc.language.syntax.Operator;
import mipc.matrix.formula.Affine;
import org.jspecify.annotations.Nullable;

/** A compiled constraint or objective, which gives one row for each setting of its dummies. */
public final class RowForm {
    /** {@code Infinity} is the largest double, and stays above this through any sensible arithmetic. */
    public static final double INFINITE = 1e300;

    private final RowSides sides;
    private final @Nullable Operator relation;
    private final Num[] range;
    private final RepeatedVariables repeated;
    private final boolean mayRepeat;

    private final boolean hasLongSum;
    private final boolean holdsFormula;

    /** A logical constraint's truth; or a definition's variable and value. */
    private final List<Function<Frame, Affine>> whole;

    public RowForm(Declarations declarations, Scope scope, Statement.Declaration declaration) {
        List<Expr> sides = sides(declaration);
        holdsFormula = holdsFormula(declaration);
        repeated = RepeatedVariables.in(declarations, holdsFormula ? List.of() : sides);
        // A row that draws random numbers cannot be made again for the order of its terms.
        boolean madeOnce = !repeated.placed().isEmpty()
                && declarations.context().dummyAnalysis().of(sides).isVolatile();
        LinearForms forms = new LinearForms(declarations, scope, repeated.placed());
        mayRepeat = holdsFormula || !repeated.ids().isEmpty();
        Body left;
        Body right;
        if (declaration instanceof Statement.Constraint constraint
                && (constraint.isLogical() || constraint.defines())) {
            FormulaTerms terms = forms.formulas();
            whole = constraint.isLogical()
                    ? List.of(terms.truth(sides.get(0)))
                    : sides.stream().map(terms::form).toList();
            relation = null;
            left = f -> true;
            right = null;
            range = new Num[0];
        } else if (declaration instanceof Statement.Constraint constraint) {
            whole = List.of();
            boolean ranged = sides.size() == 3;
            int low = constraint.relation() == Operator.LE ? 0 : 2;
            relation = constraint.relation();
            left = forms.compile(sides.get(ranged ? 1 : 0), 1);
            right = ranged ? null : forms.compile(sides.get(1), -1);
            range = ranged ? NumberCompiler.each(scope, List.of(sides.get(low), sides.get(2 - low))) : new Num[0];
        } else {
            whole = List.of();
            relation = null;
            left = forms.compile(sides.get(0), 1);
            right = null;
            range = new Num[0];
        }
        this.sides = new RowSides(left, right, madeOnce);
        hasLongSum = forms.hasLongSum();
    }

    /** The sides of a constraint, or the body of an objective. */
    public static List<Expr> sides(Statement.Declaration declaration) {
        return declaration instanceof Statement.Constraint constraint
                ? constraint.sides()
                : List.of(((Statement.Objective) declaration).body());
    }

    /** Whether a constraint or objective is not linear as written. Its rows need a builder of formulas in their workspace. */
    public static boolean holdsFormula(Statement.Declaration declaration) {
        boolean found = declaration instanceof Statement.Constraint constraint
                && (constraint.isLogical() || constraint.defines());
        for (Expr side : sides(declaration)) {
            found = found || Expressions.holdsFormula(side);
        }
        return found;
    }

    public boolean holdsFormula() {
        return holdsFormula;
    }

    /** The truth of a logical constraint, or the variable and the value of a definition. Empty for what gives a row. */
    public List<Affine> evaluateWhole(Frame f) {
        f.scratch.terms.size = 0;
        return whole.isEmpty()
                ? List.of()
                : whole.size() == 1
                        ? List.of(whole.get(0).apply(f))
                        : List.of(whole.get(0).apply(f), whole.get(1).apply(f));
    }

    /** Whether the row has a sum that all cores can share, if its workspace {@link Scratch#splits}. */
    public boolean hasLongSum() {
        return hasLongSum;
    }

    /** Leaves the merged terms and the bounds in the thread's form. Only an objective keeps a constant. */
    public TermBuffer evaluate(Frame f) {
        sides.run(f);
        return complete(f);
    }

    /** The first half of {@link #evaluate}. */
    public Body start() {
        return sides;
    }

    /** The second half. */
    public TermBuffer complete(Frame f) {
        TermBuffer terms = f.scratch.terms;
        bound(f, terms);
        if (terms.asked && terms.size > 1) {
            repeat(f, terms);
        }
        terms.keepsZeros = false;
        return terms;
    }

    private void repeat(Frame f, TermBuffer terms) {
        terms.held = repeated.heldIn(terms);
        try {
            sides.run(f);
            bound(f, terms);
        } finally {
            terms.held = Map.of();
        }
    }

    private void bound(Frame f, TermBuffer terms) {
        if (sides.right() != null) {
            double bound = 0 - (terms.constant + terms.leftConstant);
            terms.lower = relation == Operator.LE ? -Double.MAX_VALUE : bound;
            terms.upper = relation == Operator.GE ? Double.MAX_VALUE : bound;
        } else {
            terms.lower = relation == null ? -Double.MAX_VALUE : range[0].of(f) - terms.constant;
            terms.upper = relation == null ? Double.MAX_VALUE : range[1].of(f) - terms.constant;
        }
        terms.merge(mayRepeat);
    }
}
