package mipc.routing.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import mipc.routing.Routing;
import mipc.routing.plugin.RoutingPlugin;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final Routing ROUTING =
            RoutingPlugin.routingOf(Models.onALine("mtz").plugin());

    private static Routes follow(int... ends) {
        double[][] weights = new double[ROUTING.size()][ROUTING.size()];
        for (int k = 0; k < ends.length; k += 2) {
            weights[ends[k]][ends[k + 1]] = 1;
        }
        return Routes.follow(ROUTING, weights);
    }

    @Test
    void arcsBecomeRoutesWithTheirCost() {
        assertEquals(
                new Routes(Trip.of(List.of(List.of(1), List.of(3, 2))), List.of(), 8, List.of()),
                follow(0, 1, 1, 0, 0, 3, 3, 2, 2, 0));
    }

    @Test
    void eachBrokenRuleIsNamedInTheInstancesLabels() {
        assertEquals(
                List.of("the cycle b -> c misses the depot"),
                follow(0, 1, 1, 0, 2, 3, 3, 2).faults());
        assertEquals(
                List.of("the route a -> b -> c carries 3, above the capacity 2"),
                follow(0, 1, 1, 2, 2, 3, 3, 0).faults());
        assertEquals(
                List.of("customer a is visited 2 times", "customer c is on no route"),
                Routes.check(ROUTING, List.of(List.of(1, 2), List.of(1))).faults());
    }
}
