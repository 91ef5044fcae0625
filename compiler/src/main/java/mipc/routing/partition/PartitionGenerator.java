package mipc.routing.partition;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Plugin;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RouteRow;
import mipc.routing.master.SearchLimits;
import mipc.routing.routes.Trip;
import mipc.solving.session.SolverSession;
import org.jspecify.annotations.Nullable;

/**
 * Generates the routes of {@code cvrp-partition}.
 *
 * @param unfitted the plugin that each new matrix gets
 * @param cuts those that a relaxation is to have. An integer program always gets both families
 * @param routesOf gives the routes of a solution
 */
public record PartitionGenerator(
        Plugin unfitted, Routing routing, Set<CutFamily> cuts, Function<Outcome, List<Trip>> routesOf)
        implements ColumnGenerator {

    @Override
    public Compilation generate(Compilation first, GenerationRequest request) {
        requirePriceable(first.matrix());
        SolverSession.requireAvailable();
        Deadline clock = Deadline.never();
        PartitionProblem problem =
                PartitionProblem.of(routing, SearchLimits.USUAL, request.threads(), request.monitor());
        BestRoutes best = new BestRoutes(problem, request.monitor());
        boolean relaxed = !first.matrix().hasIntegers();
        FinalRoutes last = relaxed
                ? PartitionRelaxation.solve(problem, cuts, request.deadline(), request.monitor())
                : search(first, problem, best, request);
        Compilation model = model(first, problem, best, last.routes(), last.cuts());
        Generation generation = new Generation(
                last.complete(),
                last.bound(),
                start(model, problem, best),
                problem.tally().rounds(),
                problem.tally().nodes(),
                clock.elapsed());
        return model.with(noted(model.matrix(), last, best, relaxed)).generated(generation);
    }

    /** Pricing knows the costs of the arcs and the rows of the built-in model, and would not see what a script has made of them. */
    private void requirePriceable(Matrix matrix) {
        for (CutFamily family : cuts) {
            if (family != CutFamily.CAPACITY && family != CutFamily.SUBSET_ROW) {
                throw RoutingProblem.NOT_ROUTING.failure("--cuts " + family.spelling(), "arc variables x[i,j]");
            }
        }
        if (routing.inheritance() != Inheritance.FORMULATION
                || matrix.objective().family() == null
                || IntStream.range(0, matrix.columnCount())
                        .anyMatch(column -> matrix.columns().lower(column) != 0
                                || matrix.columns().upper(column) != 1)) {
            throw RoutingProblem.BEYOND_PRICING
                    .failure("a change to the model's own statements")
                    .note(PartitionModel.INSTEAD);
        }
    }

    private FinalRoutes search(
            Compilation first, PartitionProblem problem, BestRoutes best, GenerationRequest request) {
        Outcome given = request.start();
        if (given != null) {
            best.offer(routesOf.apply(given));
        }
        BranchAndPrice.PartFinisher finisher = (routes, rows) -> {
            Compilation part = model(first, problem, best, routes, rows);
            Outcome outcome = request.solver().solve(part, start(part, problem, best));
            best.offer(routesOf.apply(outcome));
            return outcome.result() == OutcomeStatus.OPTIMAL || outcome.result() == OutcomeStatus.INFEASIBLE;
        };
        try (PrimalSearch primal = new PrimalSearch(routing, best, request)) {
            FinalRoutes last = new BranchAndPrice(problem, best, primal, finisher, request.monitor())
                    .run(request.gap(), request.deadline());
            if (!last.complete()) {
                primal.finish();
            }
            return last;
        }
    }

    private Compilation model(
            Compilation first, PartitionProblem problem, BestRoutes best, List<Route> routes, List<RouteRow> rows) {
        Compilation model = PartitionModel.with(
                first,
                unfitted,
                routing,
                Stream.concat(best.routes().stream(), routes.stream())
                        .map(Route::asTrip)
                        .toList());
        Matrix matrix =
                first.matrix().hasIntegers() ? model.matrix() : model.matrix().relaxed();
        return model.with(matrix.withRows(PartitionModel.rows(rows, PartitionModel.columns(matrix, problem))));
    }

    private static double @Nullable [] start(Compilation model, PartitionProblem problem, BestRoutes best) {
        Set<Route> used = Set.copyOf(best.routes());
        return used.isEmpty()
                ? null
                : PartitionModel.columns(model.matrix(), problem).stream()
                        .mapToDouble(route -> used.contains(route) ? 1 : 0)
                        .toArray();
    }

    private static Matrix noted(Matrix matrix, FinalRoutes last, BestRoutes best, boolean relaxed) {
        String known = "a known solution with the objective " + Numerals.brief(best.cost());
        String kept;
        if (!last.complete()) {
            kept = "Pricing was stopped, so its optimum proves nothing. "
                    + (best.routes().isEmpty() ? "" : "It keeps " + known + ". ") + "No solution is below "
                    + Numerals.brief(last.bound()) + ".";
        } else if (last.bound() == Double.POSITIVE_INFINITY) {
            kept = "No other routes would give it a solution.";
        } else if (relaxed) {
            kept = "It keeps an optimal solution of the relaxation over all routes, but not every other.";
        } else {
            kept = "It keeps " + (best.routes().isEmpty() ? "every solution" : known + " and every better one")
                    + ", with each route in a cheapest order"
                    + (best.routes().isEmpty() ? "." : ", but not every worse one.");
        }
        return matrix.withNote(
                        "This model has only some routes, each named by the positions of its customers in the instance.")
                .withNote(kept);
    }
}
