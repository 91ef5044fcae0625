package mipc.routing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import mipc.base.support.Tolerances;
import mipc.matrix.CompactDoubles;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.KindColumns;
import mipc.routing.rules.ModelFleet;
import mipc.routing.rules.ModelTimes;
import org.jspecify.annotations.Nullable;

/**
 * A routing problem as the search sees it, with the costs and the rules that it can read from a model.
 *
 * @param costs from each vertex to each. An arc that the model forbids is very dear, and one that it forces very cheap
 * @param distances what a vehicle is paid for, and limited in
 * @param penalty more than any one customer can add to a route
 * @param fewest how many routes there must be
 * @param barred by kind of vehicle, the customers that it may not serve; null if there are none
 * @param offset what to add to the cost of routes for the model's objective to minimise; NaN if that has other terms
 */
record Network(
        Routing routing,
        double[][] costs,
        double[][] distances,
        double penalty,
        int fewest,
        int most,
        boolean @Nullable [][] barred,
        double offset) {
    /** Times the penalty: it is better to leave customers out for a while than to break a rule. */
    private static final int RULE_WEIGHT = 100;

    /** With the instance's own costs and rules. */
    static Network of(Routing routing) {
        double[][] costs = table(routing, routing.instance().costs());
        return new Network(
                routing,
                costs,
                distances(routing, costs),
                penalty(routing, costs),
                0,
                routing.vehicles(),
                null,
                Double.NaN);
    }

    /** Whether a load is all that limits a route. */
    boolean isPlain() {
        return routing.fleet().isPlain() && !routing.limitsTimes();
    }

    private static double[][] table(Routing routing, Instance.Costs given) {
        double[][] costs = new double[routing.size()][routing.size()];
        for (int from = 0; from < costs.length; from++) {
            for (int to = 0; to < costs.length; to++) {
                costs[from][to] = from == to ? 0 : given.between(from, to);
            }
        }
        return costs;
    }

    /** A missing road has none, so that it is as dear for a vehicle that is not paid by distance. */
    private static double[][] distances(Routing routing, double[][] costs) {
        Instance instance = routing.instance();
        return routing.fleet().isPlain()
                ? costs
                : table(
                        routing,
                        (from, to) -> instance.lacksRoad(from, to)
                                ? 0
                                : instance.costs().between(from, to));
    }

    private static double penalty(Routing routing, double[][] costs) {
        double largest = 0;
        for (double[] row : costs) {
            for (double cost : row) {
                largest = Math.max(largest, Math.abs(cost));
            }
        }
        double longest = largest;
        // A large demand may need a larger vehicle for a whole route.
        double penalty = routing.fleet().most(kind -> 2 * kind.cost(2 * longest))
                * (routing.fleet().isMixed() ? 2 : 1);
        return penalty == 0 ? 1 : penalty;
    }

    static Network of(Routing stated, Matrix matrix, ArcColumns arcs) {
        if (!arcs.areArcs()) {
            return of(stated);
        }
        Routing routing = ModelTimes.addTo(stated, matrix);
        int[] own = arcs.all();
        LinearObjective objective = matrix.objective();
        KindColumns kinds = arcs.kinds();
        boolean priced = kinds == null && !objective.costs().isZero(own[0], own[0] + own.length);
        double[][] costs = table(
                routing,
                (from, to) -> priced && arcs.column(from, to) >= 0
                        ? objective.minimisedCost(arcs.column(from, to))
                        : routing.instance().costs().between(from, to));
        boolean exact = kinds != null ? pricesByKind(routing, matrix, kinds) : priced && pricesOnly(matrix, own);
        return ruled(routing, matrix, costs, List.of(arcs::column), kinds, exact);
    }

    /** For a model of the user's own, whose fleet is read from its rows. */
    static Network of(Routing stated, Matrix matrix, KindColumns kinds) {
        Routing routing = ModelFleet.addTo(ModelTimes.addTo(stated, matrix), matrix, kinds);
        List<IntBinaryOperator> layers = IntStream.range(0, kinds.names().size())
                .mapToObj(kind -> layer(kinds, kind))
                .toList();
        return ruled(
                routing,
                matrix,
                table(routing, routing.instance().costs()),
                layers,
                kinds,
                pricesByKind(routing, matrix, kinds));
    }

    private static IntBinaryOperator layer(KindColumns kinds, int kind) {
        return (from, to) -> kinds.column(kind, from, to);
    }

    private static boolean pricesOnly(Matrix matrix, int[] own) {
        CompactDoubles costs = matrix.objective().costs();
        return costs.isZero(0, own[0]) && costs.isZero(own[0] + own.length, matrix.columnCount());
    }

    private static boolean pricesByKind(Routing routing, Matrix matrix, KindColumns kinds) {
        boolean agrees = pricesOnly(matrix, kinds.all());
        for (int kind = 0; kind < routing.fleet().size(); kind++) {
            VehicleKind vehicle = routing.fleet().kind(kind);
            for (int arc = 0, size = routing.size(); agrees && arc < size * size; arc++) {
                int column = arc / size == arc % size ? -1 : kinds.column(kind, arc / size, arc % size);
                double cost =
                        vehicle.distanceCost() * routing.instance().costs().between(arc / size, arc % size)
                                + (arc / size == routing.depot() ? vehicle.fixedCost() : 0);
                agrees = column < 0
                        || Math.abs(matrix.objective().minimisedCost(column) - cost)
                                <= Tolerances.ROUNDING * Math.abs(cost);
            }
        }
        return agrees;
    }

    /** With what the model's plainest rows say of the arcs, whose columns stand in some {@code layers}, and of each kind of vehicle. */
    private static Network ruled(
            Routing routing,
            Matrix matrix,
            double[][] costs,
            List<IntBinaryOperator> layers,
            @Nullable KindColumns kinds,
            boolean priced) {
        double penalty = penalty(routing, costs);
        ArcRules rules = ArcRules.of(routing, matrix, layers);
        boolean exact = priced;
        for (int from = 0; from < costs.length; from++) {
            for (int to = 0; to < costs.length; to++) {
                int verdict = from == to ? 0 : rules.forbids(from, to) ? 1 : rules.forces(from, to) ? -1 : 0;
                costs[from][to] += verdict * RULE_WEIGHT * penalty;
                exact &= verdict >= 0;
            }
        }
        List<VehicleKind> fleet = new ArrayList<>(routing.fleet().kinds());
        boolean[][] barred = new boolean[fleet.size()][routing.size()];
        boolean bars = false;
        for (int kind = 0; kinds != null && kind < fleet.size(); kind++) {
            ArcRules own = ArcRules.of(routing, matrix, List.of(layer(kinds, kind)));
            fleet.set(
                    kind, fleet.get(kind).withAvailable(Math.min(fleet.get(kind).available(), own.most())));
            for (int customer : routing.instance().customers()) {
                barred[kind][customer] = own.avoids(customer);
                bars |= barred[kind][customer];
            }
        }
        Routing limited = routing.withRules(routing.times(), new Fleet(fleet, List.of()));
        LinearObjective objective = matrix.objective();
        return new Network(
                limited,
                costs,
                distances(limited, costs),
                penalty,
                rules.fewest(),
                rules.most(),
                bars ? barred : null,
                exact ? objective.sign() * objective.constant() : Double.NaN);
    }
}
