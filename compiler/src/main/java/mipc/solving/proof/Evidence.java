package mipc.solving.proof;

import java.util.List;
import mipc.matrix.Matrix;
import mipc.solving.elastic.PhaseOne;
import mipc.solving.solver.Solver;
import mipc.solving.verify.Optimality;
import org.jspecify.annotations.Nullable;

/** What a status rests on besides the check of rows and bounds, or why there is no better status. */
public sealed interface Evidence {

    /** Evidence that has no particulars. */
    enum Plain implements Evidence {
        NONE,
        NO_VARIABLES,
        CONSTANT_OBJECTIVE,

        STOPPED,
        ALLOWED_TO_STOP,
        ENDED_EARLY,
        REFUTED
    }

    /** Dual values that prove a solution optimal. */
    record DualCertificate(Optimality optimality) implements Evidence {}

    /** What the dual values in a user's file prove, or fail to. */
    record GivenDuals(Optimality optimality) implements Evidence {}

    /** A solution and a ray, which says how far each column of a matrix moves. */
    record UnboundedRay(Matrix matrix, double[] direction) implements Evidence {}

    /**
     * Multipliers that add the rows up to one that no values satisfy. A positive one belongs to the lower side of its row.
     *
     * @param elastic the solve that gave them, if it was an elastic one
     */
    record Farkas(double[] multipliers, @Nullable PhaseOne elastic) implements Evidence {}

    /**
     * A finished search that found nothing better than the incumbent, or nothing at all, and a second one that agrees.
     *
     * @param presolved whether the second had presolve
     * @param finished whether the second finished
     */
    record Searches(boolean hasIncumbent, Solver first, Solver second, boolean presolved, boolean finished)
            implements Evidence {}

    /** A linear program that a solver calls infeasible, without a Farkas certificate. The second solve may have {@code finished}. */
    record Uncertified(Solver first, Solver second, boolean finished) implements Evidence {}

    /** The user's options kept the solver from every solution. */
    record LimitedByOptions(List<String> options) implements Evidence {}

    /** Every check has run, and none settles it, for a reason that is a clause. */
    record Inconclusive(String reason) implements Evidence {}

    /** A proof that holds only once the data are taken to be rounded. */
    record ForRoundedData(Evidence proof) implements Evidence {}

    /** A proof for the model that reduced-cost fixing has left. */
    record ForReducedModel(Evidence proof) implements Evidence {}

    /** A proof for the columns that were generated, perhaps in the last of several branches. */
    record ForGeneratedColumns(Evidence proof, boolean branched) implements Evidence {}
}
