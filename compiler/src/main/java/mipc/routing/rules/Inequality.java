package mipc.routing.rules;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import mipc.base.support.IntList;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** One side of a row, turned by its {@code sign} so that the terms add up to at most a limit. */
record Inequality(RowBlock block, int row, double sign) {
    static void forEach(Matrix matrix, Consumer<Inequality> action) {
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                if (Double.isFinite(block.upper().get(row))) {
                    action.accept(new Inequality(block, row, 1));
                }
                if (Double.isFinite(block.lower().get(row))) {
                    action.accept(new Inequality(block, row, -1));
                }
            }
        }
    }

    int size() {
        return block.starts()[row + 1] - block.starts()[row];
    }

    int column(int term) {
        return block.columns()[block.starts()[row] + term];
    }

    double weight(int term) {
        return sign * block.values().get(block.starts()[row] + term);
    }

    double limit() {
        return sign * (sign > 0 ? block.upper() : block.lower()).get(row);
    }

    /** The terms of some columns. */
    int[] terms(IntPredicate chosen) {
        IntList terms = new IntList();
        for (int k = 0; k < size(); k++) {
            if (chosen.test(column(k))) {
                terms.add(k);
            }
        }
        return terms.toArray();
    }

    /** The most that the terms of some columns can add up to, whatever the other columns are. */
    double room(ColumnRanges ranges, IntPredicate chosen) {
        double room = limit();
        for (int k = 0; k < size(); k++) {
            room -= chosen.test(column(k)) ? 0 : ranges.least(column(k), weight(k));
        }
        return room;
    }

    /** How much less room there is if another column, which need not be in the row, has a value. */
    double taken(ColumnRanges ranges, int column, double value) {
        for (int k = 0; k < size(); k++) {
            if (column(k) == column) {
                return weight(k) * value - ranges.least(column, weight(k));
            }
        }
        return 0;
    }
}
