package mipc.routing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import mipc.data.Data;
import mipc.data.GivenData;
import mipc.data.ParameterValue;
import mipc.ir.Entity;
import mipc.ir.Entity.EntityKind;
import mipc.ir.Expr;
import mipc.ir.Model;
import mipc.ir.Statement;
import mipc.sets.ListedSet;
import mipc.source.Problem;
import mipc.support.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * An instance as one model sees it: with the capacity and the demands that routes must respect.
 *
 * @param members the set member of each vertex
 */
public record Routing(
        Instance instance, double capacity, double[] demands, int[] members, Map<Integer, Integer> vertices) {
    /** Gives a model the instance's V, depot, c, Q and, if it declares one, demand. A Q in the settings wins over the file's. */
    public static Routing bind(Instance instance, Data data, @Nullable ParameterValue q, InstanceOptions options) {
        Model model = data.model();
        Statement.Datum demand = model.datum("demand");
        if (!declares(model, "V", EntityKind.SET, 0)
                || !declares(model, "c", EntityKind.PARAMETER, 2)
                || (demand != null && !declares(model, "demand", EntityKind.PARAMETER, 1))) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "an instance file",
                    "a model with a set V and a parameter c[i,j], and with demand[i] if it has demands");
        }
        boolean weighted = demand != null && !options.unitDemand() && instance.demands() != null;
        double stated = weighted ? instance.capacity() : customersPerRoute(instance, options, q != null);
        int[] members = instance.labels().stream()
                .mapToInt(label -> value(label).member(data.members()))
                .toArray();
        Map<Integer, Integer> vertices = new HashMap<>();
        double[] demands = new double[members.length];
        for (int vertex = 0; vertex < members.length; vertex++) {
            vertices.put(members[vertex], vertex);
            demands[vertex] = vertex == instance.depot()
                    ? 0
                    : weighted ? requireNonNull(instance.demands()).amounts()[vertex] : 1;
        }
        Routing routing = new Routing(instance, capacity(data, q, stated), demands, members, vertices);
        routing.supply(data);
        return routing;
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
    private static ParameterValue value(String label) {
        double number = Numerals.parse(label);
        return Double.isFinite(number) && Numerals.exact(number).equals(label)
                ? ParameterValue.of(number)
                : ParameterValue.of(label);
    }

    /** The file's capacity in customers, or NaN. */
    public static double customersPerRoute(Instance instance, InstanceOptions options, boolean overridden) {
        Instance.Demands demands = instance.demands();
        if (demands == null) {
            return Math.floor(instance.capacity());
        }
        int first = instance.customers()[0];
        double each = demands.amounts()[first];
        for (int customer : instance.customers()) {
            if (demands.amounts()[customer] != each) {
                if (options.unitDemand()) {
                    return Double.NaN;
                }
                throw RoutingProblem.UNEQUAL_DEMANDS
                        .at(
                                demands.places().get(customer),
                                Numerals.brief(each),
                                Numerals.brief(demands.amounts()[customer]))
                        .note("pass --unit-demand and -Q N to count every customer as 1");
            }
        }
        if (!options.unitDemand() && (each <= 0 || demands.amounts()[instance.depot()] != 0)) {
            throw RoutingProblem.BAD_DEMAND
                    .at(
                            demands.places().get(each <= 0 ? first : instance.depot()),
                            each <= 0 ? "a customer's demand must be positive" : "the depot must have demand 0")
                    .note("pass --unit-demand and -Q N to count every customer as 1");
        }
        if (!overridden && each > instance.capacity()) {
            throw RoutingProblem.BAD_DEMAND.at(
                    demands.places().get(first),
                    "this demand is above the capacity " + Numerals.brief(instance.capacity()));
        }
        return each <= 0 ? Double.NaN : Math.floor(instance.capacity() / each + 1e-9);
    }

    private static double capacity(Data data, @Nullable ParameterValue setting, double stated) {
        // A setting reaches the model with all the others.
        if (setting != null) {
            return Double.isNaN(setting.number()) ? Double.POSITIVE_INFINITY : setting.number();
        }
        Statement.Datum q = data.model().datum("Q");
        if (q == null) {
            return Double.isNaN(stated) ? Double.POSITIVE_INFINITY : stated;
        }
        if (data.given(q.entity()) == null && !Double.isNaN(stated) && !isDefinedAs(q, stated)) {
            data.set("Q", ParameterValue.of(stated));
        }
        GivenData given = data.given(q.entity());
        if (given != null && given.size() == 1) {
            return given.value(0);
        }
        if (q.formula() instanceof Expr.Constant constant) {
            return constant.value();
        }
        throw RoutingProblem.NEEDS_Q.failure();
    }

    /** A model may fix what the instance also says, if they agree. */
    private static boolean isDefinedAs(Statement.@Nullable Datum datum, double value) {
        return datum != null
                && datum.computed()
                && datum.formula() instanceof Expr.Constant constant
                && constant.value() == value;
    }

    private void supply(Data data) {
        open(data, "V", EntityKind.SET).put(new int[0], ListedSet.of(members), null);
        open(data, "c", EntityKind.PARAMETER).offer(arc -> {
            int from = vertex(arc[0]);
            int to = vertex(arc[1]);
            return from < 0 || to < 0 ? Double.NaN : instance.costs().between(from, to);
        });
        if (data.model().names().containsKey("depot")
                && !isDefinedAs(data.model().datum("depot"), data.members().number(members[instance.depot()]))) {
            data.set("depot", value(label(depot())));
        }
        if (data.model().datum("demand") != null) {
            open(data, "demand", EntityKind.PARAMETER)
                    .offer(key -> vertex(key[0]) < 0 ? Double.NaN : demands[vertex(key[0])]);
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
}
