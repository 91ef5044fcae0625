package mipc.study;

import mipc.source.Message;

/** Every message about studies and the command line; docs/errors.md gives their causes. */
public enum StudyProblem implements Message {
    /** An option or an argument is missing, unknown or has a bad value. See `mipc COMMAND --help`. */
    USAGE("%s"),
    /** A later release wrote this study. The file is left as it is. */
    NEWER_RESULT("%s has the format %s, which needs a newer mipc"),
    /** Warning. A stored result was edited or damaged. */
    DAMAGED_RESULT("%s cannot be read, so its run is repeated"),
    /** Warning. One run of a study failed or ran out of time. The others go on. */
    RUN_FAILED("%s: %s"),
    /** Warning. The formulation cuts off valid routes, or `--optima` is wrong. Try `mipc validate`. */
    BOUND_ABOVE_OPTIMUM("%s has the bound %s, above the optimum %s"),
    /** A fault in mipc. Run again with `MIPC_JAVA_OPTS=-Dmipc.trace=true` and report the trace with the input. */
    INTERNAL("internal error: %s");

    private final String pattern;

    StudyProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
