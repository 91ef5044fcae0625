package mipc.solving.session;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Failure;
import mipc.base.support.IntList;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Solves one linear program after another, each from the basis of the last. Where only bounds, sides and costs differ, the solver
 * is told just those. Otherwise it gets the whole matrix, and the basis by the names of the rows and columns. Of a very wide
 * matrix it keeps only a part, by {@link Sifting}.
 */
public final class KeptSession implements AutoCloseable {
    private @Nullable SolverSession session;
    private @Nullable Matrix held;
    private Map<String, String> options = Map.of();

    /** False once a part of the columns has not been enough for these terms. */
    private boolean sifts = true;

    /** The last solution that had a basis, and its matrix. */
    private Solution.@Nullable Point point;

    private @Nullable Matrix solved;

    /** How many terms the solver holds. */
    public long size() {
        return held == null ? 0 : held.nonzeros() + held.columnCount();
    }

    /** How many steps of the simplex method the last solve needed. */
    public int iterations() {
        return session == null ? 0 : session.iterations();
    }

    /** Solves with some options of HiGHS. After a failure, the next solve begins afresh. */
    public Solution solve(Matrix matrix, Map<String, String> asked, Deadline deadline) {
        try {
            boolean same = session != null
                    && !session.hasEnded()
                    && asked.equals(options)
                    && requireNonNull(held).hasSameTerms(matrix);
            Solution solution = same && sifts && Sifting.pays(matrix) ? sift(matrix, deadline) : null;
            if (solution == null) {
                if (same && holdsAll()) {
                    update(requireNonNull(session), requireNonNull(held), matrix);
                } else {
                    sifts = !same;
                    replace(matrix, asked, deadline);
                }
                solution = requireNonNull(session).solveLinear(matrix, deadline);
            }
            held = matrix;
            if (solution.point() != null && solution.point().duals() != null) {
                point = solution.point();
                solved = matrix;
            }
            return solution;
        } catch (Failure failure) {
            close();
            throw failure;
        }
    }

    boolean holdsAll() {
        return requireNonNull(session).columnCount() == requireNonNull(held).columnCount();
    }

    @SuppressWarnings("ReferenceEquality") // Only the very matrix that was solved last is known to have the same terms.
    private @Nullable Solution sift(Matrix matrix, Deadline deadline) {
        if (!holdsAll()) {
            update(requireNonNull(session), requireNonNull(held), matrix);
        } else if (solved == held && point != null) {
            SolverSession part = take(new SolverSession(matrix.rowCount(), matrix.columnCount()), options);
            part.set("threads", "1");
            Sifting.load(part, matrix, point);
        } else {
            return null;
        }
        return Sifting.solve(requireNonNull(session), matrix, deadline);
    }

    /** Opened before the old one is closed, a new session keeps the solver's process in use. */
    private SolverSession take(SolverSession fresh, Map<String, String> asked) {
        if (session != null) {
            session.close();
        }
        session = fresh;
        options = asked;
        asked.forEach(fresh::setChecked);
        return fresh;
    }

    private void replace(Matrix matrix, Map<String, String> asked, Deadline deadline) {
        SolverSession fresh = take(SolverSession.of(matrix.minimised(), deadline), asked);
        if (point != null && solved != null) {
            Solution.Duals basis = requireNonNull(point.duals());
            int[] rows = earlier(matrix.rows(), solved.rows());
            int[] columns = earlier(matrix.columns(), solved.columns());
            BitSet basicRows = new BitSet();
            BitSet basicColumns = new BitSet();
            double[] values = new double[columns.length];
            for (int row = 0; row < rows.length; row++) {
                basicRows.set(row, rows[row] < 0 || basis.basicRows().get(rows[row]));
            }
            for (int column = 0; column < columns.length; column++) {
                basicColumns.set(
                        column, columns[column] >= 0 && basis.basicColumns().get(columns[column]));
                values[column] = columns[column] < 0 ? 0 : point.values()[columns[column]];
            }
            if (!basicColumns.isEmpty()) {
                fresh.start(matrix, basicRows, basicColumns, values);
            }
        }
    }

    /** For each row or column, the one of the same name in an earlier matrix, or -1. */
    private static int[] earlier(Axis<?> now, Axis<?> before) {
        if (Block.haveSameMembers(now.blocks(), before.blocks())) {
            return IntStream.range(0, now.size()).toArray();
        }
        Map<String, TupleTable> members = new HashMap<>();
        Map<String, IntList> indices = new HashMap<>();
        int index = 0;
        for (Block block : before.blocks()) {
            TupleTable known = members.computeIfAbsent(
                    key(block), unused -> new TupleTable(block.subscripts().arity()));
            IntList own = indices.computeIfAbsent(key(block), unused -> new IntList());
            for (int offset = 0; offset < block.size(); offset++, index++) {
                if (known.add(block.subscripts().tuple(offset), TupleSet.inOrder())) {
                    own.add(index);
                }
            }
        }
        int[] earlier = new int[now.size()];
        index = 0;
        for (Block block : now.blocks()) {
            TupleTable known = members.get(key(block));
            IntList own = indices.get(key(block));
            for (int offset = 0; offset < block.size(); offset++, index++) {
                int position =
                        known == null ? -1 : known.find(block.subscripts().tuple(offset), TupleSet.inOrder(), 0);
                earlier[index] = position < 0 ? -1 : requireNonNull(own).get(position);
            }
        }
        return earlier;
    }

    private static String key(Block block) {
        return block.family().name() + "/" + block.subscripts().arity();
    }

    private static void update(SolverSession session, Matrix before, Matrix now) {
        int[] rows = withOtherBounds(before.rows(), now.rows());
        session.boundRows(rows, at(rows, now.rows()::lower), at(rows, now.rows()::upper));
        int[] columns = Arrays.stream(withOtherBounds(before.columns(), now.columns()))
                .filter(session::holdsColumn)
                .toArray();
        session.boundColumns(columns, at(columns, now.columns()::lower), at(columns, now.columns()::upper));
        LinearObjective old = before.objective();
        LinearObjective goal = now.objective();
        IntList costs = new IntList();
        boolean same = old.maximize() == goal.maximize() && old.costs().agreesWith(goal.costs(), now.columnCount());
        for (int column = 0; !same && column < now.columnCount(); column++) {
            if (old.minimisedCost(column) != goal.minimisedCost(column) && session.holdsColumn(column)) {
                costs.add(column);
            }
        }
        session.setCosts(costs.toArray(), at(costs.toArray(), goal::minimisedCost));
        if (old.sign() * old.constant() != goal.sign() * goal.constant()) {
            session.setConstant(goal.sign() * goal.constant());
        }
    }

    private static double[] at(int[] indices, IntToDoubleFunction value) {
        double[] values = new double[indices.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = value.applyAsDouble(indices[k]);
        }
        return values;
    }

    private static int[] withOtherBounds(Axis<?> before, Axis<?> now) {
        IntList changed = new IntList();
        if (!before.blocks().equals(now.blocks())) {
            double[][] bounds = {before.bounds(false), now.bounds(false), before.bounds(true), now.bounds(true)};
            for (int k = 0; k < now.size(); k++) {
                if (bounds[0][k] != bounds[1][k] || bounds[2][k] != bounds[3][k]) {
                    changed.add(k);
                }
            }
        }
        return changed.toArray();
    }

    /** Frees the solver. The basis stays, for a further solve. */
    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
        session = null;
        held = null;
    }
}
