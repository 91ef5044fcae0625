package mipc.routing.partition;

import java.util.Arrays;
import java.util.List;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;

/** The incumbent, and the bound that a part of the search must pass in order to be left out. */
final class BestRoutes {

    private static final int FINEST_DECIMALS = 4;

    private final PartitionProblem problem;
    private final Monitor monitor;

    /** Every cost is a multiple of this, unless it is 0. */
    private final double grain;

    private List<Route> routes = List.of();
    private volatile double cost = Double.POSITIVE_INFINITY;

    BestRoutes(PartitionProblem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        this.grain = problem.graphs().ofKinds().stream()
                .mapToDouble(graph -> grain(graph.costs()))
                .min()
                .orElseThrow();
    }

    private static double grain(double[] costs) {
        for (int decimals = 0; decimals <= FINEST_DECIMALS; decimals++) {
            double factor = Math.pow(10, decimals);
            if (Arrays.stream(costs)
                    .allMatch(each ->
                            Math.abs(each * factor - Math.rint(each * factor)) <= 1e-14 * Math.abs(each * factor))) {
                return 1 / factor;
            }
        }
        return 0;
    }

    /** Takes routes if the instance admits them and they are better. */
    void offer(List<Trip> trips) {
        Routes checked = Routes.of(problem.routing(), trips);
        if (checked.isValid() && checked.cost() < cost) {
            routes = trips.stream()
                    .filter(trip -> !trip.stops().isEmpty())
                    .map(problem.graphs()::route)
                    .toList();
            cost = checked.cost();
            monitor.reached(cost, Double.NaN);
        }
    }

    /** Empty if none are known. */
    List<Route> routes() {
        return routes;
    }

    double cost() {
        return cost;
    }

    /** A better solution costs less than this. */
    double cutoff() {
        return routes.isEmpty()
                ? problem.ceiling()
                : cost - (2 * margin(cost) < grain ? grain - margin(cost) : Tolerances.GAP * Math.abs(cost));
    }

    /** A bound, raised to the next cost that a solution can have. */
    double rounded(double bound) {
        return Math.min(
                cost,
                margin(bound) < grain
                        ? Numerals.rounded(grain * Math.ceil((bound - margin(bound)) / grain), 15)
                        : bound);
    }

    /** What rounding may have added to a bound. */
    private double margin(double value) {
        return 1e-4 * grain + 1e-11 * Math.abs(value);
    }
}
