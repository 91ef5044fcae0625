package mipc.tools.inspect;

import mipc.base.source.Message;

/** Every message about looking at a model; docs/errors.md gives their causes. */
public enum InspectProblem implements Message {
    BAD_PATTERN("'%s' is no pattern of rows; write one such as balance['Oslo',*]"),
    NO_ROWS("the pattern '%s' selects no row");

    private final String pattern;

    InspectProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
