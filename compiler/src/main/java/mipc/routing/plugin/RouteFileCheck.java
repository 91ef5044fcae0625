package mipc.routing.plugin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Explanations;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Review;
import mipc.pipeline.SolutionCheck;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Rounding;
import mipc.routing.Routing;
import mipc.routing.benchmarks.CostRounding;
import mipc.routing.benchmarks.RouteFile;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.CheapestTour;
import mipc.routing.routes.Routes;
import mipc.solving.conflict.IisSearch;
import mipc.solving.proof.Certifier;
import mipc.solving.proof.Finding;
import mipc.solving.reduce.Completion;
import mipc.solving.session.SolverSession;

/** Verifies a file of routes: against the instance, and for a user's own model also against its rows. */
public final class RouteFileCheck {
    private RouteFileCheck() {}

    /** Every built-in formulation admits exactly the valid routes, so the model is compiled only if it is another, or if values are wanted {@code inFull}. */
    public static Outcome of(
            RouteFile stated, Compilable model, Supplier<Compilation> compiler, boolean inFull, Monitor monitor) {
        Routing routing = requireNonNull(RoutingPlugin.routingOf(model.plugin()));
        Routes routes = Routes.of(routing, stated.trips());
        if (routing.fleet().isMixed()
                && !stated.agreesWith(routes.cost())
                && stated.inHundreds().agreesWith(routes.cost())) {
            return of(stated.inHundreds(), model, compiler, inFull, monitor)
                    .noting("The file's cost " + Numerals.brief(stated.cost())
                            + " is a hundredth of that, as in the solutions that PyVRP publishes for mixed fleets.");
        }
        Outcome outcome = reviewed(routes, stated);
        if (routing.inheritance() != Inheritance.FORMULATION
                && !(routes.isValid() && stated.agreesWith(routes.cost()))) {
            // The model may admit other routes than the instance does, and price them in its own way.
            Outcome own = extended(outcome, routing, routes, compiler.get(), monitor);
            if (own.verdict() != null) {
                return !own.result().isVerified()
                                || stated.agreesWith(routes.cost())
                                || stated.agreesWith(own.objective())
                        ? own
                        : mismatch(own, routing, stated);
            }
        }
        if (!routes.isValid()) {
            // Routes that are just in time by rounded distances may be late by others.
            CostRounding.Rule rounding = !routing.hasRules() || stated.agreesWith(routes.cost())
                    ? null
                    : CostRounding.explain(routing, stated);
            return rounding == null
                    ? outcome
                    : outcome.noting("Rounding explains the file's cost " + explained(rounding, stated));
        }
        if (!stated.agreesWith(routes.cost())) {
            return mismatch(outcome, routing, stated);
        }
        return !inFull
                        && model instanceof BoundModel bound
                        && Formulation.isBuiltIn(bound.data().model())
                ? outcome
                : extended(outcome, routing, routes, compiler.get(), monitor);
    }

    /** The same for a start, whose stated cost does not matter, and whose routes may take the order that the model has for them. */
    public static Outcome asStart(RouteFile stated, Compilation compilation, Monitor monitor) {
        Routing routing = requireNonNull(RoutingPlugin.routingOf(compilation.plugin()));
        Routes routes = Routes.of(routing, stated.trips());
        ArcColumns arcs = ArcColumns.of(routing, compilation.matrix());
        if (routes.isValid() && arcs != null && arcs.areSets()) {
            routes = Routes.check(
                    routing,
                    routes.routes().stream()
                            .map(route -> CheapestTour.reordered(routing, route))
                            .toList());
        }
        Outcome outcome = reviewed(routes, stated);
        if (!routes.isValid()) {
            Outcome own = routing.inheritance() == Inheritance.FORMULATION
                    ? outcome
                    : extended(outcome, routing, routes, compilation, monitor);
            return own.verdict() == null ? outcome : own;
        }
        // This is quicker on a large model, but cannot say why it fails.
        double[] fixed = arcs == null || !SolverSession.isAvailable() ? null : arcs.valuesFor(routes);
        double[] values = arcs == null || fixed == null
                ? null
                : Completion.of(compilation.matrix(), arcs.deciding(), fixed, Deadline.never());
        Outcome quick = values == null
                ? null
                : SolutionCheck.of(compilation, outcome.solution().withPoint(Solution.Point.exact(values, null)));
        return quick != null && quick.result().isVerified()
                ? quick
                : extended(outcome, routing, routes, compilation, monitor);
    }

    private static Outcome reviewed(Routes routes, RouteFile stated) {
        Review review = new RouteReview(routes, null, RouteReview.Claim.VALID_ROUTES, List.of());
        Solution solution = new Solution(
                stated.format(), SolverStatus.UNKNOWN, "", stated.cost(), stated.costError(), Double.NaN, null, -1);
        return Outcome.reviewed(review, routes.cost(), solution);
    }

    private static Outcome mismatch(Outcome valid, Routing routing, RouteFile stated) {
        CostRounding.Rule rounding = CostRounding.explain(routing, stated);
        return rounding == null
                ? Explanations.ofMismatch(valid, stated.cost())
                : valid.as(OutcomeStatus.OBJECTIVE_MISMATCH)
                        .noting("The routes are valid, and rounding explains the file's cost "
                                + explained(rounding, stated));
    }

    private static String explained(CostRounding.Rule rounding, RouteFile stated) {
        Rounding option = rounding.option();
        return Numerals.brief(stated.cost()) + ": it is from distances that are " + rounding.name()
                + ", unlike this instance's."
                + (option == null ? "" : " To use those, pass --round " + option.spelling() + ".");
    }

    /** Fixes the arcs of valid routes, and solves for the model's other variables. */
    private static Outcome extended(
            Outcome valid, Routing routing, Routes routes, Compilation compilation, Monitor monitor) {
        ArcColumns arcs = ArcColumns.of(routing, compilation.matrix());
        double[] fixed = arcs == null ? null : arcs.valuesFor(routes);
        // A variable for each set of customers stands for one order of them, which these routes need not have.
        if (arcs == null || (fixed == null && !arcs.areArcs()) || !SolverSession.isAvailable()) {
            return valid.noting("The routes were checked against the instance, but not against this model's rows.");
        }
        if (fixed == null || arcs.outOfBounds(compilation.matrix(), fixed) >= 0) {
            return valid.as(OutcomeStatus.VIOLATED)
                    .noting("The routes are valid, but the model lacks or forbids one of their arcs.");
        }
        Matrix matrix = arcs.fixed(compilation.matrix(), fixed);
        Finding finding = Certifier.solve(matrix, monitor);
        if (finding.status() == SolverStatus.INFEASIBLE) {
            return valid.as(OutcomeStatus.VIOLATED)
                    .noting("The routes are valid, but the model has no solution with them.")
                    .noting(IisSearch.of(matrix, Deadline.never()).describeWithoutBounds());
        }
        Solution.Point point = finding.solution().point();
        if (point == null) {
            return valid.noting("The model has solutions with these routes, and their objective improves without end.");
        }
        Outcome outcome = SolutionCheck.of(
                compilation,
                Solution.none(valid.solution().format(), SolverStatus.UNKNOWN, "")
                        .withPoint(point));
        compilation.runAfterSolve(outcome, 0, monitor);
        return outcome;
    }
}
