package mipc.solving.columns;

import java.util.Map;

/**
 * An optimum of a restricted master.
 *
 * @param values those of the columns that are not 0
 * @param artificial whether it misses some row, and pays the penalty for that
 */
public record MasterSolution<C, R extends MasterRow<C>>(
        double objective, Map<C, Double> values, DualPoint<R> duals, boolean artificial) {}
