package mipc.routing.search;

import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.routing.Instance;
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

    /** With the instance's own costs and rules. */
    static Network of(Routing routing) {
        double[][] costs = costs(routing, routing.instance().costs());
        return new Network(routing, costs, penalty(costs), 0, routing.vehicles(), Double.NaN);
    }

    private static double[][] costs(Routing routing, Instance.Costs given) {
        double[][] costs = new double[routing.size()][routing.size()];
        for (int from = 0; from < costs.length; from++) {
            for (int to = 0; to < costs.length; to++) {
                costs[from][to] = from == to ? 0 : given.between(from, to);
            }
        }
        return costs;
    }

    private static double penalty(double[][] costs) {
        double largest = 0;
        for (double[] row : costs) {
            for (double cost : row) {
                largest = Math.max(largest, Math.abs(cost));
            }
        }
        return largest == 0 ? 1 : 4 * largest;
    }

    static Network of(Routing routing, Matrix matrix, ArcColumns arcs) {
        if (!arcs.areArcs()) {
            return of(routing);
        }
        int size = routing.size();
        int[] own = arcs.all();
        LinearObjective objective = matrix.objective();
        boolean priced = !objective.costs().isZero(own[0], own[0] + own.length);
        double[][] costs = costs(
                routing,
                (from, to) -> priced && arcs.column(from, to) >= 0
                        ? objective.minimisedCost(arcs.column(from, to))
                        : routing.instance().costs().between(from, to));
        double penalty = penalty(costs);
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
