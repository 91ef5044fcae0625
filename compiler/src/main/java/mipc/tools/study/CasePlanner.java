package mipc.tools.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.language.data.Data;
import mipc.language.ir.Model;
import mipc.routing.Capacities;
import mipc.routing.FieldBinding;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Variant;

/** Makes the runs for one instance at a time: at each capacity, one for the optimum and one for each model. */
final class CasePlanner {
    /** On unit demands it closes the gap at the root of most instances, so it proves optima fastest. */
    private final Variant prover = Variant.builtIn("pq-plus", Set.of(CutFamily.CAPACITY));

    /** Its size does not grow with Q, and it takes any demands. */
    private final Variant demandProver = Variant.builtIn("cvrp-scf", Set.of(CutFamily.CAPACITY));

    private final List<Variant> variants;
    private final List<String> names;
    private final StudyPlan.Setup setup;
    private final Monitor monitor;

    CasePlanner(List<Variant> variants, List<String> names, StudyPlan.Setup setup, Monitor monitor) {
        this.monitor = monitor;
        this.variants = variants;
        this.names = names;
        this.setup = setup;
    }

    /** Q counts customers unless the demands differ, or every model takes them. */
    List<StudyPlan.Case> cases(StudyPlan.Subject given) {
        Instance instance = given.instance();
        boolean overridden = !setup.capacities().isEmpty();
        if (instance.isTour() && !overridden && Double.isNaN(instance.capacity())) {
            InstanceOptions fleet = given.options().withVehicles(given.options().fleetOfTour(instance));
            StudyPlan.Subject tour = new StudyPlan.Subject(given.name(), given.file(), instance, fleet);
            return List.of(at(tour, instance.size() - 1, proverForDemands(), 1));
        }
        if (instance.depotGuess() != null) {
            monitor.warn(instance.depotGuess());
        }
        if (!given.options().unitDemand()) {
            Capacities.warnOfDepotsDemand(instance, monitor);
        }
        Model counting = variants.stream()
                .map(Variant::model)
                .filter(model -> !Routing.takesDemands(model))
                .findFirst()
                .orElse(null);
        Instance.Demands demands = given.options().unitDemand() ? null : instance.demands();
        double each = demands == null ? 1 : demands.amounts()[instance.customers()[0]];
        boolean weighted = counting == null && (each != 1 || given.options().needsDemands(instance));
        boolean timed = variants.stream().anyMatch(variant -> Inheritance.hasTimes(variant.model()))
                && Formulation.forRules(false).containsAll(Formulation.suiting(instance, given.options()));
        double own = weighted
                ? instance.capacity()
                : Capacities.inCustomers(
                        instance, given.options(), overridden, requireNonNullElse(counting, prover.model()));
        if (!overridden && Double.isNaN(own)) {
            throw RoutingProblem.NEEDS_Q.failure().note("for " + given.file().name());
        }
        List<StudyPlan.Case> cases = new ArrayList<>();
        for (double capacity : overridden ? setup.capacities() : List.of(own)) {
            if (!weighted && capacity != (int) capacity) {
                throw RoutingProblem.NOT_ROUTING
                        .failure("-Q", "a whole number from 1 up, not '" + Numerals.brief(capacity) + "'")
                        .note("it counts the customers of " + given.file().name());
            }
            if (weighted) {
                Capacities.checkDemands(instance, capacity, demandProver.model());
            }
            cases.add(at(given, capacity, weighted || timed ? proverForDemands() : prover, weighted ? 1 : each));
        }
        return cases;
    }

    /** Only a study that lists the quicker one, or another that honours times, uses it, since the others may have stored optima under the slower. */
    private Variant proverForDemands() {
        return variants.stream().anyMatch(variant -> Inheritance.hasTimes(variant.model()))
                ? Variant.builtIn(Formulation.GENERATED, Set.of())
                : demandProver;
    }

    /** A model that takes demands gets the capacity times the {@code unit}. */
    private StudyPlan.Case at(StudyPlan.Subject subject, double capacity, Variant solving, double unit) {
        String title = " on " + subject.name() + " at Q = " + Numerals.exact(capacity);
        double optimum = setup.optima().get(subject.name(), capacity, "");
        List<StudyPlan.KeyedRun> bounds = new ArrayList<>();
        for (Variant variant : variants) {
            Map<String, String> parameters = new TreeMap<>(setup.parameters());
            parameters
                    .keySet()
                    .removeIf(parameter -> variant.model().datum(parameter) == null
                            && variants.stream().anyMatch(other -> other.model().datum(parameter) != null));
            parameters.put("Q", Numerals.exact(capacity * (Routing.takesDemands(variant.model()) ? unit : 1)));
            StudyPlan.KeyedRun bound = run(names.get(bounds.size()) + title, variant, subject, parameters, false);
            bounds.add(
                    OwnOptima.areNeededFor(variant.model())
                            ? withOwnOptimum(
                                    bound,
                                    run("the optimum of " + bound.title(), variant, subject, parameters, true),
                                    optimum)
                            : bound);
        }
        StudyPlan.KeyedRun search = Double.isNaN(optimum)
                ? run("the optimum" + title, solving, subject, Map.of("Q", Numerals.exact(capacity)), true)
                : null;
        return new StudyPlan.Case(subject.name(), capacity, optimum, search, bounds);
    }

    private static StudyPlan.KeyedRun withOwnOptimum(StudyPlan.KeyedRun bound, StudyPlan.KeyedRun own, double given) {
        String key = Double.isNaN(given) ? own.key() : OwnOptima.key(own.key(), given);
        return new StudyPlan.KeyedRun(
                bound.title(), bound.run(), bound.key(), new StudyPlan.KeyedRun(own.title(), own.run(), key, null));
    }

    private StudyPlan.KeyedRun run(
            String title, Variant variant, StudyPlan.Subject subject, Map<String, String> parameters, boolean integer) {
        // The runs themselves warn of nothing.
        new FieldBinding(subject.instance(), subject.options(), new Data(variant.model()), monitor).taken();
        SolverOptions asked = setup.options();
        StudyRun run = new StudyRun(
                variant.spelling(),
                Formulation.isBuiltIn(variant.model()) ? variant.model().name() : "",
                subject.file().name(),
                subject.file().conventions(),
                subject.options(),
                parameters,
                integer,
                setup.solver(),
                integer
                        ? new SolverOptions(
                                asked.timeLimit(), 0, asked.threads(), SolverOptions.Method.AUTOMATIC, Map.of())
                        : asked);
        return new StudyPlan.KeyedRun(title, run, run.key(variant, subject.instance()), null);
    }
}
