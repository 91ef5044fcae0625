package mipc.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import mipc.emit.spell.FileLayout;
import mipc.ground.context.GroundingOptions;
import mipc.matrix.Matrix;
import mipc.proof.Arbiter;
import mipc.proof.Finding;
import mipc.routing.Formulation;
import mipc.routing.Routing;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.CostRounding;
import mipc.routing.files.RouteFile;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
import mipc.solution.Solution;
import mipc.solution.SolutionFiles;
import mipc.solution.SolverStatus;
import mipc.solver.Conflict;
import mipc.solver.Highs;
import mipc.source.Failure;
import mipc.source.Source;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.system.Deadline;
import mipc.verify.Optimality;
import mipc.verify.RowWording;
import mipc.verify.Verdict;
import mipc.verify.Verifier;

/** Verifies solutions: against the matrix, and for routing also against the instance. */
public final class Checking {
    private static final double CONFLICT_SECONDS = 20;

    private Checking() {}

    /** Verifies a solver's file, or routes. */
    public static Outcome file(Source file, Inputs.Bound input, Supplier<Compilation> compiler, Monitor monitor) {
        if (RouteFile.recognises(file)) {
            return routes(file, input, compiler, monitor);
        }
        Compilation compilation = compiler.get();
        monitor.progress("reading the solution");
        Solution solution = SolutionFiles.read(
                file,
                new FileLayout(compilation.matrix()),
                !compilation.matrix().hasIntegers());
        Outcome outcome = check(compilation, solution);
        // CBC says this of a limit on nodes, and of a simplex that was stopped at no solution.
        if (solution.claim().contains("on iterations")
                && (outcome.result() == OutcomeStatus.FRACTIONAL
                        || (outcome.result() == OutcomeStatus.VIOLATED
                                && !compilation.matrix().hasIntegers()))) {
            return check(compilation, solution.withPoint(null));
        }
        Optimality optimality = outcome.optimality();
        if (optimality != null && outcome.result().isVerified()) {
            outcome = outcome.restingOn("mipc found that " + optimality.describe() + ".");
        }
        int rows = compilation.matrix().rows().size();
        if (!outcome.result().isVerified()
                && outcome.result() != OutcomeStatus.FRACTIONAL
                && solution.point() != null) {
            if (solution.point().mayBeCut()) {
                outcome = outcome.noting(List.of(
                        "This format leaves zeros out and has no end mark, so the file may also be cut short."));
            }
            if (solution.rows() >= 0 && solution.rows() != rows && compilation.skipped() == null) {
                outcome = outcome.noting(List.of("The file has " + Numerals.count(solution.rows())
                        + " rows and this model " + Numerals.count(rows) + ": it may be for another model."));
            }
        }
        if (compilation.skipped() != null && compilation.relaxed()) {
            outcome = outcome.noting(List.of("The rows " + compilation.skipped().alias() + " were not checked."));
        }
        return finish(compilation, outcome, monitor);
    }

    /** A solution of a model that is too large to build can only come from a file with cuts, whose routes tell the rest. */
    public static Compilation compile(
            Inputs.Bound input, boolean relax, Set<CutFamily> cuts, GroundingOptions settings) {
        try {
            return Compilation.of(input, relax, cuts, settings);
        } catch (Failure failure) {
            if (!failure.isTooLarge()
                    || input.routing() == null
                    || Compilation.subsetFamily(input.data().model()) == null) {
                throw failure;
            }
            return Compilation.of(input, relax, Set.of(CutFamily.CAPACITY), settings);
        }
    }

    static Outcome check(Compilation compilation, Solution stated) {
        Matrix matrix = compilation.matrix();
        Solution.Point given = stated.point();
        if (given == null) {
            return Outcome.without(
                    OutcomeStatus.NO_SOLUTION,
                    stated,
                    matrix,
                    List.of(
                            "The file holds no solution. Any values under this status are where the solver stopped, and were not checked."));
        }
        Verdict verdict = Verifier.check(matrix, given, Verifier.Rigour.ORDINARY);
        Solution.Point point = new Solution.Point(verdict.values(), given.errors(), given.duals(), given.mayBeCut());
        Solution solution = stated.withPoint(point);
        Routing routing = compilation.input().routing();
        ArcColumns arcs = compilation.arcs();
        double[][] weights = arcs == null ? null : arcs.weights(point.values());
        Routes routes =
                routing == null || weights == null || verdict.fractional() > 0 ? null : Routes.follow(routing, weights);
        // A relaxation need not give routes.
        routes = routes != null && compilation.relaxed() && !routes.isValid() ? null : routes;
        Outcome outcome = new Outcome(
                OutcomeStatus.FEASIBLE,
                verdict.objective(),
                solution,
                matrix,
                verdict,
                routes,
                weights,
                verdict.isFeasible() ? Optimality.of(matrix, point) : null,
                "",
                List.of());
        if (!verdict.isFeasible()) {
            return verdict.broken() > 0
                    ? outcome.as(OutcomeStatus.VIOLATED)
                            .noting(
                                    verdict.rounded()
                                            ? List.of(
                                                    "The integers were rounded first. A solver accepts one that is slightly off, which matters beside a large coefficient.")
                                            : List.of())
                    : outcome.as(OutcomeStatus.FRACTIONAL)
                            .noting(
                                    List.of(
                                            "Every row and bound holds. If this solves the relaxation, verify it with --relax."));
        }
        if (routes != null && !routes.isValid()) {
            return outcome.as(OutcomeStatus.INVALID_ROUTES)
                    .noting(List.of("Every row holds, so the model admits solutions that are no valid routes."));
        }
        if (!verdict.agreesWith(stated, matrix.objective())) {
            return mismatch(outcome, stated.objective());
        }
        if (routes != null
                && Math.abs(routes.cost() - verdict.objective())
                        > verdict.objectiveError() + 1e-5 * Math.max(1, Math.abs(routes.cost()))) {
            return outcome.noting(List.of(
                    "The routes cost " + Numerals.brief(routes.cost()) + ", which is not the model's objective."));
        }
        return routing != null && arcs == null
                ? outcome.noting(List.of("Routes were not rebuilt, since the model has no arc variables x[i,j]."))
                : outcome;
    }

    private static Outcome mismatch(Outcome feasible, double stated) {
        return feasible.as(OutcomeStatus.OBJECTIVE_MISMATCH)
                .noting(List.of("The values are feasible, but the file states the objective " + Numerals.brief(stated)
                        + ". It is for other data or another model, or was edited."));
    }

    /** Runs the statements after {@code solve}, if the solution is verified. */
    static Outcome finish(Compilation compilation, Outcome outcome, Monitor monitor) {
        Solution.Point point = outcome.solution().point();
        if (point != null
                && outcome.result().isVerified()
                && !compilation.model().afterSolve().isEmpty()) {
            compilation.grounding().finish(new CheckedSolutionView(compilation.matrix(), point, monitor));
        }
        return outcome;
    }

    /** Every built-in formulation admits exactly the valid routes. A user's model may have more rules, so it must extend them. */
    private static Outcome routes(Source file, Inputs.Bound input, Supplier<Compilation> compiler, Monitor monitor) {
        Routing routing = input.requireRouting("a file of routes");
        RouteFile stated = RouteFile.read(file, routing.instance());
        Routes routes = Routes.check(routing, stated.routes());
        Solution solution = new Solution(
                "CVRPLIB routes", SolverStatus.UNKNOWN, "", stated.cost(), stated.costError(), Double.NaN, null, -1);
        Outcome outcome = new Outcome(
                routes.isValid() ? OutcomeStatus.FEASIBLE : OutcomeStatus.INVALID_ROUTES,
                routes.cost(),
                solution,
                null,
                null,
                routes,
                null,
                null,
                "",
                List.of());
        if (!routes.isValid()) {
            return outcome;
        }
        if (!stated.agreesWith(routes.cost())) {
            String rounding = CostRounding.explain(routing, stated);
            return rounding == null
                    ? mismatch(outcome, stated.cost())
                    : outcome.as(OutcomeStatus.OBJECTIVE_MISMATCH)
                            .noting(List.of("The routes are valid, and rounding explains the file's cost "
                                    + Numerals.brief(stated.cost()) + ": it is from distances that are " + rounding
                                    + ", unlike this instance's."));
        }
        if (Formulation.isBuiltIn(input.data().model())) {
            return outcome;
        }
        Compilation compilation = compiler.get();
        ArcColumns arcs = compilation.arcs();
        if (arcs == null || !arcs.areArcs() || !Highs.isAvailable()) {
            return outcome.noting(
                    List.of("The routes were checked against the instance, but not against this model's rows."));
        }
        double[] fixed = arcs.valuesFor(routes);
        if (fixed == null || arcs.outOfBounds(fixed) >= 0) {
            return outcome.as(OutcomeStatus.VIOLATED)
                    .noting(List.of("The routes are valid, but the model lacks or forbids one of their arcs."));
        }
        Matrix matrix = arcs.fixed(compilation.matrix(), fixed);
        Finding finding = Arbiter.solve(matrix, monitor);
        if (finding.status() == SolverStatus.INFEASIBLE) {
            return outcome.as(OutcomeStatus.VIOLATED)
                    .noting(List.of("The routes are valid, but the model has no solution with them."))
                    .noting(conflict(matrix, false, Deadline.never()));
        }
        Solution.Point extended = finding.solution().point();
        if (extended == null) {
            return outcome.noting(
                    List.of("The model has solutions with these routes, and their objective improves without end."));
        }
        return finish(
                compilation,
                check(
                        compilation,
                        Solution.none(solution.format(), SolverStatus.UNKNOWN, "")
                                .withPoint(extended)),
                monitor);
    }

    /** A conflict in an infeasible matrix, line by line. */
    public static List<String> conflict(Matrix matrix, boolean withBounds, Deadline deadline) {
        Conflict conflict;
        try {
            conflict = Conflict.find(matrix, deadline.within(CONFLICT_SECONDS));
        } catch (Failure failure) {
            // The verdict stands without its explanation.
            return List.of("No conflict could be looked for: "
                    + failure.diagnostics().get(0).text() + ".");
        }
        if (conflict == null) {
            return List.of("No small set of conflicting rows was found in time.");
        }
        List<String> entries = RowWording.conflict(
                matrix,
                withBounds
                        ? conflict
                        : new Conflict(conflict.rows(), List.of(), conflict.needsIntegrality(), conflict.minimal()));
        List<String> lines = new ArrayList<>(
                List.of("These cannot hold together" + (conflict.needsIntegrality() ? " in integers" : "")
                        + (conflict.minimal() ? ":" : " (time ran out before the set was smallest):")));
        entries.stream().limit(40).forEach(entry -> lines.add("  " + entry));
        if (entries.size() > 40) {
            lines.add("  and " + Numerals.count(entries.size() - 40.0) + " more");
        }
        return lines;
    }
}
