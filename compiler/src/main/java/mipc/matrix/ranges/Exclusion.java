package mipc.matrix.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import mipc.base.support.Tolerances;
import mipc.matrix.Entries;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.Transpose;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;

/**
 * Shows that some comparisons cannot hold together, by eliminating their columns from them and a few rows nearby, as Fourier
 * did. That one of them fails is then certain, and needs no strict comparison.
 *
 * <pre>{@code
 * f1 <= s2 and f2 <= s1    with the rows f1 = s1 + 2 and f2 = s2 + 3
 * the four add up to       5 <= 0
 * }</pre>
 */
public final class Exclusion {
    private static final int LONGEST_ROW = 8;
    private static final int MOST_ROWS = 24;
    private static final int MOST_SUMS = 500;

    /** A form that is at most 0, and how many inequalities were added up for it. */
    private record LinearSide(Affine form, double count) {
        /** Even if each of those is missed by far more than solvers allow. */
        boolean isContradiction() {
            return form.isConstant() && form.constant() > 10 * Tolerances.FEASIBILITY * count;
        }

        double weight(int column) {
            return form.weightOf(column);
        }
    }

    private final Matrix matrix;
    private final Set<Integer> withNodes;
    private final Ranges sure;
    private final Entries byColumns;

    Exclusion(Matrix matrix, Formulas formulas, Ranges sure) {
        this.matrix = matrix;
        this.withNodes = formulas.byRow().keySet();
        this.sure = sure;
        this.byColumns = Transpose.of(matrix.rows(), matrix.columnCount());
    }

    /** False if they can hold together, and if that is not known. */
    public boolean excludes(List<Node.Within> comparisons) {
        return contradict(comparisons, true) || contradict(comparisons, false);
    }

    private boolean contradict(List<Node.Within> comparisons, boolean equationsOnly) {
        List<LinearSide> system = new ArrayList<>();
        for (Node.Within comparison : comparisons) {
            add(comparison.form(), Interval.span(comparison.union()), system);
        }
        Set<Integer> rows = new HashSet<>();
        for (int step = 0; step < 2; step++) {
            for (int column : columns(system)) {
                addRows(column, equationsOnly, rows, system);
            }
        }
        for (int column : columns(system)) {
            add(Affine.atom(column), sure.of(Affine.atom(column)), system);
        }
        while (system.size() <= MOST_SUMS && system.stream().noneMatch(LinearSide::isContradiction)) {
            List<LinearSide> left = system;
            Integer next = columns(left).stream()
                    .min(Comparator.comparingLong(column -> count(left, column, 1) * count(left, column, -1)))
                    .orElse(null);
            if (next == null) {
                break;
            }
            system = without(left, next);
        }
        return system.stream().anyMatch(LinearSide::isContradiction);
    }

    private void addRows(int column, boolean equationsOnly, Set<Integer> taken, List<LinearSide> system) {
        int end = Affine.isNode(column) ? 0 : byColumns.starts()[column + 1];
        for (int k = end == 0 ? 0 : byColumns.starts()[column]; k < end && taken.size() < MOST_ROWS; k++) {
            int row = byColumns.other(k);
            RowBlock block = matrix.rows().block(row);
            int offset = matrix.rows().offset(row);
            Interval sides =
                    new Interval(block.lower().get(offset), block.upper().get(offset));
            if (block.starts()[offset + 1] - block.starts()[offset] <= LONGEST_ROW
                    && (sides.isPoint() || !equationsOnly)
                    && !withNodes.contains(row)
                    && taken.add(row)) {
                add(block.form(offset), sides, system);
            }
        }
    }

    private static void add(Affine form, Interval allowed, List<LinearSide> system) {
        if (Double.isFinite(allowed.upper())) {
            system.add(new LinearSide(form.plus(-allowed.upper()), 1));
        }
        if (Double.isFinite(allowed.lower())) {
            system.add(new LinearSide(form.times(-1).plus(allowed.lower()), 1));
        }
    }

    private static Set<Integer> columns(List<LinearSide> system) {
        Set<Integer> columns = new TreeSet<>();
        system.forEach(inequality -> Arrays.stream(inequality.form.ids()).forEach(columns::add));
        return columns;
    }

    private static long count(List<LinearSide> system, int column, int sign) {
        return system.stream()
                .filter(inequality -> sign * inequality.weight(column) > 0)
                .count();
    }

    /** Each pair is multiplied crosswise, so that the column cancels exactly. */
    private static List<LinearSide> without(List<LinearSide> system, int column) {
        List<LinearSide> rest = new ArrayList<>();
        for (LinearSide above : system) {
            double up = above.weight(column);
            if (up == 0) {
                rest.add(above);
            }
            for (LinearSide below : up > 0 ? system : List.<LinearSide>of()) {
                double down = -below.weight(column);
                if (down > 0) {
                    rest.add(new LinearSide(
                            above.form.times(down).plus(below.form.times(up)), above.count * down + below.count * up));
                }
            }
        }
        return rest;
    }
}
