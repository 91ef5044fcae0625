package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sheets.OutputTable;
import mipc.routing.Routing;
import mipc.routing.routes.Routes;
import mipc.solving.results.Results;

/** Routes as a table with a line for each stop, from the depot and back to it. */
public final class RouteTable {
    public static final String NAME = "routes";

    private static final List<String> HEADINGS =
            List.of("route", "stop", "name", "demand", "load", "distance", "total_distance");

    private RouteTable() {}

    /** The load and the total distance are those of the route up to a stop, so its last line has those of the whole. */
    public static OutputTable of(Routing routing, List<List<Integer>> routes) {
        List<List<Object>> lines = new ArrayList<>();
        for (int number = 1; number <= routes.size(); number++) {
            List<int[]> arcs = Routes.arcs(routing, routes.get(number - 1));
            double load = 0;
            double total = 0;
            for (int stop = 0; stop <= arcs.size(); stop++) {
                int vertex = stop == 0 ? routing.depot() : arcs.get(stop - 1)[1];
                double demand = vertex == routing.depot() ? 0 : routing.load(IntStream.of(vertex));
                double distance = stop == 0 ? 0 : routing.instance().costs().between(arcs.get(stop - 1)[0], vertex);
                load += demand;
                total += distance;
                int member = routing.members()[vertex];
                lines.add(List.of(
                        (double) number,
                        (double) stop,
                        Members.isSmall(member) ? (Object) (double) member : routing.label(vertex),
                        Results.rounded(demand),
                        Results.rounded(load),
                        Results.rounded(distance),
                        Results.rounded(total)));
            }
        }
        return OutputTable.of(NAME, HEADINGS, 3, lines);
    }
}
