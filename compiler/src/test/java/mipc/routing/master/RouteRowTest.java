package mipc.routing.master;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.routing.Routing;
import mipc.routing.labels.Route;
import mipc.routing.labels.RoutePrices;
import mipc.solving.columns.DualPoint;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class RouteRowTest {

    /** The triangle of the example in {@link SubsetSeparation}, with a, b, c and x as 1 to 4. */
    @Test
    void aSubsetRowRemembersJustWhatKeepsItViolated() {
        Map<Route, Double> halves = new LinkedHashMap<>();
        Stream.of(new int[] {1, 2}, new int[] {2, 3}, new int[] {3, 4, 1}, new int[] {4})
                .forEach(stops -> halves.put(new Route(0, 0, stops, 0), 0.5));
        SubsetSeparation separation = new SubsetSeparation(6, halves);
        List<RouteRow.SubsetRow> rows = separation.violated(0.01, 10);
        assertEquals(List.of(new RouteRow.SubsetRow(1, 2, 3, 6, null)), rows);
        RouteRow limited = separation.limited(rows.get(0), List.of());
        assertEquals(
                3, halves.keySet().stream().mapToDouble(limited::coefficient).sum());
        Route detour = new Route(0, 0, new int[] {1, 5, 2}, 0);
        assertEquals(1, rows.get(0).coefficient(detour));
        assertEquals(0, limited.coefficient(detour));
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void thePricesOnArcsGiveTheReducedCostsThatTheRowsDo(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Routing routing = RandomRouting.of(random, 8);
        PartitionProblem problem = PartitionProblem.of(routing, SearchLimits.USUAL, 1, Monitor.SILENT);
        int[] customers = routing.instance().customers();
        Supplier<int[]> drawn = () -> random.ints(0, 8)
                .distinct()
                .limit(3 + random.nextInt(4))
                .map(k -> customers[k])
                .toArray();
        List<RouteRow> rows = new ArrayList<>(RouteRow.ofModel(routing));
        for (int k = 0; k < 5; k++) {
            int[] some = drawn.get();
            rows.add(new RouteRow.CapacityRow(new Route(0, 0, some, 0).customers(), 2));
            rows.add(new RouteRow.EdgeRow(k == 0 ? routing.depot() : some[0], some[1], 1, 2));
            rows.add(new RouteRow.SubsetRow(some[0], some[1], some[2], routing.size(), null));
        }
        double[] duals = random.doubles(rows.size(), -50 * problem.unit(), 0).toArray();
        List<Route> routes = Stream.generate(drawn)
                .limit(20)
                .map(problem.graphs().ofKinds().get(0)::route)
                .toList();
        double[] expected = routes.stream()
                .mapToDouble(route -> route.cost()
                        - IntStream.range(0, duals.length)
                                .mapToDouble(k -> duals[k] * rows.get(k).coefficient(route))
                                .sum())
                .toArray();
        assertArrayEquals(
                expected,
                RoutePrices.of(
                        List.of(RouteDuals.prices(problem.graphs().ofKinds().get(0), new DualPoint<>(rows, duals))),
                        routes,
                        1),
                1e-9 * problem.unit());
    }
}
