package mipc.routing.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.routing.cuts.CapacitySets;
import mipc.routing.cuts.CutFamily;
import mipc.routing.labels.Neighbourhoods;
import mipc.routing.labels.Route;
import mipc.routing.master.LabelPricer;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RouteRow;
import mipc.routing.master.SubsetSeparation;
import mipc.solving.columns.ColumnLoop;
import mipc.solving.columns.MasterSolution;
import mipc.solving.columns.RestrictedMaster;
import mipc.solving.cuts.Separator;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation over all elementary routes, with every violated cut of some families. Pricing allows ng-routes, and forbids
 * their cycles for as long as the solution has any.
 */
final class PartitionRelaxation {

    private static final int SUBSET_ROWS_AT_ONCE = 100;

    private PartitionRelaxation() {}

    static FinalRoutes solve(PartitionProblem problem, Set<CutFamily> families, Deadline deadline, Monitor monitor) {
        double bound = problem.floor();
        try (RestrictedMaster<Route, RouteRow> master =
                problem.master(RouteRow.ofModel(problem.routing()), problem.directRoutes())) {
            LabelPricer pricer = new LabelPricer(problem, problem.graphs(), Long.MAX_VALUE);
            while (true) {
                ColumnLoop.PricingResult<Route, RouteRow> result =
                        ColumnLoop.run(master, pricer, problem.ceiling(), deadline, latest -> {
                            problem.tally().endRound();
                            monitor.reached(Double.NaN, latest);
                        });
                boolean rose = result.bound() > bound + problem.mostRoutes() * master.tolerance();
                bound = Math.max(bound, result.bound());
                MasterSolution<Route, RouteRow> optimum = result.optimum();
                if (bound > problem.ceiling()) {
                    return new FinalRoutes(true, Double.POSITIVE_INFINITY, List.of(), RouteRow.cuts(master.rows()));
                } else if (optimum == null) {
                    return FinalRoutes.unfinished(bound);
                }
                // Slack cuts go only while the bound rises, so that the loop cannot cycle.
                master.removeSlackRows(row -> rose && row.isCut());
                int forbidden = problem.forbidCycles(master, optimum.values(), Neighbourhoods.LARGEST);
                List<RouteRow> cuts = cuts(problem, families, optimum, forbidden == 0, deadline);
                if (cuts == null) {
                    return FinalRoutes.unfinished(bound);
                } else if (master.addRows(cuts) + forbidden == 0) {
                    return optimum.values().keySet().stream().allMatch(Route::isElementary)
                            ? new FinalRoutes(
                                    true,
                                    bound,
                                    master.columns().stream()
                                            .filter(Route::isElementary)
                                            .toList(),
                                    RouteRow.cuts(master.rows()))
                            : FinalRoutes.unfinished(bound);
                }
            }
        }
    }

    /** If it must be {@code thorough}, it finds a cut if there is any. Null if time runs out over that. */
    private static @Nullable List<RouteRow> cuts(
            PartitionProblem problem,
            Set<CutFamily> families,
            MasterSolution<Route, RouteRow> optimum,
            boolean thorough,
            Deadline deadline) {
        boolean capacity = families.contains(CutFamily.CAPACITY);
        double[][] weights = problem.weights(optimum.values());
        List<RouteRow> cuts = new ArrayList<>(problem.capacityRows(
                capacity ? problem.capacitySets().quickly(weights, CapacitySets.FULL_EFFORT, deadline) : List.of()));
        if (families.contains(CutFamily.SUBSET_ROW) && thorough && cuts.isEmpty()) {
            SubsetSeparation separation = new SubsetSeparation(problem.routing().size(), optimum.values());
            separation
                    .violated(Separator.VIOLATED, SUBSET_ROWS_AT_ONCE)
                    .forEach(row ->
                            cuts.add(separation.limited(row, optimum.duals().rows())));
        }
        if (capacity && thorough && cuts.isEmpty()) {
            List<BitSet> sets = problem.capacitySets().exactly(weights, deadline);
            return sets == null ? null : problem.capacityRows(sets);
        }
        return cuts;
    }
}
