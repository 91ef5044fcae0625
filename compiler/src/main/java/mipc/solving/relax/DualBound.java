package mipc.solving.relax;

/**
 * What dual values prove, whether or not they are the best ones: no solution beats {@code value}, and one that moves a column
 * off its cheaper bound is worse by the reduced cost for each unit.
 *
 * @param value in the model's own units and sign
 * @param reducedCosts in the model's units, and positive where a higher value is worse
 */
public record DualBound(double value, double[] reducedCosts) {}
