package mipc.solving.solver;

import java.util.LinkedHashMap;
import java.util.Map;
import mipc.base.support.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a solver.
 *
 * @param timeLimit in seconds; infinite for none
 * @param gap the relative gap at which an integer solve may stop
 * @param threads 0 for the solver's own choice
 * @param extra options in the solver's own terms
 * @param start the value of each column in a solution to begin from, if there is one
 */
public record SolverOptions(
        double timeLimit,
        double gap,
        int threads,
        Method method,
        Map<String, String> extra,
        double @Nullable [] start) {
    public static final SolverOptions DEFAULT =
            new SolverOptions(Double.POSITIVE_INFINITY, 0, 0, Method.AUTOMATIC, Map.of());

    /** How linear programs are solved. */
    public enum Method {
        AUTOMATIC,
        SIMPLEX,
        BARRIER
    }

    public SolverOptions(double timeLimit, double gap, int threads, Method method, Map<String, String> extra) {
        this(timeLimit, gap, threads, method, extra, null);
    }

    public SolverOptions withTimeLimit(double seconds) {
        return new SolverOptions(seconds, gap, threads, method, extra, start);
    }

    public SolverOptions withMethod(Method other) {
        return new SolverOptions(timeLimit, gap, threads, other, extra, start);
    }

    public SolverOptions startingFrom(double @Nullable [] values) {
        return new SolverOptions(timeLimit, gap, threads, method, extra, values);
    }

    /**
     * For the embedded HiGHS with a start that it will hardly beat. It would otherwise break off its own cuts to restart
     * again and again, and search for better solutions each time, which doubles the time of small solves.
     */
    public SolverOptions forProof() {
        return with("mip_allow_restart", "false")
                .with("mip_heuristic_run_rins", "false")
                .with("mip_heuristic_run_rens", "false")
                .with("mip_heuristic_run_root_reduced_cost", "false");
    }

    /** With one more option of the solver's own, unless the user has given it. */
    public SolverOptions with(String option, String value) {
        Map<String, String> all = new LinkedHashMap<>(extra);
        all.putIfAbsent(option, value);
        return new SolverOptions(timeLimit, gap, threads, method, all, start);
    }

    public OwnOptions own() {
        return new OwnOptions(extra);
    }

    /** The options by HiGHS's names, for the library and for the program. */
    public Map<String, String> forHighs(boolean integer) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("mip_rel_gap", Numerals.exact(gap));
        if (Double.isFinite(timeLimit)) {
            options.put("time_limit", Numerals.exact(timeLimit));
        }
        if (threads > 0) {
            options.put("threads", Integer.toString(threads));
        }
        if (method != Method.AUTOMATIC) {
            options.put(integer ? "mip_lp_solver" : "solver", method == Method.BARRIER ? "ipm" : "simplex");
        }
        options.putAll(extra);
        return options;
    }
}
