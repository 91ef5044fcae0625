package mipc.pipeline;

import java.util.Locale;

/** The answer of {@code solve} or {@code verify}. */
public enum OutcomeStatus {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    TIME_LIMIT,
    NO_SOLUTION,
    VIOLATED,
    FRACTIONAL,
    /** A rule of the plugin is broken. It has its own word for that: see {@link Outcome#spelling}. */
    REJECTED,
    OBJECTIVE_MISMATCH;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isVerified() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
