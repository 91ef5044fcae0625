package mipc.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.sets.ListedSet;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.data.ParameterValue;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import org.jspecify.annotations.Nullable;

/**
 * An instance as one model sees it: with the capacity, the fleet and the demands that routes must respect.
 *
 * @param vehicles the most routes, or {@link Instance#ANY_FLEET}
 * @param members the set member of each vertex
 * @param inheritance what the model takes over from the built-in ones
 * @param fleet its largest capacity is the {@code capacity}
 */
public record Routing(
        Instance instance,
        double capacity,
        int vehicles,
        double[] demands,
        int[] members,
        Map<Integer, Integer> vertices,
        Inheritance inheritance,
        Timetable times,
        Fleet fleet) {
    /** Demands that fill a vehicle exactly may add up to a little more. */
    public static final double LOAD_TOLERANCE = Tolerances.ROUNDING;

    /** Gives a model the instance's V, depot, c, Q and, if it declares them, demand and other fields. A Q in the settings wins over the file's. */
    public static Routing bind(
            Instance instance, Data data, @Nullable ParameterValue q, InstanceOptions options, Monitor monitor) {
        Model model = data.model();
        if (!takesInstance(model)) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "an instance file",
                    "a model with a set V and a parameter c[i,j], and with demand[i] if it has demands");
        }
        int[] members = instance.labels().stream()
                .mapToInt(label -> value(label).member(data.members()))
                .toArray();
        Map<Integer, Integer> vertices = new HashMap<>();
        IntStream.range(0, members.length).forEach(vertex -> vertices.put(members[vertex], vertex));
        Loads loads = Loads.of(instance, data, members, options);
        RuleBinding rules = new RuleBinding(instance, options, data, monitor);
        double stated = loads.statedCapacity(q != null, monitor);
        // With a capacity from anywhere, such a file is only the vertices and costs of a routing problem.
        boolean tour = instance.isTour() && q == null && Double.isNaN(stated) && Capacities.isMissing(data);
        // Times alone can make routes end, and so an instance that has them needs no loads.
        boolean unloaded = rules.statesTimes()
                && loads.areKnown()
                && loads.instance().demands() == null
                && Double.isNaN(stated)
                && Capacities.isMissing(data);
        double capacity = rules.statesCapacities()
                ? Capacities.withKinds(q, instance, monitor)
                : Capacities.settle(data, q, tour || unloaded ? members.length - 1 : stated);
        Inheritance inheritance = loads.areKnown() ? Inheritance.of(model) : Inheritance.OWN;
        if (!tour
                && !(instance.isTour() && model.datum("Q") == null)
                && model.names().containsKey("depot")
                && instance.depotGuess() != null) {
            monitor.warn(instance.depotGuess());
        }
        loads.check(capacity, inheritance, monitor);
        int fleet = tour ? options.fleetOfTour(instance) : rules.vehicles();
        Routing routing = new Routing(
                instance,
                capacity,
                fleet,
                loads.amounts(),
                members,
                vertices,
                inheritance,
                Timetable.open(instance, rules.usesClock()),
                Fleet.plain(capacity));
        new FieldBinding(loads.instance(), options, data, monitor).supply(routing);
        routing.supply(data, options);
        loads.supply(routing);
        rules.supply(routing);
        return routing;
    }

    /** Whether a model has a set V and a parameter c[i,j], and any demand that it has is demand[i]. */
    public static boolean takesInstance(Model model) {
        return declares(model, "V", EntityKind.SET, 0)
                && declares(model, "c", EntityKind.PARAMETER, 2)
                && (!takesDemands(model) || declares(model, "demand", EntityKind.PARAMETER, 1));
    }

    private static boolean declares(Model model, String name, EntityKind kind, int arity) {
        Entity entity = model.names().get(name);
        return entity != null
                && entity.kind() == kind
                && entity.arity() == arity
                && (entity.type().isSet()
                        ? entity.type().dimension() == 1
                        : entity.type().isNumber());
    }

    /** A label that spells a number in the usual way is that number. */
    public static ParameterValue value(String label) {
        double number = Numerals.parseExact(label);
        return Double.isFinite(number) ? ParameterValue.of(number) : ParameterValue.of(label);
    }

    /** Whether a row is to keep a model off the missing roads. Any other model gets them as Infinity. */
    public static boolean closesRoads(Model model, InstanceOptions options) {
        return !options.plain()
                && (hasArcVariables(model)
                        || Inheritance.includes(model, "partition.mod")
                        || Inheritance.includesGenerated(model));
    }

    private static boolean hasArcVariables(Model model) {
        Entity x = model.names().get("x");
        return x != null && x.kind() == EntityKind.VARIABLE && x.arity() == 2;
    }

    private void supply(Data data, InstanceOptions options) {
        // A large cost would bind in a row such as t[j] >= t[i] + c[i,j] - M * (1 - x[i,j]).
        double noRoad = !closesRoads(data.model(), options)
                ? Double.MAX_VALUE
                : hasArcVariables(data.model()) ? 0 : instance.noRoad();
        open(data, "V", EntityKind.SET).put(new int[0], ListedSet.of(members), null);
        open(data, "c", EntityKind.PARAMETER).offer(arc -> {
            int from = vertex(arc[0]);
            int to = vertex(arc[1]);
            return from < 0 || to < 0
                    ? Double.NaN
                    : instance.lacksRoad(from, to) ? noRoad : instance.costs().between(from, to);
        });
        if (data.model().names().containsKey("depot")
                && !Capacities.isDefinedAs(
                        data.model().datum("depot"), data.members().number(members[instance.depot()]))) {
            data.set("depot", value(label(depot())));
        }
    }

    private static GivenData open(Data data, String name, EntityKind kind) {
        Entity entity = data.target(name, kind, null).entity();
        if (data.given(entity) != null) {
            throw Problem.GIVEN_TWICE.at(entity.span(), name).note("by the instance and by a data section");
        }
        return data.replace(entity);
    }

    public int size() {
        return members.length;
    }

    public int depot() {
        return instance.depot();
    }

    /** The vertex of a set member, or -1. */
    public int vertex(int member) {
        return vertices.getOrDefault(member, -1);
    }

    public String label(int vertex) {
        return instance.labels().get(vertex);
    }

    public boolean hasUnitDemands() {
        return Arrays.stream(instance.customers()).allMatch(customer -> demands[customer] == 1);
    }

    /** Whether a model gets an instance's demands, and its capacity undivided. */
    public static boolean takesDemands(Model model) {
        return model.datum("demand") != null;
    }

    /** Only a plain fleet can be given another capacity. */
    public Routing withFleet(int otherVehicles, double otherCapacity) {
        Fleet other = fleet.isPlain() ? Fleet.plain(otherCapacity) : fleet;
        return new Routing(
                instance, otherCapacity, otherVehicles, demands, members, vertices, inheritance, times, other);
    }

    public Routing withRules(Timetable otherTimes, Fleet otherFleet) {
        double largest = otherFleet.most(VehicleKind::capacity);
        return new Routing(
                instance, largest, vehicles, demands, members, vertices, inheritance, otherTimes, otherFleet);
    }

    /** Whether there is more to a route than its load and its length. */
    public boolean hasRules() {
        return times.isStated() || !fleet.isPlain();
    }

    /** Whether a route can take too long, or come too late. */
    public boolean limitsTimes() {
        return times.closes() || fleet.limitsDuration();
    }

    /** The most routes that a solution can have. */
    public int mostRoutes() {
        long available =
                fleet.kinds().stream().mapToLong(VehicleKind::available).sum();
        return (int) Math.min(Math.min(vehicles, available), size() - 1);
    }

    public boolean limitsFleet() {
        return vehicles != Instance.ANY_FLEET;
    }

    public double load(IntStream customers) {
        return customers.mapToDouble(customer -> demands[customer]).sum();
    }

    /** How many routes must enter a set of customers that has this load. */
    public double routesFor(double load) {
        return Math.max(1, Math.ceil(load / capacity - LOAD_TOLERANCE));
    }
}
