package mipc.routing.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import mipc.base.source.Failure;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.routing.Routing;
import mipc.routing.master.RandomDeliveries;
import mipc.routing.routes.Reach;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Schedule;
import mipc.routing.routes.Trip;
import org.junit.jupiter.api.Test;

/** The search and the check of routes are held to enumeration, on instances with times and vehicles. */
class RuledToursTest {
    private static final int TRIES = Integer.getInteger("partition.tries", 60);

    @Test
    void theCheckAgreesWithADriveAtEveryDeparture() {
        int valid = 0;
        int invalid = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Routing routing = RandomDeliveries.of(Seeds.random(seed), 5);
            for (Trip trip : RandomDeliveries.all(routing)) {
                double cost = RandomDeliveries.cost(routing, trip);
                assertEquals(Double.isFinite(cost), trip.faults(routing).isEmpty(), seed + ": " + trip);
                if (Double.isFinite(cost)) {
                    assertEquals(cost, trip.cost(routing), 1e-9);
                    assertEquals(
                            RandomDeliveries.duration(routing, trip.stops()),
                            Schedule.of(routing, trip.stops()).duration(),
                            1e-6);
                }
                valid += Double.isFinite(cost) ? 1 : 0;
                invalid += Double.isFinite(cost) ? 0 : 1;
            }
        }
        assertTrue(valid > 10 * TRIES && invalid > 10 * TRIES);
    }

    @Test
    void theSearchFindsValidRoutesAndMostlyTheBest() {
        int solvable = 0;
        int best = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Routing routing = RandomDeliveries.of(Seeds.random(500 + seed), 7);
            double optimum = RandomDeliveries.optimum(routing);
            FoundRoutes found = new InstanceSearch(routing).search(seed, 2, Deadline.never(), cost -> {});
            if (found != null && Double.isNaN(routing.instance().noRoad())) {
                Routes routes = Routes.of(routing, found.trips());
                assertEquals(List.of(), routes.faults(), "seed " + seed);
                assertEquals(routes.cost(), found.cost(), 1e-6);
            }
            solvable += Double.isFinite(optimum) ? 1 : 0;
            best += found != null && Math.abs(found.cost() - optimum) < 1e-6 ? 1 : 0;
        }
        assertTrue(best >= 0.9 * solvable && solvable > TRIES / 2, best + " of " + solvable);
    }

    @Test
    void onlyACustomerWithoutAnyRouteIsCalledUnreachable() {
        int refused = 0;
        for (int seed = 0; seed < 5 * TRIES; seed++) {
            Routing routing = RandomDeliveries.of(Seeds.random(900 + seed), 4);
            try {
                Reach.require(routing);
            } catch (Failure failure) {
                refused++;
                assertEquals(Double.POSITIVE_INFINITY, RandomDeliveries.optimum(routing), "seed " + seed);
            }
        }
        assertTrue(refused > 0);
    }
}
