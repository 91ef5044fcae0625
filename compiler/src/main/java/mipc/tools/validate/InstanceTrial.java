package mipc.tools.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ir.Model;
import mipc.matrix.Matrix;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.plugin.RoutingPlugin;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.CheapestTour;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;
import mipc.solving.conflict.IisSearch;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.session.SparseRow;
import mipc.solving.verify.RowWording;
import mipc.tools.inputs.Inputs;
import org.jspecify.annotations.Nullable;

/** Checks one model on one small instance, in both directions. */
final class InstanceTrial {
    private static final double TOLERANCE = 1e-5;
    private static final String BREAKS_RULES = "the model admits a solution that breaks the rules";

    private final Routing routing;
    private final Matrix matrix;
    private final ArcColumns arcs;
    private int extended;
    private int searched;

    InstanceTrial(Model model, Instance instance, Map<String, String> parameters) {
        BoundModel input = Inputs.of(instance, ParameterValue.parseAll(parameters), InstanceOptions.NONE)
                .bind(model);
        Compilation first = Compilation.of(input, false, GroundingOptions.quiet(Monitor.SILENT));
        this.routing = RoutingPlugin.require(input.plugin(), "validate");
        Compilation compilation = first.awaitsColumns()
                ? RoutingPlugin.withRoutes(
                        first,
                        allSets()
                                .filter(Routes::isValid)
                                .flatMap(set -> set.trips().stream())
                                .distinct()
                                .toList())
                : first;
        ArcColumns found = ArcColumns.of(routing, compilation.matrix());
        if (found == null) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "validate", "arc variables x[i,j], or a variable for each set of customers");
        }
        this.matrix = compilation.matrix();
        this.arcs = found;
    }

    /** How many sets of routes were extended to a solution. */
    int extended() {
        return extended;
    }

    /** How many ways of breaking a rule were searched for. */
    int searched() {
        return searched;
    }

    /** Every set of routes that could keep to the capacity, with every choice of vehicles. */
    private Stream<Routes> allSets() {
        int longest = routing.hasUnitDemands() ? (int) Math.min(routing.size(), routing.capacity()) : routing.size();
        return RouteSets.all(routing.instance().customers(), longest).stream()
                .flatMap(set -> RouteSets.withKinds(set, routing.fleet().size()).stream())
                .map(trips -> Routes.of(routing, trips));
    }

    private List<Routes> sets(boolean valid, int most) {
        List<Routes> sets =
                allSets().filter(set -> set.isValid() == valid).collect(Collectors.toCollection(ArrayList::new));
        if (sets.size() > most) {
            Collections.shuffle(sets, Seeds.random(sets.size()));
        }
        return sets;
    }

    /** No set of routes that breaks a rule on times or vehicles, or none of a seeded sample of so many, may extend to a solution. */
    @Nullable
    Counterexample refusesInvalid(int most) {
        if (!routing.hasRules()) {
            return null;
        }
        List<Routes> sets = sets(false, most);
        try (SolverSession probe = SolverSession.withRelaxation(matrix)) {
            for (Routes routes : sets.subList(0, Math.min(most, sets.size()))) {
                double[] fixed = arcs.valuesFor(routes);
                if (fixed != null && arcs.outOfBounds(matrix, fixed) < 0) {
                    searched++;
                    probe.boundColumns(arcs.deciding(), fixed, fixed);
                    if (probe.solveRelaxationFirst(Deadline.never()).status() != SolverStatus.INFEASIBLE) {
                        return fail(BREAKS_RULES, routes, routes.faults());
                    }
                }
            }
        }
        return null;
    }

    /** Every valid set of routes, or a seeded sample of so many, must extend to a solution of the same cost. */
    @Nullable
    Counterexample admitsAll(int most) {
        List<Routes> sets = sets(true, most);
        try (SolverSession probe = SolverSession.withRelaxation(matrix)) {
            for (int k = 0; k < sets.size() && extended < most; k++) {
                Routes routes = sets.get(k);
                double[] fixed = arcs.valuesFor(routes);
                // A column for a set of customers stands only for their cheapest order.
                if (fixed == null
                        && arcs.areSets()
                        && !routes.routes().stream().allMatch(route -> CheapestTour.isCheapest(routing, route))) {
                    continue;
                }
                Counterexample failure = extend(probe, routes, fixed);
                if (failure != null) {
                    return failure;
                }
                extended++;
            }
        }
        return null;
    }

    private @Nullable Counterexample extend(SolverSession probe, Routes routes, double @Nullable [] fixed) {
        String cutOff = "the model cuts off valid routes";
        if (fixed == null) {
            return fail(cutOff, routes, List.of("It has no variable for one of their arcs or routes."));
        }
        if (arcs.outOfBounds(matrix, fixed) >= 0) {
            return fail(cutOff, routes, List.of(RowWording.bounds(matrix, arcs.outOfBounds(matrix, fixed))));
        }
        probe.boundColumns(arcs.deciding(), fixed, fixed);
        SessionResult result = probe.solveRelaxationFirst(Deadline.never());
        SolverStatus status = result.status();
        if (status == SolverStatus.INFEASIBLE) {
            return fail(
                    cutOff,
                    routes,
                    IisSearch.of(arcs.fixed(matrix, fixed), Deadline.never()).describeWithoutBounds());
        }
        if (status == SolverStatus.OPTIMAL
                && Math.abs(result.objective() - routes.cost()) <= TOLERANCE * Math.max(1, routes.cost())) {
            return null;
        }
        return fail(
                "the model gives valid routes another cost",
                routes,
                List.of("They cost " + Numerals.brief(routes.cost()) + ", and the model says "
                        + (status == SolverStatus.OPTIMAL ? Numerals.brief(result.objective()) : result.claim())
                        + "."));
    }

    /**
     * No integer solution may break a rule. Whole arcs are valid routes exactly when each customer is entered and left
     * once and no set of customers holds too many arcs, so the solver is asked to break each of these in turn.
     */
    @Nullable
    Counterexample admitsOnlyValid() {
        int[] customers = routing.instance().customers();
        try (SolverSession probe = SolverSession.withRelaxation(matrix)) {
            Counterexample failure = breach(probe, null, 0, 0);
            for (int k = 0; failure == null && k < 4 * customers.length; k++) {
                int customer = customers[k / 4];
                int end = k % 2;
                failure = k % 4 < 2
                        ? breach(probe, arc -> arc[end] == customer, Double.NEGATIVE_INFINITY, 0.5)
                        : breach(probe, arc -> arc[end] == customer, 1.5, Double.POSITIVE_INFINITY);
            }
            for (int subset = 1; failure == null && subset < 1 << customers.length; subset++) {
                BitSet set = new BitSet();
                BitSet.valueOf(new long[] {subset}).stream().forEach(k -> set.set(customers[k]));
                // A cycle or a path that is too long shows itself in a set that fits but for one customer.
                double load = routing.load(set.stream());
                if (set.stream().anyMatch(customer -> load - routing.demands()[customer] <= routing.capacity())) {
                    double allowed = set.cardinality() - routing.routesFor(load);
                    failure = breach(
                            probe, arc -> set.get(arc[0]) && set.get(arc[1]), allowed + 0.99, Double.POSITIVE_INFINITY);
                }
            }
            return failure;
        }
    }

    /** Looks for a solution in which the chosen arcs add up to a forbidden amount; with none chosen, for the optimum. */
    private @Nullable Counterexample breach(
            SolverSession probe, @Nullable Predicate<int[]> chosen, double lower, double upper) {
        searched++;
        int[] added = {};
        if (chosen != null) {
            int[] columns = Arrays.stream(arcs.all())
                    .filter(column -> arcs.arcs(column).stream().anyMatch(chosen))
                    .toArray();
            double[] counts = Arrays.stream(columns)
                    .mapToDouble(
                            column -> arcs.arcs(column).stream().filter(chosen).count())
                    .toArray();
            added = new int[] {probe.addRow(new SparseRow(columns, counts, lower, upper))};
        }
        // Presolve is quicker than the relaxation at finding a contradiction.
        probe.forget();
        SessionResult result = probe.solve(Deadline.never());
        probe.removeRows(added);
        double[] values = result.incumbent();
        if (values == null) {
            return result.status() == SolverStatus.INFEASIBLE
                    ? null
                    : fail("the model has no optimum", null, List.of("HiGHS says: " + result.claim() + "."));
        }
        double[][] weights = arcs.weights(values);
        Routes routes = arcs.routes(values);
        if (routes.isValid()) {
            return null;
        }
        List<String> details = new ArrayList<>(routes.faults());
        details.add("arcs used: "
                + IntStream.range(0, routing.size() * routing.size())
                        .filter(k -> weights[k / routing.size()][k % routing.size()] > TOLERANCE)
                        .mapToObj(k -> routing.label(k / routing.size()) + "->" + routing.label(k % routing.size()))
                        .collect(Collectors.joining(" ")));
        return fail(BREAKS_RULES, routes, details);
    }

    private Counterexample fail(String finding, @Nullable Routes routes, List<String> details) {
        List<String> lines = new ArrayList<>();
        for (Trip trip : routes == null ? List.<Trip>of() : routes.trips()) {
            lines.add("route " + routing.label(routing.depot()) + " -> " + Routes.words(routing, trip.stops()) + " -> "
                    + routing.label(routing.depot())
                    + (routing.fleet().isMixed()
                            ? " with " + trip.vehicle(routing).title()
                            : ""));
        }
        lines.addAll(details);
        return new Counterexample(routing.instance(), finding, routes, lines, routing.hasRules() ? routing : null);
    }
}
