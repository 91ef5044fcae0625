package mipc.proof;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solution.Solution;
import mipc.support.Numerals;
import mipc.support.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A direction in which a solution can move for ever, keeping every row and bound, while its objective improves. With one
 * solution it proves a model unbounded, also an integer one: some multiple of a rational direction is whole.
 *
 * <pre>{@code
 * maximise x + y where x - y <= 1 and x, y >= 0
 * the direction (1, 0)    improves the objective, but breaks the row in the end
 * the direction (1, 1)    improves it and leaves the row as it is, so it is a ray
 * }</pre>
 *
 * @param columns those that move
 */
record Ray(List<Integer> columns) {
    private static final double NOISE = 1e-12;
    private static final double RELATIVE = 1e-9;

    /** A checked direction, or null. It is the best one within a box, for the rows with their constants removed. */
    static @Nullable Ray find(Matrix matrix, Referee referee, Deadline deadline) {
        double[] lower = Arrays.stream(matrix.columns().bounds(false))
                .map(bound -> Double.isFinite(bound) ? 0 : -1)
                .toArray();
        double[] upper = Arrays.stream(matrix.columns().bounds(true))
                .map(bound -> Double.isFinite(bound) ? 0 : 1)
                .toArray();
        LinearObjective objective = matrix.objective();
        if (IntStream.range(0, lower.length)
                .noneMatch(column ->
                        Math.min(cost(objective, column) * lower[column], cost(objective, column) * upper[column])
                                < 0)) {
            return null;
        }
        Matrix cone = matrix.relaxed()
                .withBounds(lower, upper)
                .withObjective(objective.withoutConstant())
                .replacingRows(
                        matrix.rows().blocks().stream().map(Ray::throughOrigin).toList());
        for (Referee.Care care : List.of(Referee.Care.TIGHT, Referee.Care.TIGHT_WITHOUT_PRESOLVE)) {
            Solution.Point point = referee.run(cone, care, deadline).point();
            for (double noise : point == null ? List.<Double>of() : List.of(0.0, NOISE)) {
                double[] direction = IntStream.range(0, lower.length)
                        .mapToDouble(column -> Math.max(
                                lower[column],
                                Math.min(upper[column], requireNonNull(point).values()[column])))
                        .map(step -> Math.abs(step) < noise ? 0 : step)
                        .toArray();
                if (improves(objective, direction)
                        && cone.rows().blocks().stream().allMatch(block -> keeps(block, direction))) {
                    return new Ray(IntStream.range(0, direction.length)
                            .filter(column -> direction[column] != 0)
                            .boxed()
                            .toList());
                }
            }
        }
        return null;
    }

    private static double cost(LinearObjective objective, int column) {
        return objective.sign() * objective.costs().get(column);
    }

    private static RowBlock throughOrigin(RowBlock block) {
        DoubleUnaryOperator side = bound -> Double.isFinite(bound) ? 0 : bound;
        return new RowBlock(
                block.family(),
                block.size(),
                block.subscripts(),
                block.lower().map(block.size(), side),
                block.upper().map(block.size(), side),
                block.starts(),
                block.columns(),
                block.values(),
                block.smallest(),
                block.largest());
    }

    private static boolean improves(LinearObjective objective, double[] direction) {
        double[] terms = IntStream.range(0, direction.length)
                .mapToDouble(column -> cost(objective, column) * direction[column])
                .toArray();
        return Arrays.stream(terms).sum()
                < -RELATIVE * Arrays.stream(terms).map(Math::abs).sum();
    }

    /** There is no absolute tolerance, since any slope, however small, breaks its row in the end. */
    private static boolean keeps(RowBlock block, double[] direction) {
        for (int row = 0; row < block.size(); row++) {
            double slope = 0;
            double size = 0;
            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                double term = block.values().get(k) * direction[block.columns()[k]];
                slope += term;
                size += Math.abs(term);
            }
            if (slope + RELATIVE * size < block.lower().get(row)
                    || slope - RELATIVE * size > block.upper().get(row)) {
                return false;
            }
        }
        return true;
    }

    String describe(Matrix matrix) {
        return columns.stream().limit(3).map(matrix.columns()::label).collect(Collectors.joining(", "))
                + (columns.size() > 3 ? " and " + Numerals.count(columns.size() - 3.0) + " more" : "");
    }
}
