package mipc.formats.load.dimacs;

import java.util.Arrays;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.draft.Vectors;
import mipc.matrix.Entries;

/** Coefficients in any order, each with its row and its column. */
final class Triplets {
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private final IntList lines = new IntList();
    private double[] values = new double[64];

    void add(int row, int column, double value, int line) {
        if (rows.size() == values.length) {
            values = Arrays.copyOf(values, IntList.larger(values.length));
        }
        values[rows.size()] = value;
        rows.add(row);
        columns.add(column);
        lines.add(line);
    }

    /** Makes them the terms of a draft that has all its rows. Two in one place are added if they {@code mayRepeat}. */
    void fill(MatrixDraft draft, boolean mayRepeat) {
        int[] next = new int[draft.rows.size() + 1];
        for (int k = 0; k < rows.size(); k++) {
            next[rows.get(k) + 1]++;
        }
        for (int row = 1; row < next.length; row++) {
            next[row] += next[row - 1];
        }
        int[] byRow = new int[rows.size()];
        for (int k = 0; k < rows.size(); k++) {
            byRow[next[rows.get(k)]++] = k;
        }
        Vectors vectors = new Vectors();
        for (int row = 0, at = 0; row < draft.rows.size(); row++) {
            for (; at < next[row]; at++) {
                int k = byRow[at];
                if (!mayRepeat && vectors.place(columns.get(k)) >= 0) {
                    throw Problem.GIVEN_TWICE.at(draft.line(lines.get(k)), "this coefficient");
                }
                vectors.add(columns.get(k), values[k]);
            }
            vectors.close();
        }
        draft.terms = vectors.finish().stream().map(Entries::of).toList();
    }
}
