package mipc.routing.search;

import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;

/**
 * A routing problem as the search sees it, with the costs and the rules that it can read from a model.
 *
 * @param costs from each vertex to each. An arc that the model forbids is very dear, and one that it forces very cheap
 * @param penalty more than any one customer can add to a route
 * @param fewest how many routes there must be
 * @param offset what to add to the cost of routes for the model's objective to minimise; NaN if that has other terms
 */
record Network(Routing routing, double[][] costs, double penalty, int fewest, int most, double offset) {
    /** Times the penalty: it is better to leave customers out for a while than to break a rule. */
    private static final int RULE_WEIGHT = 100;

    static Network of(Routing routing, Matrix matrix, ArcColumns arcs) {
        int size = routing.size();
        int[] own = arcs.all();
        LinearObjective objective = matrix.objective();
        boolean priced = arcs.areArcs() && !objective.costs().isZero(own[0], own[0] + own.length);
        double[][] costs = new double[size][size];
        double largest = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int column = arcs.column(from, to);
                costs[from][to] = from == to
                        ? 0
                        : priced && column >= 0
                                ? objective.minimisedCost(column)
                                : routing.instance().costs().between(from, to);
                largest = Math.max(largest, Math.abs(costs[from][to]));
            }
        }
        double penalty = largest == 0 ? 1 : 4 * largest;
        if (!arcs.areArcs()) {
            return new Network(routing, costs, penalty, 0, routing.vehicles(), Double.NaN);
        }
        ArcRules rules = ArcRules.of(routing, matrix, arcs);
        boolean exact = priced
                && objective.costs().isZero(0, own[0])
                && objective.costs().isZero(own[0] + own.length, matrix.columnCount());
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int column = arcs.column(from, to);
                int verdict = from == to ? 0 : column < 0 || rules.forbids(column) ? 1 : rules.forces(column) ? -1 : 0;
                costs[from][to] += verdict * RULE_WEIGHT * penalty;
                exact &= verdict >= 0;
            }
        }
        return new Network(
                routing,
                costs,
                penalty,
                rules.fewest(),
                rules.most(),
                exact ? objective.sign() * objective.constant() : Double.NaN);
    }
}
