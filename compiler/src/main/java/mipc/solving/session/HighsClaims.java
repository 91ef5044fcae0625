package mipc.solving.session;

import java.util.List;
import mipc.base.support.Ascii;

/** HiGHS's words for how a run ended. */
final class HighsClaims {
    /** By HiGHS's number for a model status. */
    private static final List<String> CLAIMS =
            Ascii.phrases("Not set, Load error, Model error, Presolve error, Solve error, Postsolve error, "
                    + "Optimal (no columns), Optimal, Infeasible, Infeasible or unbounded, Unbounded, "
                    + "Objective limit reached, Objective target reached, Time limit reached, Iteration limit reached, "
                    + "Unknown, Solution limit reached, Interrupted, Out of memory, Interrupted");

    private HighsClaims() {}

    static String of(int status) {
        return status >= 0 && status < CLAIMS.size() ? CLAIMS.get(status) : "Unknown";
    }
}
