package mipc.solver;

import mipc.source.Message;

/** Every message about solvers and their solution files; docs/errors.md gives their causes. */
public enum SolverProblem implements Message {
    /** The file is empty, or is a log or a model. */
    UNRECOGNISED("this is no solution file of HiGHS, CBC or GLPK, and no list of names and values"),
    /** The solver was stopped while writing, or a copy is incomplete. */
    TRUNCATED("the solution file is cut short: expected %s"),
    /** The model, the data or the options differ from those that were compiled. */
    OTHER_COLUMN("this solution is for another model: '%s' is no column of this one"),
    /** The model, the data or the options differ from those that were compiled. */
    OTHER_SIZE("this solution is for another model: it has %s columns, and this one has %s"),
    /** The chosen solver is not installed. */
    NO_PROGRAM("the program '%s' is not on PATH; %s"),
    /** There is no library for this platform, or the temporary folder forbids running it. */
    NO_LIBRARY("the embedded HiGHS cannot be loaded (%s); %s"),
    /** The solver crashed, was killed, or refused its arguments. The last lines of its log follow. */
    CRASHED("%s ended without a result (%s)"),
    /** A `--solver-option` has an unknown name or a bad value, or the solver lacks the chosen method. */
    BAD_OPTION("%s does not accept the option '%s'"),
    /** Warning. Use a solution format with duals, such as HiGHS's default or `glpsol -w`. */
    NO_DUALS("the solution holds no usable dual values, so .dual is 0");

    private final String pattern;

    SolverProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
