package mipc.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import mipc.ground.RowBlock;
import mipc.matrix.Matrix;
import mipc.support.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A few rows that cannot hold together.
 *
 * @param columns those whose bounds take part
 * @param needsIntegrality whether the rows could hold if the variables were continuous
 * @param minimal whether there was time to drop every row that is not needed
 */
public record Conflict(List<Integer> rows, List<Integer> columns, boolean needsIntegrality, boolean minimal) {
    /** HiGHS's own search solves a linear program for each row, which is too slow beyond this. */
    private static final int IIS_ROWS = 2000;

    /** The conflict in an infeasible model, or null if none is proved in time. */
    public static @Nullable Conflict find(Matrix model, Deadline deadline) {
        Matrix matrix = model.withoutObjective();
        List<Integer> candidates =
                IntStream.range(0, matrix.rows().size()).boxed().toList();
        boolean linear;
        try (Highs relaxation = Highs.of(matrix.relaxed())) {
            linear = relaxation.run(deadline) == Status.INFEASIBLE;
            int[] iis = linear && candidates.size() <= IIS_ROWS ? relaxation.conflictingRows(deadline) : new int[0];
            candidates = iis.length > 0 ? Arrays.stream(iis).boxed().toList() : candidates;
        }
        try (Highs highs = Highs.of(linear ? matrix.relaxed() : matrix)) {

            Set<Integer> chosen = new HashSet<>(candidates);
            IntStream.range(0, matrix.rows().size())
                    .filter(row -> !chosen.contains(row))
                    .forEach(row -> highs.boundRow(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            if (highs.run(deadline) != Status.INFEASIBLE) {
                return null;
            }
            List<Integer> rows = new ArrayList<>();
            shrink(
                    candidates,
                    rows,
                    highs,
                    deadline,
                    (row, held) -> highs.boundRow(
                            row,
                            held ? matrix.rows().lower(row) : Double.NEGATIVE_INFINITY,
                            held ? matrix.rows().upper(row) : Double.POSITIVE_INFINITY));
            boolean minimal = !deadline.hasPassed();
            List<Integer> columns = new ArrayList<>();
            if (minimal) {
                shrink(
                        boundedColumns(matrix, rows),
                        columns,
                        highs,
                        deadline,
                        (column, held) -> highs.boundColumns(
                                new int[] {column},
                                new double[] {held ? matrix.columns().lower(column) : Double.NEGATIVE_INFINITY},
                                new double[] {held ? matrix.columns().upper(column) : Double.POSITIVE_INFINITY}));
            }
            return new Conflict(rows, columns, !linear, minimal);
        }
    }

    /** Drops the candidates all at once if the rest stays infeasible, and else tries each half. */
    private static void shrink(
            List<Integer> candidates,
            List<Integer> needed,
            Highs highs,
            Deadline deadline,
            BiConsumer<Integer, Boolean> hold) {
        if (!deadline.hasPassed()) {
            candidates.forEach(index -> hold.accept(index, false));
            if (highs.run(Deadline.in(Math.min(2, deadline.remaining()))) == Status.INFEASIBLE) {
                return;
            }
            candidates.forEach(index -> hold.accept(index, true));
        }
        if (candidates.size() <= 1 || deadline.hasPassed()) {
            needed.addAll(candidates);
        } else {
            shrink(candidates.subList(0, candidates.size() / 2), needed, highs, deadline, hold);
            shrink(candidates.subList(candidates.size() / 2, candidates.size()), needed, highs, deadline, hold);
        }
    }

    private static List<Integer> boundedColumns(Matrix matrix, List<Integer> rows) {
        Set<Integer> columns = new TreeSet<>();
        for (int row : rows) {
            RowBlock block = matrix.rows().block(row);
            int offset = matrix.rows().offset(row);
            for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
                columns.add(block.columns()[k]);
            }
        }
        columns.removeIf(column -> Double.isInfinite(matrix.columns().lower(column))
                && Double.isInfinite(matrix.columns().upper(column)));
        return List.copyOf(columns);
    }
}
