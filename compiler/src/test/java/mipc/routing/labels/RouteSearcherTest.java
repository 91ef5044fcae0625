package mipc.routing.labels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Labelling is held to a walk through all routes, on graphs with a load and with time windows. */
class RouteSearcherTest {

    private static final int SIZE = 8;

    private record Priced(RouteGraph graph, double[] arcs, List<RoutePrices.SetPenalty> sets, Neighbourhoods memory) {

        static Priced random(Random random) {
            boolean symmetric = random.nextBoolean();
            double[] costs = matrix(random, symmetric, 20);
            double[] demands = IntStream.range(0, SIZE)
                    .mapToDouble(vertex -> vertex == 0 ? 0 : vertex < 3 ? 0.05 + vertex / 10.0 : 1 + random.nextInt(5))
                    .toArray();
            double[] ones = IntStream.range(0, SIZE)
                    .mapToDouble(vertex -> Math.min(1, vertex))
                    .toArray();
            List<ArcResource> resources = new ArrayList<>(
                    List.of(ArcResource.atVertices(demands, 12.001), ArcResource.atVertices(ones, 5.25)));
            if (!symmetric) {
                double[] opens = IntStream.range(0, SIZE)
                        .mapToDouble(vertex -> vertex == 0 ? 0 : random.nextInt(40))
                        .toArray();
                double[] closes = IntStream.range(0, SIZE)
                        .mapToDouble(vertex -> vertex == 0 ? 64 : opens[vertex] + 5 + random.nextInt(20))
                        .toArray();
                resources.add(random.nextInt(2), new ArcResource(matrix(random, false, 10), opens, closes, 64));
            }
            BitSet all = new BitSet();
            all.set(0, SIZE * SIZE);
            RouteGraph graph = RouteGraph.of(SIZE, 0, costs, resources, all);
            assertEquals(symmetric, graph.symmetric());
            double[] prizes = random.doubles(SIZE, 0, 10).toArray();
            List<RoutePrices.SetPenalty> sets = new ArrayList<>();
            for (int k = random.nextInt(3) * 40; k > 0; k--) {
                double[] kept = matrix(random, true, 3);
                sets.add(new RoutePrices.SetPenalty(
                        random.ints(1, SIZE).distinct().limit(3).toArray(),
                        IntStream.range(0, kept.length)
                                .filter(arc -> kept[arc] > 0)
                                .toArray(),
                        random.nextDouble() / 2));
            }
            return new Priced(
                    graph,
                    IntStream.range(0, costs.length)
                            .mapToDouble(arc -> costs[arc] - (prizes[arc / SIZE] + prizes[arc % SIZE]))
                            .toArray(),
                    sets,
                    new Neighbourhoods(graph, 1 + random.nextInt(SIZE)));
        }

        private static double[] matrix(Random random, boolean symmetric, int below) {
            double[] values = new double[SIZE * SIZE];
            for (int arc = 0; arc < values.length; arc++) {
                values[arc] = symmetric && arc / SIZE > arc % SIZE
                        ? values[arc % SIZE * SIZE + arc / SIZE]
                        : random.nextInt(below);
            }
            return values;
        }

        RouteSearcher searcher(int arcsInto, int kept, long work) {
            return new RouteSearcher(
                    graph,
                    memory,
                    new RoutePrices(SIZE, arcs, sets),
                    arcsInto,
                    kept,
                    new SearchBudget(2, work, Deadline.never()));
        }

        List<Route> allRoutes() {
            List<Route> routes = new ArrayList<>();
            walk(new int[0], new double[graph.resources().size()], routes);
            return routes;
        }

        private void walk(int[] stops, double[] used, List<Route> routes) {
            int tail = stops.length == 0 ? 0 : stops[stops.length - 1];
            for (int head = 0; head < SIZE; head++) {
                double[] next = used.clone();
                boolean fits = head != tail;
                for (int k = 0; k < next.length; k++) {
                    ArcResource resource = graph.resources().get(k);
                    next[k] = Math.max(resource.least()[head], used[k] + resource.uses()[tail * SIZE + head]);
                    fits &= next[k] <= resource.most()[head];
                }
                int[] longer = Arrays.copyOf(stops, stops.length + 1);
                longer[stops.length] = head;
                if (fits && head == 0) {
                    routes.add(graph.route(stops));
                } else if (fits && memory.allows(new Route(0, 0, longer, 0))) {
                    walk(longer, next, routes);
                }
            }
        }

        double reducedCost(Route route) {
            double cost = IntStream.range(0, route.legs())
                    .mapToDouble(leg -> arcs[route.tail(leg) * SIZE + route.head(leg)])
                    .sum();
            for (RoutePrices.SetPenalty set : sets) {
                boolean open = false;
                for (int leg = 0; leg < route.stops().length; leg++) {
                    int head = route.head(leg);
                    open &= Arrays.binarySearch(set.memory(), route.tail(leg) * SIZE + head) >= 0;
                    if (head == set.customers()[0] || head == set.customers()[1] || head == set.customers()[2]) {
                        cost += open ? set.penalty() : 0;
                        open = !open;
                    }
                }
            }
            return cost;
        }
    }

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void aSearchThatIsCalledExactFindsTheCheapestRoute(@ForAll long seed) {
        Priced priced = Priced.random(Seeds.random(seed));
        Set<Route> all = Set.copyOf(priced.allRoutes());
        double least =
                Math.min(0, all.stream().mapToDouble(priced::reducedCost).min().orElse(0));
        for (int kept : new int[] {1, 3, RouteSearcher.ALL}) {
            RouteSearcher searcher = priced.searcher(kept == 1 ? 3 : RouteSearcher.ALL, kept, Long.MAX_VALUE);
            List<RouteSearcher.PricedRoute> found = searcher.cheapest();
            for (RouteSearcher.PricedRoute each : found) {
                assertTrue(all.contains(each.route()), each.toString());
                assertEquals(priced.reducedCost(each.route()), each.reducedCost(), 1e-9);
            }
            assertTrue(searcher.isExact() || kept < RouteSearcher.ALL);
            if (searcher.isExact()) {
                assertEquals(least, found.isEmpty() ? 0 : found.get(0).reducedCost(), 1e-9);
            }
        }
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void exactlyTheArcsOfCheapRoutesStayAndEachCheapSetIsListed(@ForAll long seed) {
        Priced priced = Priced.random(Seeds.random(seed));
        List<Route> all = priced.allRoutes();
        double below = all.stream().mapToDouble(priced::reducedCost).min().orElse(0) + 12.3;
        BitSet used = new BitSet();
        for (Route route :
                all.stream().filter(each -> priced.reducedCost(each) < below).toList()) {
            for (int leg = 0; leg < route.legs(); leg++) {
                int arc = route.tail(leg) * SIZE + route.head(leg);
                used.set(arc);
                used.set(priced.graph.symmetric() ? priced.graph.arc(route.head(leg), route.tail(leg)) : arc);
            }
        }
        RouteSearcher searcher = priced.searcher(RouteSearcher.ALL, RouteSearcher.ALL, Long.MAX_VALUE);
        RouteGraph smaller = searcher.withoutDearArcs(below);
        assertEquals(used, smaller.arcs());
        Map<BitSet, Route> listed = searcher
                .list(smaller, below, List.of(), 100_000, new SearchBudget(2, Long.MAX_VALUE, Deadline.never()))
                .stream()
                .collect(Collectors.toMap(Route::customers, route -> route));
        listed.values()
                .forEach(route ->
                        assertTrue(all.contains(route) && route.isElementary() && priced.reducedCost(route) < below));
        all.stream()
                .filter(Route::isElementary)
                .collect(Collectors.groupingBy(Route::customers))
                .forEach((set, orders) -> {
                    double least =
                            orders.stream().mapToDouble(Route::cost).min().orElseThrow();
                    if (orders.stream().allMatch(route -> route.cost() > least || priced.reducedCost(route) < below)) {
                        assertEquals(least, listed.get(set).cost(), 1e-9);
                    }
                });
    }

    @Test
    void aSearchBeyondItsLimitsGivesUp() {
        Priced priced = Priced.random(Seeds.random(3));
        assertNull(priced.searcher(RouteSearcher.ALL, RouteSearcher.ALL, 10).cheapest());
        RouteSearcher searcher = priced.searcher(RouteSearcher.ALL, RouteSearcher.ALL, Long.MAX_VALUE);
        assertNull(searcher.list(
                searcher.withoutDearArcs(1000),
                1000,
                List.of(),
                5,
                new SearchBudget(1, Long.MAX_VALUE, Deadline.never())));
    }
}
