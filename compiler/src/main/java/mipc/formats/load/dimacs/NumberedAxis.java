package mipc.formats.load.dimacs;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;
import org.jspecify.annotations.Nullable;

/** Rows or columns that a file refers to by their numbers, and may describe in any order. */
final class NumberedAxis {
    private final @Nullable String[] names;
    private final double[] lower;
    private final double[] upper;
    private final int[] lines;

    /** Each begins without a name, between 0 and an upper bound, and as if stated on a line. */
    NumberedAxis(int size, double high, int line) {
        names = new String[size];
        lower = new double[size];
        upper = new double[size];
        lines = new int[size];
        Arrays.fill(upper, high);
        Arrays.fill(lines, line);
    }

    int size() {
        return names.length;
    }

    void name(int index, String name) {
        names[index] = name;
    }

    void bound(int index, double low, double high, int line) {
        lower[index] = low;
        upper[index] = high;
        lines[index] = line;
    }

    /** Adds them to an empty axis. Those without a name go by a letter and their number. */
    void fill(DraftAxis axis, String letter) {
        for (int k = 0; k < size(); k++) {
            axis.unnamed.set(k, names[k] == null);
            axis.add(requireNonNullElse(names[k], letter + (k + 1)), lines[k]);
            axis.bound(k, lower[k], upper[k], lines[k]);
        }
    }

    /** Adds them to a draft as its rows, and the objective after them. An empty name stands for none. */
    void fillRows(MatrixDraft draft, String objective) {
        fill(draft.rows, "R");
        draft.objective = draft.rows.add(objective.isEmpty() ? "objective" : objective, 1);
        draft.rows.unnamed.set(draft.objective, objective.isEmpty());
        draft.rows.bound(draft.objective, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
    }
}
