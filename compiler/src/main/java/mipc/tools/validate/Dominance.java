package mipc.tools.validate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.pipeline.solve.Preparation;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.Solver;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;
import org.jspecify.annotations.Nullable;

/** Searches random costs for an instance on which the bound of the supposedly weaker formulation is the better one. */
public final class Dominance {
    public static final int TRIALS = 240;
    public static final int CUSTOMERS = 9;

    private static final int BATCH = 8;

    private Dominance() {}

    /** How many instances were tried, on how many of them the first bound was the better one, and what was found. */
    public record DominanceReport(
            int instances, int better, @Nullable Counterexample counterexample) {}

    public static DominanceReport run(
            Variant stronger, Variant weaker, int customers, int trials, long seed, Monitor monitor) {
        int better = 0;
        for (int done = 0; done < trials; done += BATCH) {
            monitor.progress("comparing bounds, instance " + (done + 1) + " of " + trials);
            List<Instance> batch = IntStream.range(done, Math.min(trials, done + BATCH))
                    .mapToObj(trial -> instance(trial, trials, customers, seed, triesDemands(stronger, weaker)))
                    .toList();
            double[] bounds = new double[2 * batch.size()];
            Workers.forEach(bounds.length, k -> bounds[k] = bound(k % 2 == 0 ? stronger : weaker, batch.get(k / 2)));
            for (int k = 0; k < batch.size(); k++) {
                double lead = (bounds[2 * k] - bounds[2 * k + 1])
                        / Math.max(1, Math.min(Math.abs(bounds[2 * k]), Math.abs(bounds[2 * k + 1])));
                better += lead > 1e-6 ? 1 : 0;
                if (lead < -1e-6) {
                    List<String> details = List.of(
                            stronger.name() + ": " + Numerals.brief(bounds[2 * k]),
                            weaker.name() + ": " + Numerals.brief(bounds[2 * k + 1]));
                    String finding = weaker.name() + " has the better bound";
                    return new DominanceReport(
                            done + k + 1, better, new Counterexample(batch.get(k), finding, null, details, null));
                }
            }
        }
        return new DominanceReport(trials, better, null);
    }

    /** Whether some of the instances have unequal demands. */
    public static boolean triesDemands(Variant one, Variant other) {
        return Routing.takesDemands(one.model()) && Routing.takesDemands(other.model());
    }

    /** The first third grows from 4 customers, to find a small case if there is one. The rest has the full size, mostly at Q = 3. */
    private static Instance instance(int trial, int trials, int customers, long seed, boolean demands) {
        int size = Math.min(customers, 4 + 3 * trial * Math.max(0, customers - 4) / trials);
        InstanceFamily family = List.of(
                        InstanceFamily.TRA,
                        InstanceFamily.TRS,
                        InstanceFamily.TRA,
                        InstanceFamily.TC,
                        InstanceFamily.TRA,
                        InstanceFamily.TRS,
                        InstanceFamily.TE)
                .get(trial % 7);
        int perRoute = List.of(3, 4, 3, 2, 3, 5).get(trial % 6);
        return demands && trial % 5 > 1
                ? family.generate(size, 1000 * seed + trial, 3 * perRoute, 1, 5)
                : family.generate(size, 1000 * seed + trial, perRoute);
    }

    private static double bound(Variant variant, Instance instance) {
        BoundModel input = Inputs.of(instance, Map.of(), InstanceOptions.NONE).bind(variant);
        Compilation compilation = Preparation.forFile(
                Compilation.of(input, true, GroundingOptions.quiet(Monitor.SILENT)),
                Double.POSITIVE_INFINITY,
                Monitor.SILENT);
        try (SolverSession session = SolverSession.of(compilation.matrix())) {
            SessionResult result = session.solve(Deadline.never());
            SolverStatus status = result.status();
            if (status != SolverStatus.OPTIMAL && !status.deniesValues()) {
                throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), "its status is " + result.claim());
            }
            return status == SolverStatus.OPTIMAL
                    ? result.objective()
                    : status == SolverStatus.INFEASIBLE ? Double.MAX_VALUE : -Double.MAX_VALUE;
        }
    }
}
