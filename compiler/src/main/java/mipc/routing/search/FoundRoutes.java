package mipc.routing.search;

import java.util.List;

/** Routes that serve every customer. They may use a missing road if the search has found no others. */
public record FoundRoutes(List<List<Integer>> routes, double cost) {}
