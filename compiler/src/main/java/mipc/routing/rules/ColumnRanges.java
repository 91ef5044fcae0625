package mipc.routing.rules;

import mipc.base.support.Tolerances;
import mipc.matrix.Matrix;

/** The bounds of the columns, tightened once by each row, since models often state a bound as a constraint. */
record ColumnRanges(double[] lower, double[] upper) {
    static ColumnRanges of(Matrix matrix) {
        ColumnRanges ranges = new ColumnRanges(
                matrix.columns().bounds(false), matrix.columns().bounds(true));
        Inequality.forEach(matrix, row -> ranges.tighten(row, matrix));
        return ranges;
    }

    private void tighten(Inequality row, Matrix matrix) {
        double room = row.room(this, column -> false);
        for (int k = 0; k < row.size(); k++) {
            int column = row.column(k);
            double weight = row.weight(k);
            double limit = (row.size() == 1 ? row.limit() : room + least(column, weight)) / weight;
            if (Double.isFinite(limit) && (weight > 0 ? limit < upper[column] : limit > lower[column])) {
                boolean whole = matrix.isInteger(column);
                if (weight > 0) {
                    upper[column] = whole ? Math.floor(limit + Tolerances.INTEGRALITY) : limit;
                } else {
                    lower[column] = whole ? Math.ceil(limit - Tolerances.INTEGRALITY) : limit;
                }
            }
        }
    }

    boolean isZero(int column) {
        return lower[column] == 0 && upper[column] == 0;
    }

    /** The least that a term can be. */
    double least(int column, double weight) {
        return weight == 0 ? 0 : weight * (weight > 0 ? lower[column] : upper[column]);
    }
}
