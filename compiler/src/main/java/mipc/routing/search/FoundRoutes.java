package mipc.routing.search;

import java.util.List;
import mipc.routing.routes.Trip;

/** Routes that serve every customer. They may use a missing road if the search has found no others. */
public record FoundRoutes(List<Trip> trips, double cost) {}
