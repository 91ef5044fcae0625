package mipc.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipc.base.sets.Members;
import mipc.base.source.Diagnostic;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import org.jspecify.annotations.Nullable;

/** Looks for coefficients and rows that solvers would drop, refuse or fail on. */
final class CoefficientWarnings {
    private static final double TINY = 1e-9;
    private static final double HUGE = 1e15;
    private static final double HUGE_COST = 1e20;
    private static final double INFINITE = 1e300;
    /** GLPK takes a value within 1e-5 of an integer for that integer, so from here on a row can be off by a whole unit. */
    private static final double BIG_M = 1e5;

    private static final int EMPTY_ROWS_NAMED = 5;

    private final Members members;
    private final Axis<ColumnBlock> columns;
    private final Monitor monitor;
    private final Set<String> warned = new HashSet<>();
    private int emptyRows;

    CoefficientWarnings(Members members, Axis<ColumnBlock> columns, Monitor monitor) {
        this.members = members;
        this.columns = columns;
        this.monitor = monitor;
    }

    static boolean areHarmless(double smallest, double largest) {
        return smallest > TINY && largest < BIG_M;
    }

    void inspect(@Nullable RowBlock objective, List<RowBlock> rows) {
        if (objective != null) {
            coefficients(objective, 0, HUGE_COST);
        }
        for (RowBlock block : rows) {
            if (block.isFree()) {
                coefficients(block, 0, INFINITE);
            } else {
                coefficients(block, TINY, HUGE);
                emptyRows(block);
                bigM(block);
            }
        }
    }

    private void coefficients(RowBlock block, double tiny, double huge) {

        for (int row = 0; (block.smallest() <= tiny || block.largest() >= huge) && row < block.size(); row++) {

            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                double value = block.values().get(k);
                if (!(Math.abs(value) < INFINITE)) {
                    throw Problem.INFINITE_COEFFICIENT.at(
                            block.place(row), block.label(row, members), columns.label(block.columns()[k]));
                }
                if (Math.abs(value) <= tiny
                        && warned.add("tiny " + block.family().name())) {
                    monitor.warn(Problem.TINY_COEFFICIENT.warning(
                            block.place(row),
                            block.label(row, members),
                            Numerals.brief(value),
                            columns.label(block.columns()[k])));
                } else if (Math.abs(value) >= huge
                        && warned.add("huge " + block.family().name())) {
                    monitor.warn(Problem.HUGE_COEFFICIENT.warning(
                            block.place(row),
                            block.label(row, members),
                            Numerals.brief(value),
                            columns.label(block.columns()[k]),
                            Numerals.exact(huge)));
                }
            }
        }
    }

    private void bigM(RowBlock block) {
        String key = "big-M " + block.family().name();
        for (int row = 0; block.largest() >= BIG_M && row < block.size() && !warned.contains(key); row++) {
            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                int column = block.columns()[k];
                double value = block.values().get(k);
                if (Math.abs(value) >= BIG_M
                        && columns.block(column).integer()
                        && columns.lower(column) < columns.upper(column)
                        && warned.add(key)) {
                    monitor.warn(
                            Problem.BIG_M
                                    .warning(
                                            block.place(row),
                                            block.label(row, members),
                                            Numerals.brief(value),
                                            columns.label(column))
                                    .withNote(
                                            "use the smallest big-M that is valid; mipc solve repairs such an answer, and mipc verify rejects it"));
                }
            }
        }
    }

    private void emptyRows(RowBlock block) {
        int[] starts = block.starts();
        for (int row = 0, size = block.size(); row < size; row++) {
            if (starts[row] == starts[row + 1]
                    && (block.lower().get(row) > 0 || block.upper().get(row) < 0)
                    && ++emptyRows <= EMPTY_ROWS_NAMED) {
                Diagnostic warning = Problem.EMPTY_ROW.warning(block.place(row), block.label(row, members));
                monitor.warn(
                        emptyRows == EMPTY_ROWS_NAMED ? warning.withNote("further such rows are not named") : warning);
            }
        }
    }
}
