package mipc.pipeline;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.language.ir.Entity;
import mipc.matrix.Matrix;
import mipc.solving.proof.Evidence;
import mipc.solving.proof.Finding;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/** Says why a result is what it is, in sentences for the user. */
public final class Explanations {

    private Explanations() {}

    /** The outcome of a solve that ended without a solution; null if it has one. */
    public static @Nullable Outcome ofNoSolution(Finding finding, Matrix matrix, Deadline deadline) {
        Solution solution = finding.solution();
        return switch (finding.status()) {
            case INFEASIBLE -> Outcome.without(OutcomeStatus.INFEASIBLE, solution, matrix, List.of());
            case UNBOUNDED ->
                Outcome.without(
                        OutcomeStatus.UNBOUNDED,
                        solution,
                        matrix,
                        List.of("The model has solutions, and their objective improves without end."));
            case CUT_OFF -> Outcome.without(OutcomeStatus.NO_SOLUTION, solution, matrix, List.of());
            case STOPPED ->
                Outcome.without(
                        OutcomeStatus.TIME_LIMIT,
                        solution,
                        matrix,
                        List.of(
                                deadline.isInterrupted()
                                        ? "The solver was interrupted before it had a solution."
                                        : "The solver reached its limit before it had a solution."));
            default -> null;
        };
    }

    /** The outcome of a model that has no matrix, since some bounds cross. */
    public static Outcome ofCrossedBounds(Matrix empty, Failure crossed) {
        return Outcome.without(
                OutcomeStatus.INFEASIBLE,
                Solution.none("mipc", SolverStatus.INFEASIBLE, "Infeasible"),
                empty,
                List.of(crossed.first().text() + "."));
    }

    /** How a solve ended, in one line as AMPL's solvers give it. */
    public static String message(Outcome outcome) {
        return outcome.solution().format() + ": "
                + switch (outcome.result()) {
                    case OPTIMAL -> "optimal solution";
                    case FEASIBLE -> "feasible solution";
                    case INFEASIBLE -> "infeasible problem";
                    case UNBOUNDED -> "unbounded problem";
                    case TIME_LIMIT -> "time limit, no solution";
                    default -> outcome.spelling();
                }
                + (outcome.result().isVerified()
                        ? "; objective " + Numerals.general(outcome.objective() + 0.0, 10)
                        : "");
    }

    static Outcome ofViolations(Outcome outcome, Verdict verdict) {
        if (verdict.broken() == 0) {
            return outcome.as(OutcomeStatus.FRACTIONAL)
                    .noting("Every row and bound holds. If this solves the relaxation, verify it with --relax.");
        }
        Outcome violated = outcome.as(OutcomeStatus.VIOLATED);
        return !verdict.rounded()
                ? violated
                : violated.noting(
                        "The integers were rounded first. A solver accepts one that is slightly off, which matters beside a large coefficient.");
    }

    public static Outcome ofMismatch(Outcome feasible, double stated) {
        return feasible.as(OutcomeStatus.OBJECTIVE_MISMATCH)
                .noting("The values are feasible, but the file states the objective " + Numerals.brief(stated)
                        + ". It is for other data or another model, or was edited.");
    }

    /** Adds what a file's dual values prove, or how the file itself may be to blame. */
    static Outcome ofFile(Outcome checked, Solution stated, Compilation compilation) {
        Outcome outcome = checked;
        Optimality optimality = outcome.optimality();
        if (optimality != null && outcome.result().isVerified()) {
            outcome = outcome.restingOn(new Evidence.GivenDuals(optimality));
        }
        Entity replaced = compilation.plugin().replacedConstraint();
        int rows = compilation.matrix().rowCount();
        if (!outcome.result().isVerified() && outcome.result() != OutcomeStatus.FRACTIONAL && stated.point() != null) {
            if (stated.point().mayBeCut()) {
                outcome = outcome.noting(
                        "This format leaves zeros out and has no end mark, so the file may also be cut short.");
            }
            if (stated.rows() >= 0 && stated.rows() != rows && replaced == null) {
                outcome = outcome.noting("The file has " + Numerals.count(stated.rows()) + " rows and this model "
                        + Numerals.count(rows) + ": it may be for another model.");
            }
        }
        return replaced != null && compilation.relaxed()
                ? outcome.noting("The rows " + replaced.alias() + " were not checked.")
                : outcome;
    }

    /** What a report says of some evidence; nothing if there is none. */
    public static String of(Evidence evidence) {
        if (evidence instanceof Evidence.DualCertificate duals) {
            return "mipc checked that " + duals.optimality().describe() + ".";
        } else if (evidence instanceof Evidence.GivenDuals duals) {
            return "mipc found that " + duals.optimality().describe() + ".";
        } else if (evidence instanceof Evidence.UnboundedRay ray) {
            List<Integer> columns = IntStream.range(0, ray.direction().length)
                    .filter(column -> ray.direction()[column] != 0)
                    .boxed()
                    .toList();
            return "mipc checked a solution, and a direction that keeps every row and bound while the objective improves. It moves "
                    + columns.stream()
                            .limit(3)
                            .map(ray.matrix().columns()::label)
                            .collect(Collectors.joining(", "))
                    + (columns.size() > 3 ? " and " + Numerals.count(columns.size() - 3.0) + " more" : "") + ".";
        } else if (evidence instanceof Evidence.Farkas) {
            return "mipc checked a Farkas certificate: the rows add up to one that no values within the bounds satisfy.";
        } else if (evidence instanceof Evidence.Searches searches) {
            String first = "finished search by " + searches.first().title();
            String again = "second search by " + searches.second().title()
                    + (searches.presolved() ? ", with" : ", without") + " presolve, found none either";
            return (searches.hasIncumbent()
                            ? "The solution holds with its integers rounded, and a " + first + " found none better."
                            : "A " + first + " found no solution.")
                    + (searches.finished() ? " A " + again + "." : " A short " + again + ", but did not finish.");
        } else if (evidence instanceof Evidence.Uncertified solves) {
            return solves.first().title() + " found no solution. A second solve by "
                    + solves.second().title()
                    + (solves.finished() ? " found none either, but gave no certificate." : " did not finish.");
        } else if (evidence instanceof Evidence.LimitedByOptions limits) {
            return "The solver found no solution under the option " + String.join(", ", limits.options())
                    + ", which does not make the model infeasible.";
        } else if (evidence instanceof Evidence.Inconclusive open) {
            return "mipc could not establish that the model has no better solution: " + open.reason() + ".";
        } else if (evidence instanceof Evidence.ForRoundedData rounded) {
            return of(rounded.proof()) + " No solution fits the numbers exactly, and this one misses by at most "
                    + Numerals.general(Tolerances.DATA, 1) + ", as rounded data can cause.";
        } else if (evidence instanceof Evidence.ForReducedModel reduced) {
            return of(reduced.proof()) + " Reduced costs rule out the columns that were dropped.";
        } else if (evidence instanceof Evidence.ForGeneratedColumns generated) {
            return of(generated.proof()) + " Exact pricing" + (generated.branched() ? " in each branch" : "")
                    + " rules out all other columns.";
        }
        return switch ((Evidence.Plain) evidence) {
            case NONE -> "";
            case NO_VARIABLES -> "The model has no variables.";
            case CONSTANT_OBJECTIVE ->
                "The solution holds with its integers rounded, and all solutions have the same objective.";

            case STOPPED -> "The solve was stopped before it had a proof.";
            case ALLOWED_TO_STOP -> "The solver was allowed to stop before it had a proof.";
            case ENDED_EARLY -> "The solve ended before it had a proof.";
            case REFUTED -> "No search that can be believed has finished.";
        };
    }
}
