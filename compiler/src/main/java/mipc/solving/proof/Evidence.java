package mipc.solving.proof;

import java.util.List;
import java.util.stream.Collectors;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.matrix.Matrix;
import mipc.solving.solver.Solver;
import mipc.solving.verify.Optimality;

/** What a status rests on besides the check of rows and bounds, or why there is no better status. */
public sealed interface Evidence {
    /** One or more sentences for a report; empty for {@link Plain#NONE}. */
    String describe();

    /** Evidence that has no particulars. */
    enum Plain implements Evidence {
        NONE(""),
        NO_VARIABLES("The model has no variables."),
        CONSTANT_OBJECTIVE("The solution holds with its integers rounded, and all solutions have the same objective."),
        FARKAS_CERTIFICATE(
                "mipc checked a Farkas certificate: the rows add up to one that no values within the bounds satisfy."),
        STOPPED("The solve was stopped before it had a proof."),
        ALLOWED_TO_STOP("The solver was allowed to stop before it had a proof."),
        ENDED_EARLY("The solve ended before it had a proof."),
        REFUTED("No search that can be believed has finished.");

        private final String sentence;

        Plain(String sentence) {
            this.sentence = sentence;
        }

        @Override
        public String describe() {
            return sentence;
        }
    }

    /** Dual values that prove a solution optimal. */
    record DualCertificate(Optimality optimality) implements Evidence {
        @Override
        public String describe() {
            return "mipc checked that " + optimality.describe() + ".";
        }
    }

    /** What the dual values in a user's file prove, or fail to. */
    record GivenDuals(Optimality optimality) implements Evidence {
        @Override
        public String describe() {
            return "mipc found that " + optimality.describe() + ".";
        }
    }

    /** A solution and a ray, along which these columns of a matrix move. */
    record UnboundedRay(Matrix matrix, List<Integer> columns) implements Evidence {
        @Override
        public String describe() {
            return "mipc checked a solution, and a direction that keeps every row and bound while the objective improves. It moves "
                    + columns.stream().limit(3).map(matrix.columns()::label).collect(Collectors.joining(", "))
                    + (columns.size() > 3 ? " and " + Numerals.count(columns.size() - 3.0) + " more" : "") + ".";
        }
    }

    /**
     * A finished search that found nothing better than the incumbent, or nothing at all, and a second one that agrees.
     *
     * @param presolved whether the second had presolve
     * @param finished whether the second finished
     */
    record Searches(boolean hasIncumbent, Solver first, Solver second, boolean presolved, boolean finished)
            implements Evidence {
        @Override
        public String describe() {
            String again = "second search by " + second.title() + (presolved ? ", with" : ", without")
                    + " presolve, found none either";
            return (hasIncumbent
                            ? "The solution holds with its integers rounded, and a finished search by " + first.title()
                                    + " found none better."
                            : "A finished search by " + first.title() + " found no solution.")
                    + (finished ? " A " + again + "." : " A short " + again + ", but did not finish.");
        }
    }

    /** A linear program that a solver calls infeasible, without a Farkas certificate. The second solve may have {@code finished}. */
    record Uncertified(Solver first, Solver second, boolean finished) implements Evidence {
        @Override
        public String describe() {
            return first.title() + " found no solution. A second solve by " + second.title()
                    + (finished ? " found none either, but gave no certificate." : " did not finish.");
        }
    }

    /** The user's options kept the solver from every solution. */
    record LimitedByOptions(List<String> options) implements Evidence {
        @Override
        public String describe() {
            return "The solver found no solution under the option " + String.join(", ", options)
                    + ", which does not make the model infeasible.";
        }
    }

    /** Every check has run, and none settles it, for a reason that is a clause. */
    record Inconclusive(String reason) implements Evidence {
        @Override
        public String describe() {
            return "mipc could not establish that the model has no better solution: " + reason + ".";
        }
    }

    /** A proof that holds only once the data are taken to be rounded. */
    record ForRoundedData(Evidence proof) implements Evidence {
        @Override
        public String describe() {
            return proof.describe() + " No solution fits the numbers exactly, and this one misses by at most "
                    + Numerals.general(Tolerances.DATA, 1) + ", as rounded data can cause.";
        }
    }

    /** A proof for the model that reduced-cost fixing has left. */
    record ForReducedModel(Evidence proof) implements Evidence {
        @Override
        public String describe() {
            return proof.describe() + " Reduced costs rule out the columns that were dropped.";
        }
    }
}
