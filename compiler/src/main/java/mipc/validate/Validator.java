package mipc.validate;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import mipc.ir.Model;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.source.Failure;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.system.Workers;
import org.jspecify.annotations.Nullable;

/** Checks a formulation on ever larger instances, so that the first counterexample is a smallest one. */
public final class Validator {
    public static final int CUSTOMERS = 5;
    /** Up to this size every set of routes is tried, and beyond it a sample. */
    public static final int EXHAUSTIVE = 5;

    private static final int SAMPLE = 40;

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
            AtomicReferenceArray<Tried> results = new AtomicReferenceArray<>(capacities.length);
            // The largest capacities take longest, so they start first.
            Workers.forEach(
                    capacities.length,
                    task -> results.set(
                            capacities.length - 1 - task,
                            attempt(model, instance(n, capacities[capacities.length - 1 - task], seed), parameters)));
            for (int k = 0; k < capacities.length && report.counterexample == null; k++) {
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
        return new Instance(
                drawn.name(),
                drawn.labels(),
                (capacity - 1) % drawn.size(),
                (from, to) -> from == to ? 0 : 1 + drawn.costs().between(from, to),
                null,
                capacity,
                null);
    }

    private static Tried attempt(Model model, Instance instance, Map<String, String> parameters) {
        InstanceTrial trial;
        try {
            trial = new InstanceTrial(model, instance, parameters);
        } catch (Failure failure) {
            throw failure.note("on an instance with " + (instance.size() - 1) + " customer(s), Q = "
                    + Numerals.brief(instance.capacity()) + " and depot " + (instance.depot() + 1));
        }
        Counterexample found = trial.admitsAll(instance.size() - 1 <= EXHAUSTIVE ? Integer.MAX_VALUE : SAMPLE);
        found = found != null ? found : trial.admitsOnlyValid();
        return new Tried(trial.extended(), trial.searched(), found);
    }
}
