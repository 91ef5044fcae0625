package mipc.routing.partition;

import java.util.List;
import mipc.routing.labels.Route;
import mipc.routing.master.RouteRow;

/**
 * What a search leaves for the model, besides the incumbent.
 *
 * @param complete whether the model then has the optimum of all routes
 * @param bound holds in any case; infinite if there is no solution
 */
record FinalRoutes(boolean complete, double bound, List<Route> routes, List<RouteRow> cuts) {

    static FinalRoutes unfinished(double bound) {
        return new FinalRoutes(false, bound, List.of(), List.of());
    }
}
