package mipc.solving.verify;

import mipc.base.support.Numerals;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;

/** A row, a bound, an integrality condition or a formula that does not hold; {@code index} is its row, column or requirement. */
public record Violation(ViolationKind kind, int index, double value, double bound) {
    /** What is broken. */
    public enum ViolationKind {
        ROW,
        BOUND,
        INTEGRALITY,
        FORMULA
    }

    public double excess() {
        return Math.abs(value - bound);
    }

    /** The relation that should hold between value and bound. */
    public String relation(Matrix matrix) {
        return kind == ViolationKind.INTEGRALITY
                        || axis(matrix).lower(index) == axis(matrix).upper(index)
                ? "="
                : value > bound ? "<=" : ">=";
    }

    private Axis<?> axis(Matrix matrix) {
        return kind == ViolationKind.ROW ? matrix.rows() : matrix.columns();
    }

    /** Such as {@code enter[3] (2.2): 0 = 1 fails by 1 (scheme.mod:9)}. */
    public String describe(Matrix matrix) {
        if (kind == ViolationKind.FORMULA) {
            return RowWording.broken(matrix, matrix.formulas().requirements().get(index), excess());
        }
        String fact = kind == ViolationKind.INTEGRALITY
                ? Numerals.brief(value) + " is not an integer"
                : (kind == ViolationKind.BOUND ? "the bound " : "") + Numerals.brief(value) + " " + relation(matrix)
                        + " " + Numerals.brief(bound) + " fails by " + Numerals.general(excess(), 6);
        return RowWording.entry(axis(matrix), index, fact);
    }
}
