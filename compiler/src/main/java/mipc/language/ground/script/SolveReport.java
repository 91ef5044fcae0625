package mipc.language.ground.script;

/**
 * How a solve ended, for a script to read.
 *
 * @param message the solver's own words
 */
public record SolveReport(SolveResult result, String message, double seconds) {
    public static final SolveReport SOLVED = new SolveReport(SolveResult.SOLVED, "", 0);

    /** The values of {@code solve_result} and {@code solve_result_num}. */
    public enum SolveResult {
        SOLVED("solved", 0),
        UNPROVED("solved?", 100),
        INFEASIBLE("infeasible", 200),
        UNBOUNDED("unbounded", 300),
        LIMIT("limit", 400),
        FAILURE("failure", 500);

        final String word;
        final int number;

        SolveResult(String word, int number) {
            this.word = word;
            this.number = number;
        }
    }
}
