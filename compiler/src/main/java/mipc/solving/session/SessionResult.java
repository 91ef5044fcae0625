package mipc.solving.session;

import mipc.formats.solution.SolverStatus;
import org.jspecify.annotations.Nullable;

/**
 * How a solve of a session ended.
 *
 * @param claim the solver's own words for it
 * @param objective NaN if the solver had to be killed
 * @param incumbent the best values that it found, by the numbers of the columns
 * @param ofRelaxation whether the relaxation alone decided an integer program
 */
public record SessionResult(String claim, double objective, double @Nullable [] incumbent, boolean ofRelaxation) {
    public SolverStatus status() {
        return SolverStatus.of(claim);
    }
}
