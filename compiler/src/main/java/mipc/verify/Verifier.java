package mipc.verify;

import java.util.Comparator;
import java.util.PriorityQueue;
import mipc.ground.Block;
import mipc.ground.ColumnBlock;
import mipc.ground.RowBlock;
import mipc.matrix.Matrix;
import mipc.solver.Solution;
import mipc.support.Workers;

/** Recomputes every row, bound and integrality condition, and the objective. docs/solvers.md states the tolerances. */
public final class Verifier {
    /** Twice the loosest feasibility tolerance of the three solvers, so that a value right at theirs passes. */
    static final double ABSOLUTE = 2e-6;
    /** Of the sum of the terms' magnitudes, for the rounding in a solver's own arithmetic. */
    static final double RELATIVE = 1e-9;

    static final double INTEGRALITY = 1e-5;
    static final double OBJECTIVE = 1e-6;
    private static final int KEPT = 20;
    private static final Comparator<Violation> WORST_FIRST = Comparator.comparingDouble(Violation::excess)
            .reversed()
            .thenComparing(Violation::kind)
            .thenComparingInt(Violation::index);

    private final Matrix matrix;
    private final double[] values;
    private final float[] errors;
    private final PriorityQueue<Violation> worst = new PriorityQueue<>(WORST_FIRST.reversed());
    private long broken;
    private long fractional;

    private Verifier(Matrix matrix, Solution.Point point) {
        this.matrix = matrix;
        this.values = point.values();
        this.errors = point.errors().clone();
    }

    public static Verdict check(Matrix matrix, Solution.Point point) {
        return new Verifier(matrix, point).run();
    }

    private Verdict run() {
        for (int b = 0; b < matrix.columns().blocks().size(); b++) {
            columns(matrix.columns().blocks().get(b), matrix.columns().first(b));
        }
        Workers.run(
                matrix.rows().blocks().size(),
                matrix.nonzeros() < 200_000 ? 1 : Workers.cores(),
                () -> b -> rows(matrix.rows().blocks().get(b), matrix.rows().first(b)));
        return verdict();
    }

    private synchronized Verdict verdict() {
        double objective = matrix.objective().constant();
        double error = 0;
        for (int column = 0; column < matrix.columns().size(); column++) {
            double cost = matrix.objective().costs().get(column);
            objective += cost * values[column];
            error += Math.abs(cost) * (errors[column] + RELATIVE * Math.abs(values[column]));
        }
        return new Verdict(objective, error, worst.stream().sorted(WORST_FIRST).toList(), broken, fractional);
    }

    private void columns(ColumnBlock block, int first) {
        for (int k = 0; k < block.size(); k++) {
            double value = values[first + k];
            double whole = Math.rint(value);
            // An integer that is printed in full lost no digits, which matters beside a large coefficient.
            if (block.integer() && value == whole && errors[first + k] <= 0.5) {
                errors[first + k] = 0;
            }
            if (block.integer() && Math.abs(value - whole) > INTEGRALITY) {
                report(new Violation(Violation.Kind.INTEGRALITY, first + k, value, whole));
            }
            compare(Violation.Kind.BOUND, first + k, value, block, k, errors[first + k] + RELATIVE * Math.abs(value));
        }
    }

    private void rows(RowBlock block, int first) {
        int[] columns = block.columns();
        for (int row = 0; row < block.size(); row++) {
            double activity = 0;
            double error = 0;
            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                double value = values[columns[k]];
                if (value != 0) {
                    double coefficient = block.values().get(k);
                    activity += coefficient * value;
                    error += Math.abs(coefficient) * (errors[columns[k]] + RELATIVE * Math.abs(value));
                }
            }
            compare(Violation.Kind.ROW, first + row, activity, block, row, error);
        }
    }

    private void compare(Violation.Kind kind, int index, double value, Block block, int offset, double error) {
        double lower = block.lower().get(offset);
        double upper = block.upper().get(offset);
        // Written so that an overflow counts as a violation.
        if (!(value >= lower - ABSOLUTE - error && value <= upper + ABSOLUTE + error && Double.isFinite(error))) {
            report(new Violation(kind, index, value, value < lower ? lower : upper));
        }
    }

    private synchronized void report(Violation violation) {
        if (violation.kind() == Violation.Kind.INTEGRALITY) {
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
