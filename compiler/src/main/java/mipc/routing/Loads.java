package mipc.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;

/**
 * The demands as one model sees them: the instance's, or those of its data, or 1 for each customer.
 *
 * @param instance with the demands of the data, if they give any
 * @param isOwn whether the model has its demands without the instance
 */
record Loads(Instance instance, Data data, InstanceOptions options, boolean isOwn) {
    static Loads of(Instance instance, Data data, int[] members, InstanceOptions options) {
        Statement.Datum demand = data.model().datum("demand");
        if (demand == null || !FieldBinding.hasOwnValues(data, demand.entity())) {
            return new Loads(instance, data, options, false);
        }
        if (instance.demands() != null || options.unitDemand()) {
            throw Problem.GIVEN_TWICE.at(demand.span(), "demand").note("by the instance and by the model or its data");
        }
        GivenData given = data.given(demand.entity());
        if (given == null) {
            return new Loads(instance, data, options, true);
        }
        double fallback = !Double.isNaN(given.fallback())
                ? given.fallback()
                : demand.formula() instanceof Expr.Constant constant ? constant.value() : Double.NaN;
        double[] amounts = new double[members.length];
        List<Span> places = new ArrayList<>();
        for (int vertex = 0; vertex < members.length; vertex++) {
            int entry = given.find(members, new int[] {vertex});
            amounts[vertex] = entry >= 0 ? given.value(entry) : vertex == instance.depot() ? 0 : fallback;
            places.add(requireNonNullElse(entry < 0 ? null : given.span(entry), demand.span()));
        }
        for (int entry = 0; entry < given.size(); entry++) {
            int member = given.key(entry)[0];
            if (Arrays.stream(members).noneMatch(vertex -> vertex == member)) {
                String label = data.members().text(member);
                throw RoutingProblem.BAD_VERTEX.at(given.span(entry), label).suggest(label, instance.labels());
            }
        }
        // The model reports a customer without a value, or computes its default.
        return Arrays.stream(amounts).anyMatch(Double::isNaN)
                ? new Loads(instance, data, options, true)
                : new Loads(instance.with(new Instance.Demands(amounts, places), List.of()), data, options, true);
    }

    /** Whether the model's demands are the {@link #amounts}. Those that it computes, or reads from a table, are not known yet. */
    boolean areKnown() {
        return !isOwn || instance.demands() != null;
    }

    private boolean areWeighted() {
        return Routing.takesDemands(data.model()) && !options.unitDemand() && instance.demands() != null;
    }

    /** The file's capacity in the model's unit, or NaN. */
    double statedCapacity(boolean overridden, Monitor monitor) {
        if (areWeighted() || isOwn) {
            return instance.capacity();
        }
        if (options.needsDemands(instance) && (options.plain() || data.model().datum("Q") == null)) {
            monitor.warn(RoutingProblem.IGNORED
                    .warning(
                            requireNonNull(instance.demands()).places().get(instance.firstUnequalDemand()),
                            "each demand")
                    .withNote("a model that declares demand{V} gets them"));
            return data.model().datum("Q") == null ? Double.NaN : instance.capacity();
        }
        return Capacities.inCustomers(instance, options, overridden, data.model());
    }

    /** A model of the user's own may split a large demand, skip it, or give a negative one a meaning. */
    void check(double capacity, Inheritance inheritance, Monitor monitor) {
        if (areWeighted() && inheritance != Inheritance.OWN) {
            Capacities.checkDemands(instance, capacity, data.model());
        }
        if (areWeighted() && !keepsDepotsDemand()) {
            Capacities.warnOfDepotsDemand(instance, monitor);
        }
    }

    private boolean keepsDepotsDemand() {
        return !data.model().names().containsKey("depot")
                || ((options.plain() || isOwn) && !Inheritance.weighsDemands(data.model()));
    }

    /** The depot has 0. */
    double[] amounts() {
        return IntStream.range(0, instance.size())
                .mapToDouble(vertex -> vertex == instance.depot()
                        ? 0
                        : areWeighted() ? requireNonNull(instance.demands()).amounts()[vertex] : 1)
                .toArray();
    }

    void supply(Routing routing) {
        Statement.Datum demand = data.model().datum("demand");
        if (demand != null && areKnown()) {
            double[] given = areWeighted() && keepsDepotsDemand()
                    ? requireNonNull(instance.demands()).amounts()
                    : routing.demands();
            data.replace(demand.entity())
                    .offer(key -> routing.vertex(key[0]) < 0 ? Double.NaN : given[routing.vertex(key[0])]);
        }
    }
}
