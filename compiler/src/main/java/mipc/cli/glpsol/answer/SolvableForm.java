package mipc.cli.glpsol.answer;

import java.util.BitSet;
import java.util.List;
import mipc.base.support.IntList;
import mipc.base.support.Monitor;
import mipc.cli.glpsol.dialect.BoundSurvey;
import mipc.cli.glpsol.dialect.BoundSurvey.BoundKind;
import mipc.cli.glpsol.dialect.GlpsolProblem;
import mipc.formats.solution.Solution;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.RowBlock;
import mipc.solving.verify.DualValues;

/**
 * A stated problem as mipc's own commands hold it: without the rows that always hold and without huge bounds, and with whole
 * bounds on its integers.
 *
 * @param statedRows for each row that is kept, its index in the stated problem
 */
record SolvableForm(Matrix matrix, int[] statedRows) {
    /** Fails as a compile does if some bounds leave no value. */
    static SolvableForm of(Matrix stated, Monitor monitor) {
        MatrixBuilder builder = new MatrixBuilder(stated.name(), stated.members());
        for (Axis<?> axis : List.of(stated.rows(), stated.columns())) {
            inspect(axis, monitor);
        }
        for (ColumnBlock block : stated.columns().blocks()) {
            builder.addColumns(List.of(block.withBounds(finite(block, block.lower()), finite(block, block.upper()))));
        }
        IntList statedRows = new IntList();
        for (int b = 0; b < stated.rows().blocks().size(); b++) {
            RowBlock all = stated.rows().blocks().get(b);
            RowBlock block = all.withBounds(finite(all, all.lower()), finite(all, all.upper()));
            IntList kept = new IntList();
            for (int row = 0; row < block.size(); row++) {
                if (!Bounds.alwaysHold(
                        block.starts()[row + 1] - block.starts()[row],
                        block.lower().get(row),
                        block.upper().get(row))) {
                    kept.add(row);
                    statedRows.add(stated.rows().first(b) + row);
                }
            }
            if (kept.size() > 0) {
                builder.addRows(
                        List.of(kept.size() == block.size() ? block : block.select(kept.toArray(), row -> true)));
            }
        }
        // The coefficients had their warnings when the problem was stated.
        return new SolvableForm(
                builder.build(false, Monitor.SILENT).withObjective(stated.objective()), statedRows.toArray());
    }

    private static void inspect(Axis<?> axis, Monitor monitor) {
        BoundSurvey survey = new BoundSurvey(axis);
        int huge = survey.first(BoundKind.HUGE);
        int last = huge >= 0 ? axis.size() - 1 : survey.first(BoundKind.CROSSED);
        for (int k = 0; k <= last; k++) {
            if (!Bounds.areValid(axis.lower(k), axis.upper(k))) {
                throw Bounds.invalid(axis.place(k), axis.label(k), axis.lower(k), axis.upper(k));
            }
        }
        if (huge >= 0) {
            monitor.warn(GlpsolProblem.IGNORED_BOUND.warning(axis.place(huge), axis.label(huge)));
        }
    }

    private static CompactDoubles finite(Block block, CompactDoubles bounds) {
        return bounds.map(
                block.size(),
                bound -> Math.abs(bound) < Bounds.HUGE ? bound : Math.copySign(Double.POSITIVE_INFINITY, bound));
    }

    /** Dual values by the stated rows, in the model's own sign. A row that was left out is basic. */
    Solution.Duals stated(DualValues dualValues, Solution.Duals duals, int rows) {
        double[] all = new double[rows];
        BitSet basic = new BitSet();
        basic.set(0, rows);
        for (int row = 0; row < statedRows.length; row++) {
            all[statedRows[row]] = dualValues.shadowPrices()[row];
            basic.set(statedRows[row], duals.basicRows().get(row));
        }
        return new Solution.Duals(all, dualValues.reducedCosts(), basic, duals.basicColumns(), 0);
    }
}
