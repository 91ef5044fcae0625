package mipc.pipeline;

import java.util.List;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolutionFiles;
import mipc.formats.solution.SolverProblem;
import mipc.matrix.Matrix;
import mipc.solving.proof.Evidence;
import mipc.solving.reduce.Reduction;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;

/** Checks values against the matrix, and then has the plugin review them. */
public final class SolutionCheck {
    private SolutionCheck() {}

    public static Outcome of(Compilation compilation, Solution stated) {
        return of(compilation, stated, new Verifier(compilation.matrix()));
    }

    /** The same with a verifier of the model's matrix that may know the solution's residuals already. */
    public static Outcome of(Compilation compilation, Solution stated, Verifier verifier) {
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
        // The solver's objective and dual values belong to the rows that it saw.
        Verdict linear = verifier.check(given, ToleranceLevel.ORDINARY);
        Verdict verdict = matrix.formulas().isEmpty()
                ? linear
                : verifier.checkAsWritten(
                        given, ToleranceLevel.ORDINARY, linear.isFeasible() ? linear.objective() : stated.objective());
        boolean accounted = linear.isFeasible() && verdict.isNoWorseThan(linear, matrix.objective());
        Solution.Point point = given.withValues(verdict.values());
        Review review = compilation.plugin().review(matrix, verdict, compilation.relaxed());
        Outcome outcome = new Outcome(
                OutcomeStatus.FEASIBLE,
                verdict.objective(),
                stated.withPoint(point),
                matrix,
                verdict,
                review,
                verdict.isFeasible() && accounted
                        ? verifier.optimality(new Solution.Point(linear.values(), given.errors(), given.duals(), false))
                        : null,
                Evidence.Plain.NONE,
                List.of(),
                null);
        if (!verdict.isFeasible()) {
            return Explanations.ofViolations(outcome, verdict);
        }
        if (!review.faults().isEmpty()) {
            return outcome.as(OutcomeStatus.REJECTED).noting(review.remarks());
        }
        return verdict.agreesWith(stated, matrix.objective())
                        || (accounted && linear.agreesWith(stated, matrix.objective()))
                ? outcome.noting(review.remarks())
                : Explanations.ofMismatch(outcome, stated.objective());
    }

    /** Checks a solver's file, and runs the statements after {@code solve} if it is verified. */
    public static Outcome ofFile(Compilation compilation, Source file, Monitor monitor) {
        Matrix matrix = compilation.matrix();
        monitor.progress("reading the solution");
        FileLayout layout = new FileLayout(matrix);
        Solution solution;
        try {
            solution = SolutionFiles.read(file, layout, !matrix.hasIntegers());
        } catch (Failure refusal) {
            if (!matrix.hasIntegers()
                    || !(refusal.is(SolverProblem.OTHER_SIZE) || refusal.is(SolverProblem.TRUNCATED))) {
                throw refusal;
            }
            return ofPart(compilation, file, layout, refusal, monitor);
        }
        return ofRead(compilation, solution, monitor);
    }

    /** The same for a solution of the {@code smaller} matrix of a reduction, whose columns the file need not name. */
    public static Outcome ofFile(
            Compilation compilation, Source file, Reduction reduction, Matrix smaller, Monitor monitor) {
        return ofRead(compilation, reduction.expand(SolutionFiles.read(file, new FileLayout(smaller), false)), monitor);
    }

    /** Too few columns are more often a sign of the wrong file, so they are accepted only if they are a solution. */
    private static Outcome ofPart(
            Compilation compilation, Source file, FileLayout layout, Failure refusal, Monitor monitor) {
        Solution solution;
        try {
            solution = SolutionFiles.readPart(file, layout);
        } catch (Failure again) {
            throw refusal;
        }
        Outcome outcome = of(compilation, solution);
        if (!outcome.result().isVerified()) {
            throw refusal;
        }
        return concluded(compilation, outcome, solution, monitor)
                .noting("The file lists only some columns, as one from a reduced model does. The others are 0.");
    }

    /** Checks what has been read from a file, and runs the statements after {@code solve} if it is verified. */
    public static Outcome ofRead(Compilation compilation, Solution solution, Monitor monitor) {
        Matrix matrix = compilation.matrix();
        Outcome outcome = of(compilation, solution);
        // CBC says this of a limit on nodes, and of a simplex that was stopped at no solution.
        if (solution.claim().contains("on iterations")
                && (outcome.result() == OutcomeStatus.FRACTIONAL
                        || (outcome.result() == OutcomeStatus.VIOLATED && !matrix.hasIntegers()))) {
            return of(compilation, solution.withPoint(null));
        }
        return concluded(compilation, outcome, solution, monitor);
    }

    private static Outcome concluded(Compilation compilation, Outcome outcome, Solution solution, Monitor monitor) {
        compilation.runAfterSolve(outcome, 0, monitor);
        return Explanations.ofFile(outcome, solution, compilation);
    }
}
