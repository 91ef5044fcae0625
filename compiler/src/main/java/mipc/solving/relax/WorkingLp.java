package mipc.solving.relax;

import mipc.solving.session.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mipc.base.support.IntList;
import mipc.formats.solution.Solution;
import mipc.matrix.Family;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.Transpose;
import mipc.solving.session.Highs;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a relaxation that the solver holds. Both go by their numbers in the whole matrix. */
final class WorkingLp implements AutoCloseable {
    private final Highs highs = new Highs();
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final IntList columns = new IntList();

    /** For each column of the matrix, the solver's number for it, or -1. */
    private final int[] places;

    private final List<HeldRow> rows = new ArrayList<>();
    private final BitSet held = new BitSet();

    /** A row, and what the last solution makes of it. */
    static final class HeldRow {
        final int number;
        final SparseRow terms;
        double dual;

        /** For how many rounds it has been basic; 0 if it is not. */
        int idle;

        boolean basic;

        HeldRow(int number, SparseRow terms) {
            this.number = number;
            this.terms = terms;
        }
    }

    WorkingLp(double[] costs, double[] lower, double[] upper) {
        this.costs = costs;
        this.lower = lower;
        this.upper = upper;
        this.places = new int[costs.length];
        Arrays.fill(places, -1);
        highs.set("threads", "1");
    }

    Highs highs() {
        return highs;
    }

    List<HeldRow> rows() {
        return rows;
    }

    boolean holdsRow(int row) {
        return held.get(row);
    }

    boolean holdsColumn(int column) {
        return places[column] >= 0;
    }

    void addColumns(int[] more) {
        int first = columns.size();
        for (int column : more) {
            places[column] = columns.size();
            columns.add(column);
        }
        highs.addColumns(
                pick(costs, more),
                pick(lower, more),
                pick(upper, more),
                Transpose.of(List.of(restricted(rows, first)), more.length));
    }

    private static double[] pick(double[] values, int[] positions) {
        return Arrays.stream(positions).mapToDouble(at -> values[at]).toArray();
    }

    void addRows(List<HeldRow> more) {
        highs.addRows(restricted(more, 0));
        rows.addAll(more);
        more.forEach(row -> held.set(row.number));
    }

    /** Some rows over the solver's columns from one on, which counts as 0. */
    private RowBlock restricted(List<HeldRow> vectors, int first) {
        RowBuffer buffer = new RowBuffer();
        int[] none = {};
        int[] indices = new int[columns.size() - first];
        double[] values = new double[indices.length];
        int[] place = places;
        for (HeldRow vector : vectors) {
            SparseRow row = vector.terms;
            int count = 0;
            int[] all = row.columns();
            for (int k = row.from(), to = row.to(); k < to; k++) {
                if (place[all[k]] >= first) {
                    indices[count] = place[all[k]] - first;
                    values[count++] = row.values().get(k);
                }
            }
            buffer.add(none, none, indices, values, count, row.lower(), row.upper());
        }
        return buffer.toBlock(Family.added("_.held", "", 0, "the relaxation"));
    }

    void removeRows(Predicate<HeldRow> stale) {
        highs.deleteRows(IntStream.range(0, rows.size())
                .filter(k -> stale.test(rows.get(k)))
                .toArray());
        rows.stream().filter(stale).forEach(row -> held.clear(row.number));
        rows.removeIf(stale);
    }

    /** The value of every column of the matrix after a solve. */
    double[] values() {
        double[] all = new double[places.length];
        for (int k = 0; k < columns.size(); k++) {
            all[columns.get(k)] = highs.values()[k];
        }
        return all;
    }

    /** Notes the dual side of a solve in the rows, and gives the basic columns; null if the solver has none to give. */
    @Nullable
    BitSet readDuals() {
        Solution.Duals duals = highs.duals();
        if (duals == null) {
            return null;
        }
        for (int k = 0; k < rows.size(); k++) {
            rows.get(k).dual = duals.rows()[k];
            rows.get(k).basic = duals.basicRows().get(k);
        }
        BitSet basic = new BitSet();
        duals.basicColumns().stream().forEach(k -> basic.set(columns.get(k)));
        return basic;
    }

    @Override
    public void close() {
        highs.close();
    }
}
