package mipc.routing.plugin;

import java.util.Arrays;
import java.util.List;
import mipc.base.support.Monitor;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.ArcColumns;
import mipc.routing.rules.StatedRules;

/** States what an instance asks beyond a model, in that model's columns: the limit on the fleet, and the missing roads. */
final class InstanceRows {
    private static final String WAY_OUT =
            "if the model states the limit itself, leave out --vehicles, and drop a file's with --ignore VEHICLES or --plain";

    private InstanceRows() {}

    static List<RowBlock> ofFleet(Routing routing, Matrix matrix, StatedRules rules) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null) {
            throw RoutingProblem.NOT_ROUTING
                    .failure("a limit on the fleet", "arc variables x[i,j], or a variable for each set of customers")
                    .note(WAY_OUT);
        }
        if (arcs.areArcs() && !rules.beginsRoutesAtDepot()) {
            throw RoutingProblem.NOT_ESTABLISHED
                    .failure("every route begins at the depot", "which a limit on the fleet assumes")
                    .note(WAY_OUT);
        }
        int[] customers = routing.instance().customers();
        int[] departures = (arcs.areArcs()
                        ? Arrays.stream(customers)
                                .map(to -> arcs.column(routing.depot(), to))
                                .filter(column -> column >= 0)
                        : Arrays.stream(arcs.all()).filter(column -> arcs.customers(column).length > 0))
                .toArray();
        RowBlock limit = row("_.vehicles", "--vehicles", departures, Double.NEGATIVE_INFINITY, routing.vehicles());
        double needed = routing.routesFor(routing.load(Arrays.stream(customers)));
        // A weak model would take the solver for ever to find infeasible.
        return needed > routing.vehicles() && rules.isStandard()
                ? List.of(limit, row("_.vehicles_needed", "--vehicles", departures, needed, Double.POSITIVE_INFINITY))
                : List.of(limit);
    }

    static List<RowBlock> ofMissingRoads(Routing routing, Matrix matrix, Monitor monitor) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null) {
            throw RoutingProblem.NOT_ROUTING
                    .failure("a missing road", "arc variables x[i,j] with a direction")
                    .note("with --plain its cost is Infinity");
        }
        int[] closed = Arrays.stream(arcs.all())
                .filter(column -> arcs.arcs(column).stream()
                        .anyMatch(arc -> routing.instance().lacksRoad(arc[0], arc[1])))
                .toArray();
        if (routing.inheritance() == Inheritance.OWN && closed.length > 0) {
            monitor.warn(RoutingProblem.GUESSED
                    .warning(
                            null,
                            "mipc assumes that " + matrix.columns().label(closed[0])
                                    + " and the like use the missing roads, and holds them at 0")
                    .withNote("their c is 0; with --plain it is Infinity, and no row is added"));
        }
        return closed.length == 0 ? List.of() : List.of(row("_.no_road", "the missing roads", closed, 0, 0));
    }

    /** A customer may have a named route alone only so that its row has a term. That route may be late, or too long. */
    static List<RowBlock> ofInvalidRoutes(Routing routing, Matrix matrix) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        int[] invalid = arcs == null || arcs.areArcs() || arcs.areSets()
                ? new int[0]
                : Arrays.stream(arcs.all())
                        .filter(column -> !arcs.trip(column).faults(routing).isEmpty())
                        .toArray();
        return invalid.length == 0
                ? List.of()
                : List.of(row("_.invalid_routes", "the limits on routes", invalid, 0, 0));
    }

    /** None unless the objective is the cost of the arcs, and nothing else. */
    static List<RowBlock> ofOptimum(Routing routing, Matrix matrix, double optimum) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null
                || !arcs.areArcs()
                || matrix.objective().maximize()
                || matrix.objective().constant() != 0) {
            return List.of();
        }
        double[] costs = new double[matrix.columnCount()];
        for (int column : arcs.all()) {
            int[] arc = arcs.arcs(column).get(0);
            costs[column] = routing.instance().costs().between(arc[0], arc[1]);
        }
        if (!Arrays.equals(costs, matrix.objective().minimisedCosts(costs.length))) {
            return List.of();
        }
        int[] columns =
                Arrays.stream(arcs.all()).filter(column -> costs[column] != 0).toArray();
        RowBuffer buffer = new RowBuffer();
        buffer.add(
                columns,
                Arrays.stream(columns).mapToDouble(column -> costs[column]).toArray(),
                columns.length,
                optimum,
                Double.POSITIVE_INFINITY);
        return List.of(buffer.toBlock(Family.added("_.optimum", "", 0, "the known optimum")));
    }

    private static RowBlock row(String name, String origin, int[] columns, double lower, double upper) {
        double[] ones = new double[columns.length];
        Arrays.fill(ones, 1);
        RowBuffer buffer = new RowBuffer();
        buffer.add(columns, ones, columns.length, lower, upper);
        return buffer.toBlock(Family.added(name, "", 0, origin));
    }
}
