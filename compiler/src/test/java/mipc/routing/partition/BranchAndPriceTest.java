package mipc.routing.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mipc.base.source.Diagnostic;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.pipeline.ColumnGenerator;
import mipc.routing.Routing;
import mipc.routing.cuts.CutFamily;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RandomDeliveries;
import mipc.routing.master.RandomRouting;
import mipc.routing.master.RouteRow;
import mipc.routing.master.SearchLimits;
import mipc.routing.routes.Trip;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.session.SparseColumn;
import mipc.solving.session.SparseRow;
import org.junit.jupiter.api.Test;

/** With tight limits, small instances go through every step that large ones do. */
class BranchAndPriceTest {

    private static final int TRIES = Integer.getInteger("partition.tries", 60);

    private static final List<SearchLimits> LIMITS = List.of(
            SearchLimits.USUAL,
            new SearchLimits(2, 0, 0, 1L << 40, 0),
            new SearchLimits(3, 0, 0, 1L << 40, 3),
            new SearchLimits(1, 150, 3, 1L << 40, 0),
            new SearchLimits(3, 100_000, 0, 1L << 40, 1),
            new SearchLimits(4, 300, 10, 2000, 2));

    /** Stands in for the solver. */
    private static void solveListed(Routing routing, BestRoutes best, List<Route> routes, List<RouteRow> cuts) {
        Map<Trip, Route> listed = new HashMap<>();
        for (Route route : routes) {
            assertTrue(
                    route.isElementary() && Double.isFinite(RandomDeliveries.cost(routing, route.asTrip())),
                    route.toString());
            listed.put(route.asTrip(), route);
        }
        List<Trip> plan = RandomDeliveries.cheapest(routing, List.copyOf(listed.keySet()));
        if (plan != null) {
            for (RouteRow cut : cuts) {
                double activity = plan.stream()
                        .map(listed::get)
                        .mapToDouble(cut::coefficient)
                        .sum();
                assertTrue(cut.lower() <= activity && activity <= cut.upper(), cut.toString());
            }
            best.offer(plan);
        }
    }

    /** The cost that it ends with. No bound on the way may be above the optimum. */
    private static double solve(PartitionProblem problem, OptionalLong seed, double optimum, String what) {
        Routing routing = problem.routing();
        Monitor bounds = new Monitor() {
            @Override
            public void warn(Diagnostic warning) {}

            @Override
            public void reached(double objective, double bound) {
                assertFalse(
                        bound > optimum + 1e-9 * Math.abs(optimum) + 1e-9 * problem.unit(),
                        what + ": the bound " + bound);
            }
        };
        BestRoutes best = new BestRoutes(problem, bounds);
        ColumnGenerator.GenerationRequest request =
                new ColumnGenerator.GenerationRequest(null, seed, 0, 1, true, null, Deadline.never(), Monitor.SILENT);
        try (PrimalSearch primal = new PrimalSearch(routing, best, request)) {
            FinalRoutes last = new BranchAndPrice(
                            problem,
                            best,
                            primal,
                            (routes, cuts) -> {
                                solveListed(routing, best, routes, cuts);
                                return true;
                            },
                            bounds)
                    .run(0, Deadline.never());
            assertTrue(last.complete(), what);
            solveListed(routing, best, last.routes(), last.cuts());
            return best.cost();
        }
    }

    @Test
    void theOptimumIsThatOfEnumerationWhateverTheLimits() {
        holdToEnumeration(
                0,
                (random, tiny) -> RandomRouting.of(random, tiny ? 1 + random.nextInt(4) : 8 + random.nextInt(5)),
                RandomRouting::optimum);
    }

    @Test
    void soItIsWithAnyCombinationOfTimesAndVehicles() {
        holdToEnumeration(
                3000,
                (random, tiny) -> RandomDeliveries.of(random, tiny ? 1 + random.nextInt(4) : 6 + random.nextInt(3)),
                RandomDeliveries::optimum);
    }

    private void holdToEnumeration(
            int firstSeed, BiFunction<Random, Boolean, Routing> instances, ToDoubleFunction<Routing> enumeration) {
        int branched = 0;
        int infeasible = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = Seeds.random(firstSeed + seed);
            Routing routing = instances.apply(random, seed % 10 == 0);
            double optimum = enumeration.applyAsDouble(routing);
            infeasible += Double.isInfinite(optimum) ? 1 : 0;
            for (SearchLimits limits : LIMITS) {
                PartitionProblem problem = PartitionProblem.of(routing, limits, 1, Monitor.SILENT);
                String what = "seed " + seed + ", " + limits;
                double found = solve(
                        problem, random.nextInt(4) == 0 ? OptionalLong.of(1) : OptionalLong.empty(), optimum, what);
                assertEquals(optimum, found, 1e-4 * problem.unit(), what);
                branched += problem.tally().nodes() > 1 ? 1 : 0;
            }
        }
        assertTrue(
                branched > TRIES / 10 && infeasible > 0 && infeasible < TRIES / 2,
                branched + " branched, and " + infeasible + " had no solution");
    }

    /** These are too large to enumerate, and branch more. Each method must find what the others do. */
    @Test
    void theLimitsDoNotChangeTheOptimumOfLargerInstances() {
        for (int seed = 0; seed < TRIES / 10; seed++) {
            Routing routing = RandomRouting.of(Seeds.random(2000 + seed), 20);
            PartitionProblem usual =
                    PartitionProblem.of(routing, new SearchLimits(8, 0, 0, 1L << 40, 3), 1, Monitor.SILENT);
            double optimum = solve(usual, OptionalLong.of(1), Double.POSITIVE_INFINITY, "seed " + seed);
            for (int listed : new int[] {500, 100_000}) {
                PartitionProblem problem = PartitionProblem.of(
                        routing, new SearchLimits(4, listed, -1, 1L << 40, seed % 2), 2, Monitor.SILENT);
                assertEquals(
                        optimum,
                        solve(problem, OptionalLong.empty(), optimum, "seed " + seed),
                        1e-4 * usual.unit(),
                        "seed " + seed);
            }
        }
    }

    @Test
    void theRelaxationIsThatOfAllSetsOfCustomers() {
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = Seeds.random(1000 + seed);
            Routing routing = RandomRouting.of(random, 5 + random.nextInt(6));
            PartitionProblem problem =
                    PartitionProblem.of(routing, LIMITS.get(seed % LIMITS.size()), 1, Monitor.SILENT);
            FinalRoutes plain = PartitionRelaxation.solve(problem, Set.of(), Deadline.never(), Monitor.SILENT);
            assertTrue(plain.complete());
            assertEquals(overAllSets(routing, problem.unit()), plain.bound(), 1e-4 * problem.unit(), "seed " + seed);
            FinalRoutes cut = PartitionRelaxation.solve(
                    problem, Set.of(CutFamily.CAPACITY, CutFamily.SUBSET_ROW), Deadline.never(), Monitor.SILENT);
            assertTrue(cut.complete() && cut.bound() >= plain.bound() - 1e-4 * problem.unit(), "seed " + seed);
            assertTrue(cut.bound() <= RandomRouting.optimum(routing) + 1e-4 * problem.unit(), "seed " + seed);
        }
    }

    private static double overAllSets(Routing routing, double unit) {
        double[] tours = RandomRouting.tours(routing);
        int customers = routing.size() - 1;
        try (SolverSession session = new SolverSession(0, 0)) {
            IntStream.range(0, customers)
                    .forEach(row -> session.addRow(new SparseRow(new int[0], new double[0], 1, 1)));
            session.addRow(new SparseRow(new int[0], new double[0], 0, routing.vehicles()));
            session.addColumns(IntStream.range(1, tours.length)
                    .filter(set -> Double.isFinite(tours[set]))
                    .mapToObj(set -> {
                        int[] rows = BitSet.valueOf(new long[] {set | 1L << customers}).stream()
                                .toArray();
                        return new SparseColumn(
                                set,
                                tours[set] / unit,
                                rows,
                                Arrays.stream(rows).mapToDouble(row -> 1).toArray());
                    })
                    .toList());
            SessionResult result = session.solve(Deadline.never());
            return result.status() == SolverStatus.OPTIMAL ? result.objective() * unit : Double.POSITIVE_INFINITY;
        }
    }
}
