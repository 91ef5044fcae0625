package mipc.solving.elastic;

import mipc.matrix.Axis;
import mipc.matrix.Family;
import mipc.matrix.Matrix;

/** The lower or upper limit of a row or of a column. */
public record Side(boolean ofRow, int index, boolean upper) {
    public Axis<?> axis(Matrix matrix) {
        return ofRow ? matrix.rows() : matrix.columns();
    }

    public double value(Matrix matrix) {
        return upper ? axis(matrix).upper(index) : axis(matrix).lower(index);
    }

    /** Whether it is one with the other limit, as in an equation. */
    public boolean isFixed(Matrix matrix) {
        return axis(matrix).lower(index) == axis(matrix).upper(index);
    }

    public Family family(Matrix matrix) {
        return axis(matrix).block(index).family();
    }

    /** Such as {@code the upper bound of x[3]}. */
    public String describe(Matrix matrix) {
        Axis<?> axis = axis(matrix);
        String end = upper ? "upper" : "lower";
        boolean ranged = !isFixed(matrix) && Double.isFinite(axis.upper(index) - axis.lower(index));
        String kind = ofRow ? (ranged ? end : "right-hand") + " side" : isFixed(matrix) ? "value" : end + " bound";
        return "the " + kind + " of " + axis.label(index);
    }
}
