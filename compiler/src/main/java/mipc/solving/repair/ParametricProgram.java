package mipc.solving.repair;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.solving.elastic.ElasticProgram;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.elastic.Side;
import org.jspecify.annotations.Nullable;

/**
 * A matrix whose limits move along a line, which leads through a second matrix. One solve finds the least step that gives it a solution.
 *
 * <pre>{@code
 * x >= 8 and x <= 5, and then x >= 8 and x <= 6     minimise t with x >= 8 and x <= 5 + t, which gives t = 3
 * }</pre>
 */
public record ParametricProgram(Matrix base, Map<Side, Double> rates) {
    /** Null unless the two differ in finite limits, and in nothing else. The rows for logic follow no line. */
    public static @Nullable ParametricProgram between(Matrix base, Matrix other) {
        if (!base.formulas().isEmpty() || !base.hasSameTerms(other)) {
            return null;
        }
        Map<Side, Double> rates = new LinkedHashMap<>();
        for (boolean ofRow : new boolean[] {true, false}) {
            for (boolean upper : new boolean[] {false, true}) {
                double[] from = (ofRow ? base.rows() : base.columns()).bounds(upper);
                double[] to = (ofRow ? other.rows() : other.columns()).bounds(upper);
                for (int k = 0; k < from.length; k++) {
                    if (from[k] != to[k]) {
                        rates.put(new Side(ofRow, k, upper), to[k] - from[k]);
                    }
                }
            }
        }
        return rates.isEmpty() || !rates.values().stream().allMatch(Double::isFinite)
                ? null
                : new ParametricProgram(base, rates);
    }

    /** The bounds of integers are rounded, and so move in steps. */
    public boolean movesIntegerBounds() {
        return rates.keySet().stream().anyMatch(side -> !side.ofRow() && base.isInteger(side.index()));
    }

    /** Whether a third matrix lies on the line, so many steps along it. */
    public boolean leadsTo(Matrix third, double steps) {
        ParametricProgram other = between(base, third);
        return other != null
                && other.rates.keySet().equals(rates.keySet())
                && rates.entrySet().stream()
                        .allMatch(move ->
                                Math.abs(requireNonNull(other.rates.get(move.getKey())) / move.getValue() - steps)
                                        <= Tolerances.DATA * steps);
    }

    /** The value after those of the matrix's own columns is the step. */
    public Solution solve(Deadline deadline) {
        ElasticProgram program = new ElasticProgram(base);
        int step = program.addColumn(1);
        rates.forEach((side, rate) -> {
            boolean together = side.ofRow() && rate.equals(rates.get(new Side(true, side.index(), !side.upper())));
            if (!together) {
                program.move(side, step, rate);
            } else if (side.upper()) {
                program.shift(side.index(), step, rate);
            }
        });
        return QuickSolve.of(program.matrix(), deadline);
    }
}
