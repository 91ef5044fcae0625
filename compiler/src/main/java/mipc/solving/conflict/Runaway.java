package mipc.solving.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.source.Span;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBuffer;
import mipc.solving.elastic.ElasticProgram;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.session.SolverSession;
import mipc.solving.verify.Cleaning;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;

/**
 * The members of one variable that move without end in an unbounded model.
 *
 * @param improves whether their moving improves the objective, and does not only follow the others
 */
public record Runaway(Matrix matrix, List<Integer> columns, boolean falls, boolean improves) {
    /** Those that fall come first, since a missing lower bound is mostly an oversight, and then those that improve the objective. */
    public static List<Runaway> of(Matrix matrix, double[] ray, Deadline deadline) {
        double[] direction = SolverSession.isAvailable() ? extreme(matrix, ray, deadline) : ray;
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int column : AlternativeProgram.support(direction)) {
            Family family = matrix.columns().block(column).family();
            if (!family.isAuxiliary()) {
                groups.computeIfAbsent(family.name() + (direction[column] < 0), unused -> new ArrayList<>())
                        .add(column);
            }
        }
        return groups.values().stream()
                .map(columns -> new Runaway(
                        matrix,
                        columns,
                        direction[columns.get(0)] < 0,
                        columns.stream()
                                        .mapToDouble(column -> direction[column]
                                                * matrix.objective().minimisedCost(column))
                                        .sum()
                                < 0))
                .sorted(Comparator.comparing((Runaway one) -> !one.falls).thenComparing(one -> !one.improves))
                .toList();
    }

    /** A solver's ray also moves columns that need not move. This is the shortest within it that improves the objective as much. */
    private static double[] extreme(Matrix matrix, double[] ray, Deadline deadline) {
        double[] lower = Arrays.stream(ray)
                .map(step -> step < 0 ? Double.NEGATIVE_INFINITY : 0)
                .toArray();
        double[] upper = Arrays.stream(ray)
                .map(step -> step > 0 ? Double.POSITIVE_INFINITY : 0)
                .toArray();
        int[] moving = AlternativeProgram.support(ray);
        double[] costs = Arrays.stream(moving)
                .mapToDouble(matrix.objective()::minimisedCost)
                .toArray();
        double gain = -IntStream.range(0, costs.length)
                .mapToDouble(k -> costs[k] * ray[moving[k]])
                .sum();
        RowBuffer improving = new RowBuffer();
        improving.add(moving, Arrays.stream(costs).map(cost -> cost / gain).toArray(), moving.length, -1, -1);
        Matrix cone = matrix.recessionCone()
                .withBounds(lower, upper)
                .withRows(List.of(ElasticProgram.block(improving)))
                .withObjective(ElasticProgram.minimising(
                        Arrays.stream(ray).map(Math::signum).toArray()));
        Solution.Point point = QuickSolve.of(cone, deadline).point();
        Verdict verdict = point == null ? null : Cleaning.of(new Verifier(cone), point, ToleranceLevel.RELATIVE);
        return verdict == null ? ray : verdict.values();
    }

    public Family family() {
        return matrix.columns().block(columns.get(0)).family();
    }

    public Span place() {
        return matrix.columns().place(columns.get(0));
    }

    public String folded() {
        return columns.size() == 1
                ? matrix.columns().label(columns.get(0))
                : Folding.asInLabels(matrix.members())
                        .of(
                                family().name(),
                                columns.stream()
                                        .map(matrix.columns()::subscripts)
                                        .toList());
    }
}
