package mipc.solving.verify;

import mipc.base.support.Tolerances;

/** How much a check forgives. */
public enum ToleranceLevel {
    /** For a file, which cannot be improved. */
    ORDINARY(Tolerances.FEASIBILITY, Tolerances.VALUE, Tolerances.ARITHMETIC),
    /** For an answer that can be solved again: rounding gets no allowance, and a row of small coefficients a small one. */
    STRICT(Tolerances.FEASIBILITY, Tolerances.VALUE, Tolerances.ARITHMETIC),
    /** Nothing absolute is allowed, so it suits numbers of any size. */
    RELATIVE(0, Tolerances.RELATIVE, Tolerances.ARITHMETIC),
    /** For telling whether a miss is one that data with few digits explain. */
    ROUNDED_DATA(0, Tolerances.DATA, Tolerances.DATA);

    final double absolute;
    final double relative;
    final double ofIntegers;

    ToleranceLevel(double absolute, double relative, double ofIntegers) {
        this.absolute = absolute;
        this.relative = relative;
        this.ofIntegers = ofIntegers;
    }
}
