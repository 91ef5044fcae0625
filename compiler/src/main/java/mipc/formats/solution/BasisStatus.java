package mipc.formats.solution;

import mipc.matrix.Axis;

/** Where a row or a column stands in a basis. */
public enum BasisStatus {
    BASIC(1),
    AT_LOWER(2),
    AT_UPPER(3),
    /** Not basic, and without bounds. */
    FREE(4),
    FIXED(5);

    private final int code;

    BasisStatus(int code) {
        this.code = code;
    }

    /** One that is not basic is at the bound that its value is nearer to. */
    public static BasisStatus of(Axis<?> axis, int index, double value, boolean basic) {
        if (basic) {
            return BASIC;
        }
        double lower = axis.lower(index);
        double upper = axis.upper(index);
        return lower == upper
                ? FIXED
                : Double.isInfinite(lower) && Double.isInfinite(upper)
                        ? FREE
                        : axis.isNearerUpper(index, value) ? AT_UPPER : AT_LOWER;
    }

    /** The value of the suffix {@code .status} in MathProg. */
    public int code() {
        return code;
    }
}
