package mipc.verify;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import mipc.formula.Form;
import mipc.formula.FormulaValues;
import mipc.formula.Formulas;
import mipc.formula.Interval;
import mipc.formula.Node;
import mipc.formula.Requirement;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solution.Solution;
import mipc.support.system.Workers;
import mipc.verify.Violation.ViolationKind;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes every row, bound and integrality condition, and the objective, with the integers rounded. docs/solvers.md
 * states the tolerances.
 */
public final class Verifier {
    /** Of the sum of the terms' magnitudes, for the rounding in a solver's own arithmetic. */
    static final double RELATIVE = 1e-9;

    static final double INTEGRALITY = 1e-5;
    static final double OBJECTIVE = 1e-6;

    /** How far continuous values may have followed an integer that was slightly off: in all, and of their size. */
    private static final double NOISE = 1e-4;

    private static final double RELATIVE_NOISE = 1e-6;

    private static final int KEPT = 20;
    private static final Comparator<Violation> WORST_FIRST = Comparator.comparingDouble(Violation::excess)
            .reversed()
            .thenComparing(Violation::kind)
            .thenComparingInt(Violation::index);

    /** How much a check forgives. */
    public enum Rigour {
        /** For a file, which cannot be improved. */
        ORDINARY(FormulaValues.TOLERANCE, RELATIVE),
        /** For an answer that can be solved again: rounding gets no allowance, and a row of small coefficients a small one. */
        STRICT(2e-6, RELATIVE),
        /** For a solution that is to prove a solver wrong. */
        EXACT(1e-9, RELATIVE),
        /** For telling values that use none of a solver's tolerance. */
        CLEAN(1e-11, 1e-12);

        private final double absolute;
        private final double relative;

        Rigour(double absolute, double relative) {
            this.absolute = absolute;
            this.relative = relative;
        }
    }

    private final Matrix matrix;
    private final Rigour rigour;
    private final double[] given;
    private final double[] values;
    private final float[] errors;
    private final BitSet integers = new BitSet();
    private final PriorityQueue<Violation> worst = new PriorityQueue<>(WORST_FIRST.reversed());

    /** The formulas that are judged in the place of the auxiliary rows and columns, and the rows that hold nodes. */
    private final Formulas formulas;

    private final BitSet formulaRows = new BitSet();
    private boolean rounded;
    private long broken;
    private long fractional;

    private Verifier(Matrix matrix, Formulas formulas, Solution.Point point, Rigour rigour) {
        this.formulas = formulas;
        this.matrix = matrix;
        this.rigour = rigour;
        this.given = point.values();
        this.values = given.clone();
        this.errors = point.errors().clone();
    }

    /** Checks the rows and columns that a solver sees. */
    public static Verdict check(Matrix matrix, Solution.Point point, Rigour rigour) {
        return new Verifier(matrix, Formulas.NONE, point, rigour).run();
    }

    /** Checks what the user wrote: the matrix's formulas by their meaning, whatever the auxiliary columns hold. */
    public static Verdict checkAsWritten(Matrix matrix, Solution.Point point) {
        return new Verifier(matrix, matrix.formulas(), point, Rigour.ORDINARY).run();
    }

    private boolean isJudged(Block block) {
        return formulas.isEmpty() || !block.family().standsIn();
    }

    private Verdict run() {
        Axis<ColumnBlock> columns = matrix.columns();
        for (int b = 0; b < columns.blocks().size(); b++) {
            ColumnBlock block = columns.blocks().get(b);
            integers.set(columns.first(b), columns.first(b + 1), block.integer() && isJudged(block));
        }
        round();
        FormulaValues nodes =
                new FormulaValues(formulas.nodes(), column -> values[column], this::uncertainty, rigour.absolute);
        Form objective = requirements(nodes);
        for (int b = 0; b < columns.blocks().size(); b++) {
            bounds(columns.blocks().get(b), columns.first(b));
        }
        Workers.run(
                matrix.rows().blocks().size(),
                matrix.nonzeros() < 200_000 ? 1 : Workers.cores(),
                () -> b -> rows(matrix.rows().blocks().get(b), matrix.rows().first(b)));
        return objective == null ? verdict() : verdict(nodes.of(objective), nodes.error(objective));
    }

    /** Judges the formulas, and gives defined columns their values. Returns the objective if that is a formula. */
    private @Nullable Form requirements(FormulaValues nodes) {
        Form objective = null;
        for (int k = 0; k < formulas.requirements().size(); k++) {
            Requirement requirement = formulas.requirements().get(k);
            Form form = requirement.form();
            double value = nodes.of(form);
            Interval bounds =
                    requirement.role() == Requirement.Role.CONDITION ? Interval.point(1) : requirement.bounds();
            if (requirement.role() == Requirement.Role.OBJECTIVE) {
                objective = form;
            } else if (requirement.role() == Requirement.Role.DEFINITION) {
                int column =
                        ((Node.Definition) formulas.node(form.id(0))).column().id(0);
                values[column] = value;
                errors[column] = (float) nodes.error(form);
            } else if (!nodes.isWithin(form, bounds)) {
                report(new Violation(
                        ViolationKind.FORMULA, k, value, value < bounds.lower() ? bounds.lower() : bounds.upper()));
            }
            if (requirement.role() == Requirement.Role.ROW) {
                formulaRows.set(requirement.row());
            }
        }
        return objective;
    }

    /** A solution with a fractional integer may be meant for the relaxation, and is checked as it stands. */
    private void round() {
        for (int column = integers.nextSetBit(0); column >= 0; column = integers.nextSetBit(column + 1)) {
            if (!(Math.abs(given[column] - Math.rint(given[column])) <= INTEGRALITY)) {
                report(new Violation(ViolationKind.INTEGRALITY, column, given[column], Math.rint(given[column])));
            }
        }
        for (int column = integers.nextSetBit(0); column >= 0; column = integers.nextSetBit(column + 1)) {
            double whole = Math.rint(given[column]) + 0.0;
            if (fractional == 0 || whole == given[column]) {
                rounded |= whole != given[column];
                values[column] = whole;
                // An integer that is printed in full lost no digits, which matters beside a large coefficient.
                errors[column] = errors[column] <= 0.5 ? 0 : errors[column];
            }
        }
    }

    private Verdict verdict() {
        double objective = matrix.objective().constant();
        double error = 0;
        for (int column = 0; column < matrix.columns().size(); column++) {
            double cost = matrix.objective().costs().get(column);
            objective += cost * values[column];
            error += Math.abs(cost)
                    * (errors[column] + RELATIVE * Math.abs(values[column]) + Math.abs(values[column] - given[column]));
        }
        return verdict(objective, error);
    }

    private synchronized Verdict verdict(double objective, double error) {
        return new Verdict(
                objective, error, worst.stream().sorted(WORST_FIRST).toList(), broken, fractional, values, rounded);
    }

    /** An integer is exact, so that a big-M on one that is 1 does not widen the tolerance of its row. */
    private double uncertainty(int column) {
        return errors[column]
                + (integers.get(column) && fractional == 0 ? 1e-13 : rigour.relative) * Math.abs(values[column]);
    }

    private void bounds(ColumnBlock block, int first) {
        for (int k = 0, size = isJudged(block) ? block.size() : 0; k < size; k++) {
            Violation violation = compare(
                    ViolationKind.BOUND,
                    first + k,
                    values[first + k],
                    block,
                    k,
                    rigour.absolute + uncertainty(first + k));
            if (violation != null) {
                report(violation);
            }
        }
    }

    private void rows(RowBlock block, int first) {
        int[] columns = block.columns();
        for (int row = 0, size = isJudged(block) ? block.size() : 0; row < size; row++) {
            double activity = 0;
            double error = 0;
            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                double value = values[columns[k]];
                if (value != 0) {
                    double coefficient = block.values().get(k);
                    activity += coefficient * value;
                    error += Math.abs(coefficient) * uncertainty(columns[k]);
                }
            }
            // Most rows hold without any allowance, which takes a second pass to work out.
            if (compare(ViolationKind.ROW, first + row, activity, block, row, error) != null
                    && !formulaRows.get(first + row)) {
                Violation violation =
                        compare(ViolationKind.ROW, first + row, activity, block, row, error + allowance(block, row));
                if (violation != null) {
                    report(violation);
                }
            }
        }
    }

    private double allowance(RowBlock block, int row) {
        if (rigour != Rigour.ORDINARY) {
            return rigour.absolute * Math.min(1, unit(block, row));
        }
        double shift = 0;
        double whole = 0;
        double continuous = 0;
        for (int k = block.starts()[row]; rounded && k < block.starts()[row + 1]; k++) {
            int column = block.columns()[k];
            double coefficient = Math.abs(block.values().get(k));
            shift += coefficient * Math.abs(values[column] - given[column]);
            whole += integers.get(column) ? coefficient * Math.abs(values[column]) : 0;
            continuous += integers.get(column) ? 0 : coefficient * Math.abs(values[column]);
        }
        return rigour.absolute
                + (continuous == 0 ? 0 : Math.min(shift, NOISE + RELATIVE_NOISE * Math.min(whole, continuous)));
    }

    /** What one step of a row's variables is worth: its largest continuous coefficient, or else its smallest integer one. */
    private double unit(RowBlock block, int row) {
        double continuous = 0;
        double whole = Double.POSITIVE_INFINITY;
        for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
            double coefficient = Math.abs(block.values().get(k));
            if (integers.get(block.columns()[k])) {
                whole = Math.min(whole, coefficient);
            } else {
                continuous = Math.max(continuous, coefficient);
            }
        }
        return continuous > 0 ? continuous : Double.isFinite(whole) ? whole : 0;
    }

    private static @Nullable Violation compare(
            ViolationKind kind, int index, double value, Block block, int offset, double tolerance) {
        double lower = block.lower().get(offset);
        double upper = block.upper().get(offset);
        // Written so that an overflow counts as a violation.
        return value >= lower - tolerance && value <= upper + tolerance && Double.isFinite(tolerance)
                ? null
                : new Violation(kind, index, value, value < lower ? lower : upper);
    }

    private synchronized void report(Violation violation) {
        if (violation.kind() == ViolationKind.INTEGRALITY) {
            fractional++;
        } else {
            broken++;
        }
        worst.add(violation);
        if (worst.size() > KEPT) {
            worst.remove();
        }
    }
}
