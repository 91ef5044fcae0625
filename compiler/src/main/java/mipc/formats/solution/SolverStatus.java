package mipc.formats.solution;

import java.util.Locale;
import mipc.base.system.Deadline;

/** What a solver says of its run. */
public enum SolverStatus {
    OPTIMAL,
    /** It stopped within the gap that was asked for, or says no more than that it has a solution. */
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    INFEASIBLE_OR_UNBOUNDED,
    /** It hit a limit, with or without a solution. */
    STOPPED,
    /** It stopped on finding that no solution beats a value that an option gave. */
    CUT_OFF,
    UNKNOWN;

    /** The words for a run that mipc ended itself. */
    public static String stoppedClaim(Deadline deadline) {
        return deadline.isInterrupted() ? "Interrupted" : "Time limit reached";
    }

    /** Whether values that come with this status are no solution. */
    public boolean deniesValues() {
        return this == INFEASIBLE || this == UNBOUNDED || this == INFEASIBLE_OR_UNBOUNDED;
    }

    /** The status that a solver's words mean. */
    public static SolverStatus of(String words) {
        String text = words.toLowerCase(Locale.ROOT);
        if (text.contains("memory") || text.contains("difficulties")) {
            return UNKNOWN;
        }
        if (text.contains("bound on objective") || text.contains("objective limit")) {
            return CUT_OFF;
        }
        if (text.contains("infeasible") || text.contains("empty") || text.contains("unbounded")) {
            return !text.contains("unbounded")
                    ? INFEASIBLE
                    : text.contains("infeasible") ? INFEASIBLE_OR_UNBOUNDED : UNBOUNDED;
        }
        if (text.contains("non-optimal")
                || text.contains("gap")
                || text.equals("feasible")
                || text.contains("target")) {
            return FEASIBLE;
        }
        if (text.contains("optimal")) {
            return OPTIMAL;
        }
        return text.contains("limit") || text.contains("stopped") || text.contains("interrupt") ? STOPPED : UNKNOWN;
    }
}
