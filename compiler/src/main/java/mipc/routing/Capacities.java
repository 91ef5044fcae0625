package mipc.routing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.data.ParameterValue;
import mipc.language.ir.Expr;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Settles the capacity Q among an instance, the user's settings and a model, and holds the demands to it. */
public final class Capacities {
    private static final String COUNT_AS_ONE = "pass --unit-demand and -Q N to count every customer as 1";

    private Capacities() {}

    /** The file's capacity in customers, for a model without demands; or NaN. */
    public static double inCustomers(Instance instance, InstanceOptions options, boolean overridden, Model model) {
        Instance.Demands demands = instance.demands();
        if (demands == null) {
            return Math.floor(instance.capacity());
        }
        int first = instance.customers()[0];
        double each = demands.amounts()[first];
        int other = instance.firstUnequalDemand();
        if (other >= 0 && options.unitDemand()) {
            return Double.NaN;
        }
        if (other >= 0) {
            String counterpart = Formulation.counterpart(model);
            throw RoutingProblem.UNEQUAL_DEMANDS
                    .at(demands.places().get(other), Numerals.brief(each), Numerals.brief(demands.amounts()[other]))
                    .note(
                            counterpart == null
                                    ? "a model that declares demand{V} gets them"
                                    : "its counterpart for any demands is " + counterpart)
                    .note("or " + COUNT_AS_ONE
                            + (Formulation.isBuiltIn(model) ? "" : ", or --plain to give Q as it is"));
        }
        if (!options.unitDemand() && (each <= 0 || demands.amounts()[instance.depot()] != 0)) {
            throw RoutingProblem.BAD_DEMAND
                    .at(
                            demands.places().get(each <= 0 ? first : instance.depot()),
                            each <= 0 ? "a customer's demand must be positive" : "the depot must have demand 0")
                    .note(COUNT_AS_ONE);
        }
        if (!overridden && each > instance.capacity()) {
            throw aboveCapacity(demands, first, instance.capacity());
        }
        return each <= 0 ? Double.NaN : Math.floor(instance.capacity() / each + 1e-9);
    }

    /** The capacity that holds in the end. The model is given the {@code stated} one if it has no other. */
    static double settle(Data data, @Nullable ParameterValue setting, double stated) {
        Statement.Datum q = data.model().datum("Q");
        // A setting reaches the model with all the others.
        if (setting != null) {
            if (q != null && q.values() == Statement.Values.INTEGER && setting.number() % 1 > 0) {
                throw RoutingProblem.NOT_ROUTING
                        .failure("-Q", "a whole number from 1 up, not '" + setting.typed() + "'")
                        .note("this model declares Q an integer; cvrp-scf takes decimals");
            }
            return Double.isNaN(setting.number()) ? Double.POSITIVE_INFINITY : setting.number();
        }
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

    /** The same if kinds of vehicle state capacities, for which Q is only a default. Those are checked later, so the result is infinite. */
    static double withKinds(@Nullable ParameterValue setting, Instance instance, Monitor monitor) {
        if (setting != null && setting.number() != instance.capacity()) {
            monitor.warn(RoutingProblem.GUESSED.warning(
                    null, "-Q holds only for a kind of vehicle that states no capacity"));
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A model may fix what the instance also says, if they agree. */
    static boolean isDefinedAs(Statement.@Nullable Datum datum, double value) {
        return datum != null
                && datum.computed()
                && datum.formula() instanceof Expr.Constant constant
                && constant.value() == value;
    }

    /** Whether the model has a Q to which neither it nor its data give a value. */
    static boolean isMissing(Data data) {
        Statement.Datum q = data.model().datum("Q");
        return q != null && q.formula() == null && data.given(q.entity()) == null;
    }

    /** A user's model may give a negative demand a meaning, such as a pickup. */
    public static void checkDemands(Instance instance, double capacity, Model model) {
        Instance.Demands demands = requireNonNull(instance.demands());
        boolean mustBeWhole = Inheritance.includes(model, "cvrp-pq.mod");
        for (int customer : instance.customers()) {
            if (demands.amounts()[customer] > capacity) {
                throw aboveCapacity(demands, customer, capacity);
            }
            if (mustBeWhole && demands.amounts()[customer] % 1 != 0) {
                throw RoutingProblem.NOT_ROUTING
                        .at(demands.places().get(customer), "cvrp-pq", "whole demands")
                        .note("the demands must be whole for it; cvrp-scf takes decimals");
            }
            if (demands.amounts()[customer] < 0 && Formulation.isBuiltIn(model)) {
                throw RoutingProblem.BAD_DEMAND.at(demands.places().get(customer), "a demand cannot be negative");
            }
        }
    }

    private static Failure aboveCapacity(Instance.Demands demands, int customer, double capacity) {
        return RoutingProblem.BAD_DEMAND.at(
                demands.places().get(customer), "this demand is above the capacity " + Numerals.brief(capacity));
    }

    public static void warnOfDepotsDemand(Instance instance, Monitor monitor) {
        Instance.Demands demands = instance.demands();
        int depot = instance.depot();
        if (demands != null && demands.amounts()[depot] != 0) {
            monitor.warn(RoutingProblem.DEPOT_DEMAND
                    .warning(
                            demands.places().get(depot),
                            instance.labels().get(depot),
                            Numerals.brief(demands.amounts()[depot]))
                    .withNote("if it is a customer, add a row for the depot, or name another with --depot"));
        }
    }

    /**
     * The built-in models declare Q a whole number, since most of them count customers. For those that weigh demands, any
     * positive Q will do. Their text cannot say so, because studies store their results under it.
     */
    public static Model withDecimalCapacity(Model model) {
        Statement.Datum q = model.datum("Q");
        if (q == null || !Inheritance.weighsDemands(model)) {
            return model;
        }
        if (Stream.concat(Formulation.ofThesis().stream(), Stream.of("cvrp-pq"))
                .anyMatch(name -> Inheritance.includes(model, name + ".mod"))) {
            return model;
        }
        return model.redeclaring(new Statement.Datum(
                q.entity(),
                q.domain(),
                Statement.Values.REAL,
                List.of(new Statement.Restriction(Operator.GT, new Expr.Constant(q.span(), 0))),
                q.formula(),
                q.computed(),
                null,
                q.ordering()));
    }
}
