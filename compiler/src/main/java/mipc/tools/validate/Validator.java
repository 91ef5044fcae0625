package mipc.tools.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Seeds;
import mipc.base.system.Workers;
import mipc.language.ir.Model;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.Routing;
import org.jspecify.annotations.Nullable;

/** Checks a formulation on ever larger instances, so that the first counterexample is a smallest one. */
public final class Validator {
    public static final int CUSTOMERS = 5;
    /** Up to this size every set of routes is tried, and beyond it a sample. */
    public static final int EXHAUSTIVE = 5;

    private static final int SAMPLE = 40;

    /** With and without each of windows, a longest duration and a longest distance, and with long waits in a shift. */
    private static final List<Integer> RULE_VARIANTS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 11);

    /** Beyond it, the sets of routes with each choice of vehicles are millions. */
    private static final int MOST_WITH_RULES = 6;

    private Validator() {}

    /** What was tried, and what was found. */
    public record ValidationReport(
            int instances,
            int routeSets,
            int searches,
            @Nullable Counterexample counterexample) {}

    private record Tried(
            int routeSets, int searches, @Nullable Counterexample counterexample) {}

    public static ValidationReport run(
            Model model, int customers, long seed, Map<String, String> parameters, Monitor monitor) {
        ValidationReport report = new ValidationReport(0, 0, 0, null);
        for (int size = 1; size <= customers && report.counterexample == null; size++) {
            monitor.progress("validating on " + size + " customer(s)");
            int n = size;
            int[] capacities = IntStream.rangeClosed(1, n + 1)
                    .filter(q -> n < EXHAUSTIVE || q != n)
                    .toArray();
            List<Instance> instances = new ArrayList<>();
            Arrays.stream(capacities).forEach(q -> instances.add(instance(n, q, seed)));
            if (Routing.takesDemands(model)) {
                // A user's model may well assume that demands are positive.
                int least = Formulation.isBuiltIn(model) ? 0 : 1;
                Arrays.stream(capacities).forEach(q -> instances.add(withDemands(n, q, least, seed)));
            }
            for (int variant :
                    Inheritance.hasTimes(model) && n <= MOST_WITH_RULES ? RULE_VARIANTS : List.<Integer>of()) {
                instances.add(RandomRules.addTo(
                        withDemands(n, n, Formulation.isBuiltIn(model) ? 0 : 1, seed + variant),
                        variant,
                        Inheritance.hasFleet(model),
                        Seeds.random(31 * (31 * seed + n) + variant)));
            }
            int count = instances.size();
            AtomicReferenceArray<Tried> results = new AtomicReferenceArray<>(count);
            // The largest capacities take longest, so they start first.
            Workers.forEach(
                    count,
                    task -> results.set(count - 1 - task, attempt(model, instances.get(count - 1 - task), parameters)));
            for (int k = 0; k < count && report.counterexample == null; k++) {
                Tried tried = results.get(k);
                report = new ValidationReport(
                        report.instances + 1,
                        report.routeSets + tried.routeSets,
                        report.searches + tried.searches,
                        tried.counterexample);
            }
        }
        return report;
    }

    /** Asymmetric costs, with the depot at any place, so that a model cannot rest on symmetry or on the depot being vertex 1. */
    private static Instance instance(int customers, int capacity, long seed) {
        Instance drawn = InstanceFamily.TRA.generate(customers, seed + capacity, capacity);
        Instance.Costs costs = (from, to) -> from == to ? 0 : 1 + drawn.costs().between(from, to);
        return new Instance(drawn.name(), drawn.labels(), (capacity - 1) % drawn.size(), costs, null, capacity, null);
    }

    /** Routes of about so many customers fit, and one customer alone always does. */
    private static Instance withDemands(int customers, int perRoute, int least, long seed) {
        Instance unit = instance(customers, 2 * perRoute + 1, seed);
        return unit.withDemands(
                unit.name(),
                least,
                Math.min(4, 2 * perRoute + 1),
                Seeds.random(31 * (31 * seed + customers) + perRoute));
    }

    private static Tried attempt(Model model, Instance instance, Map<String, String> parameters) {
        InstanceTrial trial;
        try {
            trial = new InstanceTrial(model, instance, parameters);
        } catch (Failure failure) {
            throw failure.note("on an instance with " + (instance.size() - 1) + " customer(s), Q = "
                    + Numerals.brief(instance.capacity()) + " and depot " + (instance.depot() + 1));
        }
        int most = instance.size() - 1 <= EXHAUSTIVE ? Integer.MAX_VALUE : SAMPLE;
        Counterexample found = trial.admitsAll(most);
        found = found != null ? found : trial.refusesInvalid(most);
        found = found != null ? found : trial.admitsOnlyValid();
        return new Tried(trial.extended(), trial.searched(), found);
    }
}
