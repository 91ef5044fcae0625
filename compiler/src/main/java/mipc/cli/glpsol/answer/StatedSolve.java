package mipc.cli.glpsol.answer;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Ascii;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.cli.glpsol.dialect.GlpsolProblem;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Plugin;
import mipc.pipeline.solve.Solving;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.DualValues;

/**
 * Solves a stated problem as {@code mipc solve} does, and words the result as glpsol does.
 *
 * @param presolves whether glpsol would use its presolver, with which it gives no status to a program that has no optimum
 * @param log takes the status lines
 */
public record StatedSolve(
        Matrix stated,
        SolutionKind kind,
        SolverOptions options,
        boolean presolves,
        Consumer<String> log,
        Monitor monitor) {
    private static final String OPTIMAL_LP = "OPTIMAL LP SOLUTION FOUND";

    public StatedSolution run() {
        SolvableForm form;
        try {
            form = SolvableForm.of(stated, monitor);
        } catch (Failure failure) {
            if (!failure.is(Problem.CROSSED_BOUNDS)) {
                throw failure;
            }
            // To glpsol this is no error: it leaves the solution undefined.
            monitor.warn(failure.first().asWarning());
            log.accept(failure.first().text() + "; incorrect bounds");
            return StatedSolution.none(stated, kind, GlpkStatus.UNDEFINED);
        }
        Outcome outcome = solve(form.matrix());
        return switch (outcome.result()) {
            case OPTIMAL, FEASIBLE -> solved(form, outcome);
            case INFEASIBLE -> infeasible();
            case UNBOUNDED -> unbounded(form);
            case TIME_LIMIT -> stopped(outcome);
            default ->
                throw GlpsolProblem.UNVERIFIED
                        .systemFailure()
                        .notes(outcome.faults().stream().limit(3).toList())
                        .notes(outcome.notes());
        };
    }

    private Outcome solve(Matrix matrix) {
        return new Solving(Solver.automatic(), options, null, monitor)
                .solve(Compilation.of(matrix, Plugin.NONE))
                .outcome();
    }

    private StatedSolution solved(SolvableForm form, Outcome outcome) {
        boolean optimal = outcome.result() == OutcomeStatus.OPTIMAL;
        if (kind == SolutionKind.INTEGER) {
            if (optimal) {
                // glpsol says so of the relaxation, and scripts that serve both kinds of model look for no other line.
                log.accept(OPTIMAL_LP);
            }
            progress(outcome);
        } else {
            log.accept("*     0: obj = " + cell(outcome.objective()));
        }
        if (optimal) {
            log.accept(
                    switch (kind) {
                        case BASIC -> OPTIMAL_LP;
                        case INTERIOR -> "OPTIMAL SOLUTION FOUND";
                        case INTEGER -> "INTEGER OPTIMAL SOLUTION FOUND";
                    });
        } else if (outcome.solution().status() == SolverStatus.STOPPED) {
            log.accept("TIME LIMIT EXCEEDED; SEARCH TERMINATED");
        } else {
            log.accept(
                    options.gap() > 0 && kind == SolutionKind.INTEGER
                            ? "RELATIVE MIP GAP TOLERANCE REACHED; SEARCH TERMINATED"
                            : "NUMERIC INSTABILITY; SEARCH TERMINATED");
        }
        if (!optimal && kind == SolutionKind.INTERIOR) {
            // That format has no word for a solution that is only feasible.
            return StatedSolution.none(stated, kind, GlpkStatus.UNDEFINED);
        }
        Solution.Point point = requireNonNull(outcome.solution().point());
        DualValues dualValues = outcome.dualValues();
        Solution.Duals duals = dualValues == null
                ? null
                : form.stated(
                        dualValues, requireNonNull(point.duals()), stated.rows().size());
        return StatedSolution.of(
                stated, kind, optimal ? GlpkStatus.OPTIMAL : GlpkStatus.FEASIBLE, point.values(), duals);
    }

    /** The last line of glpsol's search, from which scripts take the bound and the gap. HiGHS's counts are not GLPK's, and stay 0. */
    private void progress(Outcome outcome) {
        double value = outcome.objective();
        double bound = outcome.solution().bound();
        boolean maximize = stated.objective().maximize();
        boolean closed = outcome.result() == OutcomeStatus.OPTIMAL;
        double gap = closed ? 0 : Math.abs(value - bound) / (Math.abs(value) + Math.ulp(1.0));
        log.accept("+     0: mip = " + (Double.isNaN(value) ? "    not found yet" : cell(value))
                + (maximize ? " <= " : " >= ")
                + (closed
                        ? "    tree is empty"
                        : cell(
                                Double.isFinite(bound)
                                        ? bound
                                        : maximize ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY))
                + " " + Ascii.padded(gap < 10 ? Numerals.fixed(100 * gap, 1) + "%" : "", 6) + " (0; 0)");
    }

    private static String cell(double value) {
        return Ascii.padded(Double.isFinite(value) ? Numerals.scientific(value, 9) : Numerals.exact(value), 17);
    }

    private StatedSolution stopped(Outcome outcome) {
        if (kind == SolutionKind.INTEGER) {
            progress(outcome);
        }
        log.accept("TIME LIMIT EXCEEDED; SEARCH TERMINATED");
        return StatedSolution.none(stated, kind, GlpkStatus.UNDEFINED);
    }

    /** Which of two lines glpsol prints depends on whether its presolver finds out. Scripts look for either, so both come. */
    private StatedSolution infeasible() {
        log.accept(
                switch (kind) {
                    case BASIC -> "LP HAS NO PRIMAL FEASIBLE SOLUTION";
                    case INTERIOR -> "PROBLEM HAS NO FEASIBLE PRIMAL/DUAL SOLUTION";
                    case INTEGER -> "PROBLEM HAS NO INTEGER FEASIBLE SOLUTION";
                });
        if (presolves || kind != SolutionKind.BASIC) {
            log.accept("PROBLEM HAS NO PRIMAL FEASIBLE SOLUTION");
        }
        return StatedSolution.none(
                stated, kind, kind == SolutionKind.BASIC && presolves ? GlpkStatus.UNDEFINED : GlpkStatus.INFEASIBLE);
    }

    private StatedSolution unbounded(SolvableForm form) {
        log.accept(
                kind == SolutionKind.INTERIOR
                        ? "PROBLEM HAS NO FEASIBLE PRIMAL/DUAL SOLUTION"
                        : "LP HAS UNBOUNDED PRIMAL SOLUTION");
        if (presolves || kind != SolutionKind.BASIC) {
            log.accept("PROBLEM HAS NO DUAL FEASIBLE SOLUTION");
            return StatedSolution.none(
                    stated, kind, kind == SolutionKind.INTERIOR ? GlpkStatus.INFEASIBLE : GlpkStatus.UNDEFINED);
        }
        // This status says that the values are feasible.
        Outcome any = solve(form.matrix().withoutObjective());
        return any.result().isVerified()
                ? StatedSolution.of(
                        stated,
                        kind,
                        GlpkStatus.UNBOUNDED,
                        requireNonNull(any.solution().point()).values(),
                        null)
                : StatedSolution.none(stated, kind, GlpkStatus.UNDEFINED);
    }
}
