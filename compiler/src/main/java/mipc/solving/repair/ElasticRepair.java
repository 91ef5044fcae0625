package mipc.solving.repair;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Requirement;
import mipc.solving.conflict.Subsystem;
import mipc.solving.elastic.ElasticProgram;
import mipc.solving.elastic.PhaseOne;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.elastic.Side;

/** Moves limits of a matrix until it has a solution, so that the sum of their relative changes is least. */
public final class ElasticRepair {
    /** A limit of 0 mostly defines a variable or keeps it from going negative, so it is the last to move. */
    private static final double PRICE_OF_ZERO = 10;

    private ElasticRepair() {}

    /**
     * The new values of the limits that move, checked by a solve; empty if none are found in time. Besides the {@code suspects}, the
     * rows that fail at the origin may move, which makes sure that there is an answer.
     */
    public static Map<Side, Double> of(Matrix matrix, Collection<Side> suspects, Deadline deadline) {
        Subsystem all = Subsystem.of(matrix);
        Set<Side> sides = new LinkedHashSet<>(suspects);
        sides.addAll(PhaseOne.missedAtOrigin(matrix));
        Map<Integer, Requirement> formulas = matrix.formulas().byRow();
        sides.removeIf(side -> side.ofRow() && (!all.rows().get(side.index()) || formulas.containsKey(side.index())));
        ElasticProgram program = new ElasticProgram(matrix);
        for (Side side : sides) {
            double size = Math.abs(side.value(matrix));
            // A step of the column is the whole of the limit.
            int column = program.addColumn(size == 0 ? PRICE_OF_ZERO : 1);
            if (!side.isFixed(matrix)) {
                program.move(side, column, rate(matrix, side));
            } else if (side.ofRow()) {
                program.shift(side.index(), column, rate(matrix, side));
            } else {
                program.move(new Side(false, side.index(), false), column, rate(matrix, side));
                program.move(new Side(false, side.index(), true), column, rate(matrix, side));
            }
        }
        Solution.Point point = sides.isEmpty()
                ? null
                : QuickSolve.of(program.matrix(), deadline).point();
        if (point == null) {
            return Map.of();
        }
        Map<Side, Double> moved = new LinkedHashMap<>();
        int column = matrix.columnCount();
        for (Side side : sides) {
            double move = point.values()[column++] * rate(matrix, side);
            if (Math.abs(move) > Tolerances.RELATIVE * Math.abs(rate(matrix, side))) {
                double exact = side.value(matrix) + move;
                moved.put(
                        side,
                        RoundValues.outward(
                                exact, move > 0, side.isFixed(matrix) ? RoundValues.ALL_DIGITS : RoundValues.DIGITS));
            }
        }
        Deadline check = deadline.hasPassed() && !deadline.isInterrupted() ? Deadline.in(1) : deadline;
        Matrix changed = moved.isEmpty() ? null : all.with(moved);
        return changed != null && Feasibility.of(changed, point.values(), check).holds() ? moved : Map.of();
    }

    private static double rate(Matrix matrix, Side side) {
        double size = Math.abs(side.value(matrix));
        return (side.upper() ? 1 : -1) * (size == 0 ? 1 : size);
    }
}
