package mipc.routing.plugin;

import java.util.Arrays;
import java.util.List;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.ArcColumns;

/** States the limit on the fleet in the columns of any routing model. */
final class FleetRows {
    private FleetRows() {}

    static List<RowBlock> of(Routing routing, Matrix matrix) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null) {
            // A model that is too large to build is only being counted.
            if (!matrix.declared().stream().allMatch(DeclaredFamily::isBuilt)) {
                return List.of();
            }
            throw RoutingProblem.NOT_ROUTING
                    .failure("a limit on the fleet", "arc variables x[i,j], or a variable for each set of customers")
                    .note(
                            "if the model states the limit itself, leave out --vehicles, and drop a file's with --ignore VEHICLES");
        }
        int[] customers = routing.instance().customers();
        int[] departures = (arcs.areArcs()
                        ? Arrays.stream(customers)
                                .map(to -> arcs.column(routing.depot(), to))
                                .filter(column -> column >= 0)
                        : Arrays.stream(arcs.all()).filter(column -> arcs.customers(column).length > 0))
                .toArray();
        RowBlock limit = row("_.vehicles", departures, Double.NEGATIVE_INFINITY, routing.vehicles());
        double needed = routing.routesFor(routing.load(Arrays.stream(customers)));
        // A weak model would take the solver for ever to find infeasible.
        return needed > routing.vehicles()
                ? List.of(limit, row("_.vehicles_needed", departures, needed, Double.POSITIVE_INFINITY))
                : List.of(limit);
    }

    private static RowBlock row(String name, int[] columns, double lower, double upper) {
        double[] ones = new double[columns.length];
        Arrays.fill(ones, 1);
        RowBuffer buffer = new RowBuffer();
        buffer.add(new int[0], new int[0], columns, ones, columns.length, lower, upper);
        return buffer.toBlock(Family.added(name, "", 0, "--vehicles"));
    }
}
