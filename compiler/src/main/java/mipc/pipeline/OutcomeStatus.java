package mipc.pipeline;

import java.util.Locale;

/** The answer of {@code solve} or {@code verify}; its spelling is the JSON field {@code status}. */
public enum OutcomeStatus {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    TIME_LIMIT,
    NO_SOLUTION,
    VIOLATED,
    FRACTIONAL,
    INVALID_ROUTES,
    OBJECTIVE_MISMATCH;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isVerified() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
