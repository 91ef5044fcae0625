package mipc.pipeline.plans;

import java.util.BitSet;
import java.util.List;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.SolutionCheck;
import mipc.solving.repair.PlanCompletion;
import mipc.solving.session.SolverSession;
import org.jspecify.annotations.Nullable;

/** Checks a solution that may give only some of the variables. */
public final class PartialSolution {
    private PartialSolution() {}

    /** With a deadline for the {@code completion}, mipc solves for the others; without one they are 0. */
    public static Outcome check(
            Compilation compilation, Solution stated, @Nullable Deadline completion, Monitor monitor) {
        Matrix matrix = compilation.matrix();
        Solution.Point point = stated.point();
        BitSet given = point == null ? null : point.listed();
        int first = given == null ? matrix.ownColumns() : given.nextClearBit(0);
        if (point == null || given == null || first >= matrix.ownColumns()) {
            return SolutionCheck.ofRead(compilation, stated, monitor);
        }
        int count = matrix.ownColumns() - given.get(0, matrix.ownColumns()).cardinality();
        String missing = "The plan has no value for " + matrix.columns().label(first)
                + (count > 1 ? " and " + Numerals.count(count - 1.0) + " more" : "") + ". ";
        if (completion == null) {
            return SolutionCheck.ofRead(compilation, stated, monitor)
                    .noting(missing + "Such a variable counts as 0; --complete finds its best value.");
        }
        SolverSession.requireAvailable();
        monitor.progress("completing the plan");
        PlanCompletion completed = PlanCompletion.of(matrix, point.values(), given, completion, monitor);
        double[] found = completed.values();
        if (found == null) {
            return Outcome.without(
                    completion.hasPassed() ? OutcomeStatus.TIME_LIMIT : OutcomeStatus.NO_SOLUTION,
                    stated.withPoint(null),
                    matrix,
                    List.of(missing + "mipc could not complete it."));
        }
        // What is checked is what was given, whatever a solver has made of it.
        double[] values = found.clone();
        given.stream().forEach(column -> values[column] = point.values()[column]);
        Outcome outcome = SolutionCheck.ofRead(
                compilation, stated.withPoint(new Solution.Point(values, point.errors(), null, false)), monitor);
        return outcome.noting(
                missing + sentence(completed.kind(), outcome.result().isVerified()));
    }

    private static String sentence(PlanCompletion.CompletionKind kind, boolean holds) {
        if (holds) {
            return kind == PlanCompletion.CompletionKind.BEST
                    ? "mipc completed it with the best values that go with the given ones."
                    : "mipc completed it, with values that are not proved to be the best.";
        }
        return kind == PlanCompletion.CompletionKind.NEAREST
                ? "No values complete it. These are the violations of the completion that misses the rows by the least sum."
                : "These are the violations of the completion that mipc found.";
    }
}
