package mipc.routing.partition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.ListedSet;
import mipc.base.sets.TupleSet;
import mipc.base.support.IntList;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.Grounding;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.pipeline.Compilation;
import mipc.pipeline.Plugin;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RouteRow;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.RouteNames;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;

/** Gives the model {@code cvrp-partition} routes as its data. */
public final class PartitionModel {

    /** Pricing keeps several tables with an entry for each arc. */
    private static final int MOST_CUSTOMERS = 2000;

    /** With more customers, or more on the average route, the first bound takes minutes. */
    private static final int SUITED_CUSTOMERS = 300;

    private static final int SUITED_STOPS = 25;

    static final String INSTEAD =
            "state such a rule on the arcs x[i,j] of a formulation such as cvrp-scf, vrptw or hfvrp";

    private PartitionModel() {}

    /** Whether a model includes it, and has no routes from its user. Data that give some make it an ordinary model. */
    public static boolean needsRoutes(Data data) {
        Model model = data.model();
        if (!Inheritance.includesGenerated(model)) {
            return false;
        }
        Entity routes = model.names().get("R");
        GivenData given = routes == null ? null : data.given(routes);
        return routes != null && (given == null || given.offered() != null);
    }

    /** Gives the model a route to each customer alone, and says which data that has changed. */
    public static List<Entity> begin(Routing routing, Data data) {
        for (Statement.Declaration declaration : data.model().declarations()) {
            Entity entity = declaration.entity();
            if (!(declaration instanceof Statement.Datum)
                    && entity.span().source().path() != null) {
                throw RoutingProblem.BEYOND_PRICING
                        .at(entity.span(), "'" + entity.name() + "'")
                        .note(INSTEAD);
            }
        }
        if (routing.size() - 1 > MOST_CUSTOMERS) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    Formulation.GENERATED, "an instance of at most " + Numerals.count(MOST_CUSTOMERS) + " customers");
        }
        supply(routing, data, List.of());
        return Stream.of("R", "Legs", "kind")
                .map(set -> requireNonNull(data.model().names().get(set)))
                .toList();
    }

    /** A script has its data looked at before each solve. Any other model has its routes planned before its statements run. */
    public static void refuseTables(Model model) {
        if (model.solvesOnce() && Inheritance.readsRuleData(model)) {
            throw RoutingProblem.BEYOND_PRICING
                    .failure("times or vehicles from a table statement")
                    .note("give that table as a file of the instance, or its values in a data file");
        }
    }

    /** Whether it is likely to do better on an instance than the formulations with arcs do. */
    public static boolean suits(Routing routing) {
        int customers = routing.size() - 1;
        return customers <= SUITED_CUSTOMERS
                && (routing.hasRules()
                        || customers
                                <= SUITED_STOPS * routing.routesFor(routing.load(IntStream.range(0, routing.size()))));
    }

    /** A customer whom none of them serves gets a route alone, so that each row has a term. */
    public static void supply(Routing routing, Data data, List<Trip> given) {
        Set<Trip> trips = new LinkedHashSet<>(given);
        BitSet served = new BitSet();
        given.forEach(trip -> trip.stops().forEach(served::set));
        Arrays.stream(routing.instance().customers())
                .filter(customer -> !served.get(customer))
                .forEach(customer -> trips.add(alone(routing, customer)));
        IntList names = new IntList();
        IntList legs = new IntList();
        Map<Integer, Integer> kinds = new HashMap<>();
        for (Trip trip : trips) {
            int name = data.members().of(RouteNames.of(trip, routing));
            names.add(name);
            kinds.put(name, Routing.value(trip.vehicle(routing).name()).member(data.members()));
            for (int[] arc : Routes.arcs(routing, trip.stops())) {
                legs.add(new int[] {name, routing.members()[arc[0]], routing.members()[arc[1]]}, TupleSet.inOrder(3));
            }
        }
        put(data, "R", ListedSet.of(names.toArray()));
        put(data, "Legs", new ListedSet(3, legs.toArray(), legs.size() / 3));
        data.replace(requireNonNull(data.model().names().get("kind")))
                .offer(key -> kinds.containsKey(key[0]) ? requireNonNull(kinds.get(key[0])) : Double.NaN);
    }

    /** With a vehicle that can drive it, if there is any. */
    private static Trip alone(Routing routing, int customer) {
        return IntStream.range(0, routing.fleet().size())
                .mapToObj(kind -> new Trip(kind, List.of(customer)))
                .min(Comparator.comparing(trip -> !trip.faults(routing).isEmpty()))
                .orElseThrow();
    }

    private static void put(Data data, String set, ListedSet members) {
        GivenData given = data.replace(requireNonNull(data.model().names().get(set)));
        given.put(new int[0], members, null);
        // This tells them from a user's data.
        given.offer(key -> Double.NaN);
    }

    /** The model with other routes, each of which visits no customer twice. */
    public static Compilation with(Compilation model, Plugin unfitted, Routing routing, List<Trip> routes) {
        Grounding grounding = requireNonNull(model.grounding());
        return Compilation.of(
                () -> grounding.withData(data -> supply(routing, data, routes)),
                unfitted,
                model.relaxed(),
                Monitor.SILENT);
    }

    /** The route of each column of such a model. */
    static List<Route> columns(Matrix matrix, PartitionProblem problem) {
        ArcColumns arcs = requireNonNull(ArcColumns.of(problem.routing(), matrix));
        return Arrays.stream(arcs.all())
                .mapToObj(column -> new Route(
                        problem.routing().depot(),
                        arcs.trip(column).kind(),
                        arcs.customers(column),
                        matrix.cost(column)))
                .toList();
    }

    /** The rows that some cuts make with the columns, numbered within their families. */
    static List<RowBlock> rows(List<RouteRow> cuts, List<Route> columns) {
        List<RowBlock> blocks = new ArrayList<>();
        for (CutFamily family : List.of(CutFamily.CAPACITY, CutFamily.SUBSET_ROW)) {
            RowBuffer rows = new RowBuffer();
            for (RouteRow cut : cuts) {
                if (cut instanceof RouteRow.CapacityRow == (family == CutFamily.CAPACITY)) {
                    int[] terms = IntStream.range(0, columns.size())
                            .filter(k -> cut.coefficient(columns.get(k)) != 0)
                            .toArray();
                    double[] values = Arrays.stream(terms)
                            .mapToDouble(k -> cut.coefficient(columns.get(k)))
                            .toArray();
                    if (terms.length > 0) {
                        rows.add(
                                new int[] {rows.size() + 1},
                                new int[] {0},
                                terms,
                                values,
                                terms.length,
                                cut.lower(),
                                cut.upper());
                    }
                }
            }
            blocks.add(rows.toBlock(family.rows()));
        }
        return blocks;
    }
}
