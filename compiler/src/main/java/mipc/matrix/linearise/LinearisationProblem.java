package mipc.matrix.linearise;

import mipc.base.source.Message;

/** Every message about formulas that cannot be stated as rows; docs/errors.md gives their causes. */
public enum LinearisationProblem implements Message {
    NEEDS_BOUND("%s cannot be stated as rows, since %s has no %s bound"),
    HUGE_RANGE("%s cannot be stated as rows, since %s can reach %s, which is too large for solvers"),
    STRICT("%s needs the strict comparison %s, which rows cannot state for continuous values"),
    NOT_STATED("the rows leave out the model's %s condition(s), such as indicators and special ordered sets"),
    NO_BINARY_FACTOR("%s is non-linear: neither factor of %s is binary"),
    NEGATED_SET("%s needs %s to be false, and mipc can only require it to hold");

    private final String pattern;

    LinearisationProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
